// Plays one app in one page, with the real mouse and keyboard.
import type { Page } from '@playwright/test';
import { connect, type Stage } from '../stage.ts';
import { type Input, type Stagehand, WINDOW } from './protocol.ts';

/** The last animations of mounting have ended by this long after an app's usual time. */
const MOUNT_MS = 300;

/** What one interaction came to. */
export interface Take {
  /** Of the page's main thread, which in software also rasterises, and on the GPU path of that process's too. */
  cpuMs: number;
  screenshots: Buffer[];
  reasons: Record<string, number>;
}

/** Returns a take for each interaction, by name. */
export async function play(stage: Stage, file: string, isAccelerated: boolean): Promise<Map<string, Take>> {
  const page = await stage.browser.newPage({ viewport: WINDOW });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(stage.url);
  const { evaluate, cpuMs } = await connect(stage, page);
  const ask = <Name extends keyof Stagehand>(
    name: Name,
    ...args: Parameters<Stagehand[Name]>
  ): Promise<Awaited<ReturnType<Stagehand[Name]>>> =>
    evaluate(`stagehand.${name}(...${JSON.stringify(args)})`);
  const { names, restMs } = await ask('mount', file, isAccelerated);
  await page.waitForTimeout(restMs + MOUNT_MS);

  const takes = new Map<string, Take>();
  for (const name of names) {
    const take: Take = { cpuMs: 0, screenshots: [], reasons: {} };
    await ask('begin', name);
    // The clock stops for each screenshot.
    for (let input: Input | undefined = 'look'; input; ) {
      let start = await cpuMs();
      for (input = await ask('nextInput'); input && input !== 'look'; input = await ask('nextInput')) {
        if (input === 'start') start = await cpuMs();
        else await send(page, input);
      }
      await page.waitForTimeout(restMs);
      take.cpuMs += (await cpuMs()) - start;
      if (!stage.gpuMs) take.screenshots.push(await page.screenshot());
    }
    takes.set(name, { ...take, reasons: await ask('reasons') });
  }
  await page.close();
  if (errors.length > 0) throw new AggregateError(errors, `${file} has thrown`);
  return takes;
}

function send({ mouse, keyboard }: Page, input: Exclude<Input, 'look' | 'start'>): Promise<void> {
  if (input === 'press') return mouse.down();
  if (input === 'release') return mouse.up();
  if ('move' in input) return mouse.move(input.move.x, input.move.y);
  return 'wheel' in input ? mouse.wheel(0, input.wheel) : keyboard.press(input.key);
}
