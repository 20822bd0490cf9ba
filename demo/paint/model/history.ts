import type { Drawing } from './drawing.ts';
import { BYTES_PER_RECT, type Patch } from './patch.ts';
import { TILE_BYTES } from './surface.ts';

/** What undo and redo may hold together. The oldest steps go first. */
const HISTORY_BUDGET = 256 * 2 ** 20;
/** A step that holds no pixels still holds something. */
const BYTES_PER_STEP = 1024;

export type Direction = 'undo' | 'redo';

/** The way from one state to its neighbour: swap the patches, and take the drawing. */
interface Step {
  drawing: Drawing;
  patches: Patch[];
  bytes: number;
}

export class History {
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  readonly #budget: number;

  constructor(budget = HISTORY_BUDGET) {
    this.#budget = budget;
  }

  get bytes(): number {
    return [...this.#steps.undo, ...this.#steps.redo].reduce((sum, step) => sum + step.bytes, 0);
  }

  can(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  record(before: Drawing, now: Drawing, patches: Patch[]): void {
    this.#steps.redo = [];
    this.#push('undo', before, now, patches);
  }

  /** Swaps the pixels of the next step that way, and returns it. */
  travel(direction: Direction, now: Drawing): Step | undefined {
    const step = this.#steps[direction].pop();
    if (!step) return undefined;
    for (const patch of step.patches) patch.swap();
    this.#push(direction === 'undo' ? 'redo' : 'undo', now, step.drawing, step.patches);
    return step;
  }

  #push(direction: Direction, drawing: Drawing, now: Drawing, patches: Patch[]): void {
    const { undo, redo } = this.#steps;
    const bytes = patches.reduce((sum, patch) => sum + patch.bytes, bytesOnlyIn(drawing, now));
    const newest = { drawing, patches, bytes };
    this.#steps[direction].push(newest);
    let excess = this.bytes - this.#budget;
    for (const steps of [undo, redo]) {
      // The newest step stays whatever its size: it may hold the only copy of a replaced drawing.
      while (excess > 0 && steps.length > 0 && steps[0] !== newest) excess -= (steps.shift() as Step).bytes;
    }
  }
}

/** What keeping `drawing` costs beside `other`: the layers, the selection and the floating pixels that they do not share. */
function bytesOnlyIn(drawing: Drawing, other: Drawing): number {
  const gone = drawing.layers.filter(({ id }) => !other.layers.some((layer) => layer.id === id));
  const tiles = new Set(gone.flatMap(({ surface }) => [...surface.values()]));
  const source = drawing.floating?.source;
  if (source !== other.floating?.source) for (const tile of source?.values() ?? []) tiles.add(tile);
  const rects = drawing.selection === other.selection ? 0 : drawing.selection.rectCount;
  return BYTES_PER_STEP + tiles.size * TILE_BYTES + rects * BYTES_PER_RECT;
}
