// The hooks on the methods of 2D contexts. They sketch the calls that pass through, and catch those that go round a face.
import { type Method, RECORDED_METHODS, recorded } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Accelerator } from '../accelerator.ts';
import { TRANSFORMS } from '../places.ts';
import { idOfImage } from './images.ts';
import type { Patcher } from './patcher.ts';
import { SEGMENT_OPERATIONS } from './paths.ts';
import {
  adopters,
  findWatch,
  ownerOf,
  page,
  tagOf,
  type Watch,
  watchOf,
  watchOfContext,
  willRead,
} from './watch.ts';
import { traced, willBeginPath, willExtendPath, willPaint } from './witness.ts';

/** A canvas that `accelerateAll` has passed over is offered again after this many calls, or when it is cleared. */
const CALLS_BETWEEN_OFFERS = 256;

const PAINTING = /^(fill|stroke|clearRect|draw|putImageData|reset$)/;

/** `divert` takes a call while the context is being recorded. */
type Hook = (native: Method, divert: Method, name: string) => Method;

export function hookContext(patcher: Patcher, prototype: object): void {
  const hooks: Record<string, Method> = {};
  patcher.methods(
    prototype,
    `${RECORDED_METHODS.join(' ')} putImageData drawFocusIfNeeded`,
    (native, name) => {
      function giveUp(this: unknown, ...args: unknown[]): unknown {
        ownerOf(this)?.giveUp(name, 'native member');
        return hooks[name].apply(this, args);
      }
      hooks[name] = hookFor(name)(
        native,
        RECORDED_METHODS.includes(name) ? recorded(hooks, name) : giveUp,
        name,
      );
      return hooks[name];
    },
  );
  patcher.methods(
    prototype,
    'getImageData',
    (native) =>
      function (...args) {
        if (!page.isReplaying) ownerOf(this)?.willRead();
        return native.apply(this, args);
      },
  );
  hookPaints(patcher, prototype);
}

function hookFor(name: string): Hook {
  const own = { save: saving, restore: restoring, clip: clipping, beginPath: beginning }[name];
  if (own) return own;
  if (PAINTING.test(name)) return painting;
  if (name in TRANSFORMS) return transforming;
  return name in SEGMENT_OPERATIONS ? building : plain;
}

const plain: Hook = (native, divert) =>
  function (...args) {
    return ownerOf(this)?.isRecording ? divert.apply(this, args) : native.apply(this, args);
  };

const beginning: Hook = (native, divert) =>
  function (...args) {
    const owner = ownerOf(this);
    if (owner?.isRecording) return divert.apply(this, args);
    willBeginPath(this, owner?.watch ?? findWatch(this));
    return native.apply(this, args);
  };

const building: Hook = (native, divert, name) =>
  function (...args) {
    const owner = ownerOf(this);
    if (owner?.isRecording) return divert.apply(this, args);
    if (owner?.isPassing && args.length > 0) owner.sketch.segment(args[0], args[1]);
    if (traced && this === traced) willExtendPath(name, args);
    return native.apply(this, args);
  };

const transforming: Hook = (native, divert, name) => {
  const follow = TRANSFORMS[name];
  return function (...args) {
    const owner = ownerOf(this);
    if (owner?.isPassing) follow(owner.sketch.places, args);
    else if (owner?.isRecording) return divert.apply(this, args);
    return native.apply(this, args);
  };
};

// A canvas is taken at its first `save` or `clip`, so that its stack is known.

const saving: Hook = (native, divert, name) =>
  function (...args) {
    const owner = ownerOf(this) ?? offer(this, name);
    if (owner?.isPassing) {
      owner.stack.save();
      owner.sketch.places.save();
    } else if (owner?.isRecording) return divert.apply(this, args);
    return native.apply(this, args);
  };

const restoring: Hook = (native, divert, name) =>
  function (...args) {
    const owner = ownerOf(this) ?? offer(this, name);
    if (owner?.isPassing) {
      owner.stack.restore();
      owner.sketch.places.restore();
    } else if (owner?.isRecording) return divert.apply(this, args);
    return native.apply(this, args);
  };

const clipping: Hook = (native, divert, name) =>
  function (...args) {
    const owner = ownerOf(this) ?? offer(this, name);
    if (owner?.isRecording) return divert.apply(this, args);
    const result = native.apply(this, args);
    if (owner?.isPassing) owner.stack.clip();
    (owner?.watch ?? watchOfContext(this as Context)).isUnclipped = false;
    return result;
  };

const painting: Hook = (native, divert, name) =>
  function (...args) {
    const owner = ownerOf(this) ?? offer(this, name);
    if (owner?.isRecording) return divert.apply(this, args);
    if (name === 'drawImage') willRead(args[0]);
    if (owner?.isPassing) owner.passing(name, args);
    const watch = owner?.watch ?? watchOfCaller(this);
    if (watch?.credit && !page.isReplaying && owner?.isPassing !== false)
      willPaint(this as Context, watch, name, args);
    else watch?.willChange();
    return native.apply(this, args);
  };

/** A method may be called on anything. */
function watchOfCaller(ctx: unknown): Watch | undefined {
  return findWatch(ctx) ?? (tagOf(ctx).endsWith('Context2D') ? watchOfContext(ctx as Context) : undefined);
}

/** Shows a context that has no accelerator to each `accelerateAll`. Returns the one that it has then. */
function offer(ctx: unknown, method: string): Accelerator | undefined {
  const watch = adopters.size > 0 && !page.isReplaying ? watchOfCaller(ctx) : undefined;
  if (!watch || (--watch.callsUntilOffer >= 0 && method !== 'clearRect')) return undefined;
  watch.callsUntilOffer = CALLS_BETWEEN_OFFERS;
  for (const adopt of adopters) adopt(ctx as Context);
  return ownerOf(ctx);
}

/** A gradient or a pattern that is made anew for each frame is known by its recipe. */
function hookPaints(patcher: Patcher, prototype: object): void {
  patcher.methods(
    prototype,
    'createLinearGradient createRadialGradient createConicGradient',
    (native, name) =>
      function (...args) {
        const gradient = native.apply(this, args) as object;
        if (ownerOf(this)?.isRecording) watchOf(gradient).recipe = `${name} ${args.map(Number)}`;
        return gradient;
      },
  );
  patcher.methods(
    prototype,
    'createPattern',
    (native) =>
      function (...args) {
        willRead(args[0]);
        const pattern = native.apply(this, args) as object | null;
        const id = pattern && ownerOf(this)?.isRecording ? idOfImage(args[0] as CanvasImageSource) : null;
        if (pattern && id !== null)
          watchOf(pattern).recipe = `pattern ${id} ${watchOf(args[0] as object).version} ${args[1]}`;
        return pattern;
      },
  );
}
