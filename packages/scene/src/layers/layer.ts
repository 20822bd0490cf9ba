import type { Picture } from '@touchup/paint/internal';
import type { Matrix, Point, Rect } from '@touchup/region';
import {
  type Box,
  boxToRect,
  EVERYWHERE,
  encloses,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  Region,
  readRect,
  roundOut,
  translateBox,
} from '@touchup/region/internal';
import { boxAround, boxesOfStep, regionOfBox } from '../geometry/boxes.ts';
import { Space } from '../geometry/space.ts';
import { IDENTITY, mapBox, mapPoint } from '../geometry/transform.ts';
import { NOWHERE } from '../placement/measuring.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import { type PaneSpaces, spacesOf } from '../placement/pose.ts';
import { spanEncloses, subtreeSpan } from '../tree/rank.ts';
import { type CarrierPlace, locate, spacesWithin, windowOf } from './carrier.ts';
import { Coverage } from './coverage.ts';
import { groundOf } from './ground.ts';
import type { LayerHost } from './host.ts';
import { LayerPart } from './layer-part.ts';
import { Ring } from './ring.ts';
import type { Run } from './runs.ts';
import type { Seed } from './seeds.ts';
import { BLUR, hiddenAt, type Showing, showingOf, shownAt, showsAlike } from './showing.ts';
import { type Fill, inkOfFill, placeOnStage, solidOfFills, stageFill } from './staging.ts';

/** A layer that moves has room for this share of its window on each side, so that it is drawn in few and wide strips. */
const MARGIN = 0.1;

/** A run of drawings as a bitmap. Its pixels are those of the canvas at the time when it began, and go on past its edges. */
export class Layer {
  readonly run: Run;
  readonly ring: Ring;
  /** What has to be drawn before it shows next. */
  fills: Fill[] = [];
  readonly #host: LayerHost;
  /** Leads from the carrier's coordinates to the layer's pixels. Undefined until it has begun. */
  #space: Space | undefined;
  #coverage = new Coverage();
  /** The pixels that it has yet to copy from the canvas. */
  #seed = Region.empty;
  /** Holds all its drawings and its ground, or for a fixed layer the drawings in sight. */
  #extent: Box;
  /** The part of the canvas that it may show in. */
  #window: Box = NOWHERE;
  #place: CarrierPlace | undefined;
  #showing: Showing | undefined;
  /** What `show` has last given, while that holds. */
  #parts: LayerPart[] | undefined;
  /** What looks otherwise since it was last followed. */
  #changed: Box[] = [];

  /** Only one that is fixed and has no ground needs `ink`, the box around its drawings that are in sight. */
  constructor(host: LayerHost, run: Run, ink: Box, seed?: Seed) {
    this.#host = host;
    this.#extent = run.ground ? EVERYWHERE : ink;
    this.run = run;
    this.ring = new Ring(host.frames.surface);
    if (seed) this.#startAt(seed.matrix, seed.region);
  }

  /** The pixels of the canvas that it may ink. */
  get box(): Box {
    return this.#showing?.box ?? NOWHERE;
  }

  /** Whether it only moves pixels of the canvas, and by whole ones. */
  get isShiftedCopy(): boolean {
    return !this.#seed.isEmpty && this.#showing?.way === 'shifted';
  }

