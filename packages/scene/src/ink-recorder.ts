import { ANTIALIAS_MARGIN, type Context } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import {
  type Box,
  boxAround,
  emptyBox,
  extendBox,
  inflateBox,
  intersectBoxes,
  makeBox,
  transformCorners,
} from '@touchup/region/internal';
import { applyEffects } from './effects.ts';
import { EVERYWHERE, inflateByDisc, PathBounds } from './path-bounds.ts';
import { StyleWatcher } from './style-watcher.ts';

/** Compositing modes that also change the pixels that a shape misses. */
const WHOLE_CANVAS_MODES = /^(copy|source-in|source-out|destination-in|destination-atop)$/;
/** Hinting moves a glyph's outline, by up to this many pixels at the size measured and again at the size drawn. */
const HINTING = 1;

/** The edge of a plain fill is blended over one device pixel, so half of that lies outside it. */
const FILL_MARGIN = 0.5;

/** A line or a point is no area, but a pen still inks it. */
const isVoid = (box: Box): boolean => box.left > box.right || box.top > box.bottom;

function naturalSize(image: unknown): [number, number] {
  const source = image as Record<string, number>;
  return [
    source.naturalWidth ?? source.videoWidth ?? source.displayWidth ?? source.width,
    source.naturalHeight ?? source.videoHeight ?? source.displayHeight ?? source.height,
  ];
}

/** Adds up where drawing calls would put ink, in device pixels. It reads the drawing state from a real context. */
export class InkRecorder {
  /** `EVERYWHERE` once something is drawn whose reach cannot be known. */
  readonly ink = emptyBox();
  /** How far anti-aliasing may go past `ink`. */
  margin = FILL_MARGIN;
  readonly styles = new StyleWatcher();
  hasText = false;
  /** Whether the transform was replaced, so that the drawing may not follow a translation. */
  isAbsolute = false;
  path = this.#newPath();
  readonly #ctx: Context;
  readonly #savedClips: Box[] = [];
  #clip = EVERYWHERE;
  #cachedMatrix: Matrix | undefined;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  giveUp(): void {
    extendBox(this.ink, EVERYWHERE);
  }

  transformChanged(): void {
    this.#cachedMatrix = undefined;
  }

  save(): void {
    this.#savedClips.push(this.#clip);
  }

  restore(): void {
    this.#clip = this.#savedClips.pop() ?? this.#clip;
    this.transformChanged();
  }

  beginPath(): void {
    this.path = this.#newPath();
  }

  /** A Path2D cannot be read, and leaving its clip out errs on the large side. */
  clip(pathOrRule?: unknown): void {
    if (typeof pathOrRule === 'object') return;
    // A shape just outside the clip still shows in a pixel that both of them touch.
    this.#clip = intersectBoxes(this.#clip, inflateBox(this.path.fillBounds(), 1));
  }

  fill(pathOrRule?: unknown): void {
    this.#paint(typeof pathOrRule === 'object' ? EVERYWHERE : this.path.fillBounds(), FILL_MARGIN);
  }

  stroke(path?: unknown): void {
    this.#paint(path ? EVERYWHERE : this.path.strokeBounds(this.#ctx));
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.#paint(this.#placeRect(x, y, width, height), FILL_MARGIN);
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    const outline = this.#newPath();
    outline.rect(x, y, width, height);
    this.#paint(outline.strokeBounds(this.#ctx));
  }

  /** Erasing changes pixels too, but has no shadow, filter or compositing. */
  clearRect(x: number, y: number, width: number, height: number): void {
    this.#add(this.#placeRect(x, y, width, height));
  }

  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    this.#paint(this.#placeText(text, x, y, maxWidth));
  }

  /** The corners of glyphs are unknown, so each may be the sharpest that the limit allows. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    const { lineWidth, lineJoin, miterLimit } = this.#ctx;
    const reach = (lineWidth / 2) * Math.max(Math.SQRT2, lineJoin === 'miter' ? miterLimit : 0);
    this.#paint(inflateByDisc(this.#placeText(text, x, y, maxWidth), reach, this.#matrix()));
  }

  drawImage(image: unknown, ...numbers: number[]): void {
    const [x, y, width, height] =
      numbers.length === 2 ? [...numbers, ...naturalSize(image)] : numbers.slice(-4);
    // An image that is still loading has no size yet, and will be drawn once it has.
    if (numbers.length === 2 && !(width > 0 && height > 0)) this.giveUp();
    else this.fillRect(x, y, width, height);
  }

  #matrix(): Matrix {
    if (!this.#cachedMatrix) {
      const { a, b, c, d, e, f } = this.#ctx.getTransform();
      this.#cachedMatrix = { a, b, c, d, e, f };
    }
    return this.#cachedMatrix;
  }

  #newPath(): PathBounds {
    return new PathBounds(() => this.#matrix());
  }

  #placeRect(x: number, y: number, width: number, height: number): Box {
    return boxAround(transformCorners(this.#matrix(), makeBox(x, y, x + width, y + height)));
  }

  #placeText(text: string, x: number, y: number, maxWidth = Infinity): Box {
    this.hasText = true;
    const metrics = this.#ctx.measureText(text);
    const squeeze = metrics.width > maxWidth ? Math.max(0, maxWidth) / metrics.width : 1;
    const glyphs = makeBox(
      x - metrics.actualBoundingBoxLeft * squeeze,
      y - metrics.actualBoundingBoxAscent,
      x + metrics.actualBoundingBoxRight * squeeze,
      y + metrics.actualBoundingBoxDescent,
    );
    // In text of mixed direction, Firefox's box may be off by the room that the advance leaves, and by a spacing.
    const spacing = Math.abs(Number.parseFloat(this.#ctx.letterSpacing)) || 0;
    const play = Math.max(0, metrics.width * squeeze - (glyphs.right - glyphs.left)) + spacing;
    const local = inflateBox(glyphs, HINTING + play, HINTING);
    return inflateBox(boxAround(transformCorners(this.#matrix(), local)), HINTING);
  }

  #paint(shape: Box, margin = ANTIALIAS_MARGIN): void {
    if (WHOLE_CANVAS_MODES.test(this.#ctx.globalCompositeOperation)) {
      this.giveUp();
    } else if (!isVoid(shape)) {
      const spread = applyEffects(shape, this.#ctx);
      if (margin > this.margin || spread !== shape) this.margin = ANTIALIAS_MARGIN;
      if (spread) this.#add(spread);
      else this.giveUp();
    }
  }

  #add(box: Box): void {
    const clipped = intersectBoxes(box, this.#clip);
    if (!Number.isFinite(box.left + box.top + box.right + box.bottom)) this.giveUp();
    else if (!isVoid(clipped)) extendBox(this.ink, clipped);
  }
}
