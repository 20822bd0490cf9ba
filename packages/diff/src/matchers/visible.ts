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
  const options = { root: document, rootMargin: window === window.top ? '1000000px' : '0px' };
  const { intersectionRect: seen, boundingClientRect: whole } = await new Promise<IntersectionObserverEntry>(
    (resolve) => {
      new IntersectionObserver(([entry], observer) => {
        observer.disconnect();
        resolve(entry);
      }, options).observe(element);
    },
  );
  // Under CSS zoom the observer may have other units.
  const { x, y, width } = element.getBoundingClientRect();
  const unit = width / whole.width || 1;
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
