// The options of `toMatchBaseline`, over the configuration of `toHaveScreenshot`.
import { readFile } from 'node:fs/promises';
import type { PageScreenshotOptions } from '@playwright/test';
import type { ChangesOptions } from '../changes/change.ts';
import { checkPixelLimit, type PixelLimit } from '../changes/settings.ts';
import { fileError } from '../file-error.ts';
import type { AllowedArea } from './areas.ts';
import type { BaselineName } from './baseline-file.ts';
import { CHANGES_OPTIONS, pick } from './options.ts';

/** Those of `findChanges` and of `toHaveScreenshot`. */
export interface BaselineOptions
  extends Omit<ChangesOptions, 'ignore' | 'only'>,
    Omit<PageScreenshotOptions, 'path' | 'quality' | 'type'> {
  /** Changes here do not count. */
  ignore?: AllowedArea | readonly AllowedArea[];
  /** Only changes here count. */
  only?: AllowedArea | readonly AllowedArea[];
  /** As `maxPixels`, but a move counts by the pixels that it alters, and no change of size passes. */
  maxDiffPixels?: number;
  /** The same, as a share of the picture. */
  maxDiffPixelRatio?: number;
  /** In place of the first argument. */
  name?: BaselineName;
  /** Style sheets to apply while the screenshot is taken. */
  stylePath?: string | readonly string[];
}

export interface BaselineSettings {
  screenshot: PageScreenshotOptions;
  comparison: ChangesOptions;
  allowance: PixelLimit;
  ignore: AllowedArea[];
  only?: AllowedArea[];
  timeout?: number;
}

const SCREENSHOT_OPTIONS =
  'animations caret clip fullPage mask maskColor omitBackground scale signal style'.split(' ');
const ALLOWANCES = ['maxDiffPixels', 'maxDiffPixelRatio'] as const;
const CONFIGURABLE = ['animations', 'caret', 'scale', 'stylePath', 'threshold', 'timeout'];

export const BASELINE_OPTIONS = [
  ...CHANGES_OPTIONS,
  ...ALLOWANCES,
  ...SCREENSHOT_OPTIONS,
  'name',
  'stylePath',
  'timeout',
];

export async function readBaselineOptions(
  configured: BaselineOptions,
  given: BaselineOptions,
): Promise<BaselineSettings> {
  const hasOwnLimit = (given.maxPixels ?? given.maxPixelRatio) !== undefined;
  const all = {
    ...pick(configured, hasOwnLimit ? CONFIGURABLE : [...CONFIGURABLE, ...ALLOWANCES]),
    ...given,
  };
  const { ignore = [], only, stylePath = [], style = '', timeout, ...rest } = all;
  const { animations = 'disabled', caret = 'hide', scale = 'css' } = all;
  const sheets = await Promise.all([stylePath].flat().map(readStyle));
  return {
    screenshot: {
      ...pick(rest, SCREENSHOT_OPTIONS),
      animations,
      caret,
      scale,
      style: [...sheets, style].join('\n').trim() || undefined,
    },
    comparison: pick(rest, CHANGES_OPTIONS),
    allowance: checkPixelLimit(all, ...ALLOWANCES),
    ignore: [ignore].flat(),
    only: only === undefined ? undefined : [only].flat(),
    timeout,
  };
}

/** Trimming takes away a byte order mark, which would spoil the first rule of any sheet but the first. */
async function readStyle(path: string): Promise<string> {
  return (await readFile(path, 'utf8').catch((error) => Promise.reject(fileError(path, error)))).trim();
}
