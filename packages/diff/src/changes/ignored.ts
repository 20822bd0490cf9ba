// Carries `ignore` and `only` over from the picture on which they are given to the other.
import { Region } from '@touchup/region';
import { type Box, boxToRect, readRect } from '@touchup/region/internal';
import { unionOf } from '../changed-pixels.ts';
import { type DiffOptions, listAreas } from '../diff.ts';
import type { Side, Sides } from './change.ts';
import { localVector } from './local-vector.ts';
import type { MotionField } from './motion-field.ts';

/** Each area is in the pixels of one of the pictures. */
export interface PlacedAreas {
  ignore: Sides<Region[]>;
  only?: Sides<Region[]>;
}

export function placeAreas({ ignore = [], only }: DiffOptions): PlacedAreas {
  return {
    ignore: { before: listAreas('ignore', ignore), after: [] },
    only: only === undefined ? undefined : { before: listAreas('only', only), after: [] },
  };
}

/** The pixels of each picture that do not count. The fields are by their target. */
export function findIgnored(fields: Sides<MotionField>, { ignore, only }: PlacedAreas): Sides<Region> {
  const { target, source } = fields.after.pairing;
  const all = Region.fromRects([target.box, source.box].map(boxToRect));
  const partsOf = (areas: Region[] = []): Region[] =>
    areas.flatMap((area) => area.intersect(all).components());

  function ignoredOn(side: Side, other: Side): Region {
    const [ignored, watched] = [partsOf(ignore[other]), partsOf(only?.[other])];
    function follow(part: Region, box: Box): Region {
      const { dx, dy } = localVector(fields[other], box, ignored.length + watched.length);
      const { sign } = fields[side].pairing;
      return part.translate(sign * dx, sign * dy);
    }
    // An area to watch grows with what is inserted into it.
    function followEnds(part: Region): Region {
      const box = readRect(part.bounds);
      const middle = (box.top + box.bottom) >> 1;
      const halves = [
        { ...box, bottom: middle },
        { ...box, top: middle },
      ];
      return unionOf([box, ...halves].map((half) => follow(part, half)));
    }
    const out = unionOf([...ignore[side], ...ignored.map((part) => follow(part, readRect(part.bounds)))]);
    const kept = only ? unionOf([...only[side], ...watched.map(followEnds)]) : all;
    return all.subtract(kept).union(out.intersect(all));
  }
  return { before: ignoredOn('before', 'after'), after: ignoredOn('after', 'before') };
}
