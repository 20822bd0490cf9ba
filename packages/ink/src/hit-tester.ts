// Whether drawing code paints at a point, from its geometry alone. As in SVG, colours, shadows and filters do not count.
import type { Context } from '@touchup/paint/internal';
import type { Matrix, Point } from '@touchup/region';
import { type Box, inflateBox, isEmptyBox, translateBox } from '@touchup/region/internal';
import { cornersOf, placeOfImage } from './bounds/images.ts';
import { PathBounds } from './bounds/path-bounds.ts';
import { placeOfText } from './bounds/text.ts';
import { DrawRecorder } from './draw-recorder.ts';
import { ARGUMENTS, type DisplayItem, LINE_WIDTH } from './recording/display-item.ts';
import type { OpRange } from './recording/op-buffer.ts';
import { applyPen, playOps } from './recording/player.ts';
import { type Clip, DEFAULT_PEN } from './recording/state.ts';

/** The rim of a margin is tried in these directions. That falls short of it by under 4%. */
const RIM_ANGLES = /* @__PURE__ */ Array.from({ length: 12 }, (_, i) => (i * Math.PI) / 6);

export class HitTester {
  readonly #recorder: DrawRecorder;
  readonly #path = new PathBounds();
  /** It answers for geometry, and has no state between questions. */
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#recorder = new DrawRecorder(ctx);
    this.#ctx = this.#recorder.resolver.spare;
  }

  /** Begins a run of tests, before which the page may have changed. */
  begin(): void {
    this.#recorder.begin();
  }

  /** Drops all that the browser has said. */
  forget(): void {
    this.#recorder.resolver.forget();
  }

  /**
   * The point and the margin around strokes are in device pixels, which `matrix` leads to. Code that cannot be followed
   * may paint anywhere.
   */
  paintsAt(draw: (ctx: Context) => void, matrix: Matrix, point: Point, margin: number): boolean {
    const items = this.#recorder.record(draw, matrix);
    if (!this.#recorder.isComplete) return true;
    const last = items.findLast(
      (item) => this.#covers(item, point, erases(item) ? 0 : margin) && this.#isInClips(item.clip, point),
    );
    return last !== undefined && !erases(last);
  }

  #covers(item: DisplayItem, point: Point, margin: number): boolean {
    const { call, content, buffer, head } = item;
    const [x, y, width, height] = buffer.values.subarray(head + ARGUMENTS, item.start);
    if (call === 'fill')
      return this.#isInFill(item, content as Path2D | undefined, x ? 'evenodd' : 'nonzero', point);
    if (call === 'stroke') return this.#isNearStroke(item, content as Path2D | undefined, point, margin);
    const path = new Path2D();
    if (call.endsWith('Rect')) path.rect(x, y, width, height);
    else {
      // The box of an eraser has much that it leaves alone.
      const box = erases(item) ? undefined : this.#boxOf(item, x, y, width);
      if (!box || isEmptyBox(box)) return false;
      path.rect(box.left, box.top, box.right - box.left, box.bottom - box.top);
    }
    return call === 'strokeRect'
      ? this.#isNearStroke(item, path, point, margin)
      : this.#isInFill(item, path, 'nonzero', point);
  }

  /** Of a text or an image, before the transform. */
  #boxOf(item: DisplayItem, x: number, y: number, maxWidth = Infinity): Box {
    const { content, buffer, head } = item;
    if (typeof content === 'string') {
      const glyphs = translateBox(placeOfText(this.#recorder.resolver, item.text, content, maxWidth), x, y);
      return item.call === 'strokeText' ? inflateBox(glyphs, buffer.values[head + LINE_WIDTH] / 2) : glyphs;
    }
    // Where its natural size is in doubt, an image is taken at its word.
    const { width, height } = content as HTMLImageElement;
    return placeOfImage(item, this.#path.follow(item).matrix) ?? cornersOf({ x, y, width, height });
  }

  #isInClips(innermost: Clip | undefined, point: Point): boolean {
    for (let clip = innermost; clip; clip = clip.outer)
      if (!this.#isInFill(clip, clip.path, clip.rule, point)) return false;
    return true;
  }

  /** Without a path, the ops have its segments. */
  #isInFill(ops: OpRange, path: Path2D | undefined, rule: CanvasFillRule, { x, y }: Point): boolean {
    return this.#under(ops, (ctx) =>
      path ? ctx.isPointInPath(path, x, y, rule) : ctx.isPointInPath(x, y, rule),
    );
  }

  /** A wide stroke that is within the margin reaches its rim or its centre. A thin one may only pass through. */
  #isNearStroke(item: DisplayItem, path: Path2D | undefined, { x, y }: Point, margin: number): boolean {
    const { pen, buffer, head } = item;
    return this.#under(item, (ctx) => {
      const isOn = (atX: number, atY: number): boolean =>
        path ? ctx.isPointInStroke(path, atX, atY) : ctx.isPointInStroke(atX, atY);
      const isOnRim = (): boolean =>
        RIM_ANGLES.some((angle) => isOn(x + margin * Math.cos(angle), y + margin * Math.sin(angle)));
      ctx.lineWidth = buffer.values[head + LINE_WIDTH];
      applyPen(ctx, pen, DEFAULT_PEN);
      if (isOn(x, y)) return true;
      if (margin === 0) return false;
      if (isOnRim()) return true;
      const lineWidth = (2 * margin) / greatestStretch(this.#path.follow(item).matrix);
      Object.assign(ctx, { lineWidth, lineCap: 'round', lineJoin: 'round' });
      if (!isOn(x, y)) return false;
      // Round caps have also made a dot of any subpath without a length.
      ctx.lineCap = pen.lineCap as CanvasLineCap;
      return isOn(x, y) || isOnRim();
    });
  }

  #under(ops: OpRange, test: (ctx: Context) => boolean): boolean {
    const ctx = this.#ctx;
    ctx.save();
    try {
      ctx.beginPath();
      playOps(ctx, ops);
      return test(ctx);
    } finally {
      ctx.beginPath();
      ctx.restore();
    }
  }
}

const erases = ({ call, effects }: DisplayItem): boolean =>
  call === 'clearRect' || effects.globalCompositeOperation === 'destination-out';

/** The most that a transform lengthens any line. */
const greatestStretch = ({ a, b, c, d }: Matrix): number =>
  (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
