import {
  type Canvas,
  type Context,
  createScratch,
  FontWatcher,
  globalOf,
  isElement,
  OVERHEADS,
} from '@touchup/paint/internal';
import { applyText } from './player.ts';
import { type Assignment, type Paint, TEXT_DEFAULTS, type TextStyle } from './state.ts';

/** When the caches hold about this many bytes, they start again. */
const MAX_BYTES = 4_000_000;
/** On top of its key. */
const BYTES_PER_ANSWER = 100;

/** Two values of each keyword property. A value that is ignored leaves either in force. */
const KEYWORD_PROBES: Record<string, [string, string]> = {
  lineCap: ['butt', 'round'],
  lineJoin: ['miter', 'round'],
  globalCompositeOperation: ['source-over', 'xor'],
  imageSmoothingQuality: ['low', 'high'],
  filter: ['none', 'invert(1)'],
  font: ['1px serif', '2px serif'],
};
const COLOR_PROBES: [string, string] = ['#010203', '#040506'];
const NUMERIC_COLOR = /^(#\w+|(rgb|hsl)a?\([\d\s.,%/-]*\))$/;
const ABSOLUTE_FONT = /^[\w\s-]*?[\d.]+p[xt]\b/;

/** What a canvas takes from its element's style. */
const INHERITED =
  `color color-scheme direction writing-mode text-orientation text-rendering letter-spacing word-spacing
  font-family font-size font-weight font-style font-stretch font-variant font-kerning font-feature-settings
  font-variation-settings font-optical-sizing font-synthesis font-palette -webkit-font-smoothing`.split(
    /\s+/,
  );

/** What the browser has said about one text style. */
interface TextAnswers {
  readonly values: Record<string, string>;
  readonly metrics: Map<string, TextMetrics>;
  /** By property and value, the style that an assignment leads to. */
  readonly next: Record<string, Map<string, TextStyle>>;
}

/** Runs a question on the real context, with its own methods, and leaves it in its default state. */
export type Asker = <T>(question: (ctx: Context) => T) => T;

/**
 * Asks the browser what only it can know, and remembers the answers. What depends on the page is asked of the
 * user's own context, and the rest of a spare one.
 */
export class StyleResolver {
  /** A context that is in no page, for questions that need none. */
  readonly spare: Context;
  /** What its questions have cost, and whatever other extra work its users add. Past the limit, a hit test is left to the real context. */
  readonly overhead = { spent: 0, limit: Infinity };
  /** Under a vertical writing mode, Firefox draws text downward and measures it as if it ran across. */
  isVertical = false;
  readonly #canvas: Canvas;
  readonly #ask: Asker;
  readonly #colors = new Map<string, Paint | null>();
  readonly #keywords = new Map<string, Map<string, string | null>>();
  readonly #texts = new Map<string, TextAnswers>();
  /** The styles that fonts of a relative size lead to, until the next look at the page. */
  readonly #relative = new Map<string, TextStyle>();
  /** The live styles of the canvas and of its root, which such sizes come from. */
  #sizeSources: CSSStyleDeclaration[] = [];
  #bytes = 0;
  #page = '';
  #fonts: readonly FontFace[] | undefined;

  constructor(ctx: Context, ask: Asker) {
    this.spare = createScratch(1, 1, ctx, true);
    this.#canvas = ctx.canvas;
    this.#ask = ask;
  }

  /** Forgets the answers if the page's style or fonts have changed, and says whether they have. */
  refresh(): boolean {
    this.#relative.clear();
    const page = this.#describePage();
    const fonts = FontWatcher.of(this.#canvas).poll();
    if (page === this.#page && fonts === this.#fonts) return false;
    this.#page = page;
    this.#fonts = fonts;
    this.forget();
    return true;
  }

  forget(): void {
    for (const cache of [this.#colors, this.#keywords, this.#texts, this.#relative]) cache.clear();
    this.#bytes = 0;
  }

  /** Null for what is no colour. */
  color(text: string): Paint | null {
    const known = this.#colors.get(text);
    if (known !== undefined) return known;
    const color = this.#parseColor(text);
    if (!/currentcolor/i.test(text)) this.#remember(this.#colors, text, color);
    return color;
  }

  /** The value as the getter gives it, or null if the setter ignores it. */
  keyword(name: string, text: string): string | null {
    const cache = this.#keywords.get(name) ?? new Map<string, string | null>();
    const known = cache.get(text);
    if (known !== undefined) return known;
    const value = assign(this.spare, name, text, KEYWORD_PROBES[name]);
    assign(this.spare, name, KEYWORD_PROBES[name][0], KEYWORD_PROBES[name]);
    this.#keywords.set(name, cache);
    return this.#remember(cache, text, value);
  }

  /** A number as the getter gives it, which in some browsers is in single precision. */
  number(name: string, value: number): number {
    Reflect.set(this.spare, name, value);
    return Reflect.get(this.spare, name);
  }

  textProperty(style: TextStyle, name: string): string {
    return this.#answersOn(style).values[name];
  }

  measureText(style: TextStyle, text: string): TextMetrics {
    const { metrics } = this.#answersOn(style);
    return (
      metrics.get(text) ??
      this.#remember(
        metrics,
        text,
        this.#under(style, (ctx) => ctx.measureText(text)),
      )
    );
  }

  /** The text style after an assignment. */
  restyle(style: TextStyle, name: string, value: string): TextStyle {
    const { next } = this.#answersOn(style);
    next[name] ??= new Map();
    const known = next[name].get(value);
    if (known) return known;
    // A font such as `1.5em` is resolved now, and may be another the next time.
    const isRelative = name === 'font' && !ABSOLUTE_FONT.test(value);
    const key = isRelative
      ? `${this.#sizeSources.map(({ fontSize }) => fontSize)}${value}${style.key}`
      : value;
    const cache = isRelative ? this.#relative : next[name];
    return cache.get(key) ?? this.#remember(cache, key, this.#assign(style, name, value, isRelative));
  }

  #assign(style: TextStyle, name: string, value: string, isRelative: boolean): TextStyle {
    const before = this.#answersOn(style).values;
    const after = this.#under(style, (ctx) => {
      Reflect.set(ctx, name, value);
      return readText(ctx);
    });
    const isChanged = Object.keys(after).some((key) => after[key] !== before[key]);
    const isNew = value === after[name] && !style.assignments.some(([earlier]) => earlier === name);
    // Fonts that differ in a stretch or an angle read back the same.
    const isFont = name === 'font' && assign(this.spare, name, value, KEYWORD_PROBES.font) !== null;
    this.spare.font = TEXT_DEFAULTS.font;
    if (!isChanged && !isNew && !isFont) return style;
    return withAssignment(style, isRelative ? [name, value, after.font] : [name, value]);
  }

  #answersOn(style: TextStyle): TextAnswers {
    return (
      this.#texts.get(style.key) ??
      this.#remember(this.#texts, style.key, {
        values: this.#under(style, readText),
        metrics: new Map(),
        next: {},
      })
    );
  }

  #under<T>(style: TextStyle, question: (ctx: Context) => T): T {
    return this.#ask((ctx) => {
      applyText(ctx, style);
      return question(ctx);
    });
  }

  #parseColor(text: string): Paint | null {
    const anywhere = assign(this.spare, 'fillStyle', text, COLOR_PROBES);
    const isNumeric = NUMERIC_COLOR.test(text);
    const spelling = isNumeric ? anywhere : this.#ask((ctx) => assign(ctx, 'fillStyle', text, COLOR_PROBES));
    if (spelling === null) return null;
    const isPortable = isNumeric || (spelling === anywhere && !/currentcolor/i.test(text));
    return { value: isPortable ? text : spelling, spelling, kind: opacityOf(spelling), isPortable };
  }

  #remember<T>(cache: Map<string, T>, key: string, answer: T): T {
    this.overhead.spent += OVERHEADS.question;
    this.#bytes += BYTES_PER_ANSWER + 2 * key.length;
    if (this.#bytes > MAX_BYTES) this.forget();
    cache.set(key, answer);
    return answer;
  }

  #describePage(): string {
    const canvas = this.#canvas;
    if (!isElement(canvas) || !canvas.isConnected) return '';
    const style = globalOf(canvas).getComputedStyle(canvas);
    this.#sizeSources = [style, globalOf(canvas).getComputedStyle(canvas.ownerDocument.documentElement)];
    this.isVertical = /^(vertical|sideways)/.test(style.writingMode);
    const lang = (canvas.closest('[lang]') ?? canvas.ownerDocument.documentElement).getAttribute('lang');
    return lang + INHERITED.map((name) => style.getPropertyValue(name)).join();
  }
}

