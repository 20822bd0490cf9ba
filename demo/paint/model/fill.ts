// The bucket and the wand. An anti-aliased outline has pixels that are part outline and part backdrop. Filling only the similar
// pixels would leave those as a pale ring, so along the border just the backdrop's share of each pixel is filled.
import { type Pixels, type Point, type Rect, Region } from 'touchup';
import { boundsOf } from './drawing.ts';
import type { Edit } from './edit.ts';
import { forEachRun } from './surface.ts';

/** Premultiplied RGBA, from 0 to 255. */
type Color = number[];

/** How far a channel may be from a true mix of two colours, for a pixel to count as one. */
const MIX_ERROR = 6;

/** How many pixels wide a slanted soft edge may be. */
const SOFT_EDGE = 2;

const NEIGHBOURS = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => [dx, dy]));

export interface Fill {
  /** The layer before the fill. */
  pixels: Pixels;
  seed: Point;
  /** The pixels that are like the seed, and connected to it. */
  area: Region;
  /** Where paint may go. */
  allowed: Region;
  color: readonly number[];
  opacity: number;
}

export function fill(edit: Edit, { pixels, seed, area, allowed, color, opacity }: Fill): void {
  const backdrop = colorIn(pixels, seed.x, seed.y);
  const change = [...color, 255].map((channel, i) => (channel - backdrop[i]) * opacity);
  const border = area.inflate(1).subtract(area.inflate(-1)).intersect(allowed);
  edit.ink(area.intersect(allowed), { color, opacity });
  edit.write(border, (x, y, data, at) => {
    const pixel = colorIn(pixels, x, y);
    const outline = outlineBeside(pixels, x, y, backdrop, area);
    const share = outline && outlineShare(pixel, backdrop, outline);
    if (!share || share === 1) return;
    const filled = pixel.map((channel, i) => channel + change[i] * (1 - share));
    data.set(
      filled.map((channel, i) => (i === 3 ? channel : (channel * 255) / filled[3])),
      at,
    );
  });
}

/** An area, with the pixels around it that are in part of the seed's colour. */
export function withSoftEdge(pixels: Pixels, seed: Point, area: Region): Region {
  const color = colorIn(pixels, seed.x, seed.y);
  const mixed: Rect[] = [];
  forEachRun(area.inflate(SOFT_EDGE).subtract(area).intersect(boundsOf(pixels)), (left, y, length) => {
    for (let x = left; x < left + length; x++) {
      const beyond = outlineBeside(pixels, x, y, color, area);
      const share = beyond && outlineShare(colorIn(pixels, x, y), color, beyond);
      if (share && share < 1) mixed.push({ x, y, width: 1, height: 1 });
    }
  });
  // What the edge does not touch belongs to some other shape.
  const parts = area.union(Region.fromRects(mixed)).components();
  return parts.find((part) => part.containsPoint(seed.x, seed.y)) ?? area;
}

/** Of a pixel and its neighbours, the colour outside the area that is furthest from the backdrop. */
function outlineBeside(
  pixels: Pixels,
  x: number,
  y: number,
  backdrop: Color,
  area: Region,
): Color | undefined {
  let [outline, furthest]: [Color | undefined, number] = [undefined, 0];
  for (const [dx, dy] of NEIGHBOURS) {
    if (x + dx < 0 || y + dy < 0 || x + dx >= pixels.width || y + dy >= pixels.height) continue;
    const color = colorIn(pixels, x + dx, y + dy);
    const away = distance(color, backdrop);
    if (away > furthest && !area.containsPoint(x + dx, y + dy)) [outline, furthest] = [color, away];
  }
  return outline;
}

/** From 0 to 1. Undefined if the pixel is no mix of the two. */
function outlineShare(pixel: Color, backdrop: Color, outline: Color): number | undefined {
  const share = Math.min(1, distance(pixel, backdrop) / distance(outline, backdrop));
  const mix = backdrop.map((channel, i) => channel + (outline[i] - channel) * share);
  return distance(pixel, mix) <= MIX_ERROR ? share : undefined;
}

function distance(a: Color, b: Color): number {
  return a.reduce((most, channel, i) => Math.max(most, Math.abs(channel - b[i])), 0);
}

function colorIn({ data, width }: Pixels, x: number, y: number): Color {
  const at = (y * width + x) * 4;
  const alpha = data[at + 3];
  return [(data[at] * alpha) / 255, (data[at + 1] * alpha) / 255, (data[at + 2] * alpha) / 255, alpha];
}
