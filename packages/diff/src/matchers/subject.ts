import type { Locator, Page, PageScreenshotOptions } from '@playwright/test';
import type { Region } from '@touchup/region';
import { readShot, type Shot } from '../png/shot.ts';
import { type AllowedArea, pageOf, toScreenshotPixels } from './areas.ts';
import type { Deadline } from './deadline.ts';

export interface PlacedShot extends Shot {
  /** Each of the subject's areas, in the pixels of this screenshot. */
  regions: Region[];
}

/** No other try would mend these. */
const LASTING_ERRORS = /strict mode violation|while parsing|: expected (one of|\w+, got)|has been closed/;

/** A page or a locator, with how to take its picture and the areas to find in that. */
export class Subject {
  readonly target: Page | Locator;
  readonly screenshot: PageScreenshotOptions;
  readonly deadline: Deadline;
  readonly #areas: AllowedArea[];

  constructor(
    target: Page | Locator,
    screenshot: PageScreenshotOptions,
    areas: AllowedArea[],
    deadline: Deadline,
  ) {
    this.target = target;
    this.screenshot = screenshot;
    this.deadline = deadline;
    this.#areas = areas;
  }

  /** Tries again after a failure, as when the element is rendered anew or the page navigates. */
  async shoot(): Promise<PlacedShot> {
    for (;;) {
      try {
        return await this.#shootOnce();
      } catch (error) {
        const isLasting =
          error instanceof TypeError || error instanceof RangeError || LASTING_ERRORS.test(String(error));
        if (isLasting || this.screenshot.signal?.aborted || !(await this.deadline.pause())) throw error;
      }
    }
  }

  async #shootOnce(): Promise<PlacedShot> {
    const { target } = this;
    const options = { ...this.screenshot, timeout: this.deadline.forCall };
    // From 1.59 on, Playwright may draw notes for a video over the page.
    const { screencast } = pageOf(target) as Partial<Page>;
    await screencast?.hideOverlays();
    const png = await target.screenshot(options).finally(() => screencast?.showOverlays());
    // Only now, since a locator's screenshot may have scrolled.
    const regions = this.#areas.length > 0 ? await toScreenshotPixels(target, this.#areas, options) : [];
    return { ...(await readShot(png)), regions };
  }
}
