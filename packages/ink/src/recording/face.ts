/**
 * The face of a recorder: a prototype that goes between a context and its native one. Being no Proxy, it costs no
 * more than a plain call, and `instanceof` and the references that an app holds keep working.
 */
import { type Context, createScratch } from '@touchup/paint/internal';
import { isNative, type Method, standingOf } from './patches.ts';
import { PROPERTIES, type Property } from './properties.ts';
import { Recorder } from './recorder.ts';
import { type Obstacle, type Router, routerOf, setRouter } from './router.ts';
import { withShortcut } from './shortcuts.ts';

type Members = Record<string, Method>;

/** The methods that a recorder has, by the number of arguments that they need. */
const METHODS = [
  'save restore reset resetTransform setTransform getTransform getLineDash beginPath closePath fill stroke clip',
  'rotate setLineDash measureText',
  'translate scale moveTo lineTo isPointInPath isPointInStroke',
  'fillText strokeText drawImage',
  'quadraticCurveTo rect roundRect fillRect strokeRect clearRect',
  'arc arcTo',
  'transform bezierCurveTo',
  'ellipse',
].map((names) => names.split(' '));
export const RECORDED_METHODS: readonly string[] = /* @__PURE__ */ METHODS.flat();
/** Pages polyfill these. A call of a polyfill is recorded as the calls that it makes. */
const RECENT = /^(roundRect|ellipse|reset)$/;
/** These neither use nor change the state and the pixels. */
const INERT = /^(create(\w+Gradient|Pattern|ImageData)|getContextAttributes|isContextLost)$/;
/** These work on the pixels or on the page, with no state of their own. */
const NATIVE_ONLY = /^(putImageData|drawFocusIfNeeded)$/;

const faces = new WeakMap<object, Face>();

export class Face {
  /** Whether the methods that a replay cannot do without are the browser's, or as good as. */
  isStandard = true;
  readonly #native: Members;
  readonly #prototype: object;
  /** Each native member, as it was when the prototype was made. */
  #known = new Map<string, Method | undefined>();

