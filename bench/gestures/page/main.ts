import { type GestureName, type PlayerName, STEPS } from '../protocol.ts';
import { GRAPH_GESTURES } from './graph.ts';
import { konva } from './konva.ts';
import { leafer } from './leafer.ts';
import type { Gesture, Player } from './model.ts';
import { idle, plain, scene } from './players.ts';
import { SHEET_GESTURES } from './sheet.ts';

const GESTURES: Record<GestureName, () => Gesture> = { ...SHEET_GESTURES, ...GRAPH_GESTURES };
const PLAYERS: Record<PlayerName, Player> = { idle, plain, scene, konva, leafer };

const query = new URLSearchParams(location.search);
const gesture = GESTURES[query.get('gesture') as GestureName]();
const player = PLAYERS[query.get('player') as PlayerName](gesture);
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

function step(n: number): void {
  gesture.step(n, (node, changes) => player.edit(Object.assign(node, changes), changes));
  player.draw();
}

async function play(): Promise<void> {
  for (let n = 1; n <= STEPS; n++) {
    await nextFrame();
    if (n === 1) player.begin?.();
    step(n);
  }
  await nextFrame();
  player.end?.();
}

/** The milliseconds of some steps, each with its raster. */
async function timeSteps(first: number, count: number): Promise<number[]> {
  const ctx = document.querySelector('canvas')?.getContext('2d');
  const times: number[] = [];
  for (let n = first; n < first + count; n++) {
    await nextFrame();
    const start = performance.now();
    step(n);
    // It stands for the screen, which no scheduler takes for a read.
    CanvasRenderingContext2D.prototype.getImageData.call(ctx, 0, 0, 1, 1);
    times.push(performance.now() - start);
  }
  return times;
}

player.draw();
Object.assign(window, { play, timeSteps });
