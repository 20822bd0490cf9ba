// The list of pictures, with its search, its tick boxes and the command that those make.
import { count } from '../../describe.ts';
import type { Entry, Index } from '../data.ts';
import { acceptCommand } from './accept-command.ts';
import { h } from './dom.ts';

export interface ListEvents {
  open(entry: Entry): void;
  tick(entries: Entry[], isTicked: boolean): void;
}

interface Row {
  item: HTMLElement;
  link: HTMLElement;
  box: HTMLInputElement;
}

export const hashOf = ({ name }: Entry): string => `#${encodeURIComponent(name).replaceAll('%2F', '/')}`;
export const canAccept = ({ status }: Entry): boolean => status !== 'same' && status !== 'error';

const forSearch = (text: string): string => text.normalize('NFC').toLowerCase();

export class PictureList {
  readonly element: HTMLElement;
  readonly #index: Index;
  readonly #rows = new Map<Entry, Row>();
  readonly #found = h('small', { role: 'status' });
  readonly #command = h('textarea', {
    readonly: '',
    rows: 4,
    'aria-label': 'Command',
  }) as HTMLTextAreaElement;
  readonly #hint = h('p', {});
  readonly #copy = h('button', { click: () => this.#copyCommand() }, 'Copy');
  #shown: Entry[];

  constructor(index: Index, events: ListEvents) {
    const { expected, actual, entries } = index;
    this.#index = index;
    this.#shown = entries;
    const list = h('ul', {});
    for (const entry of entries) {
      const row = makeRow(entry, events);
      this.#rows.set(entry, row);
      list.append(row.item);
    }
    const search = (event: Event): void => this.#search((event.target as HTMLInputElement).value);
    const tickAll = (text: string, isTicked: boolean): HTMLElement =>
      h(
        'button',
        { click: () => events.tick(isTicked ? this.#shown.filter(canAccept) : entries, isTicked) },
        text,
      );
    const differing = entries.filter(({ status }) => status !== 'same').length;
    this.element = h(
      'nav',
      { 'aria-label': 'Pictures' },
      h('h1', {}, 'Touchup report'),
      h('p', {}, `${expected} → ${actual}`),
      h('p', {}, `${differing} of ${count(entries.length, 'picture')} to review`),
      h('input', { type: 'search', placeholder: 'Search', 'aria-label': 'Search', input: search }),
      this.#found,
      list,
      h(
        'footer',
        {},
        this.#hint,
        this.#command,
        h('div', { class: 'row' }, tickAll('Tick all listed', true), tickAll('Clear', false), this.#copy),
      ),
    );
  }

  /** The next entry up or down that the search has left. */
  step(from: Entry, by: number): Entry | undefined {
    return this.#shown[this.#shown.indexOf(from) + by];
  }

  focus(entry: Entry): void {
    this.#rows.get(entry)?.link.focus();
  }

  showCurrent(entry: Entry): void {
    this.element.querySelector('[aria-current]')?.removeAttribute('aria-current');
    const { item, link } = this.#rows.get(entry) as Row;
    link.setAttribute('aria-current', 'true');
    item.scrollIntoView({ block: 'nearest' });
  }

  showTicks(ticked: ReadonlySet<Entry>): void {
    for (const [entry, { box }] of this.#rows) box.checked = ticked.has(entry);
    this.#command.hidden = this.#copy.hidden = ticked.size === 0;
    this.#command.value =
      ticked.size > 0
        ? acceptCommand(
            this.#index,
            this.#index.entries.filter((entry) => ticked.has(entry)),
          )
        : '';
    this.#copy.textContent = 'Copy';
    this.#hint.textContent =
      ticked.size > 0
        ? `To accept ${count(ticked.size, 'picture')}, run this where the report was made:`
        : 'Tick the pictures to accept.';
  }

  #search(text: string): void {
    const words = forSearch(text).split(/\s+/);
    for (const [{ name, summary }, { item }] of this.#rows)
      item.hidden = !words.every((word) => forSearch(`${name} ${summary}`).includes(word));
    this.#shown = this.#index.entries.filter((entry) => !this.#rows.get(entry)?.item.hidden);
    this.#found.textContent = text.trim() && `${count(this.#shown.length, 'picture')} found`;
  }

  /** A page that is served without HTTPS has no clipboard, and there the selection has to do. */
  async #copyCommand(): Promise<void> {
    this.#command.select();
    const isCopied = await navigator.clipboard?.writeText(this.#command.value).then(
      () => true,
      () => false,
    );
    this.#copy.textContent = isCopied ? 'Copied' : 'Selected';
  }
}

function makeRow(entry: Entry, events: ListEvents): Row {
  const { name, status, summary, isOnlyRedrawn } = entry;
  const change = (): void => events.tick([entry], box.checked);
  const box = h('input', { type: 'checkbox', 'aria-label': `Accept ${name}`, change }) as HTMLInputElement;
  box.disabled = !canAccept(entry);
  function click(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    events.open(entry);
  }
  const kind = isOnlyRedrawn && status === 'changed' ? 'redrawn' : status;
  const link = h(
    'a',
    { href: hashOf(entry), click },
    h('span', {}, name),
    h('small', { class: kind }, summary),
  );
  return { item: h('li', {}, box, link), link, box };
}
