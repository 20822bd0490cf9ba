// A feature is a stretch of one row whose pixels differ from those above them, such as one scanline of a line of text.
// It is cut out by its content alone, so it has the same hash wherever it moves.
import { type Box, makeBox } from '@touchup/region/internal';
import { areEqual, type Bitmap, flagged } from '../bitmap.ts';

export interface Feature {
  x: number;
  y: number;
  width: number;
  hash: number;
}

export interface FeatureMatch {
  pairs: [before: Feature, after: Feature][];
  /** Those of which the other picture has more or fewer. */
  unpaired: { before: Feature[]; after: Feature[] };
}

/** This many pixels that equal those above them end a feature. */
const GAP = 16;
/** A photo has no gaps. There, after this many pixels without one, a feature ends at one colour in `CUT_RARITY`. */
const TEXTURE_LENGTH = 32;
const CUT_RARITY = 128;
/** Rows around a feature that must match as well, before it is believed. */
const CONTEXT_ROWS = 3;

/** Only rows that are flagged in `isDifferent`, or lie just below one, are searched. */
export function matchFeatures(before: Bitmap, after: Bitmap, isDifferent: Uint8Array): FeatureMatch {
  const byHash = new Map<number, { before: Feature[]; after: Feature[] }>();
  function file(side: 'before' | 'after', features: Feature[], others: Feature[]): void {
    let next = 0;
    for (const feature of features) {
      while (next < others.length && others[next].x < feature.x) next++;
      if (others[next]?.x === feature.x && others[next].hash === feature.hash) continue;
      const equals = byHash.get(feature.hash) ?? { before: [], after: [] };
      if (equals.before.length + equals.after.length === 0) byHash.set(feature.hash, equals);
      equals[side].push(feature);
    }
  }
  for (const y of new Set(flagged(isDifferent).flatMap((y) => [y, y + 1]))) {
    const [old, now] = [featuresInRow(before, y), featuresInRow(after, y)];
    file('before', old, now);
    file('after', now, old);
  }

  const match: FeatureMatch = { pairs: [], unpaired: { before: [], after: [] } };
  for (const equals of byHash.values()) {
    if (equals.before.length === equals.after.length) {
      for (const [i, feature] of equals.before.entries()) match.pairs.push([feature, equals.after[i]]);
    } else {
      for (const feature of equals.before) match.unpaired.before.push(feature);
      for (const feature of equals.after) match.unpaired.after.push(feature);
    }
  }
  return match;
}

/** A feature with the row above it. */
export function boxOf({ x, y, width }: Feature): Box {
  return makeBox(x, y - 1, x + width, y + 1);
}

/** The start of a feature with what surrounds it: a letter is in many words, but seldom with the same neighbours. */
export function contextOf({ x, y, width }: Feature): Box {
  return makeBox(x - GAP, y - CONTEXT_ROWS, x + Math.min(width, GAP) + GAP, y + CONTEXT_ROWS);
}

function featuresInRow(image: Bitmap, y: number): Feature[] {
  const { words, width, height } = image;
  const features: Feature[] = [];
  const row = y * width;
  if (y === 0 || y >= height || areEqual(image, row, image, row - width, width)) return features;
  for (let at = row, end = row + width; at < end; at++) {
    if (words[at] === words[at - width]) continue;
    const start = at;
    let last = at;
    let unbroken = 0;
    let hash = 0;
    for (; at < end && at - last <= GAP; at++) {
      if (words[at] === words[at - width]) continue;
      const color = mix(words[at], words[at - width]);
      hash = mix(hash + at - start, color);
      unbroken = at - last > 1 ? 0 : unbroken + 1;
      last = at;
      if (unbroken > TEXTURE_LENGTH && words[at] !== words[at - 1] && color % CUT_RARITY === 0) break;
    }
    // Thirty bits are a small integer, which is quick as a key.
    features.push({ x: start - row, y, width: last + 1 - start, hash: hash >> 2 });
    at = last;
  }
  return features;
}

function mix(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x9e3779b1) ^ b ^ (a >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}
