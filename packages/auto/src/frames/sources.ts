import { type Entry, sampledBy } from '@touchup/ink/internal';
import { DamageTracker, type Rect, Region } from '@touchup/region';
import { boxToRect, intersectBoxes, makeBox, roundOut } from '@touchup/region/internal';
import { findWatch, type Watch } from '../watching/watch.ts';

/** Holds any canvas. */
const ANY_PIXEL = makeBox(0, 0, 2 ** 16, 2 ** 16);

/** How one frame uses a canvas. */
interface Use {
  readonly entries: Entry[];
  /** The pixels that the first `sampledCount` entries depend on. Worked out only if the canvas changes meanwhile. */
  sampled: Region;
  sampledCount: number;
  /** The canvas's version when the frame was painted. */
  version: number;
}

/** The canvases that one frame draws as images. */
export class Sources {
  readonly #uses = new Map<Watch, Use>();

  /** Takes an entry that draws an image. */
  add(entry: Entry): void {
    const watch = findWatch(entry.subject);
    if (!watch?.changes) return;
    const use = this.#uses.get(watch);
    if (use) use.entries.push(entry);
    else this.#uses.set(watch, { entries: [entry], sampled: Region.empty, sampledCount: 0, version: 0 });
  }

  /** Whether the frame depends on any of these pixels of a canvas. */
  samples(source: Watch, rects: readonly Rect[]): boolean {
    const use = this.#uses.get(source);
    if (!use) return false;
    const parts = new DamageTracker();
    for (const entry of use.entries.slice(use.sampledCount))
      parts.addBox(intersectBoxes(roundOut(sampledBy(entry)), ANY_PIXEL));
    use.sampled = use.sampled.union(parts.take());
    use.sampledCount = use.entries.length;
    return rects.some((rect) => use.sampled.intersects(rect));
  }

  /** The frame is painted now, from the canvases as they are. */
  notePainting(): void {
    for (const [watch, use] of this.#uses) use.version = watch.version;
  }

  /** Whether an entry's canvas has changed in some part since the frame was painted. */
  isBehind({ subject }: Entry): boolean {
    const watch = findWatch(subject);
    return !!watch && (this.#uses.get(watch)?.version ?? watch.version) !== watch.version;
  }

  /** For each canvas that has changed since an earlier frame was painted: where, and this frame's entries that draw it. */
  changedSince(earlier: Sources): { region: Region; entries: Entry[] }[] {
    const changed = [];
    for (const [watch, { entries }] of this.#uses) {
      const version = earlier.#uses.get(watch)?.version ?? watch.version;
      if (version === watch.version) continue;
      changed.push({
        region: Region.fromRects(watch.changes?.since(version) ?? [boxToRect(ANY_PIXEL)]),
        entries,
      });
    }
    return changed;
  }
}
