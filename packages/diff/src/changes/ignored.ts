// Carries `ignore` and `only` over from the picture on which they are given to the other.
import { Region } from '@touchup/region';
import { type Box, boxToRect, readRect } from '@touchup/region/internal';
import { unionOf } from '../changed-pixels.ts';
import { describeRect, describeSize, type Size } from '../describe.ts';
import { type DiffOptions, ignoredRegion, listAreas, rectOf } from '../diff.ts';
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

/** An `only` that misses the pictures would pass whatever they show. */
export function checkOnly({ only }: PlacedAreas, ...sizes: Size[]): void {
  const areas = only && [...only.before, ...only.after];
  if (!areas || areas.some((area) => sizes.some((size) => area.intersects(rectOf(size))))) return;
  const got = areas.filter(({ isEmpty }) => !isEmpty).map(({ bounds }) => describeRect(bounds));
  const described = [...new Set(sizes.map(describeSize))].join(' and ');
  throw new RangeError(
    `only covers no part of the picture, which is ${described}: got ${got.join(' and ') || 'no area'}`,
  );
}

/** The pixels that do not count, as long as nothing moves. */
export function ignoredInPlace({ ignore, only }: PlacedAreas, before: Size, after: Size): Region {
  const both = ({ before, after }: Sides<Region[]>): Region[] => [...before, ...after];
  return ignoredRegion(before, after, { ignore: both(ignore), only: only && both(only) });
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
