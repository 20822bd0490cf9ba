// Whole gestures, each on a fresh page, from the first step until the picture has come to rest.
import { diffImages, readPng } from 'touchup/diff';
import { hasThreadTimes } from '../gpu.ts';
import { median } from '../measure.ts';
import { connect, type Stage, withStage } from '../stage.ts';
import { duration, figure, table } from '../table.ts';
import { type PlayerName, STEPS, TITLES, WINDOW } from './protocol.ts';

const PLAYERS: PlayerName[] = ['idle', 'plain', 'scene', 'konva', 'leafer'];
const ROUNDS = 3;
/** Long enough for a Scene to settle. It is also left before the gesture. */
const REST_MS = 500;

interface Take {
  cpuMs: number;
  picture: Buffer | undefined;
}

/** Plays the gestures whose titles match `only`. */
export async function gestures(raster: 'software' | 'gpu', only = ''): Promise<void> {
  if (raster === 'gpu' && !hasThreadTimes('gestures-gpu')) return;
  await withStage('bench/gestures/page', raster, [], async (stage) => {
    const row = table(
      `${raster}: the CPU time of whole gestures, as a share of plain repaints`,
      ...['Gesture', 'Ratio', 'A plain step', 'Scene', 'Konva', 'Leafer'],
    );
    for (const pixelRatio of [1, 2]) {
      for (const [name, title] of Object.entries(TITLES).filter(([, title]) => title.match(only)))
        row(title, pixelRatio, ...(await compare(stage, `${stage.url}?gesture=${name}`, pixelRatio)));
    }
  });
}

async function compare(stage: Stage, url: string, pixelRatio: number): Promise<string[]> {
  const takes = PLAYERS.map((): Take[] => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, player] of PLAYERS.entries())
      takes[i].push(await play(stage, `${url}&player=${player}`, pixelRatio));
  await checkPicture(url, takes[PLAYERS.indexOf('scene')][0], takes[PLAYERS.indexOf('plain')][0]);
  const [idle, plain, ...rest] = takes.map((each) => median(each.map(({ cpuMs }) => cpuMs)));
  return [duration((plain - idle) / STEPS), ...rest.map((time) => figure((time - idle) / (plain - idle)))];
}

async function play(stage: Stage, url: string, pixelRatio: number): Promise<Take> {
  const page = await stage.browser.newPage({ viewport: WINDOW, deviceScaleFactor: pixelRatio });
  try {
    await page.goto(url);
    const { evaluate, cpuMs } = await connect(stage, page);
    await page.waitForTimeout(REST_MS);
    const start = await cpuMs();
    await evaluate('play()');
    await page.waitForTimeout(REST_MS);
    return { cpuMs: (await cpuMs()) - start, picture: stage.gpuMs ? undefined : await page.screenshot() };
  } finally {
    await page.close();
  }
}

async function checkPicture(url: string, scene: Take, plain: Take): Promise<void> {
  if (!scene.picture || !plain.picture) return;
  const { pixels } = diffImages(await readPng(scene.picture), await readPng(plain.picture));
  if (pixels > 0) throw new Error(`${url}: Scene has left ${pixels} wrong pixels`);
}
