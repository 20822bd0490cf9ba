// The drop-in leaves alone a picture as small as those of most cases, whose partial frames would then go untested.
import { OVERHEADS } from '../../packages/paint/src/cost.ts';

const REAL = { ...OVERHEADS };

/** Makes the drop-in's own work so cheap that a hundred small shapes are worth recording, on any rasteriser. */
export function useLowOverheads() {
  Object.assign(OVERHEADS, { recordedCall: 0.05, recordedSegment: 0, pannedCall: 0.05 });
  Object.assign(OVERHEADS, { frame: 40, coldFrame: 40, coldCall: 0, attempt: 0 });
}

export const useRealOverheads = () => Object.assign(OVERHEADS, REAL);
