// How shadows and filters spread ink. Both work in device pixels, whatever the transform.

import type { Matrix } from '@touchup/region';
import { type Box, extendBox, inflateBox, transformPoint, translateBox } from '@touchup/region/internal';
import { type Effects, hasShadow } from '../recording/state.ts';

/** A Gaussian blur is cut off at three deviations, and its kernel is rounded up. */
const blurReach = (deviation: number): number => (deviation > 0 ? 3 * deviation + 2 : 0);

/** Filters that change colours and leave a transparent pixel transparent. */
const IN_PLACE = /^(brightness|contrast|grayscale|hue-rotate|invert|opacity|saturate|sepia)$/;
const FILTER = /([\w-]+)\(((?:[^()]|\([^()]*\))*)\)/g;
const COLOR = /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|#\w+|(?<![\w.])[a-z]+(?![\w(])/g;

function withShadow(ink: Box, dx: number, dy: number, deviation: number): Box {
  const shadow = inflateBox(translateBox(ink, dx, dy), blurReach(deviation));
  extendBox(shadow, ink);
  return shadow;
}

/** The lengths among a filter's arguments. Undefined unless all are plain pixels. */
function pixelLengths(args: string): number[] | undefined {
  const words = args.replace(COLOR, ' ').match(/\S+/g) ?? [];
  const lengths = words.map((word) => Number(word.replace(/px$/, '')));
  return lengths.every(Number.isFinite) ? lengths : undefined;
}

function applyFilter(ink: Box, filter: string): Box | undefined {
  if (filter.replace(FILTER, '').trim() !== '') return undefined;
  let spread = ink;
  for (const [, name, args] of filter.toLowerCase().matchAll(FILTER)) {
    if (IN_PLACE.test(name)) continue;
    const lengths = pixelLengths(args);
    if (lengths && name === 'blur') spread = inflateBox(spread, blurReach(lengths[0] ?? 0));
    else if (lengths && name === 'drop-shadow')
      spread = withShadow(spread, lengths[0], lengths[1], lengths[2] ?? 0);
    else return undefined;
  }
  return spread;
}

/** Where ink ends up under a filter and a shadow. Undefined if that cannot be known. */
export function spreadInk(ink: Box, effects: Effects, { a, b, c, d }: Matrix): Box | undefined {
  const { filter, shadowOffsetX, shadowOffsetY, shadowBlur } = effects;
  const filtered = filter === 'none' ? ink : applyFilter(ink, filter);
  if (!filtered || !hasShadow(effects)) return filtered;
  const spread = withShadow(filtered, shadowOffsetX, shadowOffsetY, shadowBlur / 2);
  if (effects.globalCompositeOperation !== 'source-over') {
    // Here Chromium, against the standard, does transform the shadow.
    const offset = transformPoint({ a, b, c, d, e: 0, f: 0 }, shadowOffsetX, shadowOffsetY);
    extendBox(spread, withShadow(filtered, offset.x, offset.y, (shadowBlur / 2) * Math.hypot(a, b, c, d)));
  }
  return spread;
}
