// Changes in words, such as "added: 1280×48 at the top; everything below moved down 48 px".
import { type Pixels, type Rect, Region } from '@touchup/region';
import { isBare, toBitmap } from '../bitmap.ts';
import {
  type Change,
  type Edit,
  isMove,
  type Move,
  mainRegionOf,
  mainSideOf,
  regionsOf,
  type Sides,
} from '../changes/change.ts';
import { findPlaces } from '../changes/clustering.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { isRounding } from '../changes/pairing.ts';
import { count, type Description, describeList, describeResize, describeSize } from '../describe.ts';
import { rectOf } from '../diff.ts';
import { inkByRow } from './alignment.ts';
import { KINDS } from './kinds.ts';

export interface Sentence {
  /** Its subject. Moves that differ only by rounding are one. */
  change: Change;
  text: string;
}

/** One move by a fraction of a pixel, which has rounded differently from line to line. */
interface MoveGroup {
  whole: Move;
  parts: Move[];
}

/** The most rows between an edit and a move that it has caused, or between two parts of one move. */
const MAX_MARGIN = 128;
/** The share of the ink below an edit that may stay where it is, when "everything below" has moved. */
const MAX_LEFT_BEHIND = 0.01;

export function describeInWords(analysis: Analysis, sentences = toSentences(analysis)): Description {
  const { before, after } = analysis.images;
  const summary = describeResize(before, after) + count(sentences.length, 'change');
  return describeList(summary, sentences, ({ text }) => text);
}

/** A sentence for each edit, with the move that it has caused, and then one for each other move. */
export function toSentences({ images, changes, ignored }: Analysis): Sentence[] {
  const edits = changes.filter((change): change is Edit => !isMove(change));
  const effects = new Map<Edit, MoveGroup>();
  const others: MoveGroup[] = [];
  const causes = edits.filter(({ kind }) => kind !== 'recolored' && kind !== 'redrawn');
  for (const group of groupMoves(changes.filter(isMove))) {
    const cause = findCause(group.whole, causes);
    if (cause && !effects.has(cause)) effects.set(cause, group);
    else others.push(group);
  }

  const isAllBelow = testForAllBelow(images.after, regionsOf('after', edits).union(ignored.after));
  const isAll = ({ whole }: MoveGroup): boolean => isAllBelow(whole.after);
  function describeEffect(group: MoveGroup): string {
    const subject = isAll(group) ? 'everything' : describeSize(group.whole.after.bounds);
    return `${subject} below moved ${describeVector(group)}`;
  }
  function describeMove(group: MoveGroup): Sentence {
    const { bounds } = group.whole.after;
    const isPage = bounds.width === images.after.width && isAll(group);
    const subject = isPage
      ? `everything from row ${bounds.y} on`
      : `${describeSize(bounds)} at ${bounds.x},${bounds.y}`;
    return { change: group.whole, text: `moved ${describeVector(group)}: ${subject}` };
  }
  const sentences = edits.map((edit) => {
    const effect = effects.get(edit);
    return { change: edit, text: describeEdit(edit, images) + (effect ? `; ${describeEffect(effect)}` : '') };
  });
  return [...sentences, ...others.map(describeMove)];
}

/** The moves go from top to bottom. */
function groupMoves(moves: Move[]): MoveGroup[] {
  const groups: Move[][] = [];
  for (const move of moves) {
    const isNear = ({ after: { bounds } }: Move): boolean =>
      move.after.bounds.y <= bounds.y + bounds.height + MAX_MARGIN;
    const group = groups.find((parts) => isSameWay(parts[0], move) && parts.some(isNear));
    if (group) group.push(move);
    else groups.push([move]);
  }
  return groups.map((parts) => {
    const [before, after] = [regionsOf('before', parts), regionsOf('after', parts)];
    return { whole: { ...parts[0], before, after }, parts };
  });
}

