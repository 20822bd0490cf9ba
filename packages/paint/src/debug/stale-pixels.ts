// Tells a stale pixel from what rasterising the same picture in another way may change.
import { type Pixels, Region, regionOf, scanMask } from '@touchup/region/internal';

/** How far a channel may be off, from 0 to 255, by where its pixel is. */
export interface Tolerances {
  anywhere: number;
  /** In an area that is flat in both pictures. It is at most `anywhere`. */
  flatArea: number;
  /** Where both pictures have an edge. Other coverage cannot change a pixel by more than the edge's contrast. */
  edge: number;
  /** In a speck of a few pixels, on an edge of the full repaint. */
  edgeSpeck: number;
  /** In a speck where the full repaint is flat. */
  flatSpeck: number;
}

export interface Pictures {
  shown: Pixels;
  /** A full repaint. */
  fresh: Pixels;
  /**
   * The same under a clip. Where shapes of one colour meet or overlap, that opens or closes faint seams, though
   * neither picture need show an edge there. It also rounds the blend of a translucent image otherwise.
   */
  clipped?: Pixels;
}

const SPECK_AREA = 8;
/** A line has another colour if this many of its pixels, which touch, overshoot by more than this. */
const LINE = { area: 24, overshoot: 8 };
/** A flat area is one that survives shrinking by this many pixels. */
const FLAT_RADIUS = 2;

/** The areas in which the pictures differ, outside `ignored`. Each comes whole, if any of its pixels is beyond tolerance. */
export function stalePixels(pictures: Pictures, tolerances: Tolerances, ignored: Region): Region {
  const { shown, fresh, clipped = fresh } = pictures;
  const { width, height } = shown;
  const { anywhere, flatArea, edge, edgeSpeck, flatSpeck } = tolerances;
  const distances = distancesBetween(shown.data, fresh.data);
  const beyond = (least: number, test = (_distance: number, _pixel: number): boolean => true): Region => {
    const data = new Uint8Array(distances.length);
    // Few pixels differ, and `map` would make a call for each of the others too.
    for (let pixel = 0; pixel < data.length; pixel++)
      if (distances[pixel] > least && test(distances[pixel], pixel)) data[pixel] = 1;
    return regionOf(scanMask({ data, width, height })).subtract(ignored);
  };
  const differing = beyond(flatArea);
  if (differing.isEmpty || edgeSpeck === 0) return differing;

  const seams = distancesBetween(clipped.data, fresh.data);
  const flat = beyond(
    flatArea,
    (distance, pixel) => distance > seams[pixel] && contrastAt(fresh, pixel) + contrastAt(shown, pixel) === 0,
  );
  const offEdges = beyond(anywhere, (distance, pixel) => {
    const contrast = Math.min(contrastAt(fresh, pixel), contrastAt(shown, pixel));
    return distance > Math.min(edge, Math.max(contrast, seams[pixel]));
  });
  const strong = beyond(
    anywhere,
    (distance, pixel) => distance > (contrastAt(fresh, pixel) > 0 ? edgeSpeck : flatSpeck),
  );
  // Other coverage mixes the colours that are there. It makes none that is darker or lighter than all of them.
  const overshooting = beyond(anywhere, (_, pixel) => {
    const overshoot = Math.max(overshootAt(shown, fresh, pixel), overshootAt(fresh, shown, pixel));
    return overshoot > LINE.overshoot + seams[pixel];
  });
  const certain = flat
    .inflate(-FLAT_RADIUS)
    .union(partsOf(offEdges, (part) => part.area > SPECK_AREA || part.intersects(strong)))
    .union(partsOf(overshooting, (part) => part.area >= LINE.area))
    .union(rowsOfSpecks(beyond(Math.max(edge, flatSpeck))));
  return certain.isEmpty ? certain : partsOf(differing, (part) => part.intersects(certain));
}

/** Each pixel from whichever of two right pictures is nearer to what is shown. It changes the first. */
export function nearerOf(shown: Pixels, first: Pixels, second: Pixels): Pixels {
  const [fromFirst, fromSecond] = [first, second].map(({ data }) => distancesBetween(shown.data, data));
  const [words, others] = [first, second].map(({ data }) => new Int32Array(data.buffer));
  for (let pixel = 0; pixel < words.length; pixel++)
    if (fromSecond[pixel] < fromFirst[pixel]) words[pixel] = others[pixel];
  return first;
}

/** Where a slanted edge is a pixel out, the pixels that differ most lie close together, but need not touch. */
function rowsOfSpecks(specks: Region): Region {
  return partsOf(specks.inflate(1), (row) => row.intersect(specks).area > SPECK_AREA).intersect(specks);
}

function partsOf(region: Region, isWanted: (part: Region) => boolean): Region {
  const parts = region.components().filter(isWanted);
  return Region.fromRects(parts.flatMap((part) => [...part]));
}

/** For each pixel, the greatest difference of a channel. */
function distancesBetween(a: Pixels['data'], b: Pixels['data']): Uint8Array {
  const distances = new Uint8Array(a.length / 4);
  const [wordsA, wordsB] = [new Int32Array(a.buffer), new Int32Array(b.buffer)];
  for (let pixel = 0; pixel < distances.length; pixel++) {
    if (wordsA[pixel] === wordsB[pixel]) continue;
    for (let at = pixel * 4; at < pixel * 4 + 4; at++)
      distances[pixel] = Math.max(distances[pixel], Math.abs(channelAt(a, at) - channelAt(b, at)));
  }
  return distances;
}

/** The widest range of a channel over a pixel and its eight neighbours. */
function contrastAt(picture: Pixels, pixel: number): number {
  return mostOverChannels(picture, pixel, (least, most) => most - least);
}

/** How far a pixel lies outside the range of those nine in another picture. */
function overshootAt({ data }: Pixels, other: Pixels, pixel: number): number {
  return mostOverChannels(other, pixel, (least, most, channel) => {
    const value = channelAt(data, pixel * 4 + channel);
    return Math.max(least - value, value - most);
  });
}

/** Measures the range of each channel around a pixel. Past the picture's border may be anything. */
function mostOverChannels(
  { data, width, height }: Pixels,
  pixel: number,
  measure: (least: number, most: number, channel: number) => number,
): number {
  const [x, y] = [pixel % width, Math.floor(pixel / width)];
  if (x === 0 || y === 0 || x === width - 1 || y === height - 1) return measure(0, 255, 0);
  let result = 0;
  for (let channel = 0; channel < 4; channel++) {
    let [least, most] = [255, 0];
    for (let row = y - 1; row <= y + 1; row++) {
      for (let column = x - 1; column <= x + 1; column++) {
        const value = channelAt(data, (row * width + column) * 4 + channel);
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    result = Math.max(result, measure(least, most, channel));
  }
  return result;
}

/** Premultiplied, since a nearly transparent pixel may have any colour. */
function channelAt(bytes: Pixels['data'], at: number): number {
  return at % 4 === 3 ? bytes[at] : Math.round((bytes[at] * bytes[at | 3]) / 255);
}
