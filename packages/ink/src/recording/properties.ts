// The properties of a context: which values each takes, and where it keeps them.
import { tagOf } from '@touchup/paint/internal';
import type { Recorder } from './recorder.ts';
import { type Effects, type Paint, type Pen, TEXT_DEFAULTS } from './state.ts';

export interface Property {
  get(recorder: Recorder): unknown;
  /** False if the value is ignored, as a context does with a bad one. */
  set(recorder: Recorder, value: unknown): boolean;
}

/** Turns what is assigned into what is kept, or null, and that into what the getter gives. */
interface Codec<T> {
  parse(recorder: Recorder, value: unknown, name: string): T | null;
  spell(recorder: Recorder, kept: T, name: string): unknown;
}

const number = (isValid: (value: number) => boolean): Codec<number> => ({
  parse(_, value) {
    const converted = +(value as number);
    return Number.isFinite(converted) && isValid(converted) ? converted : null;
  },
  spell: ({ resolver }, kept, name) => resolver.number(name, kept),
});

const keyword: Codec<string> = {
  parse: ({ resolver }, value, name) => resolver.keyword(name, `${value}`),
  spell: (_, kept) => kept,
};

const flag: Codec<boolean> = { parse: (_, value) => !!value, spell: (_, kept) => kept };

const color: Codec<Paint> = {
  parse: (recorder, value) => recorder.pageResolver.color(`${value}`),
  spell: (_, kept) => kept.spelling,
};

function parsePaint(recorder: Recorder, value: unknown): Paint | null {
  if (typeof value === 'string') return recorder.pageResolver.color(value);
  const tag = tagOf(value);
  if (tag !== 'CanvasGradient' && tag !== 'CanvasPattern') return recorder.pageResolver.color(`${value}`);
  const object = value as CanvasGradient | CanvasPattern;
  const isGradient = tag === 'CanvasGradient';
  return {
    value: object,
    spelling: object,
    kind: isGradient ? 'gradient' : 'pattern',
    isPortable: isGradient,
  };
}

/** A property in one of the state's immutable parts, which a new value replaces. */
function inPart<T>(
  part: 'pen' | 'effects',
  name: keyof Pen | keyof Effects,
  codec: Codec<T>,
): [string, Property] {
  const partOf = ({ states }: Recorder): Record<string, T> => states.state[part] as never;
  const property: Property = {
    get: (recorder) => codec.spell(recorder, partOf(recorder)[name], name),
    set(recorder, value) {
      const old = partOf(recorder);
      if (value === old[name] && name !== 'filter') return true;
      const kept = codec.parse(recorder, value, name);
      if (kept === null) return false;
      const changed = { ...old };
      changed[name] = kept;
      if (name === 'filter') changed.isFilterAssigned = true as T;
      if (name === 'miterLimit') changed.isMiterChanged = true as T;
      recorder.states.state[part] = changed as never;
      return true;
    },
  };
  return [name, property];
}

function inText(name: string): [string, Property] {
  const property: Property = {
    get: (recorder) => recorder.pageResolver.textProperty(recorder.states.state.text, name),
    set(recorder, value) {
      const { state } = recorder.states;
      state.text = recorder.pageResolver.restyle(state.text, name, `${value}`);
      return state.text.assignments.some(([assigned]) => assigned === name);
    },
  };
  return [name, property];
}

/** These four change with nearly every shape, so each has code of its own for the compiler to specialise. */
const FREQUENT: Record<string, Property> = {
  fillStyle: {
    get: ({ states }) => states.state.fillStyle.spelling,
    set(recorder, value) {
      const paint = parsePaint(recorder, value);
      if (paint) recorder.states.state.fillStyle = paint;
      return paint !== null;
    },
  },
  strokeStyle: {
    get: ({ states }) => states.state.strokeStyle.spelling,
    set(recorder, value) {
      const paint = parsePaint(recorder, value);
      if (paint) recorder.states.state.strokeStyle = paint;
      return paint !== null;
    },
  },
  globalAlpha: {
    get: ({ resolver, states }) => resolver.number('globalAlpha', states.state.globalAlpha),
    set({ states }, value) {
      const alpha = +(value as number);
      const isValid = alpha >= 0 && alpha <= 1;
      if (isValid) states.state.globalAlpha = alpha;
      return isValid;
    },
  },
  lineWidth: {
    get: ({ resolver, states }) => resolver.number('lineWidth', states.state.lineWidth),
    set({ states }, value) {
      const width = +(value as number);
      const isValid = width > 0 && width < Infinity;
      if (isValid) states.state.lineWidth = width;
      return isValid;
    },
  },
};

function listProperties(): Map<string, Property> {
  const anyNumber = number(() => true);
  const positive = number((value) => value > 0);
  const notNegative = number((value) => value >= 0);
  return new Map([
    ...Object.entries(FREQUENT),
    inPart('pen', 'lineCap', keyword),
    inPart('pen', 'lineJoin', keyword),
    inPart('pen', 'miterLimit', positive),
    inPart('pen', 'lineDashOffset', anyNumber),
    inPart('effects', 'globalCompositeOperation', keyword),
    inPart('effects', 'filter', keyword),
    inPart('effects', 'shadowColor', color),
    inPart('effects', 'shadowBlur', notNegative),
    inPart('effects', 'shadowOffsetX', anyNumber),
    inPart('effects', 'shadowOffsetY', anyNumber),
    inPart('effects', 'imageSmoothingEnabled', flag),
    inPart('effects', 'imageSmoothingQuality', keyword),
    ...Object.keys(TEXT_DEFAULTS).map(inText),
  ]);
}

export const PROPERTIES: ReadonlyMap<string, Property> = /* @__PURE__ */ listProperties();
