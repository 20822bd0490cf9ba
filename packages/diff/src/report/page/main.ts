// The report's own script: which pair is shown, which are ticked, and the controls around the figures of one.
import { KINDS } from '../../display/kinds.ts';
import type { Entry, Index, Mark, Review } from '../data.ts';
import { readAsset } from './assets.ts';
import { h } from './dom.ts';
import { figures, type LoadedImage, VIEWS, type View } from './figures.ts';
import { canAccept, hashOf, PictureList } from './list.ts';

interface State {
  entry: Entry;
  /** The entry's, once it has arrived. */
  review?: Review<LoadedImage>;
  view: View;
  chosen?: Mark;
  hasOutlines: boolean;
}

const index: Index = JSON.parse(document.getElementById('index')?.textContent ?? '');
const { entries, digest } = index;
const state: State = { entry: entries[0], view: VIEWS[0], hasOutlines: true };
/** They survive a reload, unless the report has been made anew, of other pictures. */
const tickedBefore = new Set<string>(history.state?.digest === digest ? history.state.ticked : []);
const ticked = new Set(entries.filter((entry) => canAccept(entry) && tickedBefore.has(entry.name)));
const main = h('main', {});
const list = new PictureList(index, { open: show, tick });

async function show(entry: Entry): Promise<void> {
  list.showCurrent(entry);
  update({ entry, review: undefined, chosen: undefined });
  remember();
  const review = entry.review === undefined ? undefined : await loadReview(entry.review);
  if (state.entry === entry) update({ review });
}

function showLinked(): void {
  show(entries.find((entry) => new URL(hashOf(entry), 'file:').hash === location.hash) ?? state.entry);
}

function tick(some: Entry[], isTicked: boolean): void {
  for (const entry of some) ticked[isTicked ? 'add' : 'delete'](entry);
  list.showTicks(ticked);
  const box = main.querySelector<HTMLInputElement>('header input');
  if (box) box.checked = ticked.has(state.entry);
  remember();
}

function remember(): void {
  // Safari refuses this while a key that is held down races through the list.
  try {
    history.replaceState({ digest, ticked: [...ticked].map(({ name }) => name) }, '', hashOf(state.entry));
  } catch {}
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
  main.replaceChildren(...details(state.entry));
  main.querySelectorAll('button')[focused]?.focus({ preventScroll: true });
  scrollToFirstMark();
}

/** On a tall page it may be far down. */
function scrollToFirstMark(): void {
  const frame = main.querySelector('.figures');
  const tops = [...main.querySelectorAll('.mark:not(.redrawn), svg .moved rect')].map(
    (mark) => mark.getBoundingClientRect().top,
  );
  if (frame && tops.length > 0)
    frame.scrollTop = Math.min(...tops) - frame.getBoundingClientRect().top - frame.clientHeight / 3;
}

function details(entry: Entry): HTMLElement[] {
  const { name, summary, error, review: asset } = entry;
  const { review, view, chosen, hasOutlines } = state;
  const heading = h(
    'header',
    {},
    h('h2', {}, name),
    h('p', {}, error ?? summary),
    ...(canAccept(entry) ? [acceptBox(entry)] : []),
  );
  if (!review) return asset === undefined ? [heading] : [heading, h('p', { class: 'waiting' }, 'Loading…')];
  const choose = (mark: Mark): void => update({ chosen: mark === chosen ? undefined : mark });
  const pictures = h(
    'div',
    { class: hasOutlines ? 'figures' : 'figures bare' },
    ...figures({ review, chosen, choose }, view),
  );
  if (!review.overlay) return [heading, pictures];

  const { marks, markCount } = review.overlay;
  const views = VIEWS.map((each) => toggle(each, each === view, () => update({ view: each })));
  const outlines = toggle('Outlines', hasOutlines, () => update({ hasOutlines: !hasOutlines }));
  const buttons = marks.map((mark) =>
    toggle(mark.label, mark === chosen, () => choose(mark), `key ${mark.kind}`),
  );
  return [
    heading,
    h('div', { class: 'row' }, ...views, outlines, legend(review)),
    pictures,
    h(
      'h3',
      {},
      `${marks.length < markCount ? `The first ${marks.length} changes` : 'Changes'}: choose one to zoom`,
    ),
    h('div', { class: 'row' }, ...buttons),
  ];
}

function acceptBox(entry: Entry): HTMLElement {
  const box = h('input', { type: 'checkbox', change: () => tick([entry], box.checked) }) as HTMLInputElement;
  box.checked = ticked.has(entry);
  return h('label', {}, box, entry.status === 'missing' ? 'Delete the baseline' : 'Accept');
}

function legend({ images, overlay }: Review<LoadedImage>): HTMLElement {
  const hasIgnored = Boolean(images.ignoredBefore ?? images.ignoredAfter);
  const kinds = new Set<string>(overlay?.marks.map(({ kind }) => kind));
  if (overlay?.moved.after.length) kinds.add('moved');
  const keys = Object.entries(KINDS)
    .filter(([kind]) => (kind === 'ignored' ? hasIgnored : kinds.has(kind)))
    .map(([kind, { label }]) => h('li', { class: `key ${kind}` }, label));
  return h('ul', { class: 'row', 'aria-label': 'Legend' }, ...keys);
}

function toggle(text: string, isPressed: boolean, click: () => void, className = ''): HTMLElement {
  return h('button', { 'aria-pressed': isPressed, click, class: className }, text);
}

addEventListener('keydown', (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const isTaken = (event.target as Element).matches('textarea, [type=range]');
  const next = step && !isTaken ? list.step(state.entry, step) : undefined;
  if (event.key === 'Escape') update({ chosen: undefined });
  if (!next) return;
  event.preventDefault();
  list.focus(next);
  show(next);
});
addEventListener('hashchange', showLinked);

document.body.append(list.element, main);
list.showTicks(ticked);
showLinked();
