import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';

export function filled(width, height, color = [255, 255, 255, 255]) {
  return { width, height, data: Buffer.alloc(width * height * 4, Buffer.from(color)) };
}

/** A copy of the image with rectangles, given as `[x, y, width, height]`, in one colour. */
export function painted(image, rects, color = [0, 0, 0, 255]) {
  const data = Buffer.from(image.data);
  for (const [x, y, width, height] of rects) {
    for (let row = y; row < Math.min(image.height, y + height); row++) {
      for (let column = x; column < Math.min(image.width, x + width); column++)
        data.set(color, (row * image.width + column) * 4);
    }
  }
  return { ...image, data };
}

export const toPng = (image, options = undefined) => PNG.sync.write(image, options);

/** A new folder inside `parent`, with files given as images or as their contents. */
export function folderOf(parent, files) {
  const folder = mkdtempSync(join(parent, 'files-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content.width ? toPng(content) : content);
  }
  return folder;
}
