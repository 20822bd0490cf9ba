// A context's drawing state. The parts that seldom change are immutable, so items and saved states share them.
import type { Box } from '@touchup/region/internal';
import { AffineTransform } from './affine-transform.ts';
import { OpBuffer, type OpRange } from './op-buffer.ts';

/** A colour, a gradient or a pattern. */
export interface Paint {
  /** What to assign for the same paint, whatever has happened to the page since. */
  readonly value: string | CanvasGradient | CanvasPattern;
  /** What the context's getter gives. */
  readonly spelling: string | CanvasGradient | CanvasPattern;
  readonly kind: 'opaque' | 'translucent' | 'transparent' | 'gradient' | 'pattern';
  /** Whether it is the same on any canvas. */
  readonly isPortable: boolean;
}

export interface Pen {
  readonly lineCap: string;
  readonly lineJoin: string;
  readonly miterLimit: number;
  /** WebKit takes the default limit for 4, until it has once been changed. */
  readonly isMiterChanged: boolean;
  readonly lineDashOffset: number;
  readonly lineDash: readonly number[];
}

export interface Effects {
  readonly globalCompositeOperation: string;
  readonly filter: string;
  /** Once even `none` has been assigned, Chromium blends shadows in another way, until a `restore`. */
  readonly isFilterAssigned: boolean;
  readonly shadowColor: Paint;
  readonly shadowBlur: number;
  readonly shadowOffsetX: number;
  readonly shadowOffsetY: number;
  readonly imageSmoothingEnabled: boolean;
  readonly imageSmoothingQuality: string;
}

/** `resolved` is what the getter gave after a font whose size depends on the page. */
export type Assignment = readonly [name: string, value: string, resolved?: string];

/** Text properties affect each other, and differently in each browser, so their order is kept. */
export interface TextStyle {
  /** The last assignment to each property, oldest first. */
  readonly assignments: readonly Assignment[];
  /** Equal for equal assignments. */
  readonly key: string;
}

export interface Clip extends OpRange {
  readonly outer: Clip | undefined;
  readonly rule: CanvasFillRule;
  readonly path: Path2D | undefined;
  /** Equal for equal `path`s. Undefined if the op range holds all of the path. */
  readonly pathId: unknown;
  /** In device pixels, with the outer clips. Worked out when first needed. */
  bounds: Box | undefined;
  /** The same for the part of them that is rectangles. */
  rect: ClipRect | undefined;
  /** Shared by clips that have been found equal, with their outer ones. */
  token: object;
}

/** What the upright rectangles among some clips leave of the plane, in device pixels. */
export interface ClipRect {
  readonly box: Box;
  /** Undefined if they are unknown, or too many or too long to follow. */
  readonly otherClips: readonly Clip[] | undefined;
}

/** It keeps a copy of the ops. */
export function createClip(
  ops: OpBuffer,
  outer: Clip | undefined,
  rule: CanvasFillRule,
  path: Path2D | undefined,
  pathId: unknown,
): Clip {
  const end = ops.length;
  const buffer = new OpBuffer(end);
  buffer.append(ops.values, 0, end);
  return {
    outer,
    buffer,
    start: 0,
    end,
    rule,
    path,
    pathId,
    bounds: undefined,
    rect: undefined,
    token: buffer,
  };
}

const BLACK: Paint = { value: '#000000', spelling: '#000000', kind: 'opaque', isPortable: true };

export const DEFAULT_PEN: Pen = {
  lineCap: 'butt',
  lineJoin: 'miter',
  miterLimit: 10,
  isMiterChanged: false,
  lineDashOffset: 0,
  lineDash: [],
};

export const DEFAULT_EFFECTS: Effects = {
  globalCompositeOperation: 'source-over',
  filter: 'none',
  isFilterAssigned: false,
  shadowColor: { value: '#0000', spelling: 'rgba(0, 0, 0, 0)', kind: 'transparent', isPortable: true },
  shadowBlur: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
  imageSmoothingEnabled: true,
  imageSmoothingQuality: 'low',
};

export const DEFAULT_TEXT: TextStyle = { assignments: [], key: '' };

export const TEXT_DEFAULTS: Readonly<Record<string, string>> = {
  font: '10px sans-serif',
  textAlign: 'start',
  textBaseline: 'alphabetic',
  direction: 'inherit',
  lang: 'inherit',
  letterSpacing: '0px',
  wordSpacing: '0px',
  fontKerning: 'auto',
  fontStretch: 'normal',
  fontVariantCaps: 'normal',
  textRendering: 'auto',
};

/** The two uses of a paint, as bits. */
export const FILLING = 1;
export const STROKING = 2;

export function hasShadow({ shadowColor, shadowBlur, shadowOffsetX, shadowOffsetY }: Effects): boolean {
  return shadowColor.kind !== 'transparent' && (shadowBlur > 0 || shadowOffsetX !== 0 || shadowOffsetY !== 0);
}

/** Whether a call simply goes over what is there, with no filter and no shadow. */
export function isSourceOver(effects: Effects): boolean {
  return (
    effects.globalCompositeOperation === 'source-over' && effects.filter === 'none' && !hasShadow(effects)
  );
}

/** One level of the stack. A new one is a fresh context's. */
export class State {
  fillStyle = BLACK;
  strokeStyle = BLACK;
  globalAlpha = 1;
  lineWidth = 1;
  /** Once Chromium has filled or stroked with a gradient, it dithers whatever replaces that, until a `restore`. */
  dithering = 0;
  pen = DEFAULT_PEN;
  effects = DEFAULT_EFFECTS;
  text = DEFAULT_TEXT;
  clip: Clip | undefined = undefined;
  readonly matrix = new AffineTransform();
  /** Where the op range of the transform lies in the stack's buffer. */
  transformStart = 0;
  transformEnd = 0;
  /** Whether `matrix` is just what a browser has, which holds as long as nothing has been rounded. */
  isExact = true;

  copy(from: State): void {
    const { a, b, c, d, e, f } = from.matrix;
    this.fillStyle = from.fillStyle;
    this.strokeStyle = from.strokeStyle;
    this.globalAlpha = from.globalAlpha;
    this.lineWidth = from.lineWidth;
    this.dithering = from.dithering;
    this.pen = from.pen;
    this.effects = from.effects;
    this.text = from.text;
    this.clip = from.clip;
    this.matrix.set(a, b, c, d, e, f);
    this.transformStart = from.transformStart;
    this.transformEnd = from.transformEnd;
    this.isExact = from.isExact;
  }
}
