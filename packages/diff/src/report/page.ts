// The report's own script. It is inlined into the page, so it imports nothing but types.
import type { Rect } from '@touchup/region';
import type { ReportEntry, ReportImage } from './html.ts';

const ORDER = ['changed', 'error', 'added', 'missing', 'same'];
const VIEWS = ['Side by side', 'Slider', 'Difference'] as const;
const SVG_TAGS = ['svg', 'g', 'image', 'rect', 'line'];
/** The least width, in image pixels, that a cluster is zoomed to. */
const CLOSEST_ZOOM = 48;

const read = <T>(className: string): T[] =>
  [...document.querySelectorAll(`script.${className}`)].map(({ textContent }) => JSON.parse(textContent));
const [inputs] = read<{ expected: string; actual: string }>('inputs');
const entries = read<ReportEntry>('entry').sort(
  (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || b.pixels - a.pixels,
);
const state = { entry: 0, view: VIEWS[0] as string, cluster: -1, hasMarks: true, split: 50 };

/** Children that are strings become text, never markup. */
function h(tag: string, attributes: Record<string, unknown>, ...children: (Node | string)[]): HTMLElement {
  const element = SVG_TAGS.includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element as HTMLElement;
}

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
const sizeOf = ({ width, height }: ReportImage): string => `${width}×${height}`;
const imageOf = ({ url, width, height }: ReportImage, className = ''): HTMLElement =>
  h('image', { href: url, width, height, class: className });
const toggleCluster = (index: number): void => update({ cluster: state.cluster === index ? -1 : index });

function summary({ status, pixels, clusterCount }: ReportEntry): string {
  return pixels > 0 ? `${status}, ${count(pixels, 'pixel')} in ${count(clusterCount, 'cluster')}` : status;
}

/** The whole picture, or the chosen cluster with some room around it. */
function visibleArea({ images, clusters }: ReportEntry): Rect {
  const { width, height } = images.diff ?? images.actual ?? (images.expected as ReportImage);
  const bounds = clusters[state.cluster]?.bounds;
  if (!bounds) return { x: 0, y: 0, width, height };
  const side = Math.max(CLOSEST_ZOOM, bounds.width * 1.3, bounds.height * 1.3 * 1.5);
  return {
    x: bounds.x + (bounds.width - side) / 2,
    y: bounds.y + (bounds.height - side / 1.5) / 2,
    width: side,
    height: side / 1.5,
  };
}

function figure(
  entry: ReportEntry,
  caption: string,
  layers: HTMLElement[],
  ...controls: HTMLElement[]
): HTMLElement {
  const { x, y, width, height } = visibleArea(entry);
  const isZoomed = state.cluster >= 0;
  const outlines = entry.clusters.map(({ bounds }, index) =>
    h('rect', {
      class: 'cluster',
      x: bounds.x - 2,
      y: bounds.y - 2,
      width: bounds.width + 4,
      height: bounds.height + 4,
      click: () => toggleCluster(index),
    }),
  );
  const ignored = entry.images.ignored ? [imageOf(entry.images.ignored, 'ignored')] : [];
  const attributes = {
    viewBox: `${x} ${y} ${width} ${height}`,
    class: isZoomed ? 'zoomed' : '',
    role: 'img',
    'aria-label': caption,
  };
  const widest = `max-width: min(${isZoomed ? 1200 : Math.max(2 * width, 320)}px, max(240px, ${(72 * width) / height}vh))`;
  return h(
    'figure',
    { style: widest },
    h('figcaption', {}, caption),
    ...controls,
    h('svg', attributes, ...layers, ...ignored, ...outlines),
  );
}

function slider(entry: ReportEntry, expected: ReportImage, actual: ReportImage): HTMLElement {
  const { x, y, width, height } = visibleArea(entry);
  // Each side is a viewport of its own, so neither shows through the other.
  const sides = [expected, actual].map((image) => h('svg', {}, imageOf(image)));
  const divider = h('line', { class: 'divider', y1: y, y2: y + height });
  const input = h('input', {
    type: 'range',
    value: state.split,
    step: 0.5,
    'aria-label': 'Split',
    input: place,
  }) as HTMLInputElement;
  function place(): void {
    state.split = input.valueAsNumber;
    const split = x + (width * state.split) / 100;
    [
      [x, split],
      [split, x + width],
    ].forEach(([left, right], side) => {
      const frame = { x: left, y, width: Math.max(0, right - left), height };
      for (const [name, value] of Object.entries(frame)) sides[side].setAttribute(name, String(value));
      sides[side].setAttribute('viewBox', Object.values(frame).join(' '));
    });
    for (const end of ['x1', 'x2']) divider.setAttribute(end, String(split));
  }
  place();
  return figure(entry, 'Expected on the left, actual on the right', [...sides, divider], input);
}

function figures(entry: ReportEntry): HTMLElement[] {
  const { expected, actual, diff } = entry.images;
  if (expected && actual && state.view === 'Slider') return [slider(entry, expected, actual)];
  if (diff && state.view === 'Difference') return [figure(entry, 'Changed pixels in red', [imageOf(diff)])];
  return Object.entries({ Expected: expected, Actual: actual }).flatMap(([caption, image]) =>
    image ? [figure(entry, `${caption}, ${sizeOf(image)}`, [imageOf(image)])] : [],
  );
}

function toggle(text: string, isPressed: boolean, click: () => void): HTMLElement {
  return h('button', { 'aria-pressed': isPressed, click }, text);
}

function details(entry: ReportEntry): HTMLElement[] {
  const heading = h('header', {}, h('h2', {}, entry.name), h('p', {}, entry.error ?? summary(entry)));
  const pictures = h('div', { class: state.hasMarks ? 'figures' : 'figures bare' }, ...figures(entry));
  if (!entry.images.diff) return [heading, pictures];
  const views = VIEWS.map((view) => toggle(view, view === state.view, () => update({ view })));
  const marks = toggle('Outlines', state.hasMarks, () => update({ hasMarks: !state.hasMarks }));
  const legend = entry.images.ignored ? 'Blue hatching is ignored.' : '';
  const clusters = entry.clusters.map(({ bounds: { x, y, width, height }, pixels }, index) =>
    toggle(`${count(pixels, 'pixel')} at ${x},${y},${width},${height}`, index === state.cluster, () =>
      toggleCluster(index),
    ),
  );
  const title = clusters.length < entry.clusterCount ? `The ${clusters.length} largest clusters` : 'Clusters';
  return [
    heading,
    h('div', { class: 'row' }, ...views, marks, h('p', {}, legend)),
    pictures,
    h('h3', {}, `${title}: choose one to zoom`),
    h('div', { class: 'row' }, ...clusters),
  ];
}

const links = entries.map((entry, index) =>
  h(
    'button',
    { click: () => update({ entry: index, cluster: -1 }) },
    h('span', {}, entry.name),
    h('small', { class: entry.status }, summary(entry)),
  ),
);
const main = h('main', {});

function update(changes: Partial<typeof state>): void {
  Object.assign(state, changes);
  for (const [index, link] of links.entries())
    link.setAttribute('aria-current', String(index === state.entry));
  const focused = [...main.querySelectorAll('button')].indexOf(document.activeElement as HTMLButtonElement);
  main.replaceChildren(...details(entries[state.entry]));
  main.querySelectorAll('button')[focused]?.focus({ preventScroll: true });
}

addEventListener('keydown', (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const next = step && !(event.target instanceof HTMLInputElement) ? links[state.entry + step] : undefined;
  if (event.key === 'Escape') update({ cluster: -1 });
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
});

const differing = entries.filter(({ status }) => status !== 'same').length;
const overview = [
  h('p', {}, `${inputs.expected} → ${inputs.actual}`),
  h('p', {}, `${differing} of ${count(entries.length, 'picture')} to review`),
];
document.body.append(
  h('nav', { 'aria-label': 'Pictures' }, h('h1', {}, 'Touchup report'), ...overview, ...links),
  main,
);
update({});
