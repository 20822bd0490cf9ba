import { chromiumOptions, installFromDebian } from './browsers.ts';
import { loadPixman } from './pixman.ts';
import { run } from './run.ts';

run('biome check --error-on-warnings');
run('tsc -p packages/region');
run('tsc -p .');
run('tsx scripts/build.ts');

chromiumOptions();
if (!loadPixman()) installFromDebian('libpixman-1-0');
run('vitest run');
run('playwright test --config e2e');
