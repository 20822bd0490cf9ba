/**
 * Matchers for Playwright Test.
 *
 * @module touchup/playwright
 */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  expect as baseExpect,
  type ExpectMatcherState,
  type JSHandle,
  type Locator,
  type MatcherReturnType,
  type Page,
  type PageScreenshotOptions,
} from '@playwright/test';
import { Region } from '@touchup/region';
import { checkChoice, checkObject } from '@touchup/region/internal';
import { DEFAULT_GAP, type DiffOptions, findClusters, ignoredRegion } from './diff.ts';
import type { AllowedArea } from './matchers/areas.ts';
import { matchBaseline } from './matchers/baseline.ts';
import type { BaselineName } from './matchers/baseline-file.ts';
import type { BaselineOptions } from './matchers/baseline-options.ts';
import { Deadline } from './matchers/deadline.ts';
import { checkOptionNames } from './matchers/options.ts';
import { Subject } from './matchers/subject.ts';
import { verdict } from './matchers/verdict.ts';
import { diffPicture } from './picture.ts';
import { readPng } from './png/read.ts';
import { diffInPlace } from './rule/in-place.ts';

export type { AllowedArea, BaselineOptions };

/** All but the first three and `timeout` go to `screenshot`. Give what the earlier one was taken with. */
export interface ChangeOptions
  extends Pick<DiffOptions, 'threshold' | 'includeAA' | 'gap'>,
    PageScreenshotOptions {}

const CHANGE_OPTIONS =
  `threshold includeAA gap timeout animations caret clip fullPage mask maskColor omitBackground
  path quality scale signal style type`.split(/\s+/);

const NOTHING_CHECKED =
  'Nothing was checked: the drop-in holds no frame of this canvas, as it is passing calls through, or has had none yet. The reason is in the stats of its last frame.';

interface Verifiable {
  canvas: HTMLCanvasElement | OffscreenCanvas;
  flush(): unknown;
  verify(options: { tolerance?: number }): Region;
}

/** For `expect.extend`, to combine with other matchers. */
export const matchers = {
  /** Passes if a page or locator looks like its baseline, which is that of `toHaveScreenshot`. A failure says what has changed. */
  async toMatchBaseline(
    this: ExpectMatcherState,
    target: Page | Locator,
    name?: BaselineName | BaselineOptions,
    options: BaselineOptions = {},
  ): Promise<MatcherReturnType> {
    const isName = typeof name !== 'object' || Array.isArray(name);
    const all = isName ? { ...checkObject('options', options), name: name ?? options.name } : name;
    return matchBaseline(this, target, all as BaselineOptions);
  },

  /** Passes once a page or locator differs from an earlier screenshot of it only within the areas. */
  async toChangeOnlyWithin(
    this: ExpectMatcherState,
    target: Page | Locator,
    before: string | URL | Uint8Array,
    areas: AllowedArea | readonly AllowedArea[],
    options: ChangeOptions = {},
  ): Promise<MatcherReturnType> {
    checkOptionNames('toChangeOnlyWithin', options, CHANGE_OPTIONS);
    const { threshold, includeAA, gap, timeout = this.timeout, ...screenshot } = options;
    checkChoice('type', screenshot.type ?? 'png', ['png']);
    const expected = await readPng(before);
    if (isSameFile(screenshot.path, before)) screenshot.path = undefined;
    const subject = new Subject(target, screenshot, [areas].flat(), new Deadline(timeout));
    return verdict(this, 'toChangeOnlyWithin', subject.deadline, async () => {
      const { image: actual, regions: ignore } = await subject.shoot();
      const { region, clusters, sizeChanged } = diffInPlace(expected, actual, {
        threshold,
        includeAA,
        gap,
        ignore,
      });
      const sizes = `The size went from ${expected.width}×${expected.height} to ${actual.width}×${actual.height}. `;
      return {
        clusters,
        complaint: `${sizeChanged ? sizes : ''}Changed outside the allowed areas`,
        picture: async () => diffPicture(actual, region, ignoredRegion(expected, actual, { ignore })),
      };
    });
  },

  /** Takes a JSHandle to a PaintScheduler, a Scene or a handle of `accelerate`. Passes once no pixel is stale. */
  async toEqualFullRepaint(
    this: ExpectMatcherState,
    handle: JSHandle,
    options: { tolerance?: number; timeout?: number } = {},
  ): Promise<MatcherReturnType> {
    if (typeof handle?.evaluateHandle !== 'function')
      throw new TypeError(
        'toEqualFullRepaint needs a JSHandle, as from page.evaluateHandle(() => scheduler)',
      );
    checkOptionNames('toEqualFullRepaint', options, ['tolerance', 'timeout']);
    const { tolerance, timeout = this.timeout } = options;
    return verdict(this, 'toEqualFullRepaint', new Deadline(timeout), async () => {
      const { json, dataUrl, isChecked } = await handle.evaluate(verifyInPage, { tolerance });
      const stale = Region.fromJSON(json);
      return {
        clusters: findClusters(stale, DEFAULT_GAP),
        complaint: 'Stale',
        obstacle: isChecked ? undefined : NOTHING_CHECKED,
        picture: async () =>
          diffPicture(await readPng(Buffer.from(dataUrl.split(',')[1], 'base64')), stale, Region.empty),
      };
    });
  },
};

/** Playwright's `expect`, with Touchup's matchers. */
export const expect = baseExpect.extend(matchers);

/** The earlier screenshot must not be replaced by the new one. */
function isSameFile(path: string | undefined, before: string | URL | Uint8Array): boolean {
  const other = before instanceof URL ? fileURLToPath(before) : before;
  return path !== undefined && typeof other === 'string' && resolve(path) === resolve(other);
}

/** Runs in a page or a worker, so it can use nothing of this module. */
async function verifyInPage(
  target: Verifiable & { scheduler?: Verifiable },
  options: { tolerance?: number },
): Promise<{ json: unknown; dataUrl: string; isChecked: boolean }> {
  const verifiable = target?.scheduler ?? target;
  if (typeof verifiable?.verify !== 'function')
    throw new TypeError(`Expected a PaintScheduler, a Scene or a handle of accelerate, got ${target}`);
  verifiable.flush();
  const stale = verifiable.verify(options);
  const isChecked = Reflect.get(verifiable, Symbol.for('touchup.isVerifiable'))?.() ?? true;
  if (stale.isEmpty) return { json: stale.toJSON(), dataUrl: '', isChecked };
  const copy = new OffscreenCanvas(verifiable.canvas.width, verifiable.canvas.height);
  copy.getContext('2d')?.drawImage(verifiable.canvas, 0, 0);
  const reader = new FileReader();
  reader.readAsDataURL(await copy.convertToBlob());
  await new Promise((resolve) => reader.addEventListener('loadend', resolve));
  return { json: stale.toJSON(), dataUrl: reader.result as string, isChecked };
}
