// From a recording back to native calls.
import type { Context } from '@touchup/paint/internal';
import { ALPHA, ARGUMENTS, DITHERING, type DisplayItem, LINE_WIDTH } from './display-item.ts';
import * as op from './op-buffer.ts';
import { OpBuffer, type OpRange } from './op-buffer.ts';
import {
  type Clip,
  DEFAULT_EFFECTS,
  DEFAULT_PEN,
  type Effects,
  FILLING,
  type Paint,
  type Pen,
  STROKING,
  State,
  TEXT_DEFAULTS,
  type TextStyle,
} from './state.ts';
import type { StateStack } from './state-stack.ts';

/** Assigning their default undoes these. The other text properties remember that they were set. */
const UNDOABLE = /^(font|textAlign|textBaseline|direction)$/;

/** Makes the calls of an op range. If that adds segments, the context's path has to be empty beforehand. */
export function playOps(ctx: Context, { buffer, start, end }: OpRange, withSegments = true): void {
  const { values } = buffer;
  saveForRestores(ctx, values, start, end);
  if (start === end || values[start] !== op.SET_TRANSFORM) ctx.resetTransform();
  for (let at = start; at < end; ) {
    const operation = values[at];
    if (withSegments || operation > op.CLOSE) run(ctx, values, at);
    at += 1 + op.ARITY[operation] + (operation === op.RESTORE ? values[at + 1] : 0);
  }
}

/** A browser rounds the path on a real `restore`, so each in the op range gets its state saved beforehand. */
function saveForRestores(ctx: Context, values: Float64Array, start: number, end: number): void {
  let restores: number[] | undefined;
  for (let at = start; at < end; at += 1 + op.ARITY[values[at]]) {
    if (values[at] !== op.RESTORE) continue;
    restores ??= [];
    restores.push(at);
  }
  for (const restore of restores?.reverse() ?? []) {
    ctx.resetTransform();
    const last = restore + 2 + values[restore + 1];
    for (let at = restore + 2; at < last; at += 1 + op.ARITY[values[at]]) run(ctx, values, at);
    ctx.save();
  }
}

function run(ctx: Context, v: Float64Array, at: number): void {
  const x = v[at + 1];
  const y = v[at + 2];
  switch (v[at]) {
    case op.MOVE:
      ctx.moveTo(x, y);
      break;
    case op.LINE:
      ctx.lineTo(x, y);
      break;
    case op.QUADRATIC:
      ctx.quadraticCurveTo(x, y, v[at + 3], v[at + 4]);
      break;
    case op.CUBIC:
      ctx.bezierCurveTo(x, y, v[at + 3], v[at + 4], v[at + 5], v[at + 6]);
      break;
    case op.ARC:
      ctx.arc(x, y, v[at + 3], v[at + 4], v[at + 5], v[at + 6] === 1);
      break;
    case op.ARC_TO:
      ctx.arcTo(x, y, v[at + 3], v[at + 4], v[at + 5]);
      break;
    case op.ELLIPSE:
      ctx.ellipse(x, y, v[at + 3], v[at + 4], v[at + 5], v[at + 6], v[at + 7], v[at + 8] === 1);
      break;
    case op.RECT:
      ctx.rect(x, y, v[at + 3], v[at + 4]);
      break;
    case op.ROUND_RECT:
      ctx.roundRect(x, y, v[at + 3], v[at + 4], radiiAt(v, at + 5));
      break;
    case op.CLOSE:
      ctx.closePath();
      break;
    case op.TRANSLATE:
      ctx.translate(x, y);
      break;
    case op.SCALE:
      ctx.scale(x, y);
      break;
    case op.ROTATE:
      ctx.rotate(x);
      break;
    case op.TRANSFORM:
      ctx.transform(x, y, v[at + 3], v[at + 4], v[at + 5], v[at + 6]);
      break;
    case op.SET_TRANSFORM:
      ctx.setTransform(x, y, v[at + 3], v[at + 4], v[at + 5], v[at + 6]);
      break;
    default:
      ctx.restore();
  }
}

function radiiAt(values: Float64Array, at: number): (number | DOMPointInit)[] {
  return Array.from({ length: Math.min(values[at], 4) }, (_, i) => {
    const x = values[at + 1 + 2 * i];
    const y = values[at + 2 + 2 * i];
    return x === y ? x : { x, y };
  });
}

