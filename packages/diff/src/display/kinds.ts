import type { Change } from '../changes/change.ts';

export type Rgb = readonly [red: number, green: number, blue: number];

/** What each kind of change is called and marked with, wherever it is shown. */
export const KINDS: Record<Change['kind'] | 'ignored', { label: string; color: Rgb }> = {
  added: { label: 'added', color: [0, 158, 80] },
  removed: { label: 'removed', color: [225, 30, 35] },
  changed: { label: 'changed', color: [180, 40, 215] },
  recolored: { label: 'recoloured', color: [240, 140, 0] },
  redrawn: { label: 'redrawn', color: [0, 160, 190] },
  moved: { label: 'moved', color: [135, 130, 120] },
  ignored: { label: 'ignored', color: [70, 130, 255] },
};
