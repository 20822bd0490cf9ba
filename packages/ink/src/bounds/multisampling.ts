// Which calls make Chromium's GPU path multisample the whole canvas. `e2e/browser` holds it to this rule.
import { type Box, boxArea } from '@touchup/region/internal';
import type { Entry } from '../recording/entry.ts';
import type { Product } from '../recording/matrix.ts';
import * as op from '../recording/tape.ts';
import { TURN } from './curves.ts';

/** A filled path whose box has at most this many device pixels goes through an atlas instead. */
const ATLAS_AREA = 128 * 128;

/** The figures that have shaders of their own, as `spellPath` spells them. */
const PLAIN_STROKES = ['ML', 'OZ'];
const PLAIN_FILLS = ['R', 'RZ', 'O', 'OZ'];
const LETTERS = { [op.MOVE]: 'M', [op.LINE]: 'L', [op.RECT]: 'R', [op.CLOSE]: 'Z' } as Record<number, string>;

export function multisamples(entry: Entry, shape: Box, matrix: Product): boolean {
  const { call, paint, pen, effects } = entry;
  if (paint?.kind === 'transparent' || effects.filter !== 'none') return false;
  const isDashed = pen.lineDash.length > 0;
  if (call === 'strokeRect') return isDashed || matrix.b !== 0 || matrix.c !== 0;
  if (call === 'stroke')
    return isDashed || !(pen.lineCap === 'round' ? ['OZ'] : PLAIN_STROKES).includes(spellPath(entry));
  return call === 'fill' && boxArea(shape) > ATLAS_AREA && !PLAIN_FILLS.includes(spellPath(entry));
}

/** A letter for each of the first three segments. A whole circle is an O. */
export function spellPath({ tape: { values }, start, end }: Entry): string {
  let figure = '';
  for (let at = start; at < end && figure.length < 3; at += 1 + op.ARITY[values[at]]) {
    const isCircle = values[at] === op.ARC && Math.abs(values[at + 5] - values[at + 4]) >= TURN;
    if (values[at] <= op.CLOSE) figure += isCircle ? 'O' : (LETTERS[values[at]] ?? '?');
  }
  return figure;
}
