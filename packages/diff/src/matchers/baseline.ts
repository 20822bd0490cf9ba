import {
  type ExpectMatcherState,
  expect,
  type Locator,
  type MatcherReturnType,
  type Page,
  type PageScreenshotOptions,
  type TestInfo,
  test,
} from '@playwright/test';
import { checkInteger, checkNumber, wrongType } from '@touchup/region/internal';
import type { ChangesOptions } from '../changes/change.ts';
import { toText } from '../describe.ts';
import { describeExplained, type Explained } from '../display/explain.ts';
import { changesPicture } from '../display/picture.ts';
import { fileError } from '../file-error.ts';
import { encodePng } from '../png/encode.ts';
import { readPng } from '../png/read.ts';
import { isLocator } from './areas.ts';
import {
  BaselineFile,
  type BaselineName,
  configuredSettings,
  ignoresSnapshots,
  type UpdateMode,
  updateModeOf,
} from './baseline-file.ts';
import { withElementNames } from './element-names.ts';
import { checkOptionNames } from './options.ts';
import { type Areas, readStyles, type Shot, Subject } from './subject.ts';
import { retries } from './verdict.ts';

/** Those of `findChanges` and of `screenshot`, with the defaults of `toHaveScreenshot`. */
export interface BaselineOptions
  extends Pick<ChangesOptions, 'threshold' | 'includeAA' | 'gap' | 'maxMove'>,
    Areas,
    Omit<PageScreenshotOptions, 'path' | 'quality' | 'type'> {
  /** This many changed pixels still pass. Default 0. */
  maxPixels?: number;
  /** Style sheets to apply while the screenshot is taken. */
  stylePath?: string | readonly string[];
}

const NAME = 'toMatchBaseline';
const OPTION_NAMES =
  `threshold includeAA gap maxMove maxPixels ignore only timeout animations caret clip fullPage
  mask maskColor omitBackground scale signal style stylePath`.split(/\s+/);
const DEFAULTS: BaselineOptions = { animations: 'disabled', caret: 'hide', scale: 'css' };

/** A soft assertion is the public way to fail a test and let it go on. */
const reporter = expect.extend({ toFail: (message: string) => ({ pass: false, message: () => message }) });

interface Assertion {
  subject: Subject;
  file: BaselineFile;
  mode: UpdateMode;
  options: ChangesOptions;
  maxPixels: number;
  timeout: number;
}

/** `holds` is whether the assertion does, with any `.not` taken into account. */
interface Result {
  holds: boolean;
  detail?: string;
  shouldNotRetryTest?: boolean;
}

export async function matchBaseline(
  state: ExpectMatcherState,
  target: Page | Locator,
  name: BaselineName | undefined,
  options: BaselineOptions,
): Promise<MatcherReturnType> {
  if (typeof target?.screenshot !== 'function')
    throw wrongType(`The subject of ${NAME}`, 'a page or a locator', target);
  checkOptionNames(NAME, options, OPTION_NAMES);
  const info = test.info();
  const check = state.isNot ? checkDiffers : checkMatches;
  const { holds, detail, ...rest }: Result = ignoresSnapshots(info)
    ? { holds: true }
    : await check(
        await prepare(info, target, name, { ...options, timeout: options.timeout ?? state.timeout }),
      );
  const hint = state.utils.matcherHint(NAME, undefined, '', { isNot: state.isNot });
  return { name: NAME, pass: holds !== !!state.isNot, message: () => `${hint}\n\n${detail}`, ...rest };
}

async function prepare(
  info: TestInfo,
  target: Page | Locator,
  name: BaselineName | undefined,
  given: BaselineOptions,
): Promise<Assertion> {
  const all = { ...DEFAULTS, ...configuredSettings(info), ...given };
  const {
    threshold,
    includeAA,
    gap,
    maxMove,
    maxPixels = 0,
    ignore,
    only,
    stylePath,
    timeout = 0,
    ...screenshot
  } = all;
  const style = [...(await readStyles(stylePath)), screenshot.style ?? ''].join('\n').trim() || undefined;
  const file = new BaselineFile(info, name);
  checkInteger('maxPixels', maxPixels, 0);
  checkNumber('timeout', timeout, 0);
  if (isLocator(target)) await target.waitFor({ timeout });
  const subject = new Subject(target, { ...screenshot, style }, { ignore, only });
  return {
    subject,
    file,
    mode: updateModeOf(info),
    options: { threshold, includeAA, gap, maxMove },
    maxPixels,
    timeout,
  };
}

