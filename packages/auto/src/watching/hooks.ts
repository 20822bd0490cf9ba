// The hooks on shared prototypes. They go in with the first handle of a realm, and out with its last.
import type { Method } from '@touchup/ink/internal';
import { type Canvas, type Cleanup, type Context, FontWatcher, listen } from '@touchup/paint/internal';
import { idOfImage } from './images.ts';
import { Patcher } from './patcher.ts';
import { describeMatrix, pathAdded, pathCreated, SEGMENT_OPERATIONS, segmentAdded } from './paths.ts';
import { adopters, Batch, findWatch, ownerOf, page, tagOf, watchOf, watchOfContext } from './watch.ts';

type View = typeof globalThis;

/** A canvas that `accelerateAll` has passed over is offered again after this many calls, or when it is cleared. */
const CALLS_BETWEEN_OFFERS = 256;

const removers = new WeakMap<View, Cleanup>();

/** Keeps the hooks in until the function that it returns is first called. */
export function holdHooks(views: View[]): Cleanup {
  for (const view of views) {
    if (!page.realms.has(view)) removers.set(view, install(view));
    page.realms.set(view, (page.realms.get(view) ?? 0) + 1);
  }
  return () => {
    for (const view of views.splice(0)) {
      const holders = (page.realms.get(view) as number) - 1;
      page.realms.set(view, holders);
      if (holders > 0) continue;
      for (const batch of Batch.open) batch.paint?.();
      page.realms.delete(view);
      page.era++;
      page.recordsPaths = false;
      removers.get(view)?.();
    }
  };
}

function install(view: View): Cleanup {
  const patcher = new Patcher();
  const prototypeOf = (name: string): object | undefined => Reflect.get(view, name)?.prototype;
  for (const name of ['CanvasRenderingContext2D', 'OffscreenCanvasRenderingContext2D'])
    hookContext(patcher, prototypeOf(name));
  for (const name of ['HTMLCanvasElement', 'OffscreenCanvas']) hookCanvas(patcher, prototypeOf(name));
  hookReaders(patcher, view, prototypeOf);
  hookImages(patcher, view, prototypeOf);
  hookPaths(patcher, view);
  patcher.methods(prototypeOf('CanvasGradient'), 'addColorStop', (native) =>
    changingRecipe(native, (args) => JSON.stringify([Number(args[0]), `${args[1]}`])),
  );
  patcher.methods(prototypeOf('CanvasPattern'), 'setTransform', (native) =>
    changingRecipe(native, ([matrix]) => describeMatrix(matrix as DOMMatrix2DInit)),
  );
  const cleanups = [
    FontWatcher.in(view).listen(() => page.epoch++),
    listen(view.document, 'visibilitychange', () => {
      page.visibility = ++page.epoch;
    }),
    () => patcher.undo(),
  ];
  return () => {
    for (const cleanup of cleanups) cleanup();
  };
}

/** Paints what is recorded for a canvas that is about to be read. Anything else may be given too. */
function willRead(source: unknown): void {
  if (!page.isReplaying) ownerOf(source)?.flush();
}

function willChange(object: unknown): void {
  findWatch(object)?.willChange();
}

/** A wrapper that first shows its object and arguments to `hook`. */
function before(hook: (self: unknown, args: unknown[]) => void): (native: Method) => Method {
  return (native) =>
    function (...args) {
      hook(this, args);
      return native.apply(this, args);
    };
}

function hookContext(patcher: Patcher, prototype: object | undefined): void {
  const painting =
    'fill stroke fillRect strokeRect clearRect fillText strokeText putImageData drawFocusIfNeeded reset';
  patcher.methods(prototype, `${painting} drawImage`, (native, name) => {
    const isDrawImage = name === 'drawImage';
    return function (...args) {
      if (isDrawImage) willRead(args[0]);
      const watch =
        findWatch(this) ?? (tagOf(this).endsWith('Context2D') ? watchOfContext(this as Context) : undefined);
      if (watch?.owner) watch.owner.bypassed(name);
      else if (
        watch &&
        adopters.size > 0 &&
        !page.isReplaying &&
        (--watch.callsUntilOffer < 0 || name === 'clearRect')
      ) {
        watch.callsUntilOffer = CALLS_BETWEEN_OFFERS;
        for (const adopt of adopters) adopt(this as Context);
        if (watch.owner) return Object.getPrototypeOf(this)[name].apply(this, args);
      }
      watch?.willChange();
      return native.apply(this, args);
    };
  });
  patcher.methods(prototype, 'getImageData', before(willRead));
  patcher.methods(
    prototype,
    'createLinearGradient createRadialGradient createConicGradient',
    (native, name) =>
      function (...args) {
        const gradient = native.apply(this, args) as object;
        if (ownerOf(this)) watchOf(gradient).recipe = `${name} ${args.map(Number)}`;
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
        const id = pattern && ownerOf(this) ? idOfImage(args[0] as CanvasImageSource) : null;
        if (pattern && id !== null) watchOf(pattern).recipe = `pattern ${id} ${args[1]}`;
        return pattern;
      },
  );
}

