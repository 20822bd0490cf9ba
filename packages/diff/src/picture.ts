import type { Pixels, Region } from '@touchup/region';
import { checkPixelCount } from '@touchup/region/internal';
import { rectOf } from './diff.ts';
import { KINDS, type Rgb } from './display/kinds.ts';

const CHANGED: Rgb = [255, 0, 0];
export const IGNORED_TINT = 0.25;
/** How much of the picture's darkness shows through. */
const FADE = 0.2;

export function blankImage(width: number, height: number): Pixels {
  checkPixelCount(width, height);
  return { data: new Uint8Array(width * height * 4), width, height };
}

/** Calls back with the byte offset of each pixel of the image that is in the region. */
export function forEachPixel(image: Pixels, region: Region, visit: (at: number) => void): void {
  for (const { x, y, width, height } of region.intersect(rectOf(image))) {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) visit((row * image.width + column) * 4);
    }
  }
}

/** Takes a region's pixels some share of the way to a colour. */
export function tint(image: Pixels, region: Region, color: Rgb, strength: number): void {
  const { data } = image;
  forEachPixel(image, region, (at) => {
    for (let i = 0; i < 3; i++) data[at + i] += (color[i] - data[at + i]) * strength;
  });
}

/** The luma of the pixel at a byte offset, on white, with its darkness scaled by `contrast`. */
export function greyAt({ data }: Pixels, at: number, contrast: number): number {
  const luma = 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
  return 255 - (255 - luma) * contrast * (data[at + 3] / 255);
}

/** An image in pale grey, at the top left of a white one that is at least as large. */
export function faded(image: Pixels, width: number, height: number): Pixels {
  const picture = blankImage(width, height);
  const { data } = picture;
  data.fill(255);
  for (let row = 0, from = 0; row < image.height; row++) {
    for (let column = 0, at = row * width * 4; column < image.width; column++, from += 4, at += 4)
      data[at] = data[at + 1] = data[at + 2] = greyAt(image, from, FADE);
  }
  return picture;
}

/** An image faded to grey, with changed pixels in red and ignored ones tinted blue. */
export function diffPicture(image: Pixels, changed: Region, ignored: Region): Pixels {
  const { x, y, width, height } = changed.union(ignored).union(rectOf(image)).bounds;
  const picture = faded(image, x + width, y + height);
  tint(picture, ignored, KINDS.ignored.color, IGNORED_TINT);
  tint(picture, changed, CHANGED, 1);
  return picture;
}
