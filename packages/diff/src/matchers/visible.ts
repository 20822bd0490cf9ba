// Where the elements of a locator can be seen, in the CSS pixels of the page's viewport.
import type { ElementHandle, Frame, Locator } from '@playwright/test';
import { type Box, intersectBoxes, isEmptyBox, scaleBox, translateBox } from '@touchup/region/internal';

interface Sighting {
  /** What the element's ancestors leave of it, in its own frame. */
  visible: Box;
  /** Of an iframe: where its content begins, and how much that is enlarged. */
  content: { x: number; y: number; scale: number };
}

export async function visibleBoxes(locator: Locator): Promise<Box[]> {
  const elements = await locator.elementHandles();
  try {
    const boxes = await Promise.all(elements.map((element) => visibleBox(element as ElementHandle<Element>)));
    return boxes.filter((box) => !isEmptyBox(box));
  } finally {
    await Promise.all(elements.map((element) => element.dispose()));
  }
}

async function visibleBox(element: ElementHandle<Element>): Promise<Box> {
  let box = (await element.evaluate(sight)).visible;
  for (
    let frame: Frame | null = await element.ownerFrame();
    frame?.parentFrame();
    frame = frame.parentFrame()
  ) {
    const iframe = (await frame.frameElement()) as ElementHandle<Element>;
    const { visible, content } = await iframe.evaluate(sight).finally(() => iframe.dispose());
    box = intersectBoxes(translateBox(scaleBox(box, content.scale), content.x, content.y), visible);
  }
  return box;
}

/** Runs in the page, so it can use nothing of this module. The browser knows best which ancestors clip. */
async function sight(element: Element): Promise<Sighting> {
  // A screenshot may reach past the page's viewport, but not past an iframe's.
  const isTop = window === window.top;
  type Seen = Record<'intersectionRect' | 'boundingClientRect', Box>;
  const observe = (): Promise<Seen> =>
    new Promise((resolve) => {
      const options = { root: document, rootMargin: isTop ? '1000000px' : '0px' };
      new IntersectionObserver(([entry], observer) => {
        observer.disconnect();
        resolve(entry);
      }, options).observe(element);
    });
  /** With JavaScript off, no observer is called back. Then the ancestors that hide their overflow have to do. */
  function measure(): Seen {
    const boundingClientRect = element.getBoundingClientRect();
    const boxes: Box[] = isTop
      ? [boundingClientRect]
      : [boundingClientRect, new DOMRect(0, 0, innerWidth, innerHeight)];
    for (let holder = holderOf(element); holder && !holder.matches('body, html'); holder = holderOf(holder)) {
      if (getComputedStyle(holder).overflow !== 'visible') boxes.push(holder.getBoundingClientRect());
    }
    const [left, top] = (['left', 'top'] as const).map((side) => Math.max(...boxes.map((box) => box[side])));
    const [right, bottom] = (['right', 'bottom'] as const).map((side) =>
      Math.min(...boxes.map((box) => box[side])),
    );
    return { boundingClientRect, intersectionRect: { left, top, right, bottom } };
  }
  function holderOf(inner: Element): Element | null {
    if (/absolute|fixed/.test(getComputedStyle(inner).position)) return (inner as HTMLElement).offsetParent;
    return inner.assignedSlot ?? inner.parentElement ?? (inner.parentNode as ShadowRoot).host;
  }
  const { intersectionRect: seen, boundingClientRect: whole } = matchMedia('(scripting: none)').matches
    ? measure()
    : await observe();
  // Under CSS zoom the observer may have other units.
  const { x, y, width } = element.getBoundingClientRect();
  const unit = width / (whole.right - whole.left) || 1;
  const scale = width / (element as HTMLElement).offsetWidth || 1;
  const { paddingLeft, paddingTop } = getComputedStyle(element);
  return {
    visible: {
      left: x + (seen.left - whole.left) * unit,
      top: y + (seen.top - whole.top) * unit,
      right: x + (seen.right - whole.left) * unit,
      bottom: y + (seen.bottom - whole.top) * unit,
    },
    content: {
      x: x + (element.clientLeft + Number.parseFloat(paddingLeft)) * scale,
      y: y + (element.clientTop + Number.parseFloat(paddingTop)) * scale,
      scale,
    },
  };
}
