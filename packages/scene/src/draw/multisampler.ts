import { areaOf, type Surface } from '@touchup/paint/internal';
import { boxToRect, overlap } from '@touchup/region/internal';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { findDrawings } from './search.ts';

/**
 * Looks for a node in sight for which a GPU multisamples the whole canvas. One is enough, so the search is made
 * again only when that one no longer does, or when nodes may have come into sight unseen.
 */
export class MultisamplerSearch {
  /** As of the last `find`. */
  found: SceneNode | undefined;
  #isKnownToBeNone = false;
  readonly #placement: Placement;
  readonly #surface: Surface;

  constructor(placement: Placement, surface: Surface) {
    this.#placement = placement;
    this.#surface = surface;
  }

  find(root: SceneNode): SceneNode | undefined {
    if (this.#isKnownToBeNone || (this.found && this.#fits(this.found))) return this.found;
    const inSight = findDrawings(this.#placement, root, areaOf([boxToRect(this.#surface.bounds)]));
    this.found = inSight.find(({ node }) => this.#fits(node))?.node;
    this.#isKnownToBeNone = !this.found;
    return this.found;
  }

  /** A node has a new place or a new drawing. */
  consider(node: SceneNode): void {
    if (!this.#isKnownToBeNone || !this.#fits(node)) return;
    this.found = node;
    this.#isKnownToBeNone = false;
  }

  /** Other nodes may be in sight, which have not been considered. */
  doubt(): void {
    this.#isKnownToBeNone = false;
  }

  #fits({ record, isRemoved }: SceneNode): boolean {
    const placement = this.#placement;
    const canvas = this.#surface.bounds;
    const space = isRemoved ? undefined : placement.inkSpaceOf(record);
    if (!space) return false;
    const { clip } = space;
    if (record.pane?.pose?.background && clip?.multisamples && overlap(clip.box, canvas)) return true;
    if (!overlap(placement.ownPixels(record), canvas)) return false;
    if (clip?.multisamples) return true;
    // Given bounds do not tell.
    if (!record.measured) placement.measuring.measure(record);
    return record.multisamples;
  }
}
