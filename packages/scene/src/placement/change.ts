import type { Pose } from './pose.ts';

/** How a node has changed: a sum of these bits. */
export type Change = number;

export const MOVED = 1;
/** Scaled or turned. */
export const ZOOMED = 2;
export const FADED = 4;
export const SCROLLED = 8;
/** Its own drawing is another. */
export const REDRAWN = 16;
/** Anything else, which may alter all of its subtree. */
export const RESTYLED = 32;

/** These leave the picture of a subtree as it is, and only show it otherwise. */
export const TRANSFORMED = MOVED | ZOOMED | FADED;
export const MOTION = TRANSFORMED | SCROLLED;

export function changeBetween(a: Pose, b: Pose): Change {
  const isCutAlike = a.clip === b.clip && a.cornerRadius === b.cornerRadius && a.background === b.background;
  return (
    (a.x === b.x && a.y === b.y ? 0 : MOVED) |
    (a.scale === b.scale && a.rotation === b.rotation ? 0 : ZOOMED) |
    (a.opacity === b.opacity ? 0 : FADED) |
    (a.scrollX === b.scrollX && a.scrollY === b.scrollY ? 0 : SCROLLED) |
    (isCutAlike && a.z === b.z && a.visible === b.visible ? 0 : RESTYLED)
  );
}
