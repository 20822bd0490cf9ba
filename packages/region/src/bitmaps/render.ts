import { combine, INTERSECT } from '../algebra/combine.ts';
import { checkPixelCount } from '../check.ts';
import { type Box, boxToRect, type Pixels } from '../geometry.ts';
import { type Bands, boxToBands, forEachBox } from '../storage/bands.ts';

/** The pixels of `area`, with every byte 255 inside the region and 0 outside. */
export function renderBands(bands: Bands, area: Box, bytesPerPixel: number): Pixels {
  const size = boxToRect(area);
  const width = Math.floor(size.width);
  const height = Math.floor(size.height);
  checkPixelCount(width, height);
  const data = new Uint8ClampedArray(width * height * bytesPerPixel);
  forEachBox(combine(bands, boxToBands(area), INTERSECT), (left, top, right, bottom) => {
    for (let y = top; y < bottom; y++) {
      const row = (y - area.top) * width - area.left;
      data.fill(255, (row + left) * bytesPerPixel, (row + right) * bytesPerPixel);
    }
  });
  return { data, width, height };
}