/** Assigns what differs from `before`, or everything. */
export function applyPen(ctx: Context, pen: Pen, before?: Pen): void {
  if (pen.isMiterChanged && !before?.isMiterChanged) {
    ctx.miterLimit = pen.miterLimit + 1;
    ctx.miterLimit = pen.miterLimit;
  }
  for (const name of ['lineCap', 'lineJoin', 'miterLimit', 'lineDashOffset'] as const)
    if (pen[name] !== before?.[name]) Reflect.set(ctx, name, pen[name]);
  if (pen.lineDash !== before?.lineDash) ctx.setLineDash(pen.lineDash);
}

export function applyEffects(ctx: Context, effects: Effects, before?: Effects): void {
  if (effects.isFilterAssigned && !before?.isFilterAssigned) ctx.filter = effects.filter;
  for (const name of Object.keys(DEFAULT_EFFECTS) as (keyof Effects)[]) {
    const old = before ? before[name] : name === 'filter' ? ctx.filter : undefined;
    if (effects[name] === old || !(name in Object.getPrototypeOf(ctx))) continue;
    Reflect.set(ctx, name, name === 'shadowColor' ? effects.shadowColor.value : effects[name]);
  }
}

export function applyText(ctx: Context, { assignments }: TextStyle): void {
  for (const [name, value, resolved] of assignments) {
    Reflect.set(ctx, name, value);
    // Only if the page has changed since: the getter leaves out a stretch and an angle.
    if (resolved && ctx.font !== resolved) ctx.font = resolved;
  }
}

/** Gives a context the styles of a new one. Only what differs is assigned, since an assignment may leave a trace. */
export function applyDefaults(ctx: Context): void {
  const { fillStyle, strokeStyle, globalAlpha, lineWidth, pen, effects } = new State();
  const paints = {
    fillStyle: fillStyle.value,
    strokeStyle: strokeStyle.value,
    shadowColor: effects.shadowColor.spelling,
  };
  const styles = { globalAlpha, lineWidth, ...pen, ...effects, ...TEXT_DEFAULTS, ...paints };
  for (const [name, value] of Object.entries(styles))
    if (name in ctx && Reflect.get(ctx, name) !== value) Reflect.set(ctx, name, value);
  ctx.setLineDash([]);
}

/** Brings a context that is in its default state to recorded states, assigning only what differs. */
export class Player {
  readonly #ctx: Context;
  #applied = new State();

  /** Draws items, and leaves the state as it was. */
  static play(ctx: Context, items: readonly DisplayItem[]): void {
    const player = new Player(ctx);
    ctx.save();
    try {
      for (const item of items) player.#draw(item);
    } finally {
      ctx.restore();
    }
  }

  /** Gives the context the whole stack, and the path unless it has its own. */
  static handOver(ctx: Context, states: StateStack): void {
    const player = new Player(ctx);
    for (const [level, state] of states.levels.slice(0, states.depth + 1).entries()) {
      if (level > 0) ctx.save();
      player.#dither(state.dithering);
      player.#clip(state.clip);
      player.#style(state.globalAlpha, state.effects, state.text);
      player.#fill(state.fillStyle);
      player.#stroke(state.strokeStyle, state.lineWidth, state.pen);
      playOps(ctx, { buffer: states.transforms, start: state.transformStart, end: state.transformEnd });
    }
    if (!states.isPathForeign) ctx.beginPath();
    if (!states.hasPath) return;
    const buffer = new OpBuffer();
    states.writePath(buffer);
    playOps(ctx, { buffer, start: 0, end: buffer.length });
  }

  private constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  #draw(item: DisplayItem): void {
    const ctx = this.#ctx;
    const { call, content, paint, head } = item;
    const { values } = item.buffer;
    const isStroke = call.startsWith('stroke');
    const use = paint ? (isStroke ? STROKING : FILLING) : 0;
    const dithering = values[head + DITHERING];
    const text = typeof content === 'string' ? item.text : this.#applied.text;
    if (this.#mustUnwind(item, text, (this.#applied.dithering & use) !== dithering)) {
      ctx.restore();
      ctx.save();
      this.#applied = new State();
      if (paint?.kind !== 'gradient') this.#dither(dithering);
    }
    this.#applied.dithering |= dithering;
    this.#clip(item.clip);
    this.#style(values[head + ALPHA], item.effects, text);
    if (paint && isStroke) this.#stroke(paint, values[head + LINE_WIDTH], item.pen);
    else if (paint) this.#fill(paint);