async function checkMatches(assertion: Assertion): Promise<Result> {
  const { subject, file, mode, options, maxPixels } = assertion;
  const isUpdating = mode === 'all' || mode === 'changed';
  // An update also replaces a baseline that cannot be read.
  const baseline = await readBaseline(file).catch((error) =>
    isUpdating ? undefined : Promise.reject(error),
  );
  if (!baseline && mode === 'none') return { holds: false, detail: `There is no baseline at ${file.path}.` };

  const first = await subject.shoot();
  const atOnce = baseline && mode !== 'all' ? await subject.explain(baseline, first, options) : undefined;
  if (atOnce && atOnce.excess <= maxPixels) return { holds: true };
  const { shot, failure } = await waitUntilStable(assertion, first);
  if (failure) return failure;
  if (!baseline) return writeMissing(assertion, shot);

  const explained =
    atOnce && shot.png.equals(first.png) ? atOnce : await subject.explain(baseline, shot, options);
  const isSame = explained.excess <= maxPixels;
  if (mode === 'all' ? !shot.png.equals(baseline.png) : isUpdating && !isSame) {
    await file.write(shot.png);
    console.log(`The baseline ${file.path} is updated.`);
  }
  if (isSame || isUpdating) return { holds: true };
  await file.attach({ expected: baseline.png, actual: shot.png, diff: encodePng(changesPicture(explained)) });
  const changes = await describe(subject, explained);
  return {
    holds: false,
    detail: `The picture differs from its baseline: ${changes}\n\nBaseline: ${file.path}`,
  };
}

/** Under `.not`, no baseline is ever written. */
async function checkDiffers(assertion: Assertion): Promise<Result> {
  const { subject, file, options, maxPixels } = assertion;
  const baseline = await readBaseline(file);
  if (!baseline)
    return { holds: false, detail: `There is no baseline at ${file.path}, and .not writes none.` };
  const { shot, failure } = await waitUntilStable(assertion, await subject.shoot());
  if (failure) return failure;
  const { excess } = await subject.explain(baseline, shot, options);
  return { holds: excess > maxPixels, detail: `The picture matches its baseline, ${file.path}.` };
}

async function readBaseline(file: BaselineFile): Promise<Shot | undefined> {
  const png = await file.read();
  if (!png) return undefined;
  return { png, image: await readPng(png).catch(({ cause }) => Promise.reject(fileError(file.path, cause))) };
}

/** A picture is stable once two shots in a row are the same. No move is allowed there, as a slow one would pass. */
async function waitUntilStable(assertion: Assertion, first: Shot): Promise<{ shot: Shot; failure?: Result }> {
  const { subject, file, options, maxPixels, timeout } = assertion;
  const retry = retries(timeout);
  await retry();
  for (let previous = first; ; ) {
    const shot = await subject.shoot();
    const explained = await subject.explain(previous, shot, { ...options, maxMove: 0 });
    if (explained.excess <= maxPixels) return { shot };
    if (!(await retry())) {
      await file.attach({
        previous: previous.png,
        actual: shot.png,
        diff: encodePng(changesPicture(explained)),
      });
      const changes = await describe(subject, explained);
      return {
        shot,
        failure: { holds: false, detail: `The picture was still changing after ${timeout}ms: ${changes}` },
      };
    }
    previous = shot;
  }
}

/** By default the test goes on, so that one run writes all its baselines, and then fails. */
async function writeMissing({ file, mode }: Assertion, { png }: Shot): Promise<Result> {
  await file.write(png);
  await file.attach({ actual: png });
  const message = `There was no baseline at ${file.path}, so this picture is written there.`;
  if (mode === 'default') reporter.soft(message).toFail();
  else console.log(message);
  return { holds: true, shouldNotRetryTest: mode === 'default' };
}

async function describe(subject: Subject, explained: Explained): Promise<string> {
  return toText(describeExplained({ ...explained, sentences: await withElementNames(subject, explained) }));
}
