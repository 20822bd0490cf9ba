import type { Pixels } from '@touchup/region';
import { PNG } from 'pngjs';

export function encodePng({ data, width, height }: Pixels): Buffer {
  const image = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.byteLength) };
  // One fixed filter takes a fraction of the time of trying all five on each row.
  return PNG.sync.write(image as PNG, { filterType: 2, deflateLevel: 6, deflateStrategy: 0 });
}
