import { Region, type RegionJSON } from '@touchup/region';
import { readPng } from '../png/read.ts';

/** People paint masks both ways: in any colour on transparent, and in white on black. */
export async function readMask(path: string): Promise<RegionJSON> {
  const mask = await readPng(path);
  const painted = Region.fromImageData(mask);
  const isOpaque = painted.area === mask.width * mask.height;
  return (isOpaque ? Region.fromImageData(mask, { colorKey: [0, 0, 0], tolerance: 15 }) : painted).toJSON();
}
