// The ways to make a region of shapes, bitmaps and JSON. They are not part of the class, so that a bundle which never
// imports `Region`, and only gets regions from a scheduler, can leave them out.
import { floodFill } from './bitmaps/flood.ts';
import { isNearColor, scanImage, scanMask } from './bitmaps/scan.ts';
import {
  checkChoice,
  checkColor,
  checkFinite,
  checkIterable,
  checkNumber,
  checkObject,
  checkPixels,
  checkPoint,
  readRect,
} from './check.ts';
import type { FillRule, Pixels, Point, Rect } from './geometry.ts';
import { Region as RegionClass, regionOf } from './region.ts';
import { scanPolygon } from './shapes/polygon.ts';
import { scanRounded } from './shapes/rounded.ts';
import { bandsFromJSON } from './storage/json.ts';

/** Which pixels {@link Region.fromImageData} takes. */
export interface ImageDataOptions {
  /** The least alpha of a pixel that is in. Default 1. */
  minAlpha?: number;
  /** Pixels of this `[r, g, b]` are out. */
  colorKey?: readonly number[];
  /** How far each channel may be from the key, either way. Default 0. */
  tolerance?: number;
}

const ALPHA_BITS = 0xff << 24;

/**
 * An immutable set of whole pixels. Equal sets have equal rectangles.
 *
 * A fractional rect stands for every pixel that it touches, a negative size is flipped, and a zero size is empty.
 *
 * @class
 */
export const Region = /* @__PURE__ */ Object.assign(RegionClass, {
  /** The non-zero pixels of a mask of one byte a pixel. */
  fromMask(mask: Pixels): Region {
    return regionOf(scanMask(checkPixels('mask', mask, 1)));
  },

  /** The pixels whose centres are inside. The polygon closes itself; under three points it is empty. */
  fromPolygon(points: Iterable<Point>, fillRule: FillRule = 'nonzero'): Region {
    const corners = Array.from(checkIterable('points', points), (point, i) =>
      checkPoint(`points[${i}]`, point),
    );
    return regionOf(scanPolygon(corners, checkChoice('fillRule', fillRule, ['nonzero', 'evenodd'])));
  },

  /** The pixels whose centres are inside the ellipse that fills `rect`. */
  fromEllipse(rect: Rect): Region {
    const box = readRect(rect);
    return regionOf(scanRounded(box, (box.right - box.left) / 2, (box.bottom - box.top) / 2));
  },

  /** The pixels whose centres are inside. A radius too large for the rect shrinks to fit, as on canvas. */
  fromRoundRect(rect: Rect, radius: number): Region {
    const box = readRect(rect);
    checkNumber('radius', checkFinite('radius', radius), 0);
    const fitted = Math.min(radius, (box.right - box.left) / 2, (box.bottom - box.top) / 2);
    return regionOf(scanRounded(box, fitted, fitted));
  },

  /** The pixels of an RGBA image that are opaque enough and not of the key colour. */
  fromImageData(image: Pixels, options: ImageDataOptions = {}): Region {
    const { minAlpha = 1, colorKey, tolerance = 0 } = checkObject('options', options);
    checkNumber('minAlpha', minAlpha, 0, 255);
    checkNumber('tolerance', tolerance, 0, 255);
    const key = colorKey === undefined ? undefined : checkColor('colorKey', colorKey);
    const isInside = (word: number): boolean =>
      word >>> 24 >= minAlpha && !(key && isNearColor(word, key, tolerance));
    return regionOf(scanImage(checkPixels('image', image, 4), isInside, key ? undefined : ALPHA_BITS));
  },

  /**
   * The pixels 4-connected to `point`, a pixel of the image, whose RGBA is within `tolerance` of its own.
   * Of a fully clear pixel only the alpha counts.
   */
  fromFloodFill(image: Pixels, point: Point, options: { tolerance?: number } = {}): Region {
    const { width, height } = checkPixels('image', image, 4);
    const { x, y } = checkPoint('point', point);
    const { tolerance = 0 } = checkObject('options', options);
    if (x < 0 || y < 0 || x >= width || y >= height) {
      throw new RangeError(`point must be inside the ${width}×${height} image, got (${x}, ${y})`);
    }
    return regionOf(
      floodFill(image, Math.floor(x), Math.floor(y), checkNumber('tolerance', tolerance, 0, 255)),
    );
  },

  /** Reads the parsed form of `toJSON`, and says what is wrong with anything else. */
  fromJSON(value: unknown): Region {
    return regionOf(bandsFromJSON(value));
  },
});

export interface Region extends RegionClass {}
