// The regressions and the noise of the benchmark `verdicts`, as the browser really draws them.
import { expect, test } from '@playwright/test';
import { findChanges, readPng } from 'touchup/diff';
import { CASES } from '../../bench/verdicts/cases.ts';
import { shootAll } from '../../bench/verdicts/shoot.ts';

test('every subtle regression is caught, even with allowRedrawn, and noise passes @slow', async () => {
  const cases = Object.entries(CASES).filter(([, { kind }]) => kind === 'regression' || kind === 'noise');
  const sides = [];
  for (const side of ['before', 'after']) sides.push(await shootAll(Object.fromEntries(cases), side));
  const wrong = [];
  for (const [name, { kind }] of cases) {
    const [before, after] = await Promise.all(sides.map((shots) => readPng(shots.get(name).png)));
    if (findChanges(before, after, { allowRedrawn: kind === 'regression' }).same !== (kind === 'noise'))
      wrong.push(name);
  }
  expect(wrong).toEqual([]);
});
