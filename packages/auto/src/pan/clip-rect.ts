import { type Clip, type ClipRect, type DisplayItem, rectangleOf } from '@touchup/ink/internal';
import { EVERYWHERE, intersectBoxes } from '@touchup/region/internal';

/** Clips are followed for each item under them, so there may be only this many. */
const MAX_CLIPS = 16;
/** Those that are no rectangles may have this many numbers in all. */
const MAX_LENGTH = 256;

const UNCLIPPED: ClipRect = { box: EVERYWHERE, otherClips: [] };

/** An item's clips, split into their common rectangle and the rest. */
export function clipRectOf({ clip }: DisplayItem): ClipRect {
  if (!clip) return UNCLIPPED;
  clip.rect ??= findClipRect(clip);
  return clip.rect;
}

function findClipRect(innermost: Clip): ClipRect {
  const otherClips: Clip[] = [];
  let box = EVERYWHERE;
  let [count, length] = [0, 0];
  for (let clip: Clip | undefined = innermost; clip; clip = clip.outer) {
    if (clip.pathId !== undefined || ++count > MAX_CLIPS) return { box, otherClips: undefined };
    const rectangle = rectangleOf(clip);
    if (rectangle) box = intersectBoxes(box, rectangle);
    else {
      otherClips.push(clip);
      length += clip.end - clip.start;
    }
  }
  return { box, otherClips: length > MAX_LENGTH ? undefined : otherClips };
}
