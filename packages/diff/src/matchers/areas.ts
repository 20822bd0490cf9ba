// From allowed areas to the pixels of a screenshot. It mirrors how Playwright places one.
import type { JSHandle, Locator, Page, PageScreenshotOptions } from '@playwright/test';
import { type Point, type Rect, Region } from '@touchup/region';
import {
  type Box,
  boxToRect,
  checkObject,
  isRegion,
  readRect,
  scaleBox,
  translateBox,
} from '@touchup/region/internal';
import { visibleBoxes } from './visible.ts';

/** Rects and regions are in CSS pixels from the screenshot's top left. A locator stands for the visible parts of all that it matches. */
export type AllowedArea = Region | Rect | Locator;

export const isLocator = (value: object): value is Locator => 'boundingBox' in value;

export const pageOf = (target: Page | Locator): Page => (isLocator(target) ? target.page() : target);

interface Placement {
  /** The screenshot's top left, in the CSS pixels of the viewport. */
  left: number;
  top: number;
  /** Its pixels for each of those. */
  ratio: number;
  /** Whether its corner is a whole device pixel of the page. The browser rounds any other, either way. */
  isAligned: boolean;
}

interface Viewport {
  scroll: Point;
  /** The layout viewport's corner, from the top left of all that can be scrolled to. */
  viewport: Point;
  /** What is on the screen: its corner within the layout viewport and on the page, and its zoom. */
  visual: Point & { pageX: number; pageY: number; scale: number };
  displayRatio: number;
}

export function toScreenshotPixels(
  target: Page | Locator,
  areas: AllowedArea[],
  options: PageScreenshotOptions,
): Promise<Region[]> {
  return asInScreenshot(target, options, async (_, { left, top, ratio, isAligned }) => {
    async function boxesOf(area: AllowedArea): Promise<Box[]> {
      if (isRegion(area)) return [...area].map((rect) => readRect(rect));
      if (!isLocator(checkObject('An area', area))) return [readRect(area as Rect, 'area')];
      return (await visibleBoxes(area as Locator)).map((box) => translateBox(box, -left, -top));
    }
    const toRegion = (boxes: Box[]): Region =>
      Region.fromRects(boxes.map((box) => boxToRect(scaleBox(box, ratio)))).inflate(isAligned ? 0 : 1);
    return (await Promise.all(areas.map(boxesOf))).map(toRegion);
  });
}

/** Looks at the page under the screenshot's own style sheet, which may move things. */
export async function asInScreenshot<T>(
  target: Page | Locator,
  options: PageScreenshotOptions,
  look: (page: Page, placement: Placement) => Promise<T>,
): Promise<T> {
  const page = pageOf(target);
  const { style } = options;
  // A frame may be gone by now, or on its way to another address.
  const added = await Promise.allSettled(
    style ? page.frames().map((frame) => frame.evaluateHandle(addStyle, style)) : [],
  );
  try {
    return await look(page, await place(target, page, options));
  } finally {
    await Promise.allSettled(
      added.map((result) => result.status === 'fulfilled' && removeStyle(result.value)),
    );
  }
}

/** Runs in the page. Like Playwright, it gives the document and each shadow root a sheet. */
function addStyle(text: string): Element[] {
  const parents: ParentNode[] = [document.documentElement];
  for (const parent of parents) {
    for (const { shadowRoot } of parent.querySelectorAll('*')) if (shadowRoot) parents.push(shadowRoot);
  }
  return parents.map((parent) =>
    parent.appendChild(Object.assign(document.createElement('style'), { textContent: text })),
  );
}

async function removeStyle(sheets: JSHandle<Element[]>): Promise<void> {
  await sheets.evaluate((elements) => {
    for (const element of elements) element.remove();
  });
  await sheets.dispose();
}

async function place(
  target: Page | Locator,
  page: Page,
  { fullPage, clip, scale, timeout }: PageScreenshotOptions,
): Promise<Placement> {
  const { scroll, viewport, visual, displayRatio } = await page.evaluate(describeViewport);
  const box = isLocator(target) ? await target.boundingBox({ timeout }) : undefined;
  if (box === null) throw new Error(`${target} is no longer visible`);
  const isViewport = !box && !fullPage;
  // The corner that Playwright asks for. The browser counts it from the top left of all that can be scrolled to.
  const x = box
    ? Math.floor(box.x + scroll.x + 1e-3)
    : Math.max(0, clip?.x ?? 0) + (isViewport ? visual.pageX : 0);
  const y = box
    ? Math.floor(box.y + scroll.y + 1e-3)
    : Math.max(0, clip?.y ?? 0) + (isViewport ? visual.pageY : 0);
  const zoom = isViewport ? visual.scale : 1;
  const ratio = (scale === 'css' ? 1 : displayRatio) * zoom;
  const isAligned = zoom === 1 && [x, y].every((edge) => Number.isInteger(edge * ratio));
  // Right to left, that may be negative. Chromium then takes what is on the screen, at ratio 1.
  if (x < 0) return { left: visual.x, top: visual.y, ratio: visual.scale, isAligned: visual.scale === 1 };
  return { left: x - viewport.x, top: y - viewport.y, ratio, isAligned };
}

/** Runs in the page, so it can use nothing of this module. */
function describeViewport(): Viewport {
  const root = document.scrollingElement ?? document.documentElement;
  const { direction, writingMode } = getComputedStyle(document.body ?? root);
  const { offsetLeft, offsetTop, pageLeft, pageTop, scale } = visualViewport as VisualViewport;
  // A page that begins at the right or the bottom scrolls to negative places.
  const isVertical = writingMode !== 'horizontal-tb';
  const beginsRight = isVertical ? writingMode.endsWith('rl') : direction === 'rtl';
  const beginsBelow = isVertical && direction === 'rtl';
  return {
    scroll: { x: scrollX, y: scrollY },
    viewport: {
      x: pageLeft - offsetLeft + (beginsRight ? root.scrollWidth - root.clientWidth : 0),
      y: pageTop - offsetTop + (beginsBelow ? root.scrollHeight - root.clientHeight : 0),
    },
    visual: { x: offsetLeft, y: offsetTop, pageX: pageLeft, pageY: pageTop, scale },
    displayRatio: devicePixelRatio,
  };
}
