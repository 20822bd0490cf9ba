import { type AutoFrameStats, accelerate, type Handle } from 'touchup/auto';
import { byId, chosen, create } from '../shared/dom.ts';
import { FrameClock, Recent } from '../shared/frame-clock.ts';
import { Header } from '../shared/header.ts';
import { clamp } from '../shared/math.ts';
import type { App, Size } from './apps/app.ts';
import { APPS } from './apps/index.ts';
import { LIBRARIES } from './catalogue.ts';
import { enablePanning } from './panning.ts';

/** A scene has all its shapes from this many CSS pixels. */
const FULL_AREA = 1200 * 600;
/** A scene begins with this many plain frames, so that there is a time to compare with. */
const PLAIN_FRAMES = 3;
/** The first frames with and without Touchup are not timed, as their code is cold and their caches are empty. */
const WARM_UP_FRAMES = { with: 20, without: 3 };
/** A window has its new size once it has kept it for this long. */
const RESIZE_MS = 300;

const header = new Header('Libraries');
const stage = byId<HTMLElement>('stage');
const [toggle, play] = [byId('switch'), byId('play')];
const clock = new FrameClock(showTime);
let app: App | undefined;
let handle: Handle | undefined;
let warmUpFrames = 0;
let resizeTimer = 0;
let times = { with: new Recent(), without: new Recent() };

const stageSize = (): Size => ({ width: stage.clientWidth, height: stage.clientHeight });

/** All that this page does with Touchup. */
function follow(isOn: boolean): void {
  if (isOn === !!handle) return;
  handle?.dispose();
  handle = isOn && app ? accelerate(app.canvas, { onFrame: showFrame }) : undefined;
  warmUpFrames = WARM_UP_FRAMES[handle ? 'with' : 'without'];
  header.watch(handle);
  if (!handle) showFrame(undefined);
}

function showFrame(stats: AutoFrameStats | undefined): void {
  if (stats) header.report(stats);
  byId('reason').value = explain(stats?.reason);
  // The figures stay those of the last change.
  if (stats?.reason === 'settling' || stats?.paintedPixels === 0) return;
  byId('calls').value = stats?.calls.toLocaleString('en') ?? '–';
  byId('replayed').value = stats?.replayed.toLocaleString('en') ?? '–';
}

function explain(reason: string | undefined): string {
  if (reason === 'settling') return 'At rest: repainted once in full.';
  return reason ? `Nothing saved: ${reason}.` : '';
}

function showTime(ms?: number): void {
  if (ms !== undefined && app && warmUpFrames-- <= 0) times[handle ? 'with' : 'without'].add(ms);
  for (const side of ['with', 'without'] as const) byId(side).value = `${times[side]}`;
}

async function load(): Promise<void> {
  const { app: name, line, hint } = LIBRARIES[chosen('library')];
  follow(false);
  app?.destroy();
  app = undefined;
  times = { with: new Recent(), without: new Recent() };
  warmUpFrames = WARM_UP_FRAMES.without;
  showTime();
  showFrame(undefined);
  byId('line').textContent = line;
  byId('hint').textContent = 'Loading…';
  const host = create('div');
  stage.replaceChildren(host);
  const size = stageSize();
  const density = clamp((size.width * size.height) / FULL_AREA, 0.2, 1);
  const mounted = await (await APPS[name]())(host, { ...size, density, isInteractive: true });
  // Another library may have been chosen meanwhile.
  if (!host.isConnected) return mounted.destroy();
  app = mounted;
  byId('hand').hidden = !app.view;
  byId('hint').textContent = hint;
}

function choose(): void {
  load().catch((error) => {
    byId('hint').textContent = `The library could not be loaded: ${error.message}`;
  });
}

function onAnimationFrame(): void {
  requestAnimationFrame(onAnimationFrame);
  if (!app) return;
  const isCompared = times.without.count >= PLAIN_FRAMES;
  follow(toggle.checked && isCompared);
  const isStarting = !isCompared || (handle && times.with.count < PLAIN_FRAMES);
  if (isStarting || (play.checked && !stage.matches(':hover'))) {
    clock.start();
    app.step();
  }
  clock.stopAfterFrame();
}

// Konva and Fabric draw only while something is dragged.
function onPointerMove({ buttons }: PointerEvent): void {
  if (buttons > 0 || /Chart|p5/.test(chosen('library'))) clock.start();
}

toggle.role = 'switch';
play.checked = !matchMedia('(prefers-reduced-motion)').matches;
byId('libraries').addEventListener('change', choose);
stage.addEventListener('pointermove', onPointerMove, { capture: true });
enablePanning(
  stage,
  () => app,
  () => clock.start(),
);
new ResizeObserver(() => app?.resize(stageSize())).observe(stage);
// A scene is laid out for its size, so it is made anew.
addEventListener('resize', () => {
  clearTimeout(resizeTimer);
  resizeTimer = window.setTimeout(choose, RESIZE_MS);
});
requestAnimationFrame(onAnimationFrame);
choose();
