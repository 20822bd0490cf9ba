// The quick tests: every package and demo, in software Chromium. `test-slow.ts` runs the rest.
import { installFromDebian, testChromiumOptions } from './browsers.ts';
import { loadPixman } from './pixman.ts';
import { run } from './run.ts';

run('biome check --error-on-warnings');
run('tsc -p packages/region');
run('tsc -p .');
run('tsx scripts/build.ts');

testChromiumOptions();
if (!loadPixman()) installFromDebian('libpixman-1-0');
run('vitest run');
run('tsx e2e/harness/run-cases.ts software --pace quick');
run('playwright test --config e2e --grep-invert @slow');
