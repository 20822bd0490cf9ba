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

async function play(): Promise<void> {
  for (let n = 1; n <= STEPS; n++) {
    await nextFrame();
    if (n === 1) player.begin?.();
    gesture.step(n, (node, changes) => player.edit(Object.assign(node, changes), changes));
    player.draw();
  }
  await nextFrame();
  player.end?.();
}

player.draw();
Object.assign(window, { play });
