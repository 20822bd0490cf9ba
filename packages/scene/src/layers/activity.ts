// Which nodes keep changing, and how. That is all that a scene knows of a gesture.
import { isPointerDown, LONG_REST, SHORT_REST } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import type { Box } from '@touchup/region/internal';
import { boxAround } from '../geometry/boxes.ts';
import { type Change, MOTION, MOVED } from '../placement/change.ts';
import { NOWHERE } from '../placement/measuring.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop } from '../tree/rank.ts';

/** A gesture has shown itself once a node has changed in so many frames, with no rest between them. */
const GESTURE_FRAMES = 2;
/** A node may sit out this many frames, as input can come more slowly than an animation beside it. */
const IDLE_FRAMES = 4;

interface Streak {
  readonly node: SceneNode;
  /** The last one in which it has changed. */
  frame: number;
  /** In how many it has: in all, and since the last rest. */
  frames: number;
  quickFrames: number;
  /** How, in the last two of them. */
  change: Change;
  previous: Change;
  /** Where it was last placed, and the step that took it there. */
  x: number;
  y: number;
  dx: number;
  dy: number;
  /** Around the device pixels that it has damaged in the last, while that is no habit. */
  damage: Box;
}

/** A change that is no habit of its node. */
export interface Edit {
  readonly node: SceneNode;
  readonly damage: Box;
}

export class Activity {
  /** Whether a gesture has shown itself, as of the frame that has begun. */
  isGesture = false;
  /** Whether this is the first such frame since the last rest. */
  isNewGesture = false;
  /** Whether the frame is the first after a rest, and changes a node which was in a gesture before it. */
  isResumed = false;
  readonly #streaks = new Map<SceneNode, Streak>();
  #frame = 0;
  #endedAt = -Infinity;
  #hasHadGesture = false;

  /**
   * With a change of 0, the node has only been touched: it is new, or a part of it has been redrawn. The boxes are the
   * damage of its old and its new place.
   */
  note(node: SceneNode, change: Change, before: Box, after = before): void {
    const frame = this.#frame;
    let streak = this.#streaks.get(node);
    if (!streak) {
      streak = {
        node,
        frame: -1,
        frames: 0,
        quickFrames: 0,
        change: 0,
        previous: 0,
        x: NaN,
        y: NaN,
        dx: NaN,
        dy: NaN,
        damage: NOWHERE,
      };
      this.#streaks.set(node, streak);
    }
    if (streak.frame < frame && streak.change !== 0) {
      streak.previous = streak.change;
      streak.change = 0;
    }
    if (streak.change === 0 && change !== 0) {
      streak.frames++;
      streak.quickFrames++;
    }
    if (streak.frames < GESTURE_FRAMES)
      streak.damage = boxAround([streak.frame < frame ? NOWHERE : streak.damage, before, after]);
    if (change & MOVED) {
      const { placeX, placeY } = node.record;
      streak.dx = placeX - streak.x;
      streak.dy = placeY - streak.y;
      streak.x = placeX;
      streak.y = placeY;
    }
    streak.frame = frame;
    streak.change |= change;
  }

  /** Whether a node has changed at all of late. */
  has(node: SceneNode): boolean {
    return this.#streaks.has(node);
  }

  /**
   * `backlog` is how many milliseconds the browser may have gone on rasterising the last frame. Returns whether there has
   * been a rest since.
   */
  beginFrame(backlog: number): boolean {
    const pause = performance.now() - this.#endedAt - backlog;
    const hasRested = pause > (isPointerDown() ? LONG_REST : SHORT_REST);
    const oldest = this.#frame - (pause > LONG_REST ? 0 : IDLE_FRAMES);
    this.isGesture = this.isResumed = false;
    for (const streak of this.#streaks.values()) {
      const hasChanged = streak.frame === this.#frame && streak.change !== 0;
      if (hasRested) {
        this.isResumed ||= hasChanged && streak.quickFrames > GESTURE_FRAMES && pause <= LONG_REST;
        streak.quickFrames = +hasChanged;
      }
      if (streak.frame < oldest || streak.node.isRemoved) this.#streaks.delete(streak.node);
      else this.isGesture ||= streak.quickFrames >= GESTURE_FRAMES;
    }
    this.isNewGesture = this.isGesture && !this.#hasHadGesture;
    this.#hasHadGesture = this.isGesture || (this.#hasHadGesture && !hasRested);
    this.#frame++;
    return hasRested;
  }

  endFrame(): void {
    this.#endedAt = performance.now();
  }

  /** The nodes that are expected to change again, each with how. One redrawing or restyling is not yet a habit. */
  get restless(): Map<SceneNode, Change> {
    const nodes = new Map<SceneNode, Change>();
    for (const { node, frames, change, previous } of this.#streaks.values())
      if (frames >= GESTURE_FRAMES) nodes.set(node, ((change | previous) & MOTION) | (change & previous));
    return nodes;
  }

  /** Its last move, in its parent's coordinates. That is NaN until it has moved twice. */
  stepOf(node: SceneNode): Point | undefined {
    const streak = this.#streaks.get(node);
    return streak && { x: streak.dx, y: streak.dy };
  }

  /** Those of the frame that has begun. */
  get edits(): Edit[] {
    const edits: Edit[] = [];
    for (const { node, frame, frames, damage } of this.#streaks.values())
      if (frame === this.#frame - 1 && frames < GESTURE_FRAMES) edits.push({ node, damage });
    return edits;
  }

  /** The lowest node that has changed at all of late. */
  get lowest(): SceneNode | undefined {
    let lowest: SceneNode | undefined;
    for (const node of this.#streaks.keys()) if (!lowest || bottomToTop(node, lowest) < 0) lowest = node;
    return lowest;
  }
}
