import { type Box, emptyBox, extendBox, makeBox } from '@touchup/region/internal';

/** The box of the pixels that are not transparent. */
export function inkOfPixels({ data, width, height }: ImageData): Box {
  const words = new Int32Array(data.buffer);
  const ink = emptyBox();
  for (let y = 0; y < height; y++) {
    let left = 0;
    let right = width;
    while (left < right && words[y * width + left] === 0) left++;
    while (right > left && words[y * width + right - 1] === 0) right--;
    if (left < right) extendBox(ink, makeBox(left, y, right, y + 1));
  }
  return ink;
}
