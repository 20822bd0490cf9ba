import type { Region } from '@touchup/region';
import { unionOf } from '../changed-pixels.ts';
import type { DiffOptions } from '../diff.ts';

/** One thing that differs between two pictures. */
export type Change =
  | {
      /** Something new, on blank ground or pushing other things aside. */
      kind: 'added';
      /** Its pixels in the new picture. */
      after: Region;
    }
  | {
      /** Something gone, whose place other things have taken. */
      kind: 'removed';
      /** Its pixels in the old picture. */
      before: Region;
    }
  | {
      /** Something in place of something else, or a blank in place of something. */
      kind: 'changed';
      /** Its pixels in the old picture. */
      before: Region;
      /** Its pixels in the new picture. */
      after: Region;
    }
  | {
      /** The same shapes in another colour: an area, text, a line or an icon, in one place or in several. */
      kind: 'recolored';
      /** Its pixels in the old picture. */
      before: Region;
      /** Its pixels in the new picture. */
      after: Region;
      /** The old colour: `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
      from: string;
      /** The new colour, in the same form. */
      to: string;
    }
  | {
      /** Edges all over the picture are anti-aliased otherwise, as on another machine. A pair has at most one of these. */
      kind: 'redrawn';
      /** What is redrawn, in the old picture. */
      before: Region;
      /** The same in the new picture. */
      after: Region;
    }
  | {
      /** The same pixels in another place. */
      kind: 'moved';
      /** Where they were. */
      before: Region;
      /** Where they are. */
      after: Region;
      /** How far they have moved to the right. */
      dx: number;
      /** How far they have moved down. */
      dy: number;
    };

export type Move = Extract<Change, { kind: 'moved' }>;
export type Recolored = Extract<Change, { kind: 'recolored' }>;
/** Any change but a move. */
export type Edit = Exclude<Change, Move>;

/** `ignore` and `only` are given on the picture from before, and go along with what moves. */
export interface ChangesOptions extends DiffOptions {
  /** Forgives every pixel within this colour threshold of pixelmatch's, from 0 to 1. By default there is none. */
  threshold?: number;
  /** Moves and changes of size of at most this many pixels leave the pictures the same. Default 0. */
  maxMove?: number;
  /** This many changed pixels leave the pictures the same. It excuses no move. Default 0. */
  maxPixels?: number;
  /** The same, as a share of the old picture, from 0 to 1. If both are given, the stricter one holds. */
  maxPixelRatio?: number;
  /** Whether a `redrawn` change leaves the pictures the same. Default false. */
  allowRedrawn?: boolean;
}

/** What {@link findChanges} has found. */
export interface Changes {
  /** Whether there is no change, or none but those that the options allow. */
  same: boolean;
  /** In reading order, then any redrawing, and the moves last. */
  changes: Change[];
}

export type Side = 'before' | 'after';
export type Sides<T> = Record<Side, T>;

export function mapSides<T, U>({ before, after }: Sides<T>, map: (value: T) => U): Sides<U> {
  return { before: map(before), after: map(after) };
}

export function isMove(change: Change): change is Move {
  return change.kind === 'moved';
}

export function regionOn(side: Side, change: Change): Region | undefined {
  return (change as Partial<Record<Side, Region>>)[side];
}

export function regionsOf(side: Side, changes: readonly Change[]): Region {
  return unionOf(changes.flatMap((change) => regionOn(side, change) ?? []));
}

/** The picture in which a change is best seen. */
export function mainSideOf(change: Change): Side {
  return change.kind === 'removed' ? 'before' : 'after';
}

export function mainRegionOf(change: Change): Region {
  return change.kind === 'removed' ? change.before : change.after;
}
