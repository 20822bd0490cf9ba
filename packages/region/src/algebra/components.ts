import { checkObjectCount } from '../check.ts';
import { type Bands, BOTTOM, bandsEnd, countRects, FIRST_BAND, NEXT, TOP } from '../storage/bands.ts';
import { builder } from '../storage/builder.ts';

/** The 4-connected parts, or those that `roots` label, in the order of their first rectangles. */
export function componentsOf(bands: Bands, roots: Int32Array = labelSpans(bands)): Bands[] {
  const firstEdge = bands[FIRST_BAND];
  checkObjectCount(
    'components',
    roots.reduce((count, root, span) => count + +(root === span), 0),
  );

  // Chains each component's spans in storage order, starting at its root.
  const nextSpan = new Int32Array(roots.length);
  const bandOfSpan = new Int32Array(roots.length);
  for (let span = roots.length - 1, band = bandsEnd(bands); span >= 0; span--) {
    if (firstEdge + span * 2 < bands[band]) band -= NEXT;
    bandOfSpan[span] = band;
    if (roots[span] === span) continue;
    nextSpan[span] = nextSpan[roots[span]];
    nextSpan[roots[span]] = span;
  }

  const components: Bands[] = [];
  for (let root = 0; root < roots.length; root++) {
    if (roots[root] !== root) continue;
    builder.begin();
    let span = root;
    do {
      const band = bandOfSpan[span];
      builder.addSpan(bands[firstEdge + span * 2], bands[firstEdge + span * 2 + 1]);
      span = nextSpan[span];
      if (span === 0 || bandOfSpan[span] !== band) builder.endBand(bands[band + TOP], bands[band + BOTTOM]);
    } while (span !== 0);
    components.push(builder.finish());
  }
  return components;
}

/** For each span, the first span of its component: a union-find over the spans of touching bands. */
export function labelSpans(bands: Bands, joinsCorners = false): Int32Array {
  const reach = +joinsCorners;
  const firstEdge = bands[FIRST_BAND];
  const parents = new Int32Array(countRects(bands)).map((_, span) => span);

  function rootOf(edge: number): number {
    let span = (edge - firstEdge) >> 1;
    while (parents[span] !== span) {
      parents[span] = parents[parents[span]];
      span = parents[span];
    }
    return span;
  }

  for (let band = FIRST_BAND + NEXT, end = bandsEnd(bands); band < end; band += NEXT) {
    if (bands[band - NEXT + BOTTOM] !== bands[band + TOP]) continue;
    for (
      let above = bands[band - NEXT], below = bands[band];
      above < bands[band] && below < bands[band + NEXT];
    ) {
      if (bands[above] < bands[below + 1] + reach && bands[below] < bands[above + 1] + reach) {
        const one = rootOf(above);
        const other = rootOf(below);
        parents[Math.max(one, other)] = Math.min(one, other);
      }
      if (bands[above + 1] < bands[below + 1]) above += 2;
      else below += 2;
    }
  }
  // A parent always comes before its child, so one pass flattens the trees.
  for (let span = 0; span < parents.length; span++) parents[span] = parents[parents[span]];
  return parents;
}
