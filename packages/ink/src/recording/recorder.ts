import { type Context, isElement, OVERHEADS, tagOf } from '@touchup/paint/internal';
import { ALPHA, ARGUMENTS, type Call, DITHERING, DisplayItem, LINE_WIDTH } from './display-item.ts';
import * as op from './op-buffer.ts';
import { OpBuffer, sameNumbers } from './op-buffer.ts';
import { applyPen, playOps } from './player.ts';
import type { Obstacle, RecorderClient } from './recorder-client.ts';
import { ellipseSegment, listRadii, roundRectSegment } from './segments.ts';
import {
  type Clip,
  createClip,
  DEFAULT_EFFECTS,
  DEFAULT_PEN,
  FILLING,
  STROKING,
  type TextStyle,
} from './state.ts';
import { PATH_START, StateStack } from './state-stack.ts';
import { StyleResolver } from './style-resolver.ts';

/** A method returns an obstacle if the call has to go to the real context after all. */
type Outcome = Obstacle | undefined;

/** Each item carries the op range of its transform, so that may be only this many numbers long. */
const MAX_TRANSFORM_LENGTH = 384;

const isPath = (value: unknown): value is Path2D => tagOf(value) === 'Path2D';

/**
 * A 2D context in plain JavaScript that paints nothing: each painting call becomes an item. Its methods take what
 * a context's take. To refuse an argument, one hands the call to a spare context, which throws the browser's error.
 */
export class Recorder {
  readonly states = new StateStack();
  readonly resolver: StyleResolver;
  readonly ctx: Context;
  readonly client: RecorderClient;
  readonly #inlineStyle: CSSStyleDeclaration | undefined;
  readonly #buffer = new OpBuffer();
  /** Most calls repeat an earlier one, so each is described here first, where that allocates nothing. */
  readonly #draft = new DisplayItem(this.#buffer);
  #lastClip: Clip | undefined;

  constructor(ctx: Context, client: RecorderClient) {
    this.#inlineStyle = isElement(ctx.canvas) ? ctx.canvas.style : undefined;
    this.ctx = ctx;
    this.client = client;
    this.resolver = new StyleResolver(ctx, (question) =>
      client.natively(() => {
        ctx.save();
        try {
          return question(ctx);
        } finally {
          ctx.restore();
        }
      }),
    );
  }

  /** The resolver, for a question whose answer depends on the page. */
  get pageResolver(): StyleResolver {
    this.client.syncWithPage();
    return this.resolver;
  }

  save(): Outcome {
    if (!this.client.hasRoomAt(this.states.depth + 1)) return 'deep stack';
    this.states.save();
    return undefined;
  }

  restore(): void {
    if (this.states.depth > 0) this.states.restore();
    else this.client.restoreBeyond();
  }

  reset(): void {
    this.client.reset();
    this.states.reset();
    this.beginPath();
  }

  translate(x: number, y: number): Outcome {
    return this.#transform(op.TRANSLATE, +x, +y, 0, 0, 0, 0);
  }

  scale(x: number, y: number): Outcome {
    return this.#transform(op.SCALE, +x, +y, 0, 0, 0, 0);
  }

  rotate(angle: number): Outcome {
    return this.#transform(op.ROTATE, +angle, 0, 0, 0, 0, 0);
  }

  transform(a: number, b: number, c: number, d: number, e: number, f: number): Outcome {
    return this.#transform(op.TRANSFORM, +a, +b, +c, +d, +e, +f);
  }

  setTransform(...args: number[]): Outcome {
    if (args.length >= 6)
      return this.#transform(op.SET_TRANSFORM, +args[0], +args[1], +args[2], +args[3], +args[4], +args[5]);
    this.#validateNatively('setTransform', args);
    const given = (args[0] ?? {}) as DOMMatrix2DInit;
    const { m11 = 1, m12 = 0, m21 = 0, m22 = 1, m41 = 0, m42 = 0 } = given;
    const { a = m11, b = m12, c = m21, d = m22, e = m41, f = m42 } = given;
    return this.setTransform(a, b, c, d, e, f);
  }

  resetTransform(): Outcome {
    return this.setTransform(1, 0, 0, 1, 0, 0);
  }