  static of(ctx: Context): Face {
    const native = Object.getPrototypeOf(ctx);
    if (!faces.has(native)) {
      const face = new Face(native);
      faces.set(native, face).set(face.#prototype, face);
    }
    return faces.get(native) as Face;
  }

  private constructor(native: Members) {
    this.#native = native;
    this.#prototype = Object.create(native);
  }

  /** An object that passes for a context, and is not one. */
  standIn(router: Router): Context {
    const standIn = Object.create(this.#prototype);
    setRouter(standIn, router);
    return standIn;
  }

  /** Sends the calls of a real context where the router says. */
  attach(ctx: Context, router: Router): void {
    setRouter(ctx, router);
    Object.setPrototypeOf(ctx, this.#prototype);
  }

  /** The router stays, for the methods of the face that the page has kept. */
  detach(ctx: Context): void {
    Object.setPrototypeOf(ctx, this.#native);
  }

  /** Catches up with what the page has done to the native prototype. */
  refresh(like: Context): void {
    const native = this.#native;
    const names = Object.getOwnPropertyNames(native);
    const isCurrent = (name: string): boolean => {
      const method = this.#known.get(name);
      return method ? method === native[name] : this.#known.has(name);
    };
    if (names.length === this.#known.size && names.every(isCurrent)) return;
    for (const name of this.#known.keys()) Reflect.deleteProperty(this.#prototype, name);
    this.#known = new Map();
    const spare = createScratch(1, 1, like, true);
    for (const name of names) {
      const descriptor = Object.getOwnPropertyDescriptor(native, name) as PropertyDescriptor;
      const method = typeof descriptor.value === 'function' ? descriptor.value : undefined;
      this.#known.set(name, method);
      const own = method ? wrapMethod(native, name, spare) : wrapProperty(name, descriptor);
      if (own) Object.defineProperty(this.#prototype, name, { ...descriptor, ...own });
    }
    this.isStandard = RECORDED_METHODS.every(
      (name) => RECENT.test(name) || standingOf(native[name], RECORDED_METHODS, spare) === 'standard',
    );
  }
}

function wrapMethod(native: Members, name: string, spare: Context): PropertyDescriptor | undefined {
  if (name === 'constructor') return undefined;
  const method = native[name];
  const isKnown = RECORDED_METHODS.includes(name);
  const standing = isKnown
    ? standingOf(method, RECORDED_METHODS, spare)
    : isNative(method)
      ? 'opaque'
      : 'polyfill';
  const obstacle = isKnown || NATIVE_ONLY.test(name) ? 'native member' : 'unknown member';
  let value: Method;
  if (INERT.test(name)) value = elsewhere(native, name, ({ recorder }) => recorder.ctx);
  else if (name === 'getImageData') value = elsewhere(native, name, (router) => router.willRead());
  else if (standing === 'standard') value = withShortcut(name, recorded(native, name));
  else if (standing === 'polyfill') value = followed(native, name);
  else value = elsewhere(native, name, (router) => router.giveUp(name, obstacle));
  Object.defineProperties(value, { name: { value: name }, length: { value: method.length } });
  return { value };
}

/** A method that goes to its context's recorder, or else to the one of that name in `native`. */
export function recorded(native: Members, name: string): Method {
  const arity = METHODS.findIndex((names) => names.includes(name));
  const record = (Recorder.prototype as unknown as Members)[name];
  return function (...args) {
    const router = routerOf(this);
    let ctx = this;
    if (router?.isRecording) {
      const { recorder } = router;
      if (args.length < arity) return native[name].apply(recorder.parser.spare, args);
      router.conduct?.called(name);
      let result: unknown;
      try {
        result = record.apply(recorder, args);
      } catch (error) {
        refuse(native[name], recorder, args, error);
      }
      // No method of a context returns a string.
      if (typeof result !== 'string') return result;
      ctx = router.giveUp(name, result as Obstacle);
    }
    return native[name].apply(ctx, args);
  };
}

/** For a value that cannot be converted, the browser has its own words. */
function refuse(member: Method, { parser }: Recorder, args: unknown[], error: unknown): never {
  if (args.some((each) => /^(symbol|bigint)$/.test(typeof each))) member.apply(parser.spare, args);
  throw error;
}

/** A method that runs on a real context of the router's choosing. */
function elsewhere(native: Members, name: string, choose: (router: Router) => Context): Method {
  return function (...args) {
    const router = routerOf(this);
    const ctx = router?.isRecording ? choose(router) : this;
    const result = native[name].apply(ctx, args);
    return result === ctx ? this : result;
  };
}

/** A page's own method, whose calls are recorded. If it calls a native one on a stand-in, that is refused. */
function followed(native: Members, name: string): Method {
  return function (...args) {
    const router = routerOf(this);
    try {
      return native[name].apply(this, args);
    } catch (error) {
      if (!router || router.recorder.ctx === this || (error as Error)?.name !== 'TypeError') throw error;
      const ctx = router.giveUp(name, 'unknown member');
      const result = native[name].apply(ctx, args);
      return result === ctx ? this : result;
    }
  };
}

function wrapProperty(name: string, { get, set }: PropertyDescriptor): PropertyDescriptor | undefined {
  if (!get) return undefined;
  const property = PROPERTIES.get(name);
  if (property && set) return recordedProperty(name, property, get, set);
  const targetOf = (ctx: unknown): unknown => {
    const router = routerOf(ctx);
    // A real context's canvas is no secret, but code that is measured may size its drawing by it.
    return router?.isRecording && !(name === 'canvas' && router.recorder.ctx === ctx)
      ? router.giveUp(name, 'unknown member')
      : ctx;
  };
  return {
    get(): unknown {
      return get.call(targetOf(this));
    },
    set:
      set &&
      function (this: unknown, value: unknown): void {
        set.call(targetOf(this), value);
      },
  };
}

function recordedProperty(
  name: string,
  { get: read, set: write }: Property,
  get: () => unknown,
  set: (value: unknown) => void,
): PropertyDescriptor {
  return {
    get(): unknown {
      const router = routerOf(this);
      if (!router?.isRecording) return get.call(this);
      router.conduct?.read();
      return read(router.recorder);
    },
    set: withShortcut(name, function (value) {
      const router = routerOf(this);
      if (!router?.isRecording) set.call(this, value);
      else {
        try {
          const isTaken = write(router.recorder, value);
          router.conduct?.assigned(name, value, isTaken);
        } catch (error) {
          refuse(set, router.recorder, [value], error);
        }
      }
    }),
  };
}
