// Some apps draw an atlas from its canvas while that fills, and from a bitmap of it in between. To them it is one image.
import { type Canvas, tagOf } from '@touchup/paint/internal';
import { isCanvasTag } from './images.ts';
import { findResource, type Resource, resourceOf } from './resource.ts';

/** `createImageBitmap` has been given this source, and nothing else. */
export async function noteOrigin(source: unknown, promise: Promise<ImageBitmap>): Promise<void> {
  const canvas = findResource(source);
  // Of any other it may fail, and that is for the app alone to hear.
  if (
    !canvas?.is2d ||
    !isCanvasTag(tagOf(source)) ||
    (source as Canvas).width * (source as Canvas).height === 0
  )
    return;
  const origin = { canvas, id: canvas.id, version: canvas.version };
  try {
    resourceOf(await promise).origin = origin;
  } catch {}
}

/** The canvas that a bitmap was made from, as long as that still shows the same. */
export function originOf({ origin }: Resource): Resource | undefined {
  const canvas = origin?.canvas.revalidate();
  return canvas && canvas.id === origin?.id && canvas.version === origin.version ? canvas : undefined;
}