function isSameWay(a: Move, b: Move): boolean {
  return isRounding(a, b) && Math.sign(a.dx) === Math.sign(b.dx) && Math.sign(a.dy) === Math.sign(b.dy);
}

/** The edit that ends about where a move up or down begins. */
function findCause(move: Move, edits: Edit[]): Edit | undefined {
  let [cause, least]: [Edit | undefined, number] = [undefined, Infinity];
  for (const edit of move.dx === 0 ? edits : []) {
    const [own, moved] = [mainRegionOf(edit).bounds, move[mainSideOf(edit)].bounds];
    const isBeside = own.x >= moved.x + moved.width || moved.x >= own.x + own.width;
    const margin = moved.y - (own.y + own.height);
    const isAbove = margin <= MAX_MARGIN && own.y <= moved.y + MAX_MARGIN && margin + moved.height > 0;
    if (!isBeside && isAbove && Math.abs(margin) < least) [cause, least] = [edit, Math.abs(margin)];
  }
  return cause;
}

/** Makes a test of whether a region holds nearly all the ink from its top down, but for what is set aside. */
function testForAllBelow(image: Pixels, setAside: Region): (moved: Region) => boolean {
  const inkIn = (region: Region): number =>
    [...inkByRow(image, region).values()].reduce((sum, ink) => sum + ink, 0);
  let counted: Region | undefined;
  const inkFromRow = new Float64Array(image.height + 1);
  return (moved) => {
    if (!counted) {
      counted = Region.fromRect(rectOf(image)).subtract(setAside.inflate(1));
      const rows = inkByRow(image, counted);
      for (let y = image.height - 1; y >= 0; y--) inkFromRow[y] = inkFromRow[y + 1] + (rows.get(y) ?? 0);
    }
    const { y } = moved.bounds;
    const inkMoved = inkIn(
      moved
        .inflate(1)
        .intersect({ ...rectOf(image), y })
        .intersect(counted),
    );
    return inkFromRow[y] - inkMoved <= MAX_LEFT_BEHIND * inkMoved;
  };
}

function describeEdit(edit: Edit, images: Sides<Pixels>): string {
  const isErased = edit.kind === 'changed' && isBare(toBitmap(images.after), edit.after);
  const side = isErased ? 'before' : mainSideOf(edit);
  const region = regionsOf(side, [edit]);
  const place = `${describeSize(region.bounds)} at ${describePlace(region.bounds, images[side])}`;
  const colors = edit.kind === 'recolored' ? `, from ${edit.from} to ${edit.to}` : '';
  return `${KINDS[edit.kind].label}: ${describeShare(edit, region)}${place}${colors}${isErased ? ', now blank' : ''}`;
}

/** What of its bounds an edit takes, unless that is all. */
function describeShare({ kind }: Edit, region: Region): string {
  if (kind === 'redrawn') return 'the same shapes with other anti-aliasing, all over ';
  const { area, bounds } = region;
  if (area === bounds.width * bounds.height) return '';
  const places = kind === 'recolored' ? findPlaces(region).length : 1;
  return `${places > 1 ? count(places, 'place') : count(area, 'pixel')} within `;
}

function describePlace({ x, y, width, height }: Rect, image: Pixels): string {
  const isBar = width === image.width && height <= image.height / 2;
  if (isBar && y === 0) return 'the top';
  return isBar && y + height === image.height ? 'the bottom' : `${x},${y}`;
}

function describeVector({ parts }: MoveGroup): string {
  function along(axis: 'dx' | 'dy', back: string, forth: string): string[] {
    const lengths = parts.map((part) => Math.abs(part[axis]));
    const range = [...new Set([Math.min(...lengths), Math.max(...lengths)])].join(' to ');
    return parts[0][axis] === 0 ? [] : [`${parts[0][axis] < 0 ? back : forth} ${range} px`];
  }
  return [...along('dy', 'up', 'down'), ...along('dx', 'left', 'right')].join(' and ');
}
