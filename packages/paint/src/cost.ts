/**
 * What work costs, in microseconds of CPU time. Whether to record a canvas, to move its pixels, or to keep a
 * checkpoint or a layer goes by these prices. Each choice paints right pixels.
 *
 * They were measured in Chromium on the machine of the benchmarks. Only their ratios matter.
 */

export interface Prices {
  rect: number;
  path: number;
  segment: number;
  text: number;
  character: number;
  image: number;
  /** With its `restore`. A replay needs neither. */
  save: number;
  /** On top of its call, as is the next. A filter gets a layer as large as the canvas. */
  shadow: number;
  filter: number;
  // Each device pixel, by what is done to it.
  filledPixel: number;
  copiedPixel: number;
  shadedPixel: number;
  blurredPixel: number;
}

// Apart, so that a bundle which only weighs copies has no table.
const SOFTWARE_IMAGE = 4;
const SOFTWARE_COPIED_PIXEL = 0.001;

export const SOFTWARE_PRICES: Prices = {
  rect: 0.9,
  path: 3.5,
  segment: 0.6,
  text: 2.5,
  character: 0.2,
  image: SOFTWARE_IMAGE,
  save: 2.5,
  shadow: 6,
  filter: 2000,
  filledPixel: 0.0005,
  copiedPixel: SOFTWARE_COPIED_PIXEL,
  shadedPixel: 0.008,
  blurredPixel: 0.005,
};

/** Of the page's thread and the GPU process's together. Pixels cost neither of them anything. */
export const GPU_PRICES: Prices = {
  rect: 0.8,
  path: 1.3,
  segment: 0.1,
  text: 4,
  character: 0.2,
  image: 5,
  save: 2.5,
  shadow: 7,
  filter: 70,
  filledPixel: 0,
  copiedPixel: 0,
  shadedPixel: 0,
  blurredPixel: 0,
};

export function pricesOf({ isOnGpu }: { isOnGpu: boolean }): Prices {
  return isOnGpu ? GPU_PRICES : SOFTWARE_PRICES;
}

/** What a Scene's layers cost, beside the calls that draw and copy them. */
export interface LayerPrices {
  /** Each one that a frame shows, with the code that follows it. */
  layer: number;
  /** Finding what to draw for a layer, and copying that from the canvas, which then has to carry out its calls. */
  handover: number;
  /** Each one of a new bitmap, whose memory the system has to provide. */
  newPixel: number;
  // Each device pixel that shows, by whether it is only moved, or also scaled or turned.
  shownPixel: number;
  resampledPixel: number;
}

export function layerPricesOf({ isOnGpu }: { isOnGpu: boolean }): LayerPrices {
  return isOnGpu
    ? { layer: 80, handover: 400, newPixel: 0, shownPixel: 0, resampledPixel: 0 }
    : { layer: 75, handover: 250, newPixel: 0.003, shownPixel: 0.001, resampledPixel: 0.003 };
}

/** A Scene's own work for each drawing of a frame: finding it, sorting it and setting its transform. */
export const FOUND_DRAWING = 1;

/** For each CSS pixel of a painter that has not been sampled: as much as a dense table costs. */
export const PAINTED_PIXEL_GUESS = 0.005;

/** The drop-in's own work, which is the same on any rasteriser. */
export const OVERHEADS = {
  /** A painting call, or a `save`, with the calls that set its state. */
  recordedCall: 0.5,
  recordedSegment: 0.12,
  /** On top of recording, for each call of a frame in which a pan is looked for. */
  pannedCall: 1.5,
  /** Asking the browser about a colour, a keyword, a font, a text or a hit. */
  question: 5,
  /** Finding the extent of a Path2D whose segments are not known, and each number in its text. */
  pathExtent: 240,
  pathNumber: 2,
  newCanvas: 100,
  /** Comparing, planning and reporting, however little has changed. */
  frame: 400,
  /** The same in the first seconds, before the engine has compiled the library. */
  coldFrame: 1500,
  coldCall: 1,
  /** Taking a context over, probing it, and handing it back. */
  attempt: 10_000,
};

/** What a call does to its pixels besides filling them. Gradients, patterns and turned or scaled images need a shader. */
export type PixelEffect = 'none' | 'shader' | 'shadow' | 'filter';

/** The cost of a painting call. `parts` are the segments of its path, or the characters of its text. */
export function costOfCall(
  prices: Prices,
  method: string,
  parts: number,
  pixels = 0,
  effect: PixelEffect = 'none',
): number {
  let cost = prices.rect;
  if (method === 'fill' || method === 'stroke') cost = prices.path + parts * prices.segment;
  else if (method === 'fillText' || method === 'strokeText') cost = prices.text + parts * prices.character;
  else if (method === 'drawImage') cost = prices.image;

  if (effect === 'none') return cost + pixels * prices.filledPixel;
  if (effect === 'shader') return cost + pixels * prices.shadedPixel;
  return cost + prices[effect] + pixels * prices.blurredPixel;
}

/** The cost of copying one rectangle from a bitmap to another. */
export const costOfCopy = (prices: Prices, pixels: number): number =>
  prices.image + pixels * prices.copiedPixel;

export const costOfSoftwareCopy = (pixels: number): number => SOFTWARE_IMAGE + pixels * SOFTWARE_COPIED_PIXEL;

/** What it costs the drop-in to record calls, whatever becomes of them. */
export const costOfRecording = (calls: number, segments: number): number =>
  calls * OVERHEADS.recordedCall + segments * OVERHEADS.recordedSegment;

/** After this many calls in a frame, the code that records them runs at its full speed. */
const COLD_CALLS = 1000;

export const costOfColdFrame = (calls: number): number =>
  OVERHEADS.coldFrame + Math.min(calls, COLD_CALLS) * OVERHEADS.coldCall;
