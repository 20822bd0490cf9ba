import {
  expect as baseExpect,
  type ExpectMatcherState,
  type JSHandle,
  type Locator,
  type MatcherReturnType,
  type Page,
  test,
} from '@playwright/test';
import { type Pixels, type Rect, Region } from '@touchup/region';
import { checkObject } from '@touchup/region/internal';
import { describeClusters } from './describe.ts';
import {
  type Cluster,
  DEFAULT_GAP,
  type DiffOptions,
  diffImages,
  findClusters,
  ignoredRegion,
} from './diff.ts';
import { diffPicture } from './picture.ts';
import { encodePng, readPng } from './png.ts';

/** Rects and regions are in CSS pixels from the screenshot's top left. A locator stands for all that it matches. */
export type AllowedArea = Region | Rect | Locator;

export interface ChangeOptions extends Pick<DiffOptions, 'threshold' | 'includeAA' | 'gap'> {
  /** These three go to `screenshot`. Give what the earlier one was taken with. */
  fullPage?: boolean;
  scale?: 'css' | 'device';
  animations?: 'allow' | 'disabled';
}

interface Verifiable {
  canvas: HTMLCanvasElement | OffscreenCanvas;
  flush(): unknown;
  verify(options: { tolerance?: number }): Region;
}

const isLocator = (value: object): value is Locator => 'boundingBox' in value;

/** For `expect.extend`, to combine with other matchers. */
export const matchers = {
  /** Passes if a page or locator differs from an earlier screenshot of it only within the areas. */
  async toChangeOnlyWithin(
    this: ExpectMatcherState,
    target: Page | Locator,
    before: string | URL | Uint8Array,
    areas: AllowedArea | readonly AllowedArea[],
    options: ChangeOptions = {},
  ): Promise<MatcherReturnType> {
    const { fullPage, scale, animations, threshold, includeAA, gap } = options;
    const expected = await readPng(before);
    const actual = await readPng(await target.screenshot({ fullPage, scale, animations }));
    // Only now, since a locator's screenshot may have scrolled.
    const ignore = await toScreenshotPixels(target, [areas].flat(), options);
    const { region, clusters, sizeChanged } = diffImages(expected, actual, {
      threshold,
      includeAA,
      gap,
      ignore,
    });
    const sizes = sizeChanged
      ? `The size went from ${expected.width}×${expected.height} to ${actual.width}×${actual.height}. `
      : '';
    return verdict(
      this,
      'toChangeOnlyWithin',
      clusters,
      `${sizes}Changed outside the allowed areas`,
      async () => diffPicture(actual, region, ignoredRegion(expected, actual, { ignore })),
    );
  },

  /** Takes a handle to a PaintScheduler or a Scene, paints what is due, and passes if no pixel is stale. */
  async toEqualFullRepaint(
    this: ExpectMatcherState,
    handle: JSHandle,
    options: { tolerance?: number } = {},
  ): Promise<MatcherReturnType> {
    if (typeof handle?.evaluateHandle !== 'function') {
      throw new TypeError(
        'toEqualFullRepaint needs a JSHandle, as from page.evaluateHandle(() => scheduler)',
      );
    }
    const { json, dataUrl } = await handle.evaluate(verifyInPage, options);
    const stale = Region.fromJSON(json);
    return verdict(this, 'toEqualFullRepaint', findClusters(stale, DEFAULT_GAP), 'Stale', async () =>
      diffPicture(await readPng(Buffer.from(dataUrl.split(',')[1], 'base64')), stale, Region.empty),
    );
  },
};

/** Playwright's `expect`, with Touchup's matchers. */
export const expect = baseExpect.extend(matchers);

/** Runs in the page, so it can use nothing of this module. */
function verifyInPage(
  target: Verifiable & { scheduler?: Verifiable },
  options: { tolerance?: number },
): { json: unknown; dataUrl: string } {
  const scheduler = target?.scheduler ?? target;
  if (typeof scheduler?.verify !== 'function')
    throw new TypeError(`Expected a PaintScheduler or a Scene, got ${target}`);
  scheduler.flush();
  const stale = scheduler.verify(options);
  if (stale.isEmpty) return { json: stale.toJSON(), dataUrl: '' };
  const { width, height } = scheduler.canvas;
  const copy = Object.assign(document.createElement('canvas'), { width, height });
  copy.getContext('2d')?.drawImage(scheduler.canvas, 0, 0);
  return { json: stale.toJSON(), dataUrl: copy.toDataURL() };
}

async function verdict(
  state: ExpectMatcherState,
  name: string,
  clusters: Cluster[],
  complaint: string,
  picture: () => Promise<Pixels>,
): Promise<MatcherReturnType> {
  const pass = clusters.length === 0;
  if (!pass && !state.isNot)
    await test
      .info()
      .attach(`${name}-diff.png`, { body: encodePng(await picture()), contentType: 'image/png' });
  const hint = state.utils.matcherHint(name, undefined, '', { isNot: state.isNot });
  const detail = pass
    ? 'No stray pixel was found.'
    : `${complaint} (x,y,w,h in device pixels): ${describeClusters(clusters)}`;
  return { name, pass, message: () => `${hint}\n\n${detail}` };
}

async function toScreenshotPixels(
  target: Page | Locator,
  areas: AllowedArea[],
  { fullPage, scale }: ChangeOptions,
): Promise<Region[]> {
  const page = isLocator(target) ? target.page() : target;
  const [scrollX, scrollY, displayRatio] = await page.evaluate(() => [
    window.scrollX,
    window.scrollY,
    window.devicePixelRatio,
  ]);
  const ratio = scale === 'css' ? 1 : displayRatio;
  // The screenshot's top left in the document. Playwright rounds an element's down to whole CSS pixels.
  const box = isLocator(target) ? await target.boundingBox() : undefined;
  const left = box ? Math.floor(box.x + scrollX + 1e-3) : fullPage ? 0 : scrollX;
  const top = box ? Math.floor(box.y + scrollY + 1e-3) : fullPage ? 0 : scrollY;
  // The browser then rounds that corner to a device pixel, either way.
  const play = Number.isInteger(left * ratio) && Number.isInteger(top * ratio) ? 0 : 1;
  const toDevice = ({ x, y, width, height }: Rect): Rect => ({
    x: x * ratio,
    y: y * ratio,
    width: width * ratio,
    height: height * ratio,
  });

  async function rectsOf(area: AllowedArea): Promise<Rect[]> {
    if (area instanceof Region) return [...area];
    checkObject('An area', area);
    if (!isLocator(area)) return [area];
    const boxes = await Promise.all((await area.all()).map((element) => element.boundingBox()));
    return boxes.flatMap((found) =>
      found ? [{ ...found, x: found.x + scrollX - left, y: found.y + scrollY - top }] : [],
    );
  }
  return Promise.all(
    areas.map(async (area) => Region.fromRects((await rectsOf(area)).map(toDevice)).inflate(play)),
  );
}
