// Which calls make Chromium's GPU path multisample the whole canvas. `e2e/browser` holds it to this rule.
import { type Box, boxArea, encloses } from '@touchup/region/internal';
import type { AffineTransform } from '../recording/affine-transform.ts';
import type { DisplayItem } from '../recording/display-item.ts';
import * as op from '../recording/op-buffer.ts';
import type { Clip } from '../recording/state.ts';
import { TURN } from './curves.ts';

/** A filled path or a clip whose box has at most this many device pixels goes through an atlas instead. */
export const ATLAS_AREA = 128 * 128;

/** The figures that have shaders of their own, as `verbsOf` spells them. */
const PLAIN_STROKES = ['ML', 'OZ'];
const PLAIN_FILLS = ['R', 'RZ', 'O', 'OZ'];
/** One rectangle or polygon. A convex one has a shader too, and a polygon is taken to be that. */
const PLAIN_CLIP = /^(R|M?L*)Z?$/;
const LETTERS = { [op.MOVE]: 'M', [op.LINE]: 'L', [op.RECT]: 'R', [op.CLOSE]: 'Z' } as Record<number, string>;

export function multisamples(item: DisplayItem, shape: Box, matrix: AffineTransform): boolean {
  const { call, paint, pen, effects } = item;
  if (paint?.kind === 'transparent' || effects.filter !== 'none') return false;
  if (isCutByShapedClip(shape, item.clip)) return true;
  const isDashed = pen.lineDash.length > 0;
  if (call === 'strokeRect') return isDashed || matrix.b !== 0 || matrix.c !== 0;
  if (call === 'stroke')
    return isDashed || !(pen.lineCap === 'round' ? ['OZ'] : PLAIN_STROKES).includes(verbsOf(item));
  return boxArea(shape) > ATLAS_AREA && isShapedFill(item);
}

/** Whether it is a fill that multisamples once it is too large for the atlas. */
export function isShapedFill(item: DisplayItem): boolean {
  const { call, paint, effects } = item;
  const isSeen = paint?.kind !== 'transparent' && effects.filter === 'none';
  return call === 'fill' && isSeen && !PLAIN_FILLS.includes(verbsOf(item));
}

/** The clips have been measured, and the bounds of each hold those of the clips inside it. */
function isCutByShapedClip(shape: Box, innermost: Clip | undefined): boolean {
  for (let clip = innermost; clip?.bounds && !encloses(clip.bounds, shape); clip = clip.outer)
    if (boxArea(clip.bounds) > ATLAS_AREA && !PLAIN_CLIP.test(verbsOf(clip, 9))) return true;
  return false;
}

/** A letter for each of the first segments. A whole circle is an O. */
export function verbsOf({ buffer: { values }, start, end }: op.OpRange, count = 3): string {
  let figure = '';
  for (let at = start; at < end && figure.length < count; at += 1 + op.ARITY[values[at]]) {
    const isCircle = values[at] === op.ARC && Math.abs(values[at + 5] - values[at + 4]) >= TURN;
    if (values[at] <= op.CLOSE) figure += isCircle ? 'O' : (LETTERS[values[at]] ?? '?');
  }
  return figure;
}
