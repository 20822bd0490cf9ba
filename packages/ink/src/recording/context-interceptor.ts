/**
 * Sends a context's calls to a recorder, by a prototype that goes between the context and its native one. Being no Proxy,
 * it costs no more than a plain call, and `instanceof` and the references that an app holds keep working.
 */
import { type Context, createScratch, type Method } from '@touchup/paint/internal';
import { clientOf, type InterceptorClient, setClient } from './interceptor-client.ts';
import { isNative, kindOfMethod } from './method-kinds.ts';
import { PROPERTIES, type Property } from './properties.ts';
import { Recorder } from './recorder.ts';
import type { Obstacle } from './recorder-client.ts';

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

const interceptors = new WeakMap<object, ContextInterceptor>();

export class ContextInterceptor {
  /** Whether the methods that a replay cannot do without are the browser's, or as good as. */
  isStandard = true;
  readonly #native: Members;
  readonly #prototype: object;
  // The native members, and the methods among them, as they were when the prototype was made.
  #names: string[] = [];
  #methods: (Method | undefined)[] = [];

  static of(ctx: Context): ContextInterceptor {
    const native = Object.getPrototypeOf(ctx);
    if (!interceptors.has(native)) {
      const interceptor = new ContextInterceptor(native);
      interceptors.set(native, interceptor).set(interceptor.#prototype, interceptor);
    }
    return interceptors.get(native) as ContextInterceptor;
  }

  private constructor(native: Members) {
    this.#native = native;
    this.#prototype = Object.create(native);
  }

  /** An object that passes for a context, and is not one. */
  standIn(client: InterceptorClient): Context {
    const standIn = Object.create(this.#prototype);
    setClient(standIn, client);
    return standIn;
  }

  /** Sends the calls of a real context where the client says. */
  attach(ctx: Context, client: InterceptorClient): void {
    setClient(ctx, client);
    Object.setPrototypeOf(ctx, this.#prototype);
  }

  /** The client stays, for the methods of the interceptor that the page has kept. */
  detach(ctx: Context): void {
    Object.setPrototypeOf(ctx, this.#native);
  }

  /** Catches up with what the page has done to the native prototype. */
  refresh(like: Context): void {
    const native = this.#native;
    const names = Object.getOwnPropertyNames(native);
    const isCurrent = (name: string, i: number): boolean =>
      name === this.#names[i] && (!this.#methods[i] || this.#methods[i] === native[name]);
    if (names.length === this.#names.length && names.every(isCurrent)) return;
    for (const name of this.#names) Reflect.deleteProperty(this.#prototype, name);
    [this.#names, this.#methods] = [names, []];
    const spare = createScratch(1, 1, like, true);
    for (const name of names) {
      const descriptor = Object.getOwnPropertyDescriptor(native, name) as PropertyDescriptor;
      const method = typeof descriptor.value === 'function' ? descriptor.value : undefined;
      this.#methods.push(method);
      const own = method ? wrapMethod(native, name, spare) : wrapProperty(name, descriptor);
      if (own) Object.defineProperty(this.#prototype, name, { ...descriptor, ...own });
    }
    this.isStandard = RECORDED_METHODS.every(
      (name) => RECENT.test(name) || kindOfMethod(native[name], RECORDED_METHODS, spare) === 'standard',
    );
  }
}

function wrapMethod(native: Members, name: string, spare: Context): PropertyDescriptor | undefined {
  if (name === 'constructor') return undefined;
  const method = native[name];
  const isKnown = RECORDED_METHODS.includes(name);
  const kind = isKnown
    ? kindOfMethod(method, RECORDED_METHODS, spare)
    : isNative(method)
      ? 'opaque'
      : 'polyfill';
  const obstacle = isKnown || NATIVE_ONLY.test(name) ? 'native member' : 'unknown member';
  let value: Method;
  if (INERT.test(name)) value = redirected(native, name, ({ recorder }) => recorder.ctx);
  else if (name === 'getImageData') value = redirected(native, name, (client) => client.willRead());
  else if (kind === 'standard') value = recorded(native, name);
  else if (kind === 'polyfill') value = polyfilled(native, name);
  else value = redirected(native, name, (client) => client.giveUp(name, obstacle));
  Object.defineProperties(value, { name: { value: name }, length: { value: method.length } });
  return { value };
}

/** A method that goes to its context's recorder, or else to the one of that name in `native`. */
export function recorded(native: Members, name: string): Method {
  const arity = METHODS.findIndex((names) => names.includes(name));
  const record = (Recorder.prototype as unknown as Members)[name];
  return function (...args) {
    const client = clientOf(this);
    let ctx = this;
    if (client?.isRecording) {
      const { recorder } = client;
      if (args.length < arity) return native[name].apply(recorder.resolver.spare, args);
      client.usage?.called(name);
      let result: unknown;
      try {
        result = record.apply(recorder, args);
      } catch (error) {
        rethrow(native[name], recorder, args, error);
      }
      // No method of a context returns a string.
      if (typeof result !== 'string') return result;
      ctx = client.giveUp(name, result as Obstacle);
    }
    return native[name].apply(ctx, args);
  };
}

/** For a value that cannot be converted, the browser has its own words. */
function rethrow(member: Method, { resolver }: Recorder, args: unknown[], error: unknown): never {
  if (args.some((each) => /^(symbol|bigint)$/.test(typeof each))) member.apply(resolver.spare, args);
  throw error;
}

/** A method that runs on a real context of the client's choosing. */
function redirected(native: Members, name: string, choose: (client: InterceptorClient) => Context): Method {
  return function (...args) {
    const client = clientOf(this);
    const ctx = client?.isRecording ? choose(client) : this;
    const result = native[name].apply(ctx, args);
    return result === ctx ? this : result;
  };
}

/** A page's own method, whose calls are recorded. If it calls a native one on a stand-in, that is refused. */
function polyfilled(native: Members, name: string): Method {
  return function (...args) {
    const client = clientOf(this);
    try {
      return native[name].apply(this, args);
    } catch (error) {
      if (!client || client.recorder.ctx === this || (error as Error)?.name !== 'TypeError') throw error;
      const ctx = client.giveUp(name, 'unknown member');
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
    const client = clientOf(ctx);
    // A real context's canvas is no secret, but code that is measured may size its drawing by it.
    return client?.isRecording && !(name === 'canvas' && client.recorder.ctx === ctx)
      ? client.giveUp(name, 'unknown member')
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
      const client = clientOf(this);
      if (!client?.isRecording) return get.call(this);
      client.usage?.read();
      return read(client.recorder);
    },
    set(value: unknown): void {
      const client = clientOf(this);
      if (!client?.isRecording) set.call(this, value);
      else {
        try {
          const isTaken = write(client.recorder, value);
          client.usage?.assigned(name, value, isTaken);
        } catch (error) {
          rethrow(set, client.recorder, [value], error);
        }
      }
    },
  };
}
