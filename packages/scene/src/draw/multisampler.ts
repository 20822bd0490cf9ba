// Chromium's GPU path multisamples a whole batch of calls if one of them needs that. A part of a picture has to be
// rasterised as all of it would be, so the scene keeps track of such drawings. Each fade is a batch of its own.
import { areaOf, type Surface } from '@touchup/paint/internal';
import { boxToRect, overlap } from '@touchup/region/internal';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { findDrawings } from './search.ts';

/** One multisampler is enough, so a search is made again only when that one no longer is, or others may have come unseen. */
interface Batch {
  found: SceneNode | undefined;
  isKnownToHaveNone: boolean;
  /** As it was last drawn. */
  isMultisampled: boolean;
}

export class MultisamplerSearch {
  readonly #placement: Placement;
  readonly #surface: Surface;
  /** By their owners: the root, and the faded nodes that are in sight. */
  readonly #batches = new Map<SceneNode, Batch>();

  constructor(placement: Placement, surface: Surface) {
    this.#placement = placement;
    this.#surface = surface;
  }

  /** Whether a node in sight multisamples the batch of the root, or of a faded node. */
  isMultisampled(owner: SceneNode): boolean {
    const batch = this.#batches.get(owner) ?? {
      found: undefined,
      isKnownToHaveNone: false,
      isMultisampled: false,
    };
    this.#batches.set(owner, batch);
    if (!batch.isKnownToHaveNone && !(batch.found && this.#fits(batch.found, owner))) {
      const inSight = findDrawings(this.#placement, owner, areaOf([boxToRect(this.#surface.bounds)]));
      batch.found = inSight.find(({ node }) => this.#fits(node, owner))?.node;
      batch.isKnownToHaveNone = !batch.found;
      if (inSight.length === 0) this.#batches.delete(owner);
    }
    batch.isMultisampled = batch.found !== undefined;
    return batch.isMultisampled;
  }

  /** The node that last did so. */
  foundIn(owner: SceneNode): SceneNode | undefined {
    return this.#batches.get(owner)?.found;
  }

  /** The faded nodes whose edges are no longer as they were last drawn. */
  findSwitchedFades(): SceneNode[] {
    const switched: SceneNode[] = [];
    for (const [owner, { isMultisampled }] of this.#batches) {
      if (!owner.parent) continue;
      if (owner.isRemoved || owner.options.opacity === 1) this.#batches.delete(owner);
      else if (this.isMultisampled(owner) !== isMultisampled) switched.push(owner);
    }
    return switched;
  }

  /** A node has a new place or a new drawing. */
  consider(node: SceneNode): void {
    if (this.#batches.size === 0) return;
    const owner = this.#ownerOf(node);
    const batch = owner && this.#batches.get(owner);
    if (!batch?.isKnownToHaveNone || !this.#fits(node, owner)) return;
    batch.found = node;
    batch.isKnownToHaveNone = false;
  }

  /** Other nodes may be in sight, which have not been considered. */
  doubt(): void {
    for (const batch of this.#batches.values()) batch.isKnownToHaveNone = false;
  }

  /** Undefined for a node that does not show. */
  #ownerOf(node: SceneNode): SceneNode | undefined {
    const space = node.isRemoved ? undefined : this.#placement.inkSpaceOf(node.record);
    return space && ((space.fade?.owner as SceneNode | undefined) ?? node.root);
  }

  #fits(node: SceneNode, owner: SceneNode | undefined): boolean {
    const { record } = node;
    const placement = this.#placement;
    const canvas = this.#surface.bounds;
    const space = this.#ownerOf(node) === owner && placement.inkSpaceOf(record);
    if (!space) return false;
    const { clip } = space;
    if (record.pane?.pose?.background && clip?.multisamples && overlap(clip.box, canvas)) return true;
    if (!overlap(placement.ownPixels(record), canvas)) return false;
    return clip?.multisamples || placement.measuring.multisamplesIn(record, space);
  }
}
