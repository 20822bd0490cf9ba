import type { Region } from '@touchup/region';
import { KINDS } from '../display/kinds.ts';
import { blankImage, forEachPixel } from '../picture.ts';
import { encodePng } from '../png/encode.ts';

/** A translucent PNG that marks an ignored region, if there is one. */
export function hatching(region: Region): Buffer | undefined {
  if (region.isEmpty) return undefined;
  const { x, y, width, height } = region.bounds;
  const image = blankImage(x + width, y + height);
  forEachPixel(image, region, (at) => {
    const diagonal = ((at / 4) % image.width) + Math.floor(at / 4 / image.width);
    image.data.set(KINDS.ignored.color, at);
    image.data[at + 3] = diagonal % 10 < 2 ? 170 : 50;
  });
  return encodePng(image);
}
