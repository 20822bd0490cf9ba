/**
 * The hooks on the methods of 2D contexts. They count the calls that pass through. While a context is recorded, they
 * catch the calls that go round its interceptor, as those of a method that was bound earlier do.
 */
// biome-ignore-all lint/complexity/noArguments: an engine hands it on without making an array

import { RECORDED_METHODS, recorded } from '@touchup/ink/internal';
import { type Context, type Method, tagOf } from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import { boxToRect, intersectBoxes, isEmptyBox, makeBox } from '@touchup/region/internal';
import type { Accelerator } from '../accelerator.ts';
import { passedCalls } from '../context/frame-sampler.ts';
import { ANY_PIXEL } from '../resources/change-log.ts';
import { idOfImage } from '../resources/images.ts';
import { willRead } from '../resources/owner.ts';
import { page } from '../resources/page.ts';
import { SEGMENT_OPERATIONS } from '../resources/paths.ts';
import { findResource, type Resource, resourceOf, resourceOfContext } from '../resources/resource.ts';
import type { Patcher } from './patcher.ts';
import { acceleratorOf, adopters, awaited } from './registry.ts';

/** A canvas that `accelerateAll` has passed over is offered again after this many calls, or when it is cleared. */
const CALLS_BETWEEN_OFFERS = 256;

const PAINTING = /^(fill|stroke|clearRect|draw|putImageData|reset$)/;

/** `record` takes a call while the context is being recorded. */
type Hook = (native: Method, record: Method, name: string) => Method;

export function hookContext(patcher: Patcher, prototype: object): void {
  const hooks: Record<string, Method> = {};
  patcher.methods(
    prototype,
    `${RECORDED_METHODS.join(' ')} putImageData drawFocusIfNeeded`,
    (native, name) => {
      function giveUp(this: unknown, ...args: unknown[]): unknown {
        acceleratorOf(this)?.giveUp(name, 'native member');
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
        if (!page.isReplaying) acceleratorOf(this)?.willRead();
        return native.apply(this, args);
      },
  );
  hookPaints(patcher, prototype);
}

function hookFor(name: string): Hook {
  if (/^(save|restore|clip)$/.test(name)) return stacking;
  if (PAINTING.test(name)) return painting;
  return name in SEGMENT_OPERATIONS ? building : plain;
}

function isRecorded(ctx: unknown): boolean {
  if (awaited.count > 0) announce(ctx);
  return page.recordedContexts > 0 && !!acceleratorOf(ctx)?.isRecording;
}

function announce(ctx: unknown): void {
  if (!page.isReplaying)
    awaited.canvases.get((ctx as Context | undefined)?.canvas as object)?.(ctx as Context);
}

const plain: Hook = (native, record) =>
  function () {
    if (isRecorded(this)) return Reflect.apply(record, this, arguments);
    return Reflect.apply(native, this, arguments);
  };

const building: Hook = (native, record) =>
  function () {
    if (isRecorded(this)) return Reflect.apply(record, this, arguments);
    passedCalls.segments++;
    return Reflect.apply(native, this, arguments);
  };

/** A canvas is adopted at its first `save` or `clip`, so that its stack is known. */
const stacking: Hook = (native, record, name) =>
  function () {
    const accelerator = acceleratorOf(this) ?? offer(this, name);
    if (accelerator?.isRecording) return Reflect.apply(record, this, arguments);
    const result = Reflect.apply(native, this, arguments);
    if (name === 'save') passedCalls.saves++;
    if (name === 'clip') resourceOfContext(this as Context).isUnclipped = false;
    if (accelerator?.isPassing) accelerator.stack[name as 'save' | 'restore' | 'clip']();
    return result;
  };

const painting: Hook = (native, record, name) =>
  function (...args) {
    const accelerator = acceleratorOf(this) ?? offer(this, name);
    if (accelerator?.isRecording) return record.apply(this, args);
    if (name === 'drawImage') willRead(args[0]);
    if (accelerator?.isPassing) accelerator.willPaint(name, args);
    const written = name === 'putImageData' && !page.isReplaying && rectsWrittenBy(args);
    if (written) resourceOfCaller(this)?.willChangeIn(written);
    else resourceOfCaller(this)?.willChange();
    return native.apply(this, args);
  };

/** Glyph atlases are filled by `putImageData`, whose pixels no state bears on. Undefined for a call that is odd. */
function rectsWrittenBy([image, ...numbers]: unknown[]): Rect[] | undefined {
  if (tagOf(image) !== 'ImageData' || !numbers.every((each) => typeof each === 'number')) return undefined;
  const [x, y, left, top, width, height] = numbers.map((each) => each | 0);
  let box = makeBox(x, y, x + (image as ImageData).width, y + (image as ImageData).height);
  if (width >= 0 && height >= 0)
    box = intersectBoxes(box, makeBox(x + left, y + top, x + left + width, y + top + height));
  box = intersectBoxes(box, ANY_PIXEL);
  return isEmptyBox(box) ? [] : [boxToRect(box)];
}

/** A method may be called on anything. */
function resourceOfCaller(ctx: unknown): Resource | undefined {
  return (
    findResource(ctx) ?? (tagOf(ctx).endsWith('Context2D') ? resourceOfContext(ctx as Context) : undefined)
  );
}

/** Shows a context that has no accelerator to whoever waits for it, and to each `accelerateAll`. Returns the one that it has then. */
function offer(ctx: unknown, method: string): Accelerator | undefined {
  if (awaited.count > 0) announce(ctx);
  const resource = adopters.size > 0 && !page.isReplaying ? resourceOfCaller(ctx) : undefined;
  if (!resource || (--resource.callsUntilOffer >= 0 && method !== 'clearRect')) return acceleratorOf(ctx);
  resource.callsUntilOffer = CALLS_BETWEEN_OFFERS;
  for (const adopt of adopters) adopt(ctx as Context);
  return acceleratorOf(ctx);
}

/** A gradient or a pattern that is made anew for each frame is known by its recipe. */
function hookPaints(patcher: Patcher, prototype: object): void {
  patcher.methods(
    prototype,
    'createLinearGradient createRadialGradient createConicGradient',
    (native, name) =>
      function (...args) {
        const gradient = native.apply(this, args) as object;
        if (acceleratorOf(this)?.isRecording) resourceOf(gradient).recipe = `${name} ${args.map(Number)}`;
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
        const id =
          pattern && acceleratorOf(this)?.isRecording ? idOfImage(args[0] as CanvasImageSource) : null;
        if (!pattern || id === null) return pattern;
        const { version } = resourceOf(args[0] as object);
        resourceOf(pattern).recipe = `pattern ${id} ${version} ${args[1]}`;
        return pattern;
      },
  );
}