    const isPathCall = call === 'fill' || call === 'stroke';
    if (isPathCall && !content) ctx.beginPath();
    playOps(ctx, item, !content);
    const path = content as Path2D | undefined;
    const at = head + ARGUMENTS;
    if (call === 'fill') {
      const rule = values[at] ? 'evenodd' : 'nonzero';
      if (path) ctx.fill(path, rule);
      else ctx.fill(rule);
    } else {
      const args: unknown[] = content === undefined ? [] : [content];
      for (let i = at; i < item.start; i++) args.push(values[i]);
      Reflect.apply(ctx[call], ctx, args);
    }
    // Or the next transform would be applied to it.
    if (isPathCall && !content) ctx.beginPath();
  }

  /** Whether some of the applied state can be undone only by a `restore`. */
  #mustUnwind(
    { call, clip, paint, pen, effects }: DisplayItem,
    text: TextStyle,
    dithersOtherwise: boolean,
  ): boolean {
    const applied = this.#applied;
    let outer = clip;
    while (outer && outer.token !== applied.clip?.token) outer = outer.outer;
    return (
      outer?.token !== applied.clip?.token ||
      (applied.pen.isMiterChanged && !pen.isMiterChanged && call.startsWith('stroke')) ||
      (applied.effects.isFilterAssigned && !effects.isFilterAssigned) ||
      (dithersOtherwise && paint?.kind !== 'gradient') ||
      (text.key !== applied.text.key && !applied.text.assignments.every(([name]) => UNDOABLE.test(name)))
    );
  }

  /** Draws nothing, with a gradient. */
  #dither(dithering: number): void {
    const ctx = this.#ctx;
    const applied = this.#applied;
    const missing = dithering & ~applied.dithering;
    if (missing === 0) return;
    applied.dithering |= missing;
    const value = ctx.createLinearGradient(0, 0, 1, 0);
    const unseen: Paint = { value, spelling: value, kind: 'gradient', isPortable: true };
    this.#style(1, DEFAULT_EFFECTS, applied.text);
    ctx.resetTransform();
    if (missing & FILLING) {
      this.#fill(unseen);
      ctx.fillRect(0, 0, 1, 1);
    }
    if (missing & STROKING) {
      this.#stroke(unseen, 1, DEFAULT_PEN);
      ctx.strokeRect(0, 0, 1, 1);
    }
  }

  #clip(clip: Clip | undefined): void {
    const missing: Clip[] = [];
    for (let each = clip; each && each.token !== this.#applied.clip?.token; each = each.outer)
      missing.push(each);
    const ctx = this.#ctx;
    for (const each of missing.reverse()) {
      if (!each.path) ctx.beginPath();
      playOps(ctx, each, !each.path);
      if (each.path) ctx.clip(each.path, each.rule);
      else {
        ctx.clip(each.rule);
        ctx.beginPath();
      }
    }
    this.#applied.clip = clip;
  }

  #style(alpha: number, effects: Effects, text: TextStyle): void {
    const ctx = this.#ctx;
    const applied = this.#applied;
    if (alpha !== applied.globalAlpha) ctx.globalAlpha = applied.globalAlpha = alpha;
    if (effects !== applied.effects) applyEffects(ctx, effects, applied.effects);
    applied.effects = effects;
    if (text.key === applied.text.key) return;
    for (const [name] of applied.text.assignments)
      if (!text.assignments.some(([kept]) => kept === name)) Reflect.set(ctx, name, TEXT_DEFAULTS[name]);
    applyText(ctx, text);
    applied.text = text;
  }

  #fill(paint: Paint): void {
    if (paint !== this.#applied.fillStyle) this.#ctx.fillStyle = paint.value;
    this.#applied.fillStyle = paint;
  }

  #stroke(paint: Paint, lineWidth: number, pen: Pen): void {
    const ctx = this.#ctx;
    const applied = this.#applied;
    if (paint !== applied.strokeStyle) ctx.strokeStyle = paint.value;
    if (lineWidth !== applied.lineWidth) ctx.lineWidth = lineWidth;
    if (pen !== applied.pen) applyPen(ctx, pen, applied.pen);
    applied.strokeStyle = paint;
    applied.lineWidth = lineWidth;
    applied.pen = pen;
  }
}
