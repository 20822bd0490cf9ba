import { type DisplayItem, sampledBy } from '@touchup/ink/internal';
import { DamageTracker, type Rect, Region } from '@touchup/region';
import { bandsOf, boxToRect, intersectBoxes, roundOut, touchesBox } from '@touchup/region/internal';
import { originOf } from '../resources/bitmaps.ts';
import { ANY_PIXEL } from '../resources/change-log.ts';
import { type Resource, resourceOf } from '../resources/resource.ts';

/** How one frame uses a canvas. */
interface Use {
  readonly items: DisplayItem[];
  /** The pixels that the first `sampledCount` items depend on. Worked out only if the canvas changes meanwhile. */
  sampled: Region;
  sampledCount: number;
  /** The oldest version of the canvas that the frame shows, and how often it had been settled. */
  version: number;
  settlings: number;
}

/** The canvases that one frame draws as images, or draws bitmaps of. */
export class SourceCanvases {
  readonly #uses = new Map<Resource, Use>();

  /** Takes an item that draws an image. */
  add(item: DisplayItem): void {
    const own = resourceOf(item.content as object);
    const origin = originOf(own);
    const resource = origin ?? own;
    if (!resource.changes) return;
    let use = this.#uses.get(resource);
    if (!use) {
      use = { items: [], sampled: Region.empty, sampledCount: 0, version: Infinity, settlings: 0 };
      this.#uses.set(resource, use);
    }
    use.items.push(item);
    // A bitmap does not follow the changes that come before the frame is painted.
    if (origin) use.version = Math.min(use.version, origin.version);
  }

  /** Whether the frame depends on any of these pixels of a canvas. */
  areNeeded(source: object, rects: readonly Rect[]): boolean {
    const use = this.#uses.get(source as Resource);
    if (!use) return false;
    const parts = new DamageTracker();
    for (const item of use.items.slice(use.sampledCount))
      parts.addBox(intersectBoxes(roundOut(sampledBy(item)), ANY_PIXEL));
    use.sampled = use.sampled.union(parts.take());
    use.sampledCount = use.items.length;
    return rects.some((rect) => use.sampled.intersects(rect));
  }

  /** The frame is painted now, from the canvases as they are. */
  notePainting(): void {
    for (const [{ version, settlings }, use] of this.#uses)
      Object.assign(use, { version: Math.min(use.version, version), settlings });
  }

  /** The items whose part of a canvas the app has changed since the frame was painted. */
  outdatedItems(): DisplayItem[] {
    return [...this.#uses].flatMap(([resource, { items, version }]) => {
      const bands = bandsOf(changesOf(resource, version));
      return items.filter((item) => touchesBox(bands, sampledBy(item)));
    });
  }

  /** For each canvas that has changed since an earlier frame was painted: where, and this frame's items that draw it. */
  changedSince(earlier: SourceCanvases): { region: Region; items: DisplayItem[] }[] {
    const changed = [];
    for (const [resource, { items }] of this.#uses) {
      const { version, settlings } = earlier.#uses.get(resource) ?? resource;
      if (settlings !== resource.settlings) changed.push({ region: changesOf(resource, -1), items });
      else if (version !== resource.version) changed.push({ region: changesOf(resource, version), items });
    }
    return changed;
  }
}

/** All of the canvas, if the version is too old. */
function changesOf({ changes }: Resource, version: number): Region {
  return Region.fromRects(changes?.since(version) ?? [boxToRect(ANY_PIXEL)]);
}
