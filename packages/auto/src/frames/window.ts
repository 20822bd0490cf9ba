import type { Clip, ClipWindow, Entry } from '@touchup/ink/internal';
import { EVERYWHERE, intersectBoxes } from '@touchup/region/internal';
import { rectangleOf } from './rectangle.ts';

/** Clips are followed for each entry under them, so there may be only this many, with so many numbers but for rectangles. */
const MAX_CLIPS = 16;
const MAX_LENGTH = 256;

const OPEN: ClipWindow = { box: EVERYWHERE, otherClips: [] };

export function windowOf({ clip }: Entry): ClipWindow {
  if (!clip) return OPEN;
  clip.window ??= findWindow(clip);
  return clip.window;
}

function findWindow(innermost: Clip): ClipWindow {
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
