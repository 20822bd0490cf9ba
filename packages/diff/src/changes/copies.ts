// A row that a list shows twice matches its one source both times. One of the two is new, though no pixel is.
import { Region } from '@touchup/region';
import { type Box, boxToRect } from '@touchup/region/internal';
import { boxOf, type Feature } from './features.ts';
import type { MotionField } from './motion-field.ts';
import type { Vector } from './pairing.ts';

/** Of the features that the target has more or fewer of than the source, those whose source is needed higher up. */
export function findCopies(field: MotionField, unpaired: Feature[]): Region {
  const copies = unpaired.map(boxOf).filter((box) => isCopy(field, box));
  return Region.fromRects(copies.map(boxToRect));
}

function isCopy(field: MotionField, copy: Box): boolean {
  const { pairing, candidatesIn } = field;
  const vectorOf = ({ left, bottom }: Box): Vector | undefined => field.vectorAt(left, bottom - 1);
  const isEarlier = (a: Box, b: Box): boolean => (a.top - b.top || a.left - b.left) < 0;
  let [box, vector] = [copy, vectorOf(copy)];
  if (!vector || !pairing.matches(vector, box, 0)) return false;
  // In repeated content, an earlier user of the source may do as well with the source before it, and so on.
  while (vector) {
    const source = pairing.toSource(box, vector);
    const taken: Vector | undefined = candidatesIn(box.top).find((other) => {
      const user = pairing.toTarget(source, other);
      return isEarlier(user, box) && vectorOf(user) === other && pairing.matches(other, user, 0);
    });
    if (!taken) return false;
    box = pairing.toTarget(source, taken);
    vector = candidatesIn(box.top).find(
      (other) => isEarlier(pairing.toSource(box, other), source) && pairing.matches(other, box, 0),
    );
  }
  return true;
}
