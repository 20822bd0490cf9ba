import type { Size } from 'touchup';
import { create } from '../../shared/dom.ts';
import { boundsOf, checkSize, createLayer, type Drawing, drawingOf } from '../model/drawing.ts';
import { createTile, keysIn, type Surface, TILE_SIZE, tileRect } from '../model/surface.ts';
import { createContext, drawTile } from './compose.ts';
import { messageOf } from './notice.ts';
import { splitOrientation, upright } from './webp.ts';

const MAX_FILE_MB = 200;
const NOT_AN_IMAGE = 'It is not a PNG, JPEG or WebP image, or it is damaged or far too large.';

/** A drawing of one layer. An error names the file and the cause. */
export async function openImage(file: File): Promise<Drawing> {
  try {
    if (file.size > MAX_FILE_MB * 1e6) throw new Error(`It is too large. The limit is ${MAX_FILE_MB} MB.`);
    checkSize(await sizeOf(file));
    const { image, orientation } = await splitOrientation(file);
    const bitmap = await createImageBitmap(image, { imageOrientation: 'from-image' }).catch(() => {
      throw new Error(NOT_AN_IMAGE);
    });
    const { size, matrix } = upright(bitmap, orientation);
    const drawing = drawingOf(size, createLayer(file.name, surfaceOf(bitmap, size, matrix)));
    bitmap.close();
    return drawing;
  } catch (cause) {
    throw new Error(`“${file.name}” was not opened. ${messageOf(cause)}`, { cause });
  }
}

/** An image element reads the header without decoding the pixels. */
function sizeOf(file: File): Promise<Size> {
  const image = create('img', { src: URL.createObjectURL(file) });
  return new Promise<Size>((resolve, reject) => {
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error(NOT_AN_IMAGE));
  }).finally(() => URL.revokeObjectURL(image.src));
}

function surfaceOf(bitmap: ImageBitmap, size: Size, matrix: DOMMatrix): Surface {
  const canvas = new OffscreenCanvas(TILE_SIZE, TILE_SIZE);
  const ctx = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  ctx.globalCompositeOperation = 'copy';
  const surface: Surface = new Map();
  for (const key of keysIn(boundsOf(size))) {
    const { x, y } = tileRect(key);
    ctx.setTransform(new DOMMatrix().translate(-x, -y).multiply(matrix));
    ctx.drawImage(bitmap, 0, 0);
    surface.set(key, createTile(ctx.getImageData(0, 0, TILE_SIZE, TILE_SIZE).data));
  }
  return surface;
}

export async function exportPng(drawing: Drawing): Promise<void> {
  const ctx = createContext(drawing.width, drawing.height);
  for (const key of keysIn(boundsOf(drawing))) drawTile(ctx, drawing, key);
  const blob = await new Promise<Blob | null>((resolve) => ctx.canvas.toBlob(resolve));
  if (!blob)
    throw new Error(`The browser cannot export a picture of ${drawing.width}×${drawing.height} pixels.`);
  const link = create('a', { href: URL.createObjectURL(blob), download: 'drawing.png' });
  link.click();
  // The download may not have begun yet.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
