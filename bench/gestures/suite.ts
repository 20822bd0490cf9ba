// Whole gestures, each on a fresh page, from the first step until the picture has come to rest.
import { type Browser, chromium } from '@playwright/test';
import { diffImages, readPng } from 'touchup/diff';
import { chromiumOptions } from '../../scripts/browsers.ts';
import { connect } from '../dev-tools.ts';
import { cpuClock, FREE_GPU, hasThreadTimes } from '../gpu.ts';
import { median } from '../measure.ts';
import { serve } from '../site.ts';
import { duration, figure, table } from '../table.ts';
import { type PlayerName, STEPS, TITLES, WINDOW } from './protocol.ts';

const PLAYERS: PlayerName[] = ['idle', 'plain', 'scene', 'konva', 'leafer'];
const ROUNDS = 3;
/** Long enough for a Scene to settle. It is also left before the gesture. */
const REST_MS = 500;

interface Stage {
  browser: Browser;
  pixelRatio: number;
  /** The clock of a GPU that shows nothing. */
  gpuMs: (() => number) | undefined;
}

interface Take {
  cpuMs: number;
  picture: Buffer | undefined;
}

/** Plays the gestures whose titles match `only`. */
export async function gestures(raster: 'software' | 'gpu', only = ''): Promise<void> {
  if (raster === 'gpu' && !hasThreadTimes('gestures-gpu')) return;
  const site = await serve('bench/gestures/page');
  const { args = [], executablePath } = chromiumOptions(raster);
  const browser = await chromium.launch({
    executablePath,
    args: raster === 'gpu' ? [...args, FREE_GPU] : args,
  });
  try {
    const gpuMs = raster === 'gpu' ? await cpuClock(browser, /^gpu$/i) : undefined;
    const row = table(
      `${raster}: the CPU time of whole gestures, as a share of plain repaints`,
      ...['Gesture', 'Ratio', 'A plain step', 'Scene', 'Konva', 'Leafer'],
    );
    for (const pixelRatio of [1, 2]) {
      for (const [name, title] of Object.entries(TITLES).filter(([, title]) => title.match(only)))
        row(
          title,
          pixelRatio,
          ...(await compare({ browser, pixelRatio, gpuMs }, `${site.url}?gesture=${name}`)),
        );
    }
  } finally {
    await browser.close();
    await site.close();
  }
}

async function compare(stage: Stage, url: string): Promise<string[]> {
  const takes = PLAYERS.map((): Take[] => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, player] of PLAYERS.entries()) takes[i].push(await play(stage, `${url}&player=${player}`));
  await checkPicture(url, takes[PLAYERS.indexOf('scene')][0], takes[PLAYERS.indexOf('plain')][0]);
  const [idle, plain, ...rest] = takes.map((each) => median(each.map(({ cpuMs }) => cpuMs)));
  return [duration((plain - idle) / STEPS), ...rest.map((time) => figure((time - idle) / (plain - idle)))];
}

async function play({ browser, pixelRatio, gpuMs }: Stage, url: string): Promise<Take> {
  const page = await browser.newPage({ viewport: WINDOW, deviceScaleFactor: pixelRatio });
  try {
    await page.goto(url);
    const { evaluate, pageMs } = await connect(page);
    const now = async (): Promise<number> => (await pageMs()) + (gpuMs?.() ?? 0);
    await page.waitForTimeout(REST_MS);
    const start = await now();
    await evaluate('play()');
    await page.waitForTimeout(REST_MS);
    return { cpuMs: (await now()) - start, picture: gpuMs ? undefined : await page.screenshot() };
  } finally {
    await page.close();
  }
}

async function checkPicture(url: string, scene: Take, plain: Take): Promise<void> {
  if (!scene.picture || !plain.picture) return;
  const { pixels } = diffImages(await readPng(scene.picture), await readPng(plain.picture));
  if (pixels > 0) throw new Error(`${url}: Scene has left ${pixels} wrong pixels`);
}
