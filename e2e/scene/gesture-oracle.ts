// What a frame in a gesture may look like, beside a plain repaint: the same shapes, a little off and a little softer.
import { Region } from 'touchup';
import { assert, assertEmpty, equal } from '../kit/index.ts';

/** Premultiplied, as one array for each channel. */
function channelsOf({ data }) {
  return [0, 1, 2, 3].map((channel) => {
    const values = new Float32Array(data.length / 4);
    for (let i = 0; i < values.length; i++)
      values[i] = channel === 3 ? data[4 * i + 3] : (data[4 * i + channel] * data[4 * i + 3]) / 255;
    return values;
  });
}

/** The least, the greatest and the mean value in the square around a pixel. */
function around(values, width, at, radius) {
  let [least, most, sum] = [255, 0, 0];
  for (let row = at - radius * width; row <= at + radius * width; row += width) {
    for (let i = row - radius; i <= row + radius; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
      sum += values[i];
    }
  }
  return { least, most, mean: sum / (2 * radius + 1) ** 2 };
}

/** Each blend of a layer rounds once more. */
const ROUNDING = 5;

/**
 * Where either picture is flat for `radius` pixels around, the other has that colour: so nothing is stale, and nothing is
 * blank. Elsewhere the mean of such a square differs by no more than a shift of a pixel in both directions makes it.
 */
export function assertNearPicture(actual, expected, what, radius = 3) {
  const { width, height } = expected;
  equal([actual.width, actual.height], [width, height], `${what}: size`);
  const [shown, plain] = [actual, expected].map(channelsOf);
  const data = new Uint8Array(width * height);
  const shift = 2 / (2 * radius + 1);
  for (let at = 0; at < data.length; at++) {
    let difference = 0;
    for (let channel = 0; channel < 4; channel++)
      difference = Math.max(difference, Math.abs(shown[channel][at] - plain[channel][at]));
    // What lies past the canvas's edge is not known, so there only gaps are looked for, below.
    const [x, y] = [at % width, Math.floor(at / width)];
    if (difference <= ROUNDING || Math.min(x, y, width - 1 - x, height - 1 - y) < radius) continue;
    const [a, b] = [shown, plain].map((picture) =>
      picture.map((values) => around(values, width, at, radius)),
    );
    const contrasts = [a, b].map((channels) => Math.max(...channels.map(({ least, most }) => most - least)));
    const drift = Math.max(...a.map(({ mean }, channel) => Math.abs(mean - b[channel].mean)));
    if (Math.min(...contrasts) <= 1) data[at] = 1;
    if (drift > ROUNDING + shift * Math.max(...contrasts)) data[at] = 1;
  }
  assertEmpty(Region.fromMask({ data, width, height }), what);
  if (plain[3].every((alpha) => alpha === 255))
    assert(
      shown[3].every((alpha) => alpha >= 255 - ROUNDING),
      `${what}: an opaque picture has a gap`,
    );
}
