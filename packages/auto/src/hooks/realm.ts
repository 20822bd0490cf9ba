// The hooks on all that reads a canvas, or changes what an item draws with.
import { type Canvas, FontWatcher, listen, type Method, watchPointers } from '@touchup/paint/internal';
import { REASONS } from '../policy/reasons.ts';
import { noteOrigin } from '../resources/bitmaps.ts';
import { willExport, willRead } from '../resources/owner.ts';
import { page } from '../resources/page.ts';
import {
  describeMatrix,
  pathAdded,
  pathCreated,
  SEGMENT_OPERATIONS,
  segmentAdded,
} from '../resources/paths.ts';
import { findResource, resourceOf } from '../resources/resource.ts';
import type { Patcher } from './patcher.ts';
import { acceleratorOf, accelerators } from './registry.ts';

export type View = typeof globalThis;

export function hookRealm(patcher: Patcher, view: View): void {
  const prototypeOf = (name: string): object | undefined => Reflect.get(view, name)?.prototype;
  for (const name of ['HTMLCanvasElement', 'OffscreenCanvas']) hookCanvas(patcher, prototypeOf(name));
  patcher.construction(view, 'OffscreenCanvas', (create) => {
    const canvas = create();
    resourceOf(canvas).isUnclipped = true;
    return canvas;
  });
  hookReaders(patcher, view, prototypeOf);
  hookImages(patcher, prototypeOf);
  hookPaths(patcher, view);
  patcher.methods(prototypeOf('CanvasGradient'), 'addColorStop', (native) =>
    changingRecipe(native, (args) => JSON.stringify([Number(args[0]), `${args[1]}`])),
  );
  patcher.methods(prototypeOf('CanvasPattern'), 'setTransform', (native) =>
    changingRecipe(native, ([matrix]) => describeMatrix(matrix as DOMMatrix2DInit)),
  );
  watchPage(patcher, view);
}

function watchPage(patcher: Patcher, view: View): void {
  page.realms.add(view.Object.prototype);
  patcher.also(() => page.realms.delete(view.Object.prototype));
  patcher.also(watchPointers(view));
  patcher.also(FontWatcher.in(view).listen(() => page.epoch++));
  patcher.also(
    listen(view.document, 'visibilitychange', () => {
      page.visibility = ++page.epoch;
    }),
  );
  for (const type of ['beforeprint', 'afterprint']) {
    // No microtask runs within `print()`, and a browser prints vectors only of the calls that it gets meanwhile.
    const listener = (): void => {
      page.isPrinting = type === 'beforeprint';
      if (page.isPrinting) for (const ref of accelerators) ref.deref()?.passThrough(REASONS.printing);
    };
    view.addEventListener?.(type, listener, true);
    patcher.also(() => view.removeEventListener?.(type, listener, true));
  }
}

function willChange(object: unknown): void {
  findResource(object)?.willChange();
}

/** A wrapper that first shows its object and arguments to `hook`. */
function before(hook: (self: unknown, args: unknown[]) => void): (native: Method) => Method {
  return (native) =>
    function (...args) {
      hook(this, args);
      return native.apply(this, args);
    };
}

/** For a method that changes a gradient or a pattern, whose recipe then takes one more step. */
function changingRecipe(native: Method, describe: (args: unknown[]) => string): Method {
  return function (...args) {
    const resource = findResource(this);
    resource?.willChange();
    native.apply(this, args);
    if (resource?.recipe)
      resource.recipe = resource.recipe.length < 10_000 ? `${resource.recipe} ${describe(args)}` : undefined;
  };
}

