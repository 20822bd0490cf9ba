// The report is written in pieces, one pair at a time. Its own script sorts and shows them.
import { readFile } from 'node:fs/promises';
import type { Pixels, Region } from '@touchup/region';
import type { Cluster } from '../diff.ts';
import type { Outcome, Status } from '../outcome.ts';
import { blankImage, forEachPixel } from '../picture.ts';
import { encodePng } from '../png.ts';
import { STYLE } from './style.ts';

const MAX_CLUSTERS = 200;
const IGNORED_COLOR = [70, 130, 255];

export interface ReportImage {
  url: string;
  width: number;
  height: number;
}

export interface ReportEntry {
  name: string;
  status: Status;
  error?: string;
  pixels: number;
  clusterCount: number;
  clusters: Cluster[];
  images: { expected?: ReportImage; actual?: ReportImage; diff?: ReportImage; ignored?: ReportImage };
}

/** With `<` escaped, no file name can end the element. */
function jsonElement(className: string, value: unknown): string {
  return `<script type="application/json" class="${className}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>\n`;
}

function embed(png: Buffer): ReportImage {
  return {
    url: `data:image/png;base64,${png.toString('base64')}`,
    width: png.readUInt32BE(16),
    height: png.readUInt32BE(20),
  };
}

function hatching(region: Region): Pixels {
  const { x, y, width, height } = region.bounds;
  const image = blankImage(x + width, y + height);
  forEachPixel(image, region, (at) => {
    const diagonal = ((at / 4) % image.width) + Math.floor(at / 4 / image.width);
    image.data.set(IGNORED_COLOR, at);
    image.data[at + 3] = diagonal % 10 < 2 ? 170 : 50;
  });
  return image;
}

export function reportStart(expected: string, actual: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Touchup report</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<body>
${jsonElement('inputs', { expected, actual })}`;
}

/** Pairs that are the same are only listed, to keep the file small. */
export function reportEntry({ name, status, error, expected, actual, comparison }: Outcome): string {
  const { pixels = 0, clusters = [] } = comparison?.diff ?? {};
  const images: ReportEntry['images'] = {};
  if (status !== 'same' || pixels > 0) {
    images.expected = expected && embed(encodePng(expected));
    images.actual = actual && embed(encodePng(actual));
    images.diff = comparison && embed(comparison.picture());
    if (comparison && !comparison.ignored.isEmpty)
      images.ignored = embed(encodePng(hatching(comparison.ignored)));
  }
  const entry: ReportEntry = {
    name,
    status,
    error,
    pixels,
    clusterCount: clusters.length,
    clusters: clusters.slice(0, MAX_CLUSTERS),
    images,
  };
  return jsonElement('entry', entry);
}

export async function reportEnd(): Promise<string> {
  return `<script type="module">${await readFile(new URL('./page.js', import.meta.url), 'utf8')}</script>\n`;
}
