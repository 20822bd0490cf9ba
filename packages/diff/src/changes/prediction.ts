import { Region } from '@touchup/region';
import { bandsOf, boxToRect, forEachBox } from '@touchup/region/internal';
import { type Aligned, CONTEXT_ROWS, flagged, toBitmap } from '../bitmap.ts';
import { unionOf } from '../changed-pixels.ts';
import type { Motion } from './motion-field.ts';
import { type Pairing, STILL, type Vector } from './pairing.ts';

export interface Prediction {
  /** The prediction and the target. */
  pair: Aligned;
  /** The pixels that have no source and are not filled. They are taken from the target too. */
  unknown: Region;
}

interface Room {
  /** At least as large as either picture. It holds one prediction at a time. */
  memory: Uint8Array;
  /** A flag for each row in which the pictures differ as they lie. */
  isDifferent: Uint8Array;
}

/**
 * The source at the size of the target, with some moves applied and some pixels filled in from the target. Mostly that
 * is just the target, so only the rows around those where it is not are drawn.
 */
export function predict(room: Room, pairing: Pairing, motion: Motion, filled: Region): Prediction {
  const { source, target } = pairing;
  const { width, height } = target;
  const rest = Region.fromRect(boxToRect(target.box)).subtract(unionOf([filled, ...motion.values()]));
  const still = rest.intersect(boxToRect(source.box));
  const parts: Motion = new Map([[STILL, still]]);
  for (const [vector, region] of motion) parts.set(vector, region.subtract(filled));
  function forEachRun(
    rowsOf: (vector: Vector) => Uint8Array,
    visit: (vector: Vector, y: number, left: number, right: number) => void,
  ): void {
    for (const [vector, region] of parts) {
      forEachBox(bandsOf(region), (left, top, right, bottom) => {
        for (const row of flagged(rowsOf(vector).subarray(top, bottom)))
          visit(vector, top + row, left, right);
      });
    }
  }

  const isDifferent = new Uint8Array(height);
  const isNeeded = new Uint8Array(height);
  const all = new Uint8Array(height).fill(1);
  forEachRun(
    (vector) => (vector === STILL ? room.isDifferent : all),
    (vector, y, left, right) => {
      if (isDifferent[y] || pairing.matchEnd(vector, y, left, right, 0) === right) return;
      isDifferent[y] = 1;
      isNeeded.fill(1, Math.max(0, y - CONTEXT_ROWS), y + CONTEXT_ROWS + 1);
    },
  );

  const image = toBitmap({ data: room.memory, width, height });
  for (const y of flagged(isNeeded))
    image.words.set(target.words.subarray(y * width, (y + 1) * width), y * width);
  forEachRun(
    () => isDifferent,
    (vector, y, left, right) => {
      const from = y * width + left + pairing.offsetOf(vector, y);
      image.words.set(source.words.subarray(from, from + right - left), y * width + left);
    },
  );
  return { pair: { a: image, b: target, isDifferent }, unknown: rest.subtract(still) };
}