function hookCanvas(patcher: Patcher, prototype: object | undefined): void {
  function replacingBitmap(canvas: unknown, action: () => unknown): unknown {
    willChange(canvas);
    const accelerator = acceleratorOf(canvas);
    return accelerator ? accelerator.replaceBitmap(action) : action();
  }
  patcher.methods(prototype, 'toDataURL toBlob convertToBlob', before(willExport));
  patcher.methods(prototype, 'captureStream', before(willRead));
  patcher.methods(
    prototype,
    'transferToImageBitmap',
    (native) =>
      function (...args) {
        willRead(this);
        return replacingBitmap(this, () => native.apply(this, args));
      },
  );
  patcher.setters(
    prototype,
    'width height',
    (native, side) =>
      function (size) {
        const canvas = this as Canvas & Partial<Element>;
        const isSame = size === canvas[side as 'width'] && canvas.hasAttribute?.(side) !== false;
        if (isSame && acceleratorOf(canvas)?.tryResetInstead()) return;
        replacingBitmap(canvas, () => {
          native.call(canvas, size);
          Object.assign(resourceOf(canvas), { isUnclipped: true, callsUntilOffer: 0 });
          acceleratorOf(canvas)?.stack.reset();
        });
      },
  );
  patcher.methods(
    prototype,
    ATTRIBUTE_METHODS,
    (native, name) =>
      function (...args) {
        const action = (): unknown => native.apply(this, args);
        return /^(width|height)$/i.test(attributeName(name, args)) ? replacingBitmap(this, action) : action();
      },
  );
}

const ATTRIBUTE_METHODS = 'setAttribute setAttributeNS removeAttribute removeAttributeNS toggleAttribute';

const attributeName = (method: string, args: unknown[]): string =>
  String(args[method.endsWith('NS') ? 1 : 0]);

/** All else that takes a canvas as a source. */
function hookReaders(patcher: Patcher, view: View, prototypeOf: (name: string) => object | undefined): void {
  const readsAny = before((_, args) => args.forEach(willRead));
  patcher.methods(view, 'createImageBitmap', (native) =>
    readsAny(function (...args) {
      const promise = native.apply(this, args) as Promise<ImageBitmap>;
      if (args.length === 1) noteOrigin(args[0], promise);
      return promise;
    }),
  );
  for (const name of ['WebGLRenderingContext', 'WebGL2RenderingContext'])
    patcher.methods(prototypeOf(name), 'texImage2D texSubImage2D texImage3D texSubImage3D', readsAny);
  for (const name of ['BarcodeDetector', 'FaceDetector', 'TextDetector'])
    patcher.methods(prototypeOf(name), 'detect', readsAny);
  patcher.methods(
    prototypeOf('GPUQueue'),
    'copyExternalImageToTexture',
    before((_, [image]) => willRead((image as { source?: unknown } | undefined)?.source)),
  );
  patcher.construction(view, 'VideoFrame', (create, [source]) => {
    willRead(source);
    return create();
  });
}

/** The ways in which an image that is put off can change within the task. */
function hookImages(patcher: Patcher, prototypeOf: (name: string) => object | undefined): void {
  const changes = before(willChange);
  const image = prototypeOf('HTMLImageElement');
  patcher.setters(image, 'src srcset sizes crossOrigin referrerPolicy', changes);
  patcher.methods(image, ATTRIBUTE_METHODS, (native, name) =>
    before(
      (self, args) =>
        /^(src|sizes|crossorigin|referrer)/i.test(attributeName(name, args)) && willChange(self),
    )(native),
  );
}

function hookPaths(patcher: Patcher, view: View): void {
  const prototype = view.Path2D?.prototype;
  patcher.methods(prototype, Object.keys(SEGMENT_OPERATIONS).join(' '), (native, name) => {
    const operation = SEGMENT_OPERATIONS[name];
    return function (...args) {
      const resource = findResource(this);
      resource?.willChange();
      const result = native.apply(this, args);
      if (resource) segmentAdded(resource, operation, args);
      return result;
    };
  });
  patcher.methods(
    prototype,
    'addPath',
    (native) =>
      function (...args) {
        const resource = findResource(this);
        resource?.willChange();
        native.apply(this, args);
        if (resource) pathAdded(resource, args[0] as Path2D, args[1] as DOMMatrix2DInit | undefined);
      },
  );
  patcher.construction(view, 'Path2D', (create, [from]) => {
    const path = create() as Path2D;
    pathCreated(path, from);
    return path;
  });
}
