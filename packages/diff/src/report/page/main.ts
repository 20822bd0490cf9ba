// The report's own script: the list of pairs, and the controls around the figures of one.
import { count } from '../../describe.ts';
import { KINDS } from '../../display/kinds.ts';
import type { Entry, Index, Mark, Review } from '../data.ts';
import { readAsset } from './assets.ts';
import { h } from './dom.ts';
import { figures, type LoadedImage, VIEWS, type View } from './figures.ts';

interface State {
  entry: number;
  /** The entry's, once it has arrived. */
  review?: Review<LoadedImage>;
  view: View;
  chosen?: Mark;
  hasOutlines: boolean;
}

const { expected, actual, entries }: Index = JSON.parse(document.getElementById('index')?.textContent ?? '');
const state: State = { entry: 0, view: VIEWS[0], hasOutlines: true };
const main = h('main', {});
const links = entries.map(({ name, status, summary }, index) =>
  h('button', { click: () => show(index) }, h('span', {}, name), h('small', { class: status }, summary)),
);

async function show(index: number): Promise<void> {
  links[state.entry].removeAttribute('aria-current');
  links[index].setAttribute('aria-current', 'true');
  update({ entry: index, review: undefined, chosen: undefined });
  const { review: asset } = entries[index];
  const review = asset === undefined ? undefined : await loadReview(asset);
  if (state.entry === index) update({ review });
}

async function loadReview(asset: number): Promise<Review<LoadedImage>> {
  const { images, overlay }: Review = JSON.parse(await readAsset(asset));
  const loaded = Object.entries(images).map(async ([name, image]) => [
    name,
    { ...image, url: `data:image/png;base64,${await readAsset(image.asset)}` },
  ]);
  return { images: Object.fromEntries(await Promise.all(loaded)), overlay };
}

function update(changes: Partial<State>): void {
  Object.assign(state, changes);
  const focused = [...main.querySelectorAll('button')].indexOf(document.activeElement as HTMLButtonElement);
  main.replaceChildren(...details(entries[state.entry]));
  main.querySelectorAll('button')[focused]?.focus({ preventScroll: true });
  scrollToFirstMark();
}

/** On a tall page it may be far down. */
function scrollToFirstMark(): void {
  const frame = main.querySelector('.figures');
  const tops = [...main.querySelectorAll('.mark, .shade rect')].map(
    (mark) => mark.getBoundingClientRect().top,
  );
  if (frame && tops.length > 0)
    frame.scrollTop = Math.min(...tops) - frame.getBoundingClientRect().top - frame.clientHeight / 3;
}

function details({ name, summary, error, review: asset }: Entry): HTMLElement[] {
  const { review, view, chosen, hasOutlines } = state;
  const heading = h('header', {}, h('h2', {}, name), h('p', {}, error ?? summary));
  if (!review) return asset === undefined ? [heading] : [heading, h('p', { class: 'waiting' }, 'Loading…')];
  const choose = (mark: Mark): void => update({ chosen: mark === chosen ? undefined : mark });
  const pictures = h(
    'div',
    { class: hasOutlines ? 'figures' : 'figures bare' },
    ...figures({ review, chosen, choose }, view),
  );
  if (!review.overlay) return [heading, pictures];

  const { marks, markCount, isExplained } = review.overlay;
  const views = VIEWS.map((each) => toggle(each, each === view, () => update({ view: each })));
  const outlines = toggle('Outlines', hasOutlines, () => update({ hasOutlines: !hasOutlines }));
  const [all, some] = isExplained ? ['Changes', 'first changes'] : ['Clusters', 'largest clusters'];
  const buttons = marks.map((mark) =>
    toggle(mark.label, mark === chosen, () => choose(mark), isExplained ? `key ${mark.kind}` : ''),
  );
  return [
    heading,
    h('div', { class: 'row' }, ...views, outlines, legend(review)),
    pictures,
    h('h3', {}, `${marks.length < markCount ? `The ${marks.length} ${some}` : all}: choose one to zoom`),
    h('div', { class: 'row' }, ...buttons),
  ];
}

function legend({ images, overlay }: Review<LoadedImage>): HTMLElement {
  const hasIgnored = Boolean(images.ignoredBefore ?? images.ignoredAfter);
  const keys = Object.entries(KINDS)
    .filter(([kind]) => (kind === 'ignored' ? hasIgnored : overlay?.isExplained))
    .map(([kind, { label }]) => h('li', { class: `key ${kind}` }, label));
  return h('ul', { class: 'row', 'aria-label': 'Legend' }, ...keys);
}

function toggle(text: string, isPressed: boolean, click: () => void, className = ''): HTMLElement {
  return h('button', { 'aria-pressed': isPressed, click, class: className }, text);
}

addEventListener('keydown', (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const next = step && !(event.target instanceof HTMLInputElement) ? links[state.entry + step] : undefined;
  if (event.key === 'Escape') update({ chosen: undefined });
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
});

const differing = entries.filter(({ status }) => status !== 'same').length;
const nav = h(
  'nav',
  { 'aria-label': 'Pictures' },
  h('h1', {}, 'Touchup report'),
  h('p', {}, `${expected} → ${actual}`),
  h('p', {}, `${differing} of ${count(entries.length, 'picture')} to review`),
);
for (const link of links) nav.append(link);
document.body.append(nav, main);
show(0);
