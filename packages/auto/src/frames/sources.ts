import { type Entry, sampledBy } from '@touchup/ink/internal';
import { DamageTracker, type Rect, Region } from '@touchup/region';
import { bandsOf, boxToRect, intersectBoxes, makeBox, roundOut, touchesBox } from '@touchup/region/internal';
import { originOf } from '../watching/bitmaps.ts';
import { findWatch, type Watch } from '../watching/watch.ts';

/** Holds any canvas. */
const ANY_PIXEL = makeBox(0, 0, 2 ** 16, 2 ** 16);

/** How one frame uses a canvas. */
interface Use {
  readonly entries: Entry[];
  /** The pixels that the first `sampledCount` entries depend on. Worked out only if the canvas changes meanwhile. */
  sampled: Region;
  sampledCount: number;
  /** The oldest version of the canvas that the frame shows, and how often it had been settled. */
  version: number;
  settlings: number;
}

/** The canvases that one frame draws as images, or draws bitmaps of. */
export class Sources {
  readonly #uses = new Map<Watch, Use>();

  /** Takes an entry that draws an image. */
  add(entry: Entry): void {
    const origin = originOf(entry.subject);
    const watch = origin ?? findWatch(entry.subject);
    if (!watch?.changes) return;
    let use = this.#uses.get(watch);
    if (!use) {
      use = { entries: [], sampled: Region.empty, sampledCount: 0, version: Infinity, settlings: 0 };
      this.#uses.set(watch, use);
    }
    use.entries.push(entry);
    // A bitmap does not follow the changes that come before the frame is painted.
    if (origin) use.version = Math.min(use.version, origin.version);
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
    for (const [{ version, settlings }, use] of this.#uses)
      Object.assign(use, { version: Math.min(use.version, version), settlings });
  }

  /** The entries whose part of a canvas the app has changed since the frame was painted. */
  behind(): Entry[] {
    return [...this.#uses].flatMap(([watch, { entries, version }]) => {
      const bands = bandsOf(changesOf(watch, version));
      return entries.filter((entry) => touchesBox(bands, sampledBy(entry)));
    });
  }

  /** For each canvas that has changed since an earlier frame was painted: where, and this frame's entries that draw it. */
  changedSince(earlier: Sources): { region: Region; entries: Entry[] }[] {
    const changed = [];
    for (const [watch, { entries }] of this.#uses) {
      const { version, settlings } = earlier.#uses.get(watch) ?? watch;
      if (settlings !== watch.settlings) changed.push({ region: changesOf(watch, -1), entries });
      else if (version !== watch.version) changed.push({ region: changesOf(watch, version), entries });
    }
    return changed;
  }
}

/** All of the canvas, if the version is too old. */
function changesOf({ changes }: Watch, version: number): Region {
  return Region.fromRects(changes?.since(version) ?? [boxToRect(ANY_PIXEL)]);
}