  getTransform(): DOMMatrix {
    const { transforms, state } = this.states;
    const { spare } = this.resolver;
    spare.beginPath();
    playOps(spare, { buffer: transforms, start: state.transformStart, end: state.transformEnd });
    return spare.getTransform();
  }

  setLineDash(segments: Iterable<number>): void {
    if (typeof segments !== 'object' || !segments?.[Symbol.iterator])
      this.#validateNatively('setLineDash', [segments]);
    const lineDash: number[] = [];
    for (const length of segments) lineDash.push(+length);
    const { state } = this.states;
    if (lineDash.length + state.pen.lineDash.length === 0) return;
    if (lineDash.every((length) => length >= 0 && length < Infinity)) state.pen = { ...state.pen, lineDash };
  }

  getLineDash(): number[] {
    this.resolver.spare.setLineDash(this.states.state.pen.lineDash);
    return this.resolver.spare.getLineDash();
  }

  beginPath(): void {
    this.states.beginPath();
  }

  closePath(): Outcome {
    return this.#segment(op.CLOSE, 0, 0, 0, 0, 0, 0);
  }

  moveTo(x: number, y: number): Outcome {
    return this.#point(op.MOVE, +x, +y);
  }

  lineTo(x: number, y: number): Outcome {
    return this.#point(op.LINE, +x, +y);
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): Outcome {
    return this.#segment(op.QUADRATIC, +x1, +y1, +x, +y, 0, 0);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): Outcome {
    return this.#segment(op.CUBIC, +x1, +y1, +x2, +y2, +x, +y);
  }

