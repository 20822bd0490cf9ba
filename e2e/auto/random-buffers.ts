// A random app that draws from a back buffer and from an atlas, both of which change between frames and within them.

import { accelerate } from 'touchup/auto';
import { assert, blankContext, RASTERISER, seeded } from '../kit/index.ts';
import { randomProgram, runProgram } from '../kit/programs.ts';
import { crowd, HEIGHT, newCanvas, twice, WIDTH } from './twice.ts';

const CELL = 16;
const CELLS = 20;
/** Sprites come from the rows up to this one. */
const LAST_USED_ROW = 5;

/** On the GPU path, a stroke under a curved clip can wipe a plain canvas, as the browser's habits show. */
const isHarmless = ([name]) => name !== 'clip' || RASTERISER !== 'gpu';

function createAtlas(random) {
  const { pick, chance, range, whole, color } = random;
  const ctx = blankContext(CELL * CELLS, CELL * CELLS);
  const someCell = (top = 0, bottom = CELLS - 1) => [
    CELL * whole(0, CELLS - 1),
    CELL * whole(top, bottom),
    CELL,
    CELL,
  ];
  const fill = (cell) => Object.assign(ctx, { fillStyle: color() }).fillRect(...cell);
  for (let i = 0; i < 300; i++) fill(someCell());
  /** The one way that changes only a part of the atlas, as far as the drop-in knows. */
  function put([x, y]) {
    const pixels = new ImageData(CELL, CELL);
    pixels.data.fill(whole(0, 255));
    ctx.putImageData(pixels, x + range(-2, 2), y, ...pick([[], [3, 2, 9, 99], [12, 12, -9, -9]]));
  }
  const changes = [
    fill,
    (cell) => ctx.clearRect(...cell),
    (cell) => ctx.drawImage(ctx.canvas, ...someCell(), ...cell),
    // With no `beginPath`, it may draw on a path from an earlier frame.
    ([x, y]) => {
      ctx.save();
      ctx.translate(x, y);
      runProgram(randomProgram(random, 14).filter(isHarmless), ctx, true);
      ctx.restore();
    },
  ];
  return { canvas: ctx.canvas, someCell, change: (cell) => (chance(0.85) ? put : pick(changes))(cell) };
}

/** It is redrawn in full, and has a sprite of the atlas. */
function createBuffer({ range }, atlas) {
  const ctx = blankContext(WIDTH, HEIGHT);
  const cell = atlas.someCell(0, LAST_USED_ROW);
  function redraw() {
    ctx.clearRect(0, 0, WIDTH, HEIGHT);
    crowd(ctx);
    ctx.drawImage(atlas.canvas, ...cell, 40, 40, CELL, CELL);
    ctx.fillRect(range(0, WIDTH), range(0, HEIGHT), 9, 9);
  }
  return { canvas: ctx.canvas, cell, redraw };
}

/** A state to draw an image in. */
function randomLook({ pick, range, whole, chance }) {
  const steps = [
    () => ['translate', range(0, 1), range(0, 1)],
    () => ['rotate', range(0, 7)],
    () => ['scale', pick([0.5, 2, -1, range(0.3, 2)]), pick([0.5, 1, 2, range(0.3, 2)])],
    () => ['transform', 1, range(-0.5, 0.5), range(-0.5, 0.5), 1, 0, 0],
    () => ['imageSmoothingEnabled', false],
    () => ['imageSmoothingQuality', pick(['medium', 'high'])],
    () => ['globalAlpha', 0.6],
  ];
  // On the GPU path these need a layer, which the manual lists among its habits.
  const layers = [
    [
      ['shadowColor', 'black'],
      ['shadowBlur', range(0, 6)],
      ['shadowOffsetX', range(-20, 20)],
    ],
    [['filter', 'blur(2px)']],
  ];
  const look = Array.from({ length: whole(0, 3) }, () => pick(steps)());
  return chance(0.15) && RASTERISER !== 'gpu' ? [...look, ...pick(layers)] : look;
}

const bufferedApp = (seed, frames, ratio) => async (tools) => {
  const { ctx, show, handle } = tools;
  const random = seeded(seed);
  const { pick, chance, whole } = random;
  const atlas = createAtlas(random);
  const buffer = createBuffer(random, atlas);
  const place = () => ['translate', whole(0, WIDTH), whole(0, HEIGHT)];
  const cells = Array.from({ length: 30 }, () => atlas.someCell(0, LAST_USED_ROW));
  const sprite = () => [
    'drawImage',
    atlas.canvas,
    ...pick(cells),
    0,
    0,
    ...pick([
      [CELL, CELL],
      [8, 8],
      [27, 11],
    ]),
  ];
  const items = [
    [...(seed % 2 ? randomLook(random) : []), ['drawImage', buffer.canvas, 0, 0]],
    ...Array.from({ length: 120 }, () => [place(), ...randomLook(random), sprite()]),
    [place(), ...randomLook(random), ['drawImage', buffer.canvas, -50, -40, 100, 80]],
    [place(), ...randomLook(random), ['drawImage', atlas.canvas, -20, -20, 40, 40]],
  ];
  const bufferHandle = handle && accelerate(buffer.canvas);
  try {
    for (let frame = 0; frame < frames; frame++) {
      if (chance(0.6)) atlas.change(pick([pick(cells), atlas.someCell(), buffer.cell]));
      if (frame === 0 || chance(0.6)) buffer.redraw();
      if (chance(0.5)) items[whole(1, items.length - 1)][0] = place();
      const interruption = chance(0.3) ? whole(0, items.length - 3) : -1;
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      ctx.clearRect(0, 0, WIDTH, HEIGHT);
      for (const [i, program] of items.entries()) {
        runProgram([['save'], ...program], ctx, true);
        if (i === interruption)
          chance(0.1) ? buffer.redraw() : atlas.change(atlas.someCell(chance(0.2) ? 0 : 16));
      }
      await show(`frame ${frame}`);
    }
  } finally {
    bufferHandle?.dispose();
  }
};

export async function compareBufferedApp(seed, { frames, ratio }) {
  const stats = await twice(bufferedApp(seed, frames, ratio), () => newCanvas(seed % 4 === 3, ratio));
  const partial = stats.filter(({ full }) => !full).length;
  assert(
    partial >= frames / 8,
    `only ${partial} frames were partial: ${[...new Set(stats.map(({ reason }) => reason))]}`,
  );
}
