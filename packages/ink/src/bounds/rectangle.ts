// The one test for whether a shape is an upright rectangle.
import { type Box, makeBox } from '@touchup/region/internal';
import { AffineTransform } from '../recording/affine-transform.ts';
import { ARGUMENTS, type DisplayItem } from '../recording/display-item.ts';
import { ARITY, CLOSE, LINE, MOVE, RECT } from '../recording/op-buffer.ts';
import type { Clip } from '../recording/state.ts';

/** With a larger translation, single precision may put an edge anywhere. */
const MAX_TRANSLATION = 2 ** 21;

// Most shapes are no rectangles, and are turned down without an allocation.
const matrix = /* @__PURE__ */ new AffineTransform();
const xs = /* @__PURE__ */ new Float64Array(5);
const ys = /* @__PURE__ */ new Float64Array(5);
let corners = 0;

/**
 * The edges in device pixels of a clip, a `fillRect`, a `clearRect` or a `fill`, if that is one upright rectangle.
 * A path may be a `rect`, or lines from corner to corner. Outer clips are not applied.
 */
export function rectangleOf(shape: DisplayItem | Clip): Box | undefined {
  const call = 'call' in shape ? shape.call : 'fill';
  const isPath = call === 'fill' && ('call' in shape ? shape.contentId : shape.pathId) === undefined;
  if (!isPath && call !== 'fillRect' && call !== 'clearRect') return undefined;
  const { values } = shape.buffer;
  matrix.set(1, 0, 0, 1, 0, 0);
  corners = 0;
  let isClosed = false;
  for (let at = shape.start; at < shape.end; at += 1 + ARITY[values[at]]) {
    const operation = values[at];
    const isCorner = operation === LINE || (operation === MOVE && corners === 0);
    // A browser takes a path along into a later transform, and then fills it as any other polygon.
    if (operation > CLOSE && corners > 0 && 'call' in shape) return undefined;
    if (operation > CLOSE) matrix.apply(values, at);
    else if (operation === RECT && corners === 0) addRect(values, at + 1);
    else if (isCorner && !isClosed && corners < 5) addCorner(values[at + 1], values[at + 2]);
    else if (operation !== CLOSE) return undefined;
    isClosed ||= operation === CLOSE || operation === RECT;
  }
  if (!isPath) addRect(values, (shape as DisplayItem).head + ARGUMENTS);
  const { a, b, c, d, e, f } = matrix;
  const isSound = a * d !== b * c && Math.max(Math.abs(e), Math.abs(f)) < MAX_TRANSLATION;
  const endsAtStart = corners === 4 || (corners === 5 && xs[4] === xs[0] && ys[4] === ys[0]);
  if (!isSound || !endsAtStart || !(turnsSquarely(xs, ys) || turnsSquarely(ys, xs))) return undefined;
  return makeBox(
    Math.min(xs[0], xs[2]),
    Math.min(ys[0], ys[2]),
    Math.max(xs[0], xs[2]),
    Math.max(ys[0], ys[2]),
  );
}

function addRect(values: Float64Array, at: number): void {
  const x = values[at];
  const y = values[at + 1];
  addCorner(x, y);
  addCorner(x + values[at + 2], y);
  addCorner(x + values[at + 2], y + values[at + 3]);
  addCorner(x, y + values[at + 3]);
}

function addCorner(x: number, y: number): void {
  xs[corners] = matrix.a * x + matrix.c * y + matrix.e;
  ys[corners++] = matrix.b * x + matrix.d * y + matrix.f;
}

/** Whether the four sides keep one coordinate and the other by turns. */
function turnsSquarely(one: Float64Array, other: Float64Array): boolean {
  return one[0] === one[1] && other[1] === other[2] && one[2] === one[3] && other[3] === other[0];
}
