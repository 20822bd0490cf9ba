import { type Canvas, type Context, isElement } from '@touchup/paint/internal';
import { ALPHA, ARGUMENTS, type Call, DITHERING, Entry, LINE_WIDTH } from './entry.ts';
import { Geometry, PATH_START } from './geometry.ts';
import type { Host } from './host.ts';
import { COSTS } from './meter.ts';
import { Parser } from './parser.ts';
import { applyPen, trace } from './player.ts';
import type { Obstacle } from './router.ts';
import { ellipseSegment, listRadii, roundRectSegment } from './segments.ts';
import {
  type Clip,
  createClip,
  DEFAULT_EFFECTS,
  DEFAULT_PEN,
  DITHERS_FILL,
  DITHERS_STROKE,
  type TextStyle,
} from './state.ts';
import * as op from './tape.ts';
import { sameNumbers, Tape } from './tape.ts';

/** A method returns an obstacle if the call has to go to the real context after all. */
type Outcome = Obstacle | undefined;

/** Each entry carries the program of its transform, so that may be only this many numbers long. */
const MAX_TRANSFORM_LENGTH = 768;

const isPath = (value: unknown): value is Path2D =>
  typeof value === 'object' && (value as Record<symbol, string> | null)?.[Symbol.toStringTag] === 'Path2D';

/**
 * A 2D context in plain JavaScript that paints nothing: each painting call becomes an entry. Its methods take what
 * a context's take. To refuse an argument, one hands the call to a spare context, which throws the browser's error.
 */
export class Recorder {
  readonly geometry = new Geometry();
  readonly parser: Parser;
  readonly ctx: Context;
  readonly canvas: Canvas;
  readonly host: Host;
  readonly #inlineStyle: CSSStyleDeclaration | undefined;
  readonly #tape = new Tape();
  /** Most calls repeat an earlier one, so each is described here first, where that allocates nothing. */
  readonly #draft = new Entry(this.#tape);
  #lastClip: Clip | undefined;

  constructor(ctx: Context, host: Host) {
    this.#inlineStyle = isElement(ctx.canvas) ? ctx.canvas.style : undefined;
    this.ctx = ctx;
    this.canvas = ctx.canvas;
    this.host = host;
    this.parser = new Parser(ctx, (question) =>
      host.natively(() => {
        ctx.save();
        try {
          return question(ctx);
        } finally {
          ctx.restore();
        }
      }),
    );
  }

  /** The parser, for a question whose answer depends on the page. */
  get pageParser(): Parser {
    this.host.wake();
    return this.parser;
  }

  save(): Outcome {
    if (!this.host.hasRoomAt(this.geometry.depth + 1)) return 'deep stack';
    this.geometry.save();
    return undefined;
  }

  restore(): void {
    if (this.geometry.depth > 0) this.geometry.restore();
    else this.host.restoreBeyond();
  }

  reset(): void {
    this.host.reset();
    this.geometry.reset();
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
    this.#trySpare('setTransform', args);
    const given = (args[0] ?? {}) as DOMMatrix2DInit;
    const { m11 = 1, m12 = 0, m21 = 0, m22 = 1, m41 = 0, m42 = 0 } = given;
    const { a = m11, b = m12, c = m21, d = m22, e = m41, f = m42 } = given;
    return this.setTransform(a, b, c, d, e, f);
  }

  resetTransform(): Outcome {
    return this.setTransform(1, 0, 0, 1, 0, 0);
  }

  getTransform(): DOMMatrix {
    const { transforms, state } = this.geometry;
    const { spare } = this.parser;
    spare.beginPath();
    trace(spare, { tape: transforms, start: state.transformStart, end: state.transformEnd });
    return spare.getTransform();
  }

