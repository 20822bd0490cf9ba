import { type Box, isEmptyBox, makeBox } from '../geometry.ts';
import { grown } from './builder.ts';

// Offsets within one box's values.
export const BOX_LEFT = 0;
export const BOX_TOP = 1;
export const BOX_RIGHT = 2;
export const BOX_BOTTOM = 3;
export const BOX_STRIDE = 4;

/** Whole-pixel boxes in any order, in flat storage. None is empty. */
export class BoxList {
  values: Int32Array = new Int32Array(4 * BOX_STRIDE);
  count = 0;

  add(box: Box): void {
    if (isEmptyBox(box)) return;
    const length = (this.count + 1) * BOX_STRIDE;
    if (length > this.values.length) this.values = grown(this.values, length * 2);
    this.set(this.count++, box);
  }

  get(index: number): Box {
    const { values } = this;
    const at = index * BOX_STRIDE;
    return makeBox(
      values[at + BOX_LEFT],
      values[at + BOX_TOP],
      values[at + BOX_RIGHT],
      values[at + BOX_BOTTOM],
    );
  }

  set(index: number, box: Box): void {
    const { values } = this;
    const at = index * BOX_STRIDE;
    values[at + BOX_LEFT] = box.left;
    values[at + BOX_TOP] = box.top;
    values[at + BOX_RIGHT] = box.right;
    values[at + BOX_BOTTOM] = box.bottom;
  }

  visit(visitor: (box: Box) => void): void {
    for (let i = 0; i < this.count; i++) visitor(this.get(i));
  }

  /** Replaces each box. `change` never returns an empty one. */
  update(change: (box: Box) => Box): this {
    for (let i = 0; i < this.count; i++) this.set(i, change(this.get(i)));
    return this;
  }
}
