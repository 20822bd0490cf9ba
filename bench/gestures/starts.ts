// The dearest frame at the start of a gesture, in software.
import { median } from '../measure.ts';
import { type Stage, withStage } from '../stage.ts';
import { figure, table } from '../table.ts';
import { TITLES, WINDOW } from './protocol.ts';

/** A Scene has made its layers within so many steps. */
const START_STEPS = 8;
/** The first runs code that the engine has not compiled yet. */
const GESTURES = 6;
const REST_MS = 400;

export async function gestureStarts(only = ''): Promise<void> {
  await withStage('bench/gestures/page', 'software', [], async (stage) => {
    const row = table(
      'The dearest frame at the start of a gesture, in plain repaints',
      ...['Gesture', 'Ratio', 'The first on a page', 'Later ones'],
    );
    for (const pixelRatio of [1, 2]) {
      for (const [name, title] of Object.entries(TITLES).filter(([, title]) => title.match(only))) {
        const url = `${stage.url}?gesture=${name}&player=`;
        const plain = await timeStarts(stage, `${url}plain`, pixelRatio);
        const scene = await timeStarts(stage, `${url}scene`, pixelRatio);
        const [first, ...later] = scene.map((times, i) => Math.max(...times) / median(plain[i]));
        row(title, pixelRatio, figure(first), figure(median(later)));
      }
    }
  });
}

async function timeStarts(stage: Stage, url: string, pixelRatio: number): Promise<number[][]> {
  const page = await stage.browser.newPage({ viewport: WINDOW, deviceScaleFactor: pixelRatio });
  const starts: number[][] = [];
  try {
    await page.goto(url);
    for (let i = 0; i < GESTURES; i++) {
      await page.waitForTimeout(REST_MS);
      starts.push(await page.evaluate(`timeSteps(${1 + i * START_STEPS}, ${START_STEPS})`));
    }
    return starts;
  } finally {
    await page.close();
  }
}
