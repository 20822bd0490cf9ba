import type { Pixels, Region } from '@touchup/region';
import { checkPixelCount } from '@touchup/region/internal';
import { rectOf } from './diff.ts';

const CHANGED = [255, 0, 0];
const IGNORED = [70, 130, 255];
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

/** An image faded to grey, with changed pixels in red and ignored ones tinted blue. */
export function diffPicture(image: Pixels, changed: Region, ignored: Region): Pixels {
  const { x, y, width, height } = changed.union(ignored).union(rectOf(image)).bounds;
  const picture = blankImage(x + width, y + height);
  const { data } = picture;
  data.fill(255);
  for (let row = 0, from = 0; row < image.height; row++) {
    for (let column = 0, at = row * picture.width * 4; column < image.width; column++, from += 4, at += 4) {
      const luma = 0.299 * image.data[from] + 0.587 * image.data[from + 1] + 0.114 * image.data[from + 2];
      data[at] = data[at + 1] = data[at + 2] = 255 - (255 - luma) * FADE * (image.data[from + 3] / 255);
    }
  }
  function tint(region: Region, color: number[], strength: number): void {
    forEachPixel(picture, region, (at) => {
      for (let i = 0; i < 3; i++) data[at + i] += (color[i] - data[at + i]) * strength;
    });
  }
  tint(ignored, IGNORED, 0.25);
  tint(changed, CHANGED, 1);
  return picture;
}
