// The page's half of the suite: it mounts one app, and steps through its interactions.
import { accelerateAll } from 'touchup/auto';
import { seededRandom } from '../../../scripts/random.ts';
import type { Stagehand } from '../protocol.ts';
import type { App, Mount, Steps } from './app.ts';

const mounts = import.meta.glob<Mount>('./*/*.ts', { import: 'default' });

let app: App;
let steps: Steps;
let reasons: Record<string, number> = {};

function tally({ reason = '' }: { reason?: string }): void {
  reasons[reason] = (reasons[reason] ?? 0) + 1;
}

const stagehand: Stagehand = {
  async mount(file, isAccelerated) {
    Math.random = seededRandom(1);
    if (isAccelerated) accelerateAll({ onFrame: tally });
    const mount = await mounts[`./${file}`]();
    app = await mount(document.getElementById('host') as HTMLDivElement);
    return { names: Object.keys(app.interactions), restMs: app.restMs ?? 250 };
  },

  begin(name) {
    steps = app.interactions[name]();
    reasons = {};
  },

  async nextInput() {
    for (;;) {
      await new Promise(requestAnimationFrame);
      const step = steps.next();
      if (step.done) return undefined;
      const input = await step.value;
      if (input) return input;
    }
  },

  reasons: () => reasons,
};

Object.assign(window, { stagehand });
