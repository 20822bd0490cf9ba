import type { Pixels } from '@touchup/region';
import { readShot } from './shot.ts';

/** Decodes any valid PNG to 8-bit RGBA, without gamma or colour profile. An error names the file and the cause. */
export async function readPng(source: string | URL | Uint8Array): Promise<Pixels> {
  return (await readShot(source)).image;
}
