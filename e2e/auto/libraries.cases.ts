import { accelerate, accelerateAll } from 'touchup/auto';
import { APPS } from '../../demo/libraries/apps/index.ts';
import { addHtml, assert, assertEmpty, each, frames, snapshot, sweep } from '../kit/index.ts';
import { assertSameObservations } from './twice.ts';

const OPTIONS = { width: 800, height: 500, density: 0.25 };

/** The pictures after some steps, a resize, and some more. */
async function play(name, onMounted = undefined) {
  const app = await (await APPS[name]())(addHtml('<div></div>'), OPTIONS);
  await frames(2);
  onMounted?.(app.canvas);
  const seen = [];
  for (let step = 0; step < 20; step++) {
    await (step === 12 ? app.resize({ width: 700, height: 480 }) : app.step());
    await frames(1);
    if (step % 3 === 1) seen.push({ what: `step ${step}`, picture: snapshot(app.canvas) });
  }
  return { seen, canvas: app.canvas };
}

async function compare(name, switchOn) {
  const { seen: expected } = await play(name);
  const stats = [];
  const { seen, canvas } = await switchOn({ onFrame: (frame) => stats.push(frame) });
  assertSameObservations(seen, expected);
  const own = stats.filter((frame) => frame.canvas === canvas);
  const saving = own.filter(({ calls, replayed, reason }) => !reason && replayed < calls / 2);
  assert(saving.length >= 10, `only ${saving.length} frames saved: ${own.map(({ reason }) => reason)}`);
  assertEmpty(accelerate(canvas).verify(), 'verify');
}

export default {
  ...each('accelerate leaves the pixels and saves calls', Object.keys(APPS), (name) =>
    compare(name, (options) => play(name, (canvas) => accelerate(canvas, options))),
  ),

  ...sweep('so does accelerateAll, from before the app starts', Object.keys(APPS), (name) =>
    compare(name, (options) => accelerateAll(options) && play(name)),
  ),
};
