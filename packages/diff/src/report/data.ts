// What the report's file holds for its script. Pictures and reviews are assets, which are known by their number.
import type { Rect } from '@touchup/region';
import type { Change, Side, Sides } from '../changes/change.ts';
import type { Size } from '../describe.ts';
import type { Gap } from '../display/alignment.ts';
import type { Status } from '../status.ts';

/** A change, with its place in each picture. */
export interface Mark extends Sides<Rect[]> {
  kind: Change['kind'];
  label: string;
}

export interface Overlay {
  /** Pairs with more changed pixels are listed first. */
  weight: number;
  marks: Mark[];
  moved: Sides<Rect[]>;
  gaps: Sides<Gap[]>;
}

export type ImageName = Side | 'diff' | 'ignoredBefore' | 'ignoredAfter';

export interface ReportImage extends Size {
  asset: number;
}

/** All that is shown of one pair. A picture with no counterpart has no overlay. */
export interface Review<Image = ReportImage> {
  images: Partial<Record<ImageName, Image>>;
  overlay?: Overlay & { markCount: number };
}

export interface Entry {
  name: string;
  status: Status;
  summary: string;
  error?: string;
  isOnlyRedrawn?: boolean;
  /** The asset that holds its review. */
  review?: number;
}

export interface Index {
  expected: string;
  actual: string;
  /** Whether those two are folders. */
  isFolder: boolean;
  /** The flags that have decided the verdicts. */
  comparisonFlags: string[];
  /** Tells this report from a later one at the same address. */
  digest: string;
  /** In the order in which they are listed. */
  entries: Entry[];
}