  rect(x: number, y: number, width: number, height: number): Outcome {
    return this.#segment(op.RECT, +x, +y, +width, +height, 0, 0);
  }

  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise?: boolean): Outcome {
    if (radius < 0) this.#validateNatively('arc', [x, y, radius, start, end]);
    return this.#segment(op.ARC, +x, +y, +radius, +start, +end, anticlockwise ? 1 : 0);
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): Outcome {
    if (radius < 0) this.#validateNatively('arcTo', [x1, y1, x2, y2, radius]);
    return this.#segment(op.ARC_TO, +x1, +y1, +x2, +y2, +radius, 0);
  }

  ellipse(...args: number[]): Outcome {
    if (args[2] < 0 || args[3] < 0) this.#validateNatively('ellipse', args);
    return this.#longSegment(ellipseSegment(args));
  }

  roundRect(...args: unknown[]): Outcome {
    // WebKit insists on the radii.
    if (args.length < 5) this.#validateNatively('roundRect', args);
    const radii = listRadii(args[4]);
    const isUsual =
      radii.length > 0 && radii.length <= 4 && radii.every((each) => typeof each === 'number' && each >= 0);
    if (!isUsual) this.#validateNatively('roundRect', [...args.slice(0, 4), radii]);
    return this.#longSegment(roundRectSegment(args, radii));
  }

  fill(...args: unknown[]): Outcome {
    const path = isPath(args[0]) ? args[0] : undefined;
    const rule = args.length === 0 ? 'nonzero' : this.#fillRule('fill', args, path);
    if (!path && this.states.isPathForeign) return 'older path';
    const item = this.#withPath(path, 1);
    item.buffer.values[ARGUMENTS] = rule === 'evenodd' ? 1 : 0;
    return this.#record(item, 'fill', FILLING);
  }

  stroke(...args: unknown[]): Outcome {
    const path = isPath(args[0]) ? args[0] : undefined;
    if (!path && args.length > 0) this.#validateNatively('stroke', args);
    if (!path && this.states.isPathForeign) return 'older path';
    return this.#record(this.#withPath(path, 0), 'stroke', STROKING);
  }

  clip(...args: unknown[]): Outcome {
    const given = isPath(args[0]) ? args[0] : undefined;
    const rule = this.#fillRule('clip', args, given);
    if (!given && this.states.isPathForeign) return 'older path';
    const buffer = this.#buffer;
    buffer.length = 0;
    const pathId = this.#writePath(buffer, given);
    const { state } = this.states;
    const last = this.#lastClip;
    // Some code sets the same clip anew for each shape.
    const isRepeated = !given && last && !last.path && last.outer === state.clip && last.rule === rule;
    if (isRepeated && sameNumbers(buffer.values, 0, buffer.length, last.buffer.values, last.start, last.end))
      state.clip = last;
    // A copy of the path, since the clip may outlast many changes to it.
    else
      state.clip = this.#lastClip = createClip(buffer, state.clip, rule, given && new Path2D(given), pathId);
    return undefined;
  }

  isPointInPath(...args: unknown[]): unknown {
    return this.#hitTest('isPointInPath', args);
  }

  isPointInStroke(...args: unknown[]): unknown {
    return this.#hitTest('isPointInStroke', args);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.#rect('fillRect', FILLING, +x, +y, +width, +height);
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    this.#rect('strokeRect', STROKING, +x, +y, +width, +height);
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    this.#rect('clearRect', 0, +x, +y, +width, +height);
  }

  fillText(text: string, x: number, y: number, ...rest: unknown[]): Outcome {
    return this.#text('fillText', FILLING, `${text}`, +x, +y, rest);
  }

  strokeText(text: string, x: number, y: number, ...rest: unknown[]): Outcome {
    return this.#text('strokeText', STROKING, `${text}`, +x, +y, rest);
  }

  measureText(text: string): TextMetrics {
    return this.pageResolver.measureText(this.#textStyle(), `${text}`);
  }

  drawImage(source: CanvasImageSource, ...args: number[]): Outcome {
    const count = Math.min(args.length, 8);
    const isUsual =
      (count === 2 || count === 4 || count === 8) && args.every((each) => typeof each === 'number');
    if (!isUsual) this.#validateNatively('drawImage', [source, ...args]);
    for (let i = 0; i < count; i++) args[i] = +args[i];
    const resolved = this.client.resolveImage(source);
    if (!resolved) return 'urgent image';
    const item = this.#withTransform(count);
    for (let i = 0; i < count; i++) item.buffer.values[ARGUMENTS + i] = args[i];
    item.content = resolved.image;
    item.contentId = resolved.id;
    return this.#record(item, 'drawImage', 0);
  }

  #transform(operation: number, a: number, b: number, c: number, d: number, e: number, f: number): Outcome {
    // The product is NaN if any of them is not finite.
    if (0 * a * b * c * d * e * f !== 0) return undefined;
    const { states } = this;
    const { transformStart, transformEnd } = states.state;
    if (transformEnd - transformStart > MAX_TRANSFORM_LENGTH && operation !== op.SET_TRANSFORM) {
      if (!this.client.mayRound) return 'long transform';
      states.collapseTransform();
    }
    states.transform(operation, a, b, c, d, e, f);
    return undefined;
  }

  #segment(operation: number, a: number, b: number, c: number, d: number, e: number, f: number): Outcome {
    if (this.states.isPathForeign) return 'older path';
    this.states.path.write(operation, a, b, c, d, e, f);
    return undefined;
  }

  #point(operation: number, x: number, y: number): Outcome {
    if (this.states.isPathForeign) return 'older path';
    this.states.path.writePoint(operation, x, y);
    return undefined;
  }

  #longSegment(segment: number[]): Outcome {
    if (this.states.isPathForeign) return 'older path';
    this.states.path.append(segment);
    return undefined;
  }

  #rect(call: Call, use: number, x: number, y: number, width: number, height: number): void {
    const item = this.#withTransform(4);
    const { values } = item.buffer;
    values[ARGUMENTS] = x;
    values[ARGUMENTS + 1] = y;
    values[ARGUMENTS + 2] = width;
    values[ARGUMENTS + 3] = height;
    this.#record(item, call, use);
  }

  #text(call: Call, use: number, text: string, x: number, y: number, rest: unknown[]): Outcome {
    const maxWidth = rest[0] === undefined ? undefined : +(rest[0] as number);
    // Before a spare argument, Chromium takes `undefined` for NaN.
    if (maxWidth === undefined && rest.length > 1) return 'native member';
    const style = this.#textStyle();
    const item = this.#withTransform(maxWidth === undefined ? 2 : 3);
    const { values } = item.buffer;
    values[ARGUMENTS] = x;
    values[ARGUMENTS + 1] = y;
    if (maxWidth !== undefined) values[ARGUMENTS + 2] = maxWidth;
    item.content = item.contentId = text;
    item.text = style;
    return this.#record(item, call, use);
  }

  /** Some code sets the element's direction just for the time of a few calls. */
  #textStyle(): TextStyle {
    const { text } = this.states.state;
    const direction = this.#inlineStyle?.direction;
    if (!direction || text.assignments.some(([name, value]) => name === 'direction' && value !== 'inherit'))
      return text;
    return this.pageResolver.restyle(text, 'direction', direction);
  }

  /** The draft, with the current transform for its op range and with room for its arguments. */
  #withTransform(argumentCount: number): DisplayItem {
    const buffer = this.#buffer;
    const start = ARGUMENTS + argumentCount;
    buffer.length = start;
    this.states.writeTransform(buffer);
    return this.#draft.restart(buffer, 0, start);
  }

  /** The same, with a Path2D or else the current path. */
  #withPath(path: Path2D | undefined, argumentCount: number): DisplayItem {
    const { states } = this;
    if (!path && states.hasPath)
      return this.#draft.restart(states.path, PATH_START - ARGUMENTS - argumentCount, PATH_START);
    const item = this.#withTransform(argumentCount);
    item.content = path;
    item.contentId = path && this.client.describePath(path, item.buffer);
    item.end = item.buffer.length;
    return item;
  }

  /** Completes the draft with the state that it depends on. `use` says whether it fills, strokes or does neither. */
  #record(item: DisplayItem, call: Call, use: number): undefined {
    const { state } = this.states;
    const isStroke = use === STROKING;
    const paint = use === 0 ? undefined : isStroke ? state.strokeStyle : state.fillStyle;
    if (paint?.kind === 'gradient') state.dithering |= use;
    item.call = call;
    item.paint = paint;
    item.paintId = paint?.value;
    item.pen = isStroke ? state.pen : DEFAULT_PEN;
    item.effects = call === 'clearRect' ? DEFAULT_EFFECTS : state.effects;
    item.clip = state.clip;
    const { head, buffer } = item;
    buffer.values[head + ALPHA] = call === 'clearRect' ? 1 : state.globalAlpha;
    buffer.values[head + LINE_WIDTH] = isStroke ? state.lineWidth : 1;
    buffer.values[head + DITHERING] = state.dithering & use;
    this.client.recorded(item);
  }

  /** Returns the id of a Path2D whose segments are not known. */
  #writePath(buffer: OpBuffer, path: Path2D | undefined): unknown {
    if (!path) return void this.states.writePath(buffer);
    this.states.writeTransform(buffer);
    return this.client.describePath(path, buffer);
  }

  #fillRule(name: string, args: unknown[], path: Path2D | undefined): CanvasFillRule {
    const rule = args[path ? 1 : 0] ?? 'nonzero';
    const isUsual = (rule === 'nonzero' || rule === 'evenodd') && args.length <= (path ? 2 : 1);
    if (!isUsual || args.includes(null)) this.#validateNatively(name, args);
    return `${rule}` as CanvasFillRule;
  }

  #hitTest(name: string, args: unknown[]): unknown {
    if (!isPath(args[0]) && this.states.isPathForeign) return 'older path';
    const { states } = this;
    const { spare, overhead } = this.resolver;
    if (overhead.spent > overhead.limit) return 'costly';
    const buffer = new OpBuffer(8);
    if (isPath(args[0])) states.writeTransform(buffer);
    else states.writePath(buffer);
    overhead.spent += OVERHEADS.question + buffer.length * OVERHEADS.recordedSegment;
    spare.beginPath();
    playOps(spare, { buffer, start: 0, end: buffer.length });
    spare.save();
    try {
      spare.lineWidth = states.state.lineWidth;
      applyPen(spare, states.state.pen);
      return Reflect.apply(Reflect.get(spare, name), spare, args);
    } finally {
      spare.restore();
    }
  }

  #validateNatively(name: string, args: unknown[]): void {
    const { spare } = this.resolver;
    spare.save();
    try {
      spare.beginPath();
      Reflect.apply(Reflect.get(spare, name), spare, args);
    } finally {
      spare.restore();
    }
  }
}
