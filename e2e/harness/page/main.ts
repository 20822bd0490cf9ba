// The page that cases run in, and what the runners and the specs call there.
import { Scene } from 'touchup';
import { accelerate } from 'touchup/auto';
import { APPS } from '../../../demo/libraries/apps/index.ts';
import { useLowOverheads } from '../../auto/prices.ts';
import * as kit from '../../kit/index.ts';
import { soak } from './soak.ts';

useLowOverheads();

const SUFFIX = '.cases.ts';

/** By file. Each exports its cases by name, and a case throws if it fails. */
const groups = import.meta.glob('../../**/*.cases.ts', { import: 'default' });

async function listCases() {
  const cases = [];
  for (const [path, load] of Object.entries(groups)) {
    const group = path.slice('../../'.length, -SUFFIX.length);
    for (const [name, { isSlow }] of Object.entries(await load()))
      cases.push({ group, name, pace: isSlow ? 'slow' : 'quick' });
  }
  return cases;
}

async function runCase({ group, name }) {
  const cases = await groups[`../../${group}${SUFFIX}`]();
  await cases[name]();
}

const startStaleWorker = () =>
  new Worker(new URL('../../diff/stale-worker.ts', import.meta.url), { type: 'module' });

Object.assign(window, { listCases, runCase, soak, kit, accelerate, Scene, APPS, startStaleWorker });
