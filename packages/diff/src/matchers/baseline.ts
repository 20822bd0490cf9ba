// `toMatchBaseline` takes the steps of `toHaveScreenshot`, with Touchup's comparison.
import {
  type ExpectMatcherState,
  expect,
  type Locator,
  type MatcherReturnType,
  type Page,
  type TestInfo,
  test,
} from '@playwright/test';
import type { Region } from '@touchup/region';
import { wrongType } from '@touchup/region/internal';
import type { ChangesOptions, Sides } from '../changes/change.ts';
import { type Analysis, analyze } from '../changes/find-changes.ts';
import { withoutMotion } from '../changes/settings.ts';
import { toText } from '../describe.ts';
import { changesPicture } from '../display/picture.ts';
import { describeInWords } from '../display/sentences.ts';
import { encodePng } from '../png/encode.ts';
import type { Shot } from '../png/shot.ts';
import { passes } from './allowance.ts';
import { type AllowedArea, isLocator } from './areas.ts';
import {
  BaselineFile,
  configuredOptions,
  forbidRetries,
  ignoresSnapshots,
  updateModeOf,
} from './baseline-file.ts';
import {
  BASELINE_OPTIONS,
  type BaselineOptions,
  type BaselineSettings,
  readBaselineOptions,
} from './baseline-options.ts';
import { Deadline } from './deadline.ts';
import { withElementNames } from './element-names.ts';
import { checkOptionNames } from './options.ts';
import { type PlacedShot, Subject } from './subject.ts';

const NAME = 'toMatchBaseline';

/** A soft assertion is the public way to fail a test and let it go on. */
const reporter = expect.extend({ toFail: (message: string) => ({ pass: false, message: () => message }) });

interface Assertion extends BaselineSettings {
  info: TestInfo;
  subject: Subject;
  file: BaselineFile;
}

/** Why the assertion fails, with any `.not` taken into account. Undefined if it holds. */
type Failure = string | undefined;

export async function matchBaseline(
  state: ExpectMatcherState,
  target: Page | Locator,
  options: BaselineOptions,
): Promise<MatcherReturnType> {
  if (typeof target?.screenshot !== 'function')
    throw wrongType(`The subject of ${NAME}`, 'a page or a locator', target);
  checkOptionNames(NAME, options, BASELINE_OPTIONS);
  const info = test.info();
  if (ignoresSnapshots(info)) return { name: NAME, pass: !state.isNot, message: () => '' };

  // Before any wait, so that baselines without a name are numbered in the order of the calls.
  const file = new BaselineFile(info, options.name);
  const settings = await readBaselineOptions(configuredOptions(info), options);
  const { screenshot, ignore, only = [], timeout = state.timeout } = settings;
  const subject = new Subject(target, screenshot, [...ignore, ...only], new Deadline(timeout));
  const failure = await (state.isNot ? checkDiffers : checkMatches)({ ...settings, info, subject, file });
  const hint = state.utils.matcherHint(NAME, undefined, '', { isNot: state.isNot });
  return { name: NAME, pass: !failure !== !!state.isNot, message: () => `${hint}\n\n${failure}` };
}

async function checkMatches(assertion: Assertion): Promise<Failure> {
  const { info, subject, file, comparison } = assertion;
  const mode = updateModeOf(info);
  const isUpdating = mode === 'all' || mode === 'changed';
  // An update also replaces a baseline that cannot be read.
  const baseline = await file.read().catch((error) => (isUpdating ? undefined : Promise.reject(error)));
  if (!baseline && mode === 'none') return `There is no baseline at ${file.path}.`;

  const first = await subject.shoot();
  if (baseline && mode !== 'all' && compare(assertion, baseline, first, withoutMotion(comparison)).pass)
    return undefined;
  const { shot, failure } = await waitUntilStable(assertion, first);
  if (failure) return failure;
  if (!baseline) return writeMissing(assertion, shot);

  const { pass, analysis } = compare(assertion, baseline, shot, comparison);
  if (mode === 'all' ? !shot.png.equals(baseline.png) : isUpdating && !pass) {
    file.write(shot);
    console.log(`The baseline ${file.path} is updated.`);
  }
  if (pass || isUpdating) return undefined;
  const changes = await showChanges(assertion, analysis, { expected: baseline.png, actual: shot.png });
  return `The picture differs from its baseline: ${changes}\n\nBaseline: ${file.path}`;
}

/** Under `.not`, no baseline is ever written. */
async function checkDiffers(assertion: Assertion): Promise<Failure> {
  const { subject, file, comparison } = assertion;
  const baseline = await file.read();
  if (!baseline) return `There is no baseline at ${file.path}, and .not writes none.`;
  do {
    if (!compare(assertion, baseline, await subject.shoot(), comparison).pass) return undefined;
  } while (await subject.deadline.pause());
  return `The picture matches its baseline, ${file.path}, after ${subject.deadline.timeout}ms.`;
}

/** Locators are placed on `after`, which is the latest shot, and rects and regions on `before`. */
function compare(
  { ignore, only, allowance }: Assertion,
  before: Shot,
  after: PlacedShot,
  options: ChangesOptions,
): { pass: boolean; analysis: Analysis } {
  const bySide = (areas: AllowedArea[], regions: Region[]): Sides<Region[]> => ({
    before: regions.filter((_, i) => !isLocator(areas[i])),
    after: regions.filter((_, i) => isLocator(areas[i])),
  });
  const analysis = analyze(before.image, after.image, options, {
    ignore: bySide(ignore, after.regions.slice(0, ignore.length)),
    only: only && bySide(only, after.regions.slice(ignore.length)),
  });
  return { pass: passes(analysis, options, allowance), analysis };
}

/** A picture is stable once two shots in a row are the same. */
async function waitUntilStable(
  assertion: Assertion,
  first: Shot,
): Promise<{ shot: PlacedShot; failure?: Failure }> {
  const { subject, comparison } = assertion;
  await subject.deadline.pause();
  for (let previous = first; ; ) {
    const shot = await subject.shoot();
    const { pass, analysis } = compare(assertion, previous, shot, withoutMotion(comparison));
    if (pass) return { shot };
    if (!(await subject.deadline.pause())) {
      const changes = await showChanges(assertion, analysis, { previous: previous.png, actual: shot.png });
      return {
        shot,
        failure: `The picture was still changing after ${subject.deadline.timeout}ms: ${changes}`,
      };
    }
    previous = shot;
  }
}

/** By default the test goes on, so that one run writes all its baselines, and then fails. */
async function writeMissing({ info, file }: Assertion, shot: Shot): Promise<undefined> {
  file.write(shot);
  await file.attach({ actual: shot.png });
  const message = `There was no baseline at ${file.path}, so this picture is written there.`;
  if (updateModeOf(info) !== 'default') return void console.log(message);
  forbidRetries(info);
  reporter.soft(message).toFail();
}

/** Attaches the pictures, and returns the changes in words. */
async function showChanges(
  { subject, file }: Assertion,
  analysis: Analysis,
  pictures: Record<string, Buffer>,
): Promise<string> {
  await file.attach({ ...pictures, diff: encodePng(changesPicture(analysis)) });
  return toText(describeInWords(analysis, await withElementNames(subject, analysis)));
}