/** Of a colour as a context's getter spells it. */
export function opacityOf(spelling: string): 'opaque' | 'translucent' | 'transparent' {
  if (/^rgba\(.*, 0\)$/.test(spelling)) return 'transparent';
  return /^rgba|\//.test(spelling) ? 'translucent' : 'opaque';
}

/** What the getter gives after the assignment, or null if that is ignored. */
function assign(ctx: Context, name: string, text: string, probes: [string, string]): string | null {
  for (const probe of probes) {
    Reflect.set(ctx, name, probe);
    Reflect.set(ctx, name, text);
    const value = Reflect.get(ctx, name);
    if (value !== probe) return value;
  }
  return null;
}

export function readText(ctx: Context): Record<string, string> {
  const names = Object.keys(TEXT_DEFAULTS).filter((name) => name in Object.getPrototypeOf(ctx));
  return Object.fromEntries(names.map((name) => [name, Reflect.get(ctx, name) || hiddenSpacing(ctx, name)]));
}

/** Against the standard, Chromium does not tell a spacing that a `save` has inherited. It shows in a text's width. */
function hiddenSpacing(ctx: Context, name: string): string {
  // Never a lone space, which Chromium would remember without its spacing.
  const text = name === 'wordSpacing' ? 'x x' : 'x';
  const { width } = ctx.measureText(text);
  ctx.save();
  Reflect.set(ctx, name, '0px');
  const spacing = width - ctx.measureText(text).width;
  ctx.restore();
  return `${+spacing.toFixed(4)}px`;
}

function withAssignment(style: TextStyle, assignment: Assignment): TextStyle {
  const assignments = [...style.assignments.filter(([earlier]) => earlier !== assignment[0]), assignment];
  return { assignments, key: JSON.stringify(assignments) };
}