/** For a method that changes a gradient or a pattern, whose recipe then takes one more step. */
function changingRecipe(native: Method, describe: (args: unknown[]) => string): Method {
  return function (...args) {
    const watch = findWatch(this);
    watch?.willChange();
    native.apply(this, args);
    if (watch?.recipe)
      watch.recipe = watch.recipe.length < 10_000 ? `${watch.recipe} ${describe(args)}` : undefined;
  };
}

function hookCanvas(patcher: Patcher, prototype: object | undefined): void {
  function wiping(canvas: unknown, action: () => unknown): unknown {
    willChange(canvas);
    const owner = ownerOf(canvas);
    return owner ? owner.wipe(action) : action();
  }
  patcher.methods(prototype, 'toDataURL toBlob convertToBlob captureStream', before(willRead));
  patcher.methods(
    prototype,
    'transferToImageBitmap',
    (native) =>
      function (...args) {
        return wiping(this, () => native.apply(this, args));
      },
  );
  patcher.setters(
    prototype,
    'width height',
    (native, side) =>
      function (size) {
        const canvas = this as Canvas & Partial<Element>;
        const isSame = size === canvas[side as 'width'] && canvas.hasAttribute?.(side) !== false;
        if (!isSame || !ownerOf(canvas)?.takesAsReset()) wiping(canvas, () => native.call(canvas, size));
      },
  );
  patcher.methods(
    prototype,
    ATTRIBUTE_METHODS,
    (native, name) =>
      function (...args) {
        const action = (): unknown => native.apply(this, args);
        return /^(width|height)$/i.test(attributeName(name, args)) ? wiping(this, action) : action();
      },
  );
}

const ATTRIBUTE_METHODS = 'setAttribute setAttributeNS removeAttribute';

const attributeName = (method: string, args: unknown[]): string =>
  String(args[method.endsWith('NS') ? 1 : 0]);

/** All else that takes a canvas as a source. */
function hookReaders(patcher: Patcher, view: View, prototypeOf: (name: string) => object | undefined): void {
  const readsAny = before((_, args) => args.forEach(willRead));
  patcher.methods(view, 'createImageBitmap', readsAny);
  for (const name of ['WebGLRenderingContext', 'WebGL2RenderingContext'])
    patcher.methods(prototypeOf(name), 'texImage2D texSubImage2D texImage3D texSubImage3D', readsAny);
  patcher.methods(prototypeOf('BarcodeDetector'), 'detect', readsAny);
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

/** The ways in which an image can change, or be taken away, before it is replayed. */
function hookImages(patcher: Patcher, view: View, prototypeOf: (name: string) => object | undefined): void {
  const changes = before(willChange);
  const image = prototypeOf('HTMLImageElement');
  patcher.setters(image, 'src srcset', changes);
  patcher.methods(image, ATTRIBUTE_METHODS, (native, name) =>
    before((self, args) => /^src/i.test(attributeName(name, args)) && willChange(self))(native),
  );
  for (const name of ['ImageBitmap', 'VideoFrame']) patcher.methods(prototypeOf(name), 'close', changes);
  patcher.methods(
    prototypeOf('ImageBitmapRenderingContext'),
    'transferFromImageBitmap',
    before((_, [bitmap]) => willChange(bitmap)),
  );
  const transfers = before((_, [, options]) => {
    const list = (options as StructuredSerializeOptions | undefined)?.transfer ?? options;
    if (Array.isArray(list)) list.forEach(willChange);
  });
  patcher.methods(view, view.document ? 'structuredClone' : 'structuredClone postMessage', transfers);
  for (const name of ['Worker', 'MessagePort']) patcher.methods(prototypeOf(name), 'postMessage', transfers);
}

function hookPaths(patcher: Patcher, view: View): void {
  const { prototype } = view.Path2D;
  patcher.methods(prototype, Object.keys(SEGMENT_OPERATIONS).join(' '), (native, name) => {
    const operation = SEGMENT_OPERATIONS[name];
    return function (...args) {
      const watch = findWatch(this);
      watch?.willChange();
      const result = native.apply(this, args);
      if (watch) segmentAdded(watch, operation, args);
      return result;
    };
  });
  patcher.methods(
    prototype,
    'addPath',
    (native) =>
      function (...args) {
        const watch = findWatch(this);
        watch?.willChange();
        native.apply(this, args);
        if (watch) pathAdded(watch, args[0] as Path2D, args[1] as DOMMatrix2DInit | undefined);
      },
  );
  patcher.construction(view, 'Path2D', (create, [from]) => {
    const path = create() as Path2D;
    pathCreated(path, from);
    return path;
  });
}
