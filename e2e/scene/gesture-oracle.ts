// What a frame in a gesture may look like, beside a plain repaint: the same shapes, a little off and a little softer.
import { Region } from 'touchup';
import { assert, assertEmpty, differing, equal, rect } from '../kit/index.ts';

/** Premultiplied. */
const channelAt = (data, pixel, channel) =>
  channel === 3 ? data[4 * pixel + 3] : (data[4 * pixel + channel] * data[4 * pixel + 3]) / 255;

const RADIUS = 3;
const SIDE = 2 * RADIUS + 1;

/** Of the square around a pixel: each channel's mean, and the widest range of any. */
function around({ data, width }, pixel) {
  const means = [0, 0, 0, 0];
  let contrast = 0;
  for (let channel = 0; channel < 4; channel++) {
    let [least, most] = [255, 0];
    for (let row = pixel - RADIUS * width; row <= pixel + RADIUS * width; row += width) {
      for (let i = row - RADIUS; i <= row + RADIUS; i++) {
        const value = channelAt(data, i, channel);
        least = Math.min(least, value);
        most = Math.max(most, value);
        means[channel] += value / SIDE ** 2;
      }
    }
    contrast = Math.max(contrast, most - least);
  }
  return { means, contrast };
}

/** Each blend of a layer rounds once more. */
const ROUNDING = 5;
/** At another fraction of a pixel, hairlines of up to this much come and go: a seam in a clip, or a tip that it cuts. */
const HAIRLINE = 64;

/**
 * Where either picture is flat, the other has that colour: so nothing is stale, and nothing is blank. Elsewhere the mean of
 * a square differs by no more than a shift of a pixel in both directions makes it.
 */
export function assertNearPicture(shown, plain, what) {
  const { width, height } = plain;
  equal([shown.width, shown.height], [width, height], `${what}: size`);
  const [wrong, faint] = [0, 1].map(() => ({ data: new Uint8Array(width * height), width, height }));
  const strong = differing(shown, plain, HAIRLINE);
  // What lies past the canvas's edge is not known, so there only gaps are looked for, below.
  const inner = Region.fromRect(rect(0, 0, width, height)).inflate(-RADIUS);
  for (const area of differing(shown, plain, ROUNDING).intersect(inner)) {
    for (let i = 0; i < area.width * area.height; i++) {
      const pixel = (area.y + Math.floor(i / area.width)) * width + area.x + (i % area.width);
      const [a, b] = [around(shown, pixel), around(plain, pixel)];
      const drift = Math.max(...a.means.map((mean, channel) => Math.abs(mean - b.means[channel])));
      faint.data[pixel] = +(Math.min(a.contrast, b.contrast) <= 1);
      wrong.data[pixel] = +(drift > ROUNDING + (2 / SIDE) * Math.max(a.contrast, b.contrast));
    }
  }
  const offFlat = Region.fromMask(faint);
  assertEmpty(Region.fromMask(wrong).union(offFlat.intersect(strong)).union(offFlat.inflate(-1)), what);
  const isOpaque = ({ data }, least) => {
    for (let at = 3; at < data.length; at += 4) if (data[at] < least) return false;
    return true;
  };
  assert(!isOpaque(plain, 255) || isOpaque(shown, 255 - ROUNDING), `${what}: an opaque picture has a gap`);
}
