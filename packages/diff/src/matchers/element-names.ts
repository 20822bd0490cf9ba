// Names the element at each change, as in: button "Pay" recoloured.
import { type Box, readRect, scaleBox, translateBox } from '@touchup/region/internal';
import { findPlaces } from '../changes/clustering.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { MAX_DETAILS } from '../describe.ts';
import { alignRows, placeOn } from '../display/alignment.ts';
import { type Sentence, toSentences } from '../display/sentences.ts';
import { asInScreenshot } from './areas.ts';
import type { Subject } from './subject.ts';

/** A box in the viewport's CSS pixels, and the least share of it that an element must hold. */
interface Query extends Box {
  share: number;
}

/** Shadows and outlines lie outside their element. */
const MIN_SHARE = 0.6;
/** What held a removed thing reaches this far above and below its place, unlike what has moved up into it. */
const HOLDER_REACH = 24;

/** The page is still as in the picture from after. If it is no longer, the changes go without names. */
export async function withElementNames(subject: Subject, analysis: Analysis): Promise<Sentence[]> {
  const [sentences, bands] = [toSentences(analysis), alignRows(analysis)];
  const places = sentences
    .slice(0, MAX_DETAILS)
    .map(({ change }) =>
      change.kind === 'recolored'
        ? findPlaces(change.after)
        : [placeOn('after', change, bands, analysis.images.after)],
    );
  const options = { ...subject.screenshot, timeout: subject.deadline.forCall };
  const names = await asInScreenshot(subject.target, options, (page, { left, top, ratio }) => {
    const queries = places.map(([{ bounds }], i): Query => {
      const box = translateBox(scaleBox(readRect(bounds), 1 / ratio), left, top);
      if (sentences[i].change.kind !== 'removed') return { ...box, share: MIN_SHARE };
      return { ...box, top: box.top - HOLDER_REACH, bottom: box.bottom + HOLDER_REACH, share: 0.95 };
    });
    return page.evaluate(nameElements, queries);
  }).catch(() => []);
  return sentences.map(({ change, text }, i) => {
    if (!names[i] || change.kind === 'redrawn') return { change, text };
    if (places[i].length > 1) return { change, text: `${text}, such as ${names[i]}` };
    return { change, text: change.kind === 'removed' ? `in ${names[i]}, ${text}` : `${names[i]} ${text}` };
  });
}

/** Runs in the page, so it can use nothing of this module. */
function nameElements(queries: Query[]): (string | undefined)[] {
  const MAX_NAME_LENGTH = 40;
  /** What is inside these is named by them. */
  const WHOLES = {
    button: 'button, summary, input:is([type=button], [type=submit], [type=reset], [type=image])',
    link: 'a[href]',
    checkbox: 'input[type=checkbox]',
    radio: 'input[type=radio]',
    slider: 'input[type=range]',
    textbox: 'input, textarea',
    combobox: 'select',
    heading: 'h1, h2, h3, h4, h5, h6',
    image: 'img, svg',
  };
  const OTHERS = { paragraph: 'p', list: 'ul, ol', 'list item': 'li', row: 'tr', cell: 'td, th' };
  const WHOLE_SELECTOR = `${Object.values(WHOLES)}, [role=button], [role=link], [role=tab], [role=menuitem]`;

  function* walk(root: ParentNode): Generator<Element> {
    for (const element of root.querySelectorAll('*')) {
      yield element;
      if (element.shadowRoot) yield* walk(element.shadowRoot);
    }
  }
  const visible = [...walk(document.body ?? document)]
    .filter(
      (element) => element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true,
    )
    .map((element) => ({ element, rect: element.getBoundingClientRect() }));

  /** The smallest that holds the change, and that nothing else covers. */
  function elementAt({ left, top, right, bottom, share }: Query): Element | undefined {
    const stack = document.elementsFromPoint((left + right) / 2, (top + bottom) / 2);
    // A modal dialog's backdrop changes all around it, and is no element.
    const dialog = stack[0]?.closest('dialog');
    const inner = dialog?.getBoundingClientRect();
    if (inner && inner.left >= left && inner.top >= top && inner.right <= right && inner.bottom <= bottom)
      return dialog as Element;
    let [best, least]: [Element | undefined, number] = [undefined, Infinity];
    for (const { element, rect } of visible) {
      const width = Math.max(0, Math.min(right, rect.right) - Math.max(left, rect.left));
      const height = Math.min(bottom, rect.bottom) - Math.max(top, rect.top);
      if (width * height < share * (right - left) * (bottom - top)) continue;
      const isCovered = stack.includes(element) && !element.contains(stack[0]);
      if (!isCovered && rect.width * rect.height <= least)
        [best, least] = [element, rect.width * rect.height];
    }
    let whole = best?.closest(WHOLE_SELECTOR);
    for (let outer = whole; outer; outer = outer.parentElement?.closest(WHOLE_SELECTOR)) whole = outer;
    return whole ?? best;
  }

  function kindOf(element: Element): string {
    const implicit = Object.entries({ ...WHOLES, ...OTHERS }).find(([, selector]) =>
      element.matches(selector),
    );
    const mark = element.id
      ? `#${element.id}`
      : element.classList.length > 0
        ? `.${element.classList[0]}`
        : '';
    return element.getAttribute('role') ?? implicit?.[0] ?? element.localName + mark;
  }

  /** What has been typed into a field is never part of it. */
  function labelOf(element: Element): string {
    // biome-ignore lint/performance/useDomNodeTextContent: only the text that is shown names an element.
    const textOf = (node?: Element | null): string | undefined => (node as HTMLElement | null)?.innerText;
    const { labels, value } = element as HTMLInputElement;
    const texts = [
      element.getAttribute('aria-label'),
      textOf(document.getElementById(element.getAttribute('aria-labelledby') ?? '')),
      textOf(labels?.[0]),
      element.matches(WHOLES.button) && element.localName === 'input' ? value : textOf(element),
      ...['alt', 'placeholder', 'title'].map((name) => element.getAttribute(name)),
    ];
    const text = [...(texts.find((each) => each?.trim()) ?? '').trim().replace(/\s+/g, ' ')];
    return text.length > MAX_NAME_LENGTH ? `${text.slice(0, MAX_NAME_LENGTH).join('')}…` : text.join('');
  }

  return queries.map(elementAt).map((element) => {
    const label = element && labelOf(element);
    return element && (label ? `${kindOf(element)} ${JSON.stringify(label)}` : kindOf(element));
  });
}
