// The drop-in's experiments. Its hooks are shared by a window, so each side of a comparison gets an iframe.
import { accelerate, type Handle } from 'touchup/auto';
import type { AppOptions } from '../../demo/libraries/apps/app.ts';
import { APPS, type AppName } from '../../demo/libraries/apps/index.ts';
import type { Circles } from '../../demo/libraries/apps/plain.ts';
import { median } from '../measure.ts';

const SIZE = { width: 1600, height: 900 };
/** Longer than the drop-in's longest wait, so that the mean of a settled run holds its tries. */
const WARM_UP_STEPS = 140;
const WARM_UP_MS = 4000;
const TURN_MS = 60;
const ROUNDS = 15;

export interface Side extends Partial<AppOptions>, Circles {
  app: AppName;
  /** `hooks` accelerates another canvas, so that this one only pays for the hooks. */
  touchup?: 'on' | 'hooks';
}

interface Runner {
  /** Milliseconds for a step with its raster: the mean of as many as fit the time, within the bounds. */
  run(ms: number, least: number, most?: number): Promise<number>;
  /** Returns how many steps it has had carried out. Only a copy of one pixel is read, so the canvas stays on the GPU. */
  stepOnGpu(ms: number): Promise<number>;
  wrongPixels(): number;
}

/** The app that has the tab to itself. */
let staged: Runner;

async function start({ app: name, touchup, ...options }: Side): Promise<Runner> {
  if (touchup === 'hooks') Object.assign(window, { other: accelerate(document.createElement('canvas')) });
  const app = await (await APPS[name]())(document.body, { ...SIZE, ...options });
  await new Promise(requestAnimationFrame);
  const handle: Handle | undefined = touchup === 'on' ? accelerate(app.canvas) : undefined;
  const ctx = app.canvas.getContext('2d') as CanvasRenderingContext2D;
  return {
    async run(ms, least, most = Infinity) {
      let [sum, steps] = [0, 0];
      for (; steps < least || (sum < ms && steps < most); steps++) {
        const begin = performance.now();
        await app.step();
        handle?.flush();
        ctx.getImageData(0, 0, 1, 1);
        sum += performance.now() - begin;
      }
      return sum / steps;
    },
    stepOnGpu: (ms) => stepOnGpu(app.canvas, () => app.step(), ms),
    wrongPixels: () => handle?.verify().area ?? 0,
  };
}

/** Takes steps for a while, and returns how many. Reading a copy of one pixel forces each through the GPU. */
export async function stepOnGpu(canvas: HTMLCanvasElement, step: () => unknown, ms: number): Promise<number> {
  const [relay, sink] = [false, true].map(
    (willReadFrequently) =>
      new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently }) as OffscreenCanvasRenderingContext2D,
  );
  let steps = 0;
  for (const end = performance.now() + ms; performance.now() < end; steps++) {
    await step();
    relay.drawImage(canvas, 0, 0);
    sink.drawImage(relay.canvas, 0, 0);
    sink.getImageData(0, 0, 1, 1);
    await null;
  }
  return steps;
}

async function startInIframe(side: Side): Promise<Runner> {
  const iframe = Object.assign(document.createElement('iframe'), { src: location.href, ...SIZE });
  await new Promise((onload) => document.body.append(Object.assign(iframe, { onload })));
  const view = iframe.contentWindow as Window & { experiments: typeof dropIn };
  view.document.body.style.visibility = 'hidden';
  return view.experiments.start(side);
}

export const dropIn = {
  start,

  async stage(side: Side): Promise<void> {
    document.body.style.visibility = 'hidden';
    staged = await start(side);
  },
  stepStaged: (ms: number): Promise<number> => staged.stepOnGpu(ms),
  wrongPixelsOfStaged: (): number => staged.wrongPixels(),

  /** The sides take turns. With `turnSteps`, each turn is at least that long. */
  async apps(sides: Side[], turnSteps = 1): Promise<{ total: number; wrong: number }[]> {
    const runners: { runner: Runner; samples: number[] }[] = [];
    for (const side of sides) runners.push({ runner: await startInIframe(side), samples: [] });
    for (const { runner } of runners)
      await runner.run(WARM_UP_MS, turnSteps > 1 ? WARM_UP_STEPS : 20, WARM_UP_STEPS);
    for (let round = 0; round < (turnSteps > 1 && runners[0].samples[0] > 10 ? 3 : ROUNDS); round++) {
      for (const { runner, samples } of runners) {
        samples.push(await runner.run(TURN_MS, turnSteps));
        await new Promise((resolve) => setTimeout(resolve));
      }
    }
    return runners.map(({ runner, samples }) => ({
      total: median(samples),
      wrong: runner.wrongPixels(),
    }));
  },

  /** Bytes in use after each batch of frames, in which one colour and one text are new every time. */
  async dropInHeap(batches: number, framesEach: number): Promise<number[]> {
    const handle = accelerate(Object.assign(document.createElement('canvas'), SIZE));
    const ctx = handle.canvas.getContext('2d') as CanvasRenderingContext2D;
    const sizes: number[] = [];
    for (let frame = 1; frame <= batches * framesEach; frame++) {
      ctx.clearRect(0, 0, SIZE.width, SIZE.height);
      ctx.fillStyle = 'teal';
      for (let i = 0; i < 1000; i++) ctx.fillRect((i % 40) * 40, 60 + (i >> 5) * 26, 9, 9);
      ctx.fillStyle = `#${frame.toString(16).padStart(6, '0')}`;
      ctx.fillText(`Frame ${frame}`, 9, 20);
      ctx.getImageData(0, 0, 1, 1);
      await null;
      if (frame % framesEach === 0) sizes.push(await usedHeap());
    }
    return sizes;
  },
};

export async function usedHeap(): Promise<number> {
  await globalThis.gc?.({ type: 'major', execution: 'async' });
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}
