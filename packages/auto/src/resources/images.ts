// Which sources are known to be safe. In doubt, a source has changed.
import { RASTER_URL } from '@touchup/ink/internal';
import type { Canvas } from '@touchup/paint/internal';
import { hasInk } from './canvas-pixels.ts';
import { type Resource, resourceOf } from './resource.ts';

const VECTOR_URL = /^data:image\/svg|\.svgz?([?#]|$)/i;
/** Cameras stream JPEG, under any name but these. */
const NEVER_STREAMED_URL = /^(data|blob):|\.(a?png|gif|webp|avif|bmp|ico)([?#]|$)/i;

/** An SVG may be `moving`. So may one that is `unnamed`, as nothing tells its type. */
type Kind = 'raster' | 'moving' | 'unnamed';

const loads = new WeakMap<object, { url: string; kind: Kind | undefined }>();

export const isCanvasTag = (tag: string): boolean => tag === 'HTMLCanvasElement' || tag === 'OffscreenCanvas';

/** Equal while an image looks the same, but for the changes in its log. Null for one that may change unseen. */
export function idOfImage(
  source: CanvasImageSource,
  resource: Resource = resourceOf(source),
): number | string | null {
  const { tag } = resource;
  if (isCanvasTag(tag)) resource.is2d ??= has2dContext(source as Canvas);
  const isKnown =
    resource.is2d ||
    (tag === 'HTMLImageElement' && isStill(source as HTMLImageElement)) ||
    (tag === 'ImageBitmap' && (source as ImageBitmap).width > 0);
  return isKnown ? resource.id : null;
}

/** Asking a canvas that has no context would give it one for good. One that shows anything has one. */
function has2dContext(canvas: Canvas): boolean {
  try {
    return hasInk(canvas) && canvas.getContext('2d') !== null;
  } catch {
    return false;
  }
}

function isStill(image: HTMLImageElement): boolean {
  const { complete, currentSrc: url } = image;
  if (!complete) return false;
  let load = loads.get(image);
  if (load?.url !== url) {
    resourceOf(image).willChange();
    load = { url, kind: undefined };
    loads.set(image, load);
  }
  load.kind ??= kindOf(url, image.ownerDocument.defaultView ?? globalThis);
  // An SVG is animated while a page shows it.
  return load.kind === 'raster' || (load.kind === 'unnamed' && !image.isConnected);
}

/** Undefined while it may be a stream: one has no resource timing, or in Chromium one that has not ended. */
function kindOf(url: string, view: typeof globalThis): Kind | undefined {
  const timing = (url.startsWith('http') ? view.performance.getEntriesByName?.(url) : undefined)?.at(-1) as
    | (PerformanceResourceTiming & { contentType?: string })
    | undefined;
  const type = timing?.contentType;
  if (type ? type.includes('svg') : VECTOR_URL.test(url)) return 'moving';
  if (timing ? !(timing.responseEnd > 0) : !NEVER_STREAMED_URL.test(url)) return undefined;
  return type || RASTER_URL.test(url) ? 'raster' : 'unnamed';
}