  get #matrix(): Matrix {
    return this.#space?.matrix ?? IDENTITY;
  }

  get #isFixed(): boolean {
    return this.run.carrier.motion === 0;
  }

  /** One that will show in the same way, and has yet to be drawn. */
  createTwin(): Layer {
    const twin = new Layer(this.#host, this.run, this.#extent);
    twin.#space = this.#space;
    return twin;
  }

  // What changes tell it, of nodes that it draws, as they were last placed.

  spoilSubtree(placed: Placed): void {
    if (placed.node === this.run.carrier.node) this.#spoil(EVERYWHERE);
    else
      this.#spoilAt(
        placed.node,
        this.#host.placement.subtreePixels(placed, this.#spacesOf(placed.parent)?.content),
      );
  }

  /** The box is in the space that the node's own ink is placed in. */
  spoilInk(placed: Placed, box: Box, margin: number): void {
    const { node, parent, pane } = placed;
    if (!pane?.pose && node === this.run.carrier.node) this.#spoil(EVERYWHERE);
    else {
      const space = pane?.pose ? this.#spacesOf(node)?.own : this.#spacesOf(parent)?.content;
      if (space) this.#spoilAt(node, this.#host.placement.toPixels(placed, box, space, margin));
    }
  }

  /** It looks otherwise on the canvas, though its pixels and its place may be the same. */
  touch(): void {
    this.#changed = [EVERYWHERE];
  }

  /** A node in a formation may have taken its next step already, so the place a step behind is spoilt too. */
  #spoilAt(node: SceneNode, box: Box): void {
    const step = this.run.carrier.formation?.stepAheadOf(node);
    this.#spoil(box);
    if (!step || isEmptyBox(box)) return;
    const { x, y } = mapPoint({ ...this.#matrix, e: 0, f: 0 }, step);
    this.#spoil(roundOut(inflateBox(translateBox(box, -x, -y), BLUR)));
  }

  #spoil(box: Box): void {
    if (isEmptyBox(box)) return;
    if (this.#isFixed) this.#extent = boxAround([this.#extent, intersectBoxes(box, this.#window)]);
    this.#coverage.spoil(box);
    this.#changed.push(box);
  }

  /** In the layer's pixels. Undefined for a node that is hidden. */
  #spacesOf(node: SceneNode | undefined): PaneSpaces | undefined {
    const { carrier } = this.run;
    if (!node || node === carrier.node) return this.#space && spacesWithin(carrier, this.#space);
    const pose = node.record.pane?.pose;
    const outer = pose?.visible && this.#spacesOf(node.parent);
    return outer ? spacesOf(node, pose, outer.content) : undefined;
  }

  // One frame: follow, prepare, fill, show.

  /** Goes where its carrier is. Returns the boxes of the canvas that this alters, or undefined if it is of no more use. */
  follow(): Box[] | undefined {
    const { carrier, ground } = this.run;
    if (this.ring.isLost || carrier.formation?.follow() === false) return undefined;
    const before = this.#showing;
    if (before && this.#isFixed && this.#changed.length === 0) return [];
    const place = locate(this.#host.placement, carrier);
    if (ground && place && groundOf(carrier, place) !== ground) return undefined;
    const now = place && (this.#showingAt(place) ?? this.#restartAt(place));
    const changed = this.#changed.splice(0);
    this.#place = place;
    this.#showing = now;
    this.#parts = undefined;
    if (before && now && showsAlike(before, now)) return changed.map((box) => shownAt(now, box));
    return boxesOfStep(before?.box ?? NOWHERE, this.box);
  }

  /** Undefined if its bitmap will not do there. */
  #showingAt(place: CarrierPlace): Showing | undefined {
    const { frames, placement } = this.#host;
    if (!this.#space) return undefined;
    this.#window = windowOf(place, frames.surface.bounds);
    if (!this.#isFixed && !this.run.ground) {
      const reach = placement.reachIn(this.#space) + BLUR;
      this.#extent = isEmptyBox(place.extent) ? NOWHERE : roundOut(mapBox(this.#matrix, place.extent, reach));
    }
    const showing = showingOf(this.#matrix, place.matrix, this.#window, this.#extent);
    if (!showing || (showing.way !== 'shifted' && !frames.surface.settler.isOn)) return undefined;
    const { needed, box, way } = showing;
    if (isEmptyBox(this.#coverage.held) || isEmptyBox(box)) return showing;
    return (way === 'resampled' ? encloses(this.ring.onePiece, needed) : this.ring.hasRoomFor(needed))
      ? showing
      : undefined;
  }

  #restartAt(place: CarrierPlace): Showing | undefined {
    this.#startAt(place.matrix);
    if (!this.#isFixed) this.touch();
    return this.#showingAt(place);
  }

  #startAt(matrix: Matrix, seed = Region.empty): void {
    this.#space = new Space(matrix, this.#host.frames.pixelRatio());
    this.#coverage = new Coverage();
    this.#seed = seed;
  }

  /** Finds its fills, and the size of its bitmap. That draws nothing. */
  prepare(): void {
    const coverage = this.#coverage;
    const showing = this.#showing;
    this.fills = [];
    if (!showing || isEmptyBox(showing.box)) return;
    const { needed, matrix } = showing;
    if (!encloses(coverage.held, needed)) coverage.hold(this.#makeRoomFor(showing), this.#seed);
    const missing = coverage.takeMissing(needed);
    if (missing.isEmpty) return;
    this.#parts = undefined;
    const near = { x: Math.round(matrix.e), y: Math.round(matrix.f) };
    for (const [part, offset] of placeOnStage(missing, near, this.#window, this.#host.frames.surface.bounds))
      this.fills.push(stageFill(this.#host, this.run, this.#matrix, part, offset));
    if (!this.run.ground) coverage.drawn(missing, this.fills.flatMap(inkOfFill), solidOfFills(this.fills));
  }

  /** Returns what to hold. At first that is no more than is needed, so that a gesture starts soon. */
  #makeRoomFor(showing: Showing): Box {
    const { ring } = this;
    const { needed, way, matrix } = showing;
    if (!isEmptyBox(this.#coverage.held)) {
      const room =
        way === 'resampled' ? ring.onePiece : this.#coverage.advancedTo(showing, ring.width, ring.height);
      return intersectBoxes(room, this.#extent);
    }
    const [least, window, extent] = [needed, this.#window, this.#extent].map(boxToRect);
    // One that has set out along an axis mostly stays on it.
    const isOnAxis = way !== 'resampled' && (matrix.e === 0) !== (matrix.f === 0);
    const sideOf = (side: 'width' | 'height', shift: number): number =>
      this.#isFixed || (isOnAxis && shift === 0)
        ? least[side]
        : Math.max(least[side], Math.min(extent[side], Math.ceil(window[side] * (1 + 2 * MARGIN))));
    ring.layOut(sideOf('width', matrix.e), sideOf('height', matrix.f), needed);
    return needed;
  }

  /** Where they show on the canvas. */
  get placesOfFills(): Box[] {
    const placeOf = (rect: Rect, { x, y }: Point): Box =>
      shownAt(this.#showing as Showing, translateBox(readRect(rect), -x, -y));
    return this.fills.flatMap(({ area, offset }) =>
      area.rects.map((rect) => roundOut(placeOf(rect, offset))),
    );
  }

  /** Comes before anything is drawn in the frame. The gaps in it are copied too, as they count as missing. */
  copySeed(): void {
    if (this.#seed.isEmpty) return;
    const seed = this.#seed.intersect(regionOfBox(this.#coverage.held));
    this.#seed = Region.empty;
    if (!seed.isEmpty) this.ring.take([seed.bounds], { x: 0, y: 0 });
  }

  /** The pixels of `expendable` are about to be repainted. */
  fill(picture: Picture, expendable: Region, isMultisampled: boolean): void {
    const { surface } = this.#host.frames;
    for (const { area, offset, drawings } of this.fills.splice(0)) {
      const job = { picture, area, drawings: this.#host.joinFaded(drawings, area.region), isMultisampled };
      surface.drawAside(job, () => this.ring.take(area.rects, offset), expendable);
    }
  }

  /** As a drawing, unless it is out of sight. */
  show(): LayerPart[] {
    this.#parts ??= this.#createParts();
    return this.#parts;
  }

  #createParts(): LayerPart[] {
    const { ring, run } = this;
    const { carrier, ground } = run;
    const place = this.#place;
    const showing = this.#showing;
    if (!showing || !place || isEmptyBox(showing.box)) return [];
    const { clip, fade } = place;
    const { matrix, way, box } = showing;
    // A fade of nothing but one bitmap needs no picture of its own.
    const isOwnFade = fade?.owner === carrier.node && spanEncloses(run, subtreeSpan(carrier.node));
    const needsClip = way === 'resampled' || clip?.isSmooth;
    const space = new Space(IDENTITY, 1, needsClip ? clip : undefined, isOwnFade ? fade.outer : fade);
    const shown = regionOfBox(box).intersect(clip?.region ?? boxToRect(box));
    const { ink: inked, solid: opaque } = this.#coverage;
    const ink = ground || way === 'resampled' ? shown : shown.intersect(inked.translate(matrix.e, matrix.f));
    const solid = ground ? shown : shown.intersect(hiddenAt(showing, opaque));
    const opacity = isOwnFade ? fade.opacity : 1;
    const part = new LayerPart(carrier.node, space, box, { ring, showing, ink, ground, opacity });
    if (!fade) part.solid = clip?.isSmooth ? solid.intersect(clip.solid) : solid;
    return [part];
  }
}
