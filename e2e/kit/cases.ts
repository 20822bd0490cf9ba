// How cases are declared, and how they fail. They run on every rasteriser alike, so they use no test runner.
import deepEql from 'deep-eql';
import { inspect } from 'loupe';
import { Region } from 'touchup';

/** A region's pixels are private, and the sign of a zero never matters here. */
const comparator = (a, b) =>
  a === b ? true : a instanceof Region && b instanceof Region ? a.equals(b) : null;
const deepEqual = (a, b) => deepEql(a, b, { comparator });

export const query = new URLSearchParams(globalThis.location?.search);
export const RASTERISER = query.get('rasteriser') ?? 'software';
/** WebKitGTK draws on a GPU too, or on an emulated one. */
export const IS_GPU = RASTERISER === 'gpu' || RASTERISER === 'webkit';

export const MODES = ['clip', 'exact'];
export function assert(condition, message) {
  if (!condition) throw new Error(message);
}

export function equal(actual, expected, what = 'value') {
  if (!deepEqual(actual, expected))
    throw new Error(`${what}: expected ${inspect(expected)}, got ${inspect(actual)}`);
}

export function throws(call, pattern) {
  let message = 'nothing';
  try {
    call();
  } catch (error) {
    message = String(error);
  }
  assert(pattern.test(message), `expected ${pattern} to be thrown, got ${message}`);
}

/** One case for each variant, named after it. */
export function each(name, variants, run) {
  return Object.fromEntries(variants.map((variant) => [`${name} (${variant})`, () => run(variant)]));
}

/** The same, where each takes seconds. The quick tests run only the first. */
export function sweep(name, variants, run) {
  const cases = each(name, variants, run);
  for (const later of Object.values(cases).slice(1)) later.isSlow = true;
  return cases;
}

export const browser = {
  /** A case sets it if it leaves the browser unfit for another. */
  isSpoilt: false,
};

/** Two cases for each of the given ones, which take the mode. */
export function inBothModes(cases) {
  return Object.assign({}, ...Object.entries(cases).map(([name, run]) => each(name, MODES, run)));
}