  setLineDash(segments: Iterable<number>): void {
    if (typeof segments !== 'object' || !segments?.[Symbol.iterator])
      this.#trySpare('setLineDash', [segments]);
    const lineDash: number[] = [];
    for (const length of segments) lineDash.push(+length);
    const { state } = this.geometry;
    if (lineDash.length + state.pen.lineDash.length === 0) return;
    if (lineDash.every((length) => length >= 0 && length < Infinity)) state.pen = { ...state.pen, lineDash };
  }

  getLineDash(): number[] {
    this.parser.spare.setLineDash(this.geometry.state.pen.lineDash);
    return this.parser.spare.getLineDash();
  }

  beginPath(): void {
    this.geometry.beginPath();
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
    if (radius < 0) this.#trySpare('arc', [x, y, radius, start, end]);
    return this.#segment(op.ARC, +x, +y, +radius, +start, +end, anticlockwise ? 1 : 0);
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): Outcome {
    if (radius < 0) this.#trySpare('arcTo', [x1, y1, x2, y2, radius]);
    return this.#segment(op.ARC_TO, +x1, +y1, +x2, +y2, +radius, 0);
  }

  ellipse(...args: number[]): Outcome {
    if (args[2] < 0 || args[3] < 0) this.#trySpare('ellipse', args);
    return this.#longSegment(ellipseSegment(args));
  }

  roundRect(...args: unknown[]): Outcome {
    // WebKit insists on the radii.
    if (args.length < 5) this.#trySpare('roundRect', args);
    const radii = listRadii(args[4]);
    const isUsual =
      radii.length > 0 && radii.length <= 4 && radii.every((each) => typeof each === 'number' && each >= 0);
    if (!isUsual) this.#trySpare('roundRect', [...args.slice(0, 4), radii]);
    return this.#longSegment(roundRectSegment(args, radii));
  }

  fill(...args: unknown[]): Outcome {
    const path = isPath(args[0]) ? args[0] : undefined;
    const rule = args.length === 0 ? 'nonzero' : this.#fillRule('fill', args, path);
    return !path && this.geometry.isPathForeign ? 'older path' : this.fillPath(path, rule);
  }

  /** Fills a Path2D, or else the current path. */
  fillPath(path: Path2D | undefined, rule: CanvasFillRule): undefined {
    const rect = path ? undefined : this.geometry.loneRect;
    if (rect && this.host.startsAfresh('fillRect', rect.x, rect.y, rect.width, rect.height)) return undefined;
    const entry = this.#withPath(path, 1);
    entry.tape.values[ARGUMENTS] = rule === 'evenodd' ? 1 : 0;
    return this.#record(entry, 'fill', DITHERS_FILL);
  }

  stroke(...args: unknown[]): Outcome {
    const path = isPath(args[0]) ? args[0] : undefined;
    if (!path && args.length > 0) this.#trySpare('stroke', args);
    return !path && this.geometry.isPathForeign ? 'older path' : this.strokePath(path);
  }

  strokePath(path: Path2D | undefined): undefined {
    return this.#record(this.#withPath(path, 0), 'stroke', DITHERS_STROKE);
  }

  clip(...args: unknown[]): Outcome {
    const given = isPath(args[0]) ? args[0] : undefined;
    const rule = this.#fillRule('clip', args, given);
    if (!given && this.geometry.isPathForeign) return 'older path';
    const tape = this.#tape;
    tape.length = 0;
    const pathId = this.#writePath(tape, given);
    const { state } = this.geometry;
    const last = this.#lastClip;
    // Some code sets the same clip anew for each shape.
    const isRepeated = !given && last && !last.path && last.outer === state.clip && last.rule === rule;
    if (isRepeated && sameNumbers(tape.values, 0, tape.length, last.tape.values, last.start, last.end))
      state.clip = last;
    // A copy of the path, since the clip may outlast many changes to it.
    else state.clip = this.#lastClip = createClip(tape, state.clip, rule, given && new Path2D(given), pathId);
    return undefined;
  }

  isPointInPath(...args: unknown[]): unknown {
    return this.#hitTest('isPointInPath', args);
  }

