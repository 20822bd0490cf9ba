import { makeBox } from '../geometry.ts';
import { type Bands, BOTTOM, bandsEnd, FIRST_BAND, NEXT, TOP } from './bands.ts';
import { BOX_BOTTOM, BOX_STRIDE, BoxList } from './box-list.ts';

/**
 * The same pixels as disjoint boxes, with equal spans of touching bands joined. Banding slices a rectangle at
 * the top and bottom of every other one beside it; this puts the slices back together.
 */
export function stripsOf(bands: Bands, strips: BoxList = new BoxList()): BoxList {
  // For each span of a band, the strip that it belongs to.
  let stripsAbove: number[] = [];
  let stripsHere: number[] = [];
  for (let band = FIRST_BAND, end = bandsEnd(bands); band < end; band += NEXT) {
    const start = bands[band];
    const top = bands[band + TOP];
    const bottom = bands[band + BOTTOM];
    const startAbove = band > FIRST_BAND && bands[band - NEXT + BOTTOM] === top ? bands[band - NEXT] : start;
    for (let span = start, above = startAbove; span < bands[band + NEXT]; span += 2) {
      while (above < start && bands[above] < bands[span]) above += 2;
      let strip = strips.count;
      if (above < start && bands[above] === bands[span] && bands[above + 1] === bands[span + 1]) {
        strip = stripsAbove[(above - startAbove) >> 1];
        strips.values[strip * BOX_STRIDE + BOX_BOTTOM] = bottom;
      } else {
        strips.add(makeBox(bands[span], top, bands[span + 1], bottom));
      }
      stripsHere[(span - start) >> 1] = strip;
    }
    [stripsAbove, stripsHere] = [stripsHere, stripsAbove];
  }
  return strips;
}
