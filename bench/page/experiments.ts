// Each of these runs in a fresh page.
import { medianTimes, type Times } from '../measure.ts';
import { dropIn, stepOnGpu, usedHeap } from './apps.ts';
import { brush } from './brush.ts';
import { type Contender, floor, full, painter, scene } from './contenders.ts';
import { type EditName, editing } from './editing.ts';
import { leafer, zrender } from './peers.ts';
import { board, chart, icons, panned, restyled, zoomed } from './real-worlds.ts';
import { Sheet, type StepName } from './sheet.ts';
import * as sheets from './sheet-contenders.ts';
import * as sheetPeers from './sheet-peers.ts';
import { circles, circlesOverImages, images, list, textGrid } from './worlds.ts';

const ENTRIES = {
  full,
  floor,
  scene: scene(),
  sceneClip: scene('clip'),
  exact: painter('exact', true),
  clip: painter('clip', true),
  exactUnculled: painter('exact', false),
  clipUnculled: painter('clip', false),
  zrender,
  leafer,
};
const WORLDS = {
  circles,
  textGrid,
  images,
  circlesOverImages,
  list,
  board,
  chart,
  icons,
  restyled,
  panned,
  zoomed,
  distinctIcons: (moved: number) => icons(moved, true),
};

const { longList, ...ourSheets } = sheets;
const SHEETS = { ...ourSheets, ...sheetPeers };
let stagedSheet: Contender;

export type SheetName = keyof typeof SHEETS;
export type EntryName = keyof typeof ENTRIES;
export type WorldName = keyof typeof WORLDS;
export type Experiments = typeof experiments;

const contextOf = ({ canvas }: Contender): CanvasRenderingContext2D =>
  canvas.getContext('2d') as CanvasRenderingContext2D;

/** Reading a pixel back makes the browser rasterise, so that it is timed too. Nothing is composited meanwhile. */
function timeFrames(contenders: Record<string, Contender>, rounds?: number): Promise<Times> {
  document.body.style.visibility = 'hidden';
  const frames = Object.entries(contenders).map(([name, contender]) => {
    const ctx = contextOf(contender);
    function rasterisedFrame(): ImageData {
      contender.frame();
      return rasterise(ctx);
    }
    return [name, rasterisedFrame];
  });
  return medianTimes(Object.fromEntries(frames), rounds);
}

/** It stands for the screen, which no scheduler takes for a read. */
function rasterise(ctx: CanvasRenderingContext2D): ImageData {
  return CanvasRenderingContext2D.prototype.getImageData.call(ctx, 0, 0, 1, 1);
}

function wrongPixels(contender: Contender): number {
  const { width, height } = contender.canvas;
  const read = (): Int32Array =>
    new Int32Array(contextOf(contender).getImageData(0, 0, width, height).data.buffer);
  const shown = read();
  contender.repaintAll();
  const right = read();
  if (!right.some(Boolean)) throw new Error('A contender has drawn nothing');
  return right.reduce((count, word, at) => count + +(word !== shown[at]), 0);
}

const experiments = {
  ...dropIn,

  async frames(world: WorldName, amount: number, pixelRatio: number, names: EntryName[], rounds?: number) {
    const entries = names.map((name): [string, Contender] => [
      name,
      ENTRIES[name](WORLDS[world](amount), pixelRatio),
    ]);
    const times = await timeFrames(Object.fromEntries(entries), rounds);
    return {
      times,
      wrong: Object.fromEntries(entries.map(([name, contender]) => [name, wrongPixels(contender)])),
    };
  },

  /** A new canvas, all the shapes and their first frame, again and again. */
  startUp(names: EntryName[]) {
    document.body.style.visibility = 'hidden';
    const world = circles(0);
    const startUp = (name: EntryName) => () => {
      const contender = ENTRIES[name](world, 1);
      if (name === 'full') contender.frame();
      contextOf(contender).getImageData(0, 0, 1, 1);
      contender.dispose?.();
    };
    return medianTimes(Object.fromEntries(names.map((name) => [name, startUp(name)])), 11) as Promise<Times>;
  },

  /** In a page that has run nothing else: the start with its first frame, and the mean of the next 20. */
  async cold(worldName: WorldName, amount: number, name: EntryName) {
    document.body.style.visibility = 'hidden';
    const world = WORLDS[worldName](amount);
    let contender!: Contender;
    async function time(work: () => void): Promise<number> {
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      work();
      rasterise(contextOf(contender));
      return performance.now() - start;
    }
    const start = await time(() => {
      contender = ENTRIES[name](world, 1);
      if (name === 'full') contender.frame();
    });
    let sum = 0;
    for (let frame = 0; frame < 20; frame++) sum += await time(contender.frame);
    return { start, early: sum / 20 };
  },

  async sheet(step: StepName, pixelRatio: number, names: SheetName[]) {
    const entries = names.map((name): [string, Contender] => [
      name,
      SHEETS[name](new Sheet(), step, pixelRatio),
    ]);
    const contenders = Object.fromEntries(entries);
    return { times: await timeFrames(contenders), wrong: wrongPixels(contenders.tree) };
  },

  stageSheet(step: StepName, pixelRatio: number, name: SheetName): void {
    document.body.style.visibility = 'hidden';
    stagedSheet = SHEETS[name](new Sheet(), step, pixelRatio);
  },
  stepSheet: (ms: number): Promise<number> => stepOnGpu(stagedSheet.canvas, stagedSheet.frame, ms),

  editing: (world: WorldName, name: EditName) =>
    timeFrames({ full: full(WORLDS[world](0), 1), scene: editing(WORLDS[world](0), name) }, 11),

  longLists: () => timeFrames({ small: longList(1000), large: longList(100_000) }),

  /** The bytes that each item of a flat scene takes. */
  async itemSize() {
    const world = circles(0, 10);
    const before = await usedHeap();
    const contender = ENTRIES.scene(world, 1);
    const bytes = (await usedHeap()) - before;
    contender.dispose?.();
    return bytes / world.shapes.length;
  },

  offScreen: () =>
    timeFrames({ small: ENTRIES.scene(circles(10), 1), large: ENTRIES.scene(circles(10, 10), 1) }),

  brush: (isFitted: boolean) => timeFrames({ small: brush(1024, isFitted), large: brush(4096, isFitted) }),

  /** On a visible canvas, with nothing read back. */
  async framesPerSecond(name: EntryName, moved: number) {
    const contender = ENTRIES[name](circles(moved), 1);
    async function rateOver(ms: number): Promise<number> {
      const start = performance.now();
      let frames = 0;
      for (; performance.now() - start < ms; frames++) {
        await new Promise(requestAnimationFrame);
        contender.frame();
      }
      return (1000 * frames) / (performance.now() - start);
    }
    await rateOver(1000);
    return rateOver(2500);
  },

  /** Bytes in use after each batch of frames, once garbage is collected. */
  async heap(batches: number, framesEach: number) {
    const contender = ENTRIES.scene(circles(10), 1);
    const sizes: number[] = [];
    for (let batch = 0; batch < batches; batch++) {
      for (let frame = 0; frame < framesEach; frame++) {
        contender.frame();
        contextOf(contender).getImageData(0, 0, 1, 1);
      }
      sizes.push(await usedHeap());
    }
    return sizes;
  },
};

Object.assign(window, { experiments });
