// The quick tests: every package and demo, in software Chromium. `test-slow.ts` runs the rest.
import { installFromDebian, testChromiumOptions } from './browsers.ts';
import { loadPixman } from './pixman.ts';
import { run, runTogether } from './run.ts';

const checks = runTogether(
  'biome check --error-on-warnings && tsc -p packages/region && tsc -p .',
  'tsx scripts/build.ts && typedoc',
);
// On a new machine these install packages, which can go on meanwhile.
testChromiumOptions();
if (!loadPixman()) installFromDebian('libpixman-1-0');
await checks;

run('vitest run');
run('tsx e2e/harness/run-cases.ts software --pace quick');
run('playwright test --config e2e --grep-invert @slow');
