// What `test.ts` leaves out: the rest of the sweeps, and the other three rasterisers.
import { testChromiumOptions } from './browsers.ts';
import { run } from './run.ts';

testChromiumOptions();
run('tsx e2e/harness/run-cases.ts software --pace slow');
run('playwright test --config e2e --grep @slow');
run('tsx e2e/harness/run-cases.ts gpu,firefox,webkit');
