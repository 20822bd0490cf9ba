// One pair's pictures in each of the views, with its marks over them.
import type { Rect } from '@touchup/region';
import type { Side } from '../../changes/change.ts';
import { describeSize } from '../../describe.ts';
import type { Gap } from '../../display/alignment.ts';
import type { Mark, ReportImage, Review } from '../data.ts';
import { h } from './dom.ts';
import { boundsOf, slicesOf, spread, zoomTo } from './layout.ts';

export const VIEWS = ['Side by side', 'Slider', 'Blink', 'Difference'] as const;
export type View = (typeof VIEWS)[number];

export interface LoadedImage extends ReportImage {
  url: string;
}

export interface Viewer {
  review: Review<LoadedImage>;
  /** The mark that is zoomed to. */
  chosen?: Mark;
  choose(mark: Mark): void;
}

/** A picture as it is laid out in a figure. */
interface Sheet {
  side: Side;
  image: LoadedImage;
  ignored?: LoadedImage;
  gaps: Gap[];
}

const CAPTIONS = { before: 'Expected', after: 'Actual' };
/** An outline stands this far from what it marks. */
const OUTLINE_MARGIN = 4;
/** In per cent. It stays from one pair to the next. */
let split = 50;

export function figures(viewer: Viewer, view: View): HTMLElement[] {
  const { images, overlay } = viewer.review;
  const ignored = { before: images.ignoredBefore, after: images.ignoredAfter };
  const sheets = (['before', 'after'] as const).flatMap((side): Sheet[] => {
    const image = images[side];
    return image ? [{ side, image, ignored: ignored[side], gaps: overlay?.gaps[side] ?? [] }] : [];
  });
  if (images.diff && view === 'Difference') {
    const sheet: Sheet = { side: 'after', image: images.diff, ignored: ignored.after, gaps: [] };
    return [
      figure(viewer, 'Each kind of change in its colour', visibleArea(viewer, [sheet]), [picture(sheet)]),
    ];
  }
  const area = visibleArea(viewer, sheets);
  if (sheets.length === 2 && view === 'Slider') return [slider(viewer, sheets, area)];
  const each = sheets.map((sheet) =>
    figure(viewer, `${CAPTIONS[sheet.side]}, ${describeSize(sheet.image)}`, area, layersOf(viewer, sheet)),
  );
  // The style sheet lays the two on each other, and shows them in turn.
  return sheets.length === 2 && view === 'Blink' ? [h('div', { class: 'blink' }, ...each)] : each;
}

/** All of the pictures, or the chosen mark with some room around it. */
function visibleArea({ chosen }: Viewer, sheets: Sheet[]): Rect {
  if (!chosen) {
    const wholeOf = ({ image: { width, height }, gaps }: Sheet): Rect[] => [
      { x: 0, y: 0, width: 0, height: 0 },
      spread({ x: 0, y: 0, width, height }, gaps),
    ];
    return boundsOf(sheets.flatMap(wholeOf));
  }
  const rects = sheets.flatMap(({ side, gaps }) => chosen[side].map((rect) => spread(rect, gaps)));
  return zoomTo(boundsOf(rects.length > 0 ? rects : chosen.before));
}

function figure(
  viewer: Viewer,
  caption: string,
  area: Rect,
  layers: Element[],
  ...controls: Element[]
): HTMLElement {
  const isZoomed = viewer.chosen !== undefined;
  const widest = isZoomed
    ? `min(1200px, ${(66 * area.width) / area.height}vh)`
    : `${Math.max(2 * area.width, 320)}px`;
  const attributes = {
    viewBox: viewBoxOf(area),
    class: isZoomed ? 'zoomed' : '',
    role: 'img',
    'aria-label': caption,
  };
  return h(
    'figure',
    { style: `max-width: ${widest}` },
    h('figcaption', {}, caption, ...controls),
    h('svg', attributes, ...layers),
  );
}

function slider(viewer: Viewer, sheets: Sheet[], area: Rect): HTMLElement {
  const { x, y, width, height } = area;
  // Each side is a viewport of its own, so neither shows through the other.
  const halves = sheets.map((sheet) => h('svg', {}, ...layersOf(viewer, sheet)));
  const divider = h('line', { class: 'divider', y1: y, y2: y + height });
  const input = h('input', { type: 'range', value: split, step: 0.5, 'aria-label': 'Split', input: place });
  function place(): void {
    split = (input as HTMLInputElement).valueAsNumber;
    const edges = [x, x + (width * split) / 100, x + width];
    for (const [i, half] of halves.entries()) {
      const frame = { x: edges[i], y, width: Math.max(0, edges[i + 1] - edges[i]), height };
      for (const [name, value] of Object.entries({ ...frame, viewBox: viewBoxOf(frame) }))
        half.setAttribute(name, String(value));
    }
    for (const end of ['x1', 'x2']) divider.setAttribute(end, String(edges[1]));
  }
  place();
  return figure(viewer, 'Expected on the left, actual on the right', area, [...halves, divider], input);
}

function layersOf({ review: { overlay }, choose }: Viewer, sheet: Sheet): Element[] {
  const { side, gaps } = sheet;
  function outline(rect: Rect): Element {
    const { x, y, width, height } = spread(rect, gaps);
    const by = OUTLINE_MARGIN;
    return h('rect', { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by });
  }
  const marks = (overlay?.marks ?? [])
    .filter((mark) => mark.kind !== 'moved' && mark[side].length > 0)
    .map((mark) =>
      h('g', { class: `mark ${mark.kind}`, click: () => choose(mark) }, ...mark[side].map(outline)),
    );
  return [picture(sheet), h('g', { class: 'moved' }, ...(overlay?.moved[side] ?? []).map(outline)), ...marks];
}

/** The picture is given once, and each slice is a window on it. */
function picture({ side, image, ignored, gaps }: Sheet): Element {
  const layerOf = ({ url, width, height }: LoadedImage, className: string): Element =>
    h('image', { href: url, width, height, class: className });
  const whole = h('g', { id: side }, layerOf(image, ''), ...(ignored ? [layerOf(ignored, 'ignored')] : []));
  if (gaps.length === 0) return whole;
  const slices = slicesOf(image, gaps).map((slice) =>
    h('svg', { ...spread(slice, gaps), viewBox: viewBoxOf(slice) }, h('use', { href: `#${side}` })),
  );
  return h('g', {}, h('defs', {}, whole), ...slices);
}

function viewBoxOf({ x, y, width, height }: Rect): string {
  return `${x} ${y} ${width} ${height}`;
}
