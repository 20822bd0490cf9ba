// The drawings of a pane. They are made for one pass, so that they can be cut to what it shows of them.
import { ANTIALIAS_MARGIN, createPass, PAINTED_PIXEL_GUESS, SOFTWARE_PRICES } from '@touchup/paint/internal';
import type { Rect, Region } from '@touchup/region';
import { type Box, boxArea, boxToRect, makeBox, readRect, roundOut } from '@touchup/region/internal';
import type { Clip } from '../geometry/clip.ts';
import { Space } from '../geometry/space.ts';
import { IDENTITY } from '../geometry/transform.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import type { Background, Draw, Paint } from '../tree/options.ts';
import type { Rank } from '../tree/rank.ts';
import type { SceneDrawing } from './drawing.ts';

export const DEVICE_SPACE = /* @__PURE__ */ new Space(IDENTITY, 1);
/** Above the keys that measuring gives. */
const BACKGROUND_STYLE = 2 ** 30 - 1;

/** A pane's own `draw`. */
export class Part implements SceneDrawing {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly z: number;
  readonly serial: number;
  readonly parent: Rank | undefined;
  readonly depth: number;
  placeX = 0;
  placeY = 0;
  readonly node: SceneNode;
  readonly space: Space;
  draw: Draw;
  opaque: Box | undefined;
  /** The device pixels that it hides, where no local box can tell. */
  solid: Region | undefined;
  styleKey: number;
  isPortable: boolean;
  cost: number;

  /** A plain node's record, as it is projected now. */
  static of(placed: Placed): Part {
    const part = new Part(placed.node, placed.space, placed);
    part.placeX = placed.placeX;
    part.placeY = placed.placeY;
    return part;
  }

  /** The box is the device pixels that it may ink. */
  constructor(node: SceneNode, space: Space, { left, top, right, bottom }: Box) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.z = node.z;
    this.serial = node.serial;
    this.parent = node.parent;
    this.depth = node.depth;
    this.node = node;
    this.space = space;
    this.draw = node.draw;
    this.opaque = node.opaque;
    this.styleKey = node.record.styleKey;
    this.isPortable = node.record.isPortable;
    this.cost = node.record.cost;
  }

  /** What to draw if only these device pixels can be seen. */
  within(_exposed: Region, _time: number): SceneDrawing[] {
    return [this];
  }
}

/** A pane's background. No clip changes a flat colour on whole pixels, so it is cut to just what is needed. */
export class BackgroundPart extends Part {
  readonly background: Background;
  readonly clip: Clip;
  readonly #own: Space;

  /** `own` is the pane's space, which has a clip. */
  constructor(node: SceneNode, background: Background, own: Space, box: Box = (own.clip as Clip).box) {
    const clip = own.clip as Clip;
    // It needs a clip only for a smooth edge, and for what that does to a GPU in a plain repaint.
    const needed = clip.isSmooth || clip.multisamples ? clip : undefined;
    super(node, needed || own.fade ? new Space(IDENTITY, 1, needed, own.fade) : DEVICE_SPACE, box);
    this.background = background;
    this.clip = clip;
    this.#own = own;
    this.opaque = undefined;
    if (background.isOpaque && !own.fade) this.solid = clip.solid;
    this.styleKey = BACKGROUND_STYLE;
    this.isPortable = false;
    this.cost = SOFTWARE_PRICES.rect + boxArea(box) * SOFTWARE_PRICES.filledPixel;
    this.draw = (ctx) => {
      ctx.fillStyle = background.color;
      ctx.fillRect(box.left, box.top, box.right - box.left, box.bottom - box.top);
    };
  }

  override within(exposed: Region): SceneDrawing[] {
    const { node, background, clip } = this;
    return [...exposed.intersect(clip.region)].map(
      (rect) => new BackgroundPart(node, background, this.#own, readRect(rect)),
    );
  }
}

/** A pane's `paint`. */
export class PainterPart extends Part {
  /** How many device pixels its pass has. */
  pixels = 0;
  readonly #paint: Paint;
  readonly #bounds: Box;

  /** `bounds` are the node's, in `space`. */
  constructor(node: SceneNode, space: Space, box: Box, paint: Paint, bounds: Box) {
    super(node, space, box);
    this.#paint = paint;
    this.#bounds = bounds;
  }

  override within(exposed: Region, time: number): SceneDrawing[] {
    const { clip, pixelRatio } = this.space;
    const region = exposed.intersect(clip?.region ?? exposed).intersect(boxToRect(this));
    if (region.isEmpty) return [];
    this.draw = this.drawFor(region, time);
    this.pixels = region.area;
    this.cost = (this.pixels / pixelRatio ** 2) * PAINTED_PIXEL_GUESS;
    return [this];
  }

  /** The painter, with a pass over these device pixels. */
  drawFor(region: Region, time: number): Draw {
    const { space } = this;
    const paint = this.#paint;
    // Far from its origin, a painter's ink lands only about where it should.
    const error = space.errorAt(0, 0);
    const pass = createPass({ region, rects: [...region] }, time, {
      toLocal: (rect) => clamped(space.toLocal(readRect(rect), error), this.#bounds),
      toPixels: (box) => roundOut(space.toDevice(box, ANTIALIAS_MARGIN + error)),
    });
    return (ctx) => paint(ctx, pass);
  }
}

/** A box outside the bounds, where only anti-aliasing reaches, becomes a line on their edge. */
function clamped({ left, top, right, bottom }: Box, bounds: Box): Rect {
  const across = (x: number): number => Math.max(bounds.left, Math.min(bounds.right, x));
  const down = (y: number): number => Math.max(bounds.top, Math.min(bounds.bottom, y));
  return boxToRect(makeBox(across(left), down(top), across(right), down(bottom)));
}