  isPointInStroke(...args: unknown[]): unknown {
    return this.#hitTest('isPointInStroke', args);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.#rect('fillRect', DITHERS_FILL, +x, +y, +width, +height);
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    this.#rect('strokeRect', DITHERS_STROKE, +x, +y, +width, +height);
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    this.#rect('clearRect', 0, +x, +y, +width, +height);
  }

  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    this.#text('fillText', DITHERS_FILL, `${text}`, +x, +y, maxWidth === undefined ? undefined : +maxWidth);
  }

  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    this.#text(
      'strokeText',
      DITHERS_STROKE,
      `${text}`,
      +x,
      +y,
      maxWidth === undefined ? undefined : +maxWidth,
    );
  }

  measureText(text: string): TextMetrics {
    return this.pageParser.measureText(this.#textStyle(), `${text}`);
  }

  drawImage(source: CanvasImageSource, ...args: number[]): Outcome {
    const count = Math.min(args.length, 8);
    const isUsual =
      (count === 2 || count === 4 || count === 8) && args.every((each) => typeof each === 'number');
    if (!isUsual) this.#trySpare('drawImage', [source, ...args]);
    for (let i = 0; i < count; i++) args[i] = +args[i];
    const admitted = this.host.admit(source);
    if (!admitted) return 'urgent subject';
    const entry = this.#withTransform(count);
    for (let i = 0; i < count; i++) entry.tape.values[ARGUMENTS + i] = args[i];
    entry.subject = admitted.image;
    entry.subjectId = admitted.id;
    return this.#record(entry, 'drawImage', 0);
  }

  #transform(operation: number, a: number, b: number, c: number, d: number, e: number, f: number): Outcome {
    // The product is NaN if any of them is not finite.
    if (0 * a * b * c * d * e * f !== 0) return undefined;
    const { geometry } = this;
    const { transformStart, transformEnd } = geometry.state;
    if (transformEnd - transformStart > MAX_TRANSFORM_LENGTH && operation !== op.SET_TRANSFORM) {
      if (!this.host.mayRound) return 'long transform';
      geometry.collapseTransform();
    }
    geometry.transform(operation, a, b, c, d, e, f);
    return undefined;
  }

  #segment(operation: number, a: number, b: number, c: number, d: number, e: number, f: number): Outcome {
    if (this.geometry.isPathForeign) return 'older path';
    this.geometry.path.write(operation, a, b, c, d, e, f);
    return undefined;
  }

  #point(operation: number, x: number, y: number): Outcome {
    if (this.geometry.isPathForeign) return 'older path';
    this.geometry.path.writePoint(operation, x, y);
    return undefined;
  }

  #longSegment(segment: number[]): Outcome {
    if (this.geometry.isPathForeign) return 'older path';
    this.geometry.path.append(segment);
    return undefined;
  }

  #rect(call: Call, tool: number, x: number, y: number, width: number, height: number): void {
    if (this.host.startsAfresh(call, x, y, width, height)) return;
    const entry = this.#withTransform(4);
    const { values } = entry.tape;
    values[ARGUMENTS] = x;
    values[ARGUMENTS + 1] = y;
    values[ARGUMENTS + 2] = width;
    values[ARGUMENTS + 3] = height;
    this.#record(entry, call, tool);
  }

  #text(call: Call, tool: number, text: string, x: number, y: number, maxWidth: number | undefined): void {
    const style = this.#textStyle();
    const entry = this.#withTransform(maxWidth === undefined ? 2 : 3);
    const { values } = entry.tape;
    values[ARGUMENTS] = x;
    values[ARGUMENTS + 1] = y;
    if (maxWidth !== undefined) values[ARGUMENTS + 2] = maxWidth;
    entry.subject = entry.subjectId = text;
    entry.text = style;
    this.#record(entry, call, tool);
  }

  /** Some code sets the element's direction just for the time of a few calls. */
  #textStyle(): TextStyle {
    const { text } = this.geometry.state;
    const direction = this.#inlineStyle?.direction;
    if (!direction || text.assignments.some(([name, value]) => name === 'direction' && value !== 'inherit'))
      return text;
    return this.pageParser.restyle(text, 'direction', direction);
  }

  /** The draft, with the current transform for its program and with room for its arguments. */
  #withTransform(argumentCount: number): Entry {
    const tape = this.#tape;
    const start = ARGUMENTS + argumentCount;
    tape.length = start;
    this.geometry.writeTransform(tape);
    return this.#draft.restart(tape, 0, start);
  }

  /** The same, with a Path2D or else the current path. */
  #withPath(path: Path2D | undefined, argumentCount: number): Entry {
    const { geometry } = this;
    if (!path && geometry.hasPath)
      return this.#draft.restart(geometry.path, PATH_START - ARGUMENTS - argumentCount, PATH_START);
    const entry = this.#withTransform(argumentCount);
    entry.subject = path;
    entry.subjectId = path && this.host.describePath(path, entry.tape);
    entry.end = entry.tape.length;
    return entry;
  }

  /** Completes the draft with the state that it depends on. `tool` says whether it fills, strokes or does neither. */
  #record(entry: Entry, call: Call, tool: number): undefined {
    const { state } = this.geometry;
    const isStroke = tool === DITHERS_STROKE;
    const paint = tool === 0 ? undefined : isStroke ? state.strokeStyle : state.fillStyle;
    if (paint?.kind === 'gradient') state.dithering |= tool;
    entry.call = call;
    entry.paint = paint;
    entry.paintId = paint?.value;
    entry.pen = isStroke ? state.pen : DEFAULT_PEN;
    entry.effects = call === 'clearRect' ? DEFAULT_EFFECTS : state.effects;
    entry.clip = state.clip;
    const { head, tape } = entry;
    tape.values[head + ALPHA] = call === 'clearRect' ? 1 : state.globalAlpha;
    tape.values[head + LINE_WIDTH] = isStroke ? state.lineWidth : 1;
    tape.values[head + DITHERING] = state.dithering & tool;
    this.host.recorded(entry);
  }

  /** Returns the id of a Path2D whose segments are not known. */
  #writePath(tape: Tape, path: Path2D | undefined): unknown {
    if (!path) return void this.geometry.writePath(tape);
    this.geometry.writeTransform(tape);
    return this.host.describePath(path, tape);
  }

  #fillRule(name: string, args: unknown[], path: Path2D | undefined): CanvasFillRule {
    const rule = args[path ? 1 : 0] ?? 'nonzero';
    const isUsual = (rule === 'nonzero' || rule === 'evenodd') && args.length <= (path ? 2 : 1);
    if (!isUsual || args.includes(null)) this.#trySpare(name, args);
    return `${rule}` as CanvasFillRule;
  }

  #hitTest(name: string, args: unknown[]): unknown {
    if (!isPath(args[0]) && this.geometry.isPathForeign) return 'older path';
    const { geometry } = this;
    const { spare, meter } = this.parser;
    if (meter.spent > meter.limit) return 'costly';
    const tape = new Tape(8);
    if (isPath(args[0])) geometry.writeTransform(tape);
    else geometry.writePath(tape);
    meter.spent += COSTS.hitTest + tape.length * COSTS.tracedNumber;
    spare.beginPath();
    trace(spare, { tape, start: 0, end: tape.length });
    spare.save();
    try {
      spare.lineWidth = geometry.state.lineWidth;
      applyPen(spare, geometry.state.pen);
      return Reflect.apply(Reflect.get(spare, name), spare, args);
    } finally {
      spare.restore();
    }
  }

  #trySpare(name: string, args: unknown[]): void {
    const { spare } = this.parser;
    spare.save();
    try {
      spare.beginPath();
      Reflect.apply(Reflect.get(spare, name), spare, args);
    } finally {
      spare.restore();
    }
  }
}
