import { readFile } from 'node:fs/promises';
import type { Locator, Page, PageScreenshotOptions } from '@playwright/test';
import type { Pixels, Region } from '@touchup/region';
import type { ChangesOptions, Sides } from '../changes/change.ts';
import { type Explained, explainChanges } from '../display/explain.ts';
import { fileError } from '../file-error.ts';
import { readPng } from '../png/read.ts';
import { type AllowedArea, isLocator, toScreenshotPixels } from './areas.ts';
import { checkOnly } from './options.ts';

export interface Shot {
  png: Buffer;
  image: Pixels;
}

export interface Areas {
  /** Changes here do not count. */
  ignore?: AllowedArea | readonly AllowedArea[];
  /** Only changes here count. */
  only?: AllowedArea | readonly AllowedArea[];
}

/** A page or a locator, with how to take its picture and what in it counts. */
export class Subject {
  readonly target: Page | Locator;
  readonly screenshot: PageScreenshotOptions;
  readonly #areas: Areas;

  constructor(target: Page | Locator, screenshot: PageScreenshotOptions, areas: Areas) {
    this.target = target;
    this.screenshot = screenshot;
    this.#areas = areas;
  }

  async shoot(): Promise<Shot> {
    const png = await this.target.screenshot(this.screenshot);
    return { png, image: await readPng(png) };
  }

  /** `after` is the latest shot. Locators are placed on it, and rects and regions on `before`. */
  async explain(before: Shot, after: Shot, options: ChangesOptions): Promise<Explained> {
    const { ignore = [], only } = this.#areas;
    const areas = { ignore: await this.#place(ignore), only: only && (await this.#place(only)) };
    if (areas.only) checkOnly([...areas.only.before, ...areas.only.after], before.image, after.image);
    return explainChanges(before.image, after.image, options, areas);
  }

  async #place(given: AllowedArea | readonly AllowedArea[]): Promise<Sides<Region[]>> {
    const areas = [given].flat();
    const regions = areas.length > 0 ? await toScreenshotPixels(this.target, areas, this.screenshot) : [];
    return {
      before: regions.filter((_, i) => !isLocator(areas[i])),
      after: regions.filter((_, i) => isLocator(areas[i])),
    };
  }
}

export async function readStyles(paths: string | readonly string[] = []): Promise<string[]> {
  const read = (path: string): Promise<string> =>
    readFile(path, 'utf8').catch((error) => Promise.reject(fileError(path, error)));
  return Promise.all([paths].flat().map(read));
}
