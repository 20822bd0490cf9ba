// Takes the two screenshots of each case. On Linux, hinting and LCD text are up to fontconfig.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import { Region } from 'touchup/region';
import { testChromiumOptions } from '../../scripts/browsers.ts';
import type { Case, Renderer } from './cases.ts';
import { PAGES } from './pages.ts';

export interface Shot {
  png: Buffer;
  /** Of the case's elements, in the screenshot's pixels. */
  place: Region;
}

const TRANSITION_MS = 300;
const SHADOW_REACH = 3;

/** The cases as `before` or as `after`, by their names. */
export async function shootAll(
  cases: Record<string, Case>,
  side: 'before' | 'after',
): Promise<Map<string, Shot>> {
  const rendererOf = ({ renderer = 'plain' }: Case): Renderer => (side === 'after' ? renderer : 'plain');
  const shots = new Map<string, Shot>();
  const folder = mkdtempSync(join(tmpdir(), 'touchup-fonts-'));
  for (const renderer of new Set(Object.values(cases).map(rendererOf))) {
    const browser = await launch(renderer, join(folder, 'fonts.conf'));
    try {
      for (const [name, each] of Object.entries(cases)) {
        const { kind, page, ratio, at } = each;
        if (rendererOf(each) === renderer)
          shots.set(name, await shoot(browser, side === 'after' ? each : { kind, page, ratio, at }));
      }
    } finally {
      await browser.close();
    }
  }
  rmSync(folder, { recursive: true });
  return shots;
}

function launch(renderer: Renderer, fontConfig: string): Promise<Browser> {
  const hinting = renderer === 'hinted' ? 'slight' : 'none';
  const edits = Object.entries({ hintstyle: `hint${hinting}`, rgba: renderer === 'lcd' ? 'rgb' : 'none' })
    .map(([name, value]) => `<edit name="${name}"><const>${value}</const></edit>`)
    .join('');
  const matches = ['pattern', 'font'].map((target) => `<match target="${target}">${edits}</match>`).join('');
  writeFileSync(fontConfig, `<fontconfig><include>/etc/fonts/fonts.conf</include>${matches}</fontconfig>`);
  const { executablePath, args = [] } = testChromiumOptions(renderer === 'gpu' ? 'gpu' : 'software');
  const lcd = renderer === 'lcd' ? '--enable-lcd-text' : '--disable-lcd-text';
  const gpu = renderer === 'gpu' ? ['--enable-gpu'] : [];
  return chromium.launch({
    executablePath,
    args: [...args, ...gpu, lcd, `--font-render-hinting=${hinting}`, '--enable-font-subpixel-positioning'],
    env: { ...process.env, FONTCONFIG_FILE: fontConfig },
  });
}

async function shoot(browser: Browser, each: Case): Promise<Shot> {
  const { ratio = 1, at = ':root', style = '', replace: [old, now] = ['', ''] } = each;
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, deviceScaleFactor: ratio });
  const html = `${PAGES[each.page].replace(old, now)}<style>${style}</style>`;
  await page.setContent(each.hasLateImages ? html.replaceAll('<img src', '<img data-src') : html);
  await disturb(page, each);
  const rects = await page.$$eval(at, (all) =>
    all.map((element) => element.getBoundingClientRect().toJSON() as DOMRect),
  );
  const scaled = rects.map(({ x, y, width, height }) => ({
    x: x * ratio,
    y: y * ratio,
    width: width * ratio,
    height: height * ratio,
  }));
  const png = await page.screenshot();
  await page.close();
  return { png, place: Region.fromRects(scaled).inflate(SHADOW_REACH) };
}

/** Has the browser paint parts of the page again, which should then look as before. */
async function disturb(page: Page, { hover, hasLateImages }: Case): Promise<void> {
  const steps = [
    hover && (() => page.hover(hover)),
    hover && (() => page.mouse.move(1, 599)),
    hasLateImages && (() => page.screenshot()),
    hasLateImages &&
      (() =>
        page.$$eval('img', (all) => all.map((image) => image.setAttribute('src', image.dataset.src ?? '')))),
  ];
  for (const step of steps) {
    if (!step) continue;
    await step();
    await page.waitForTimeout(TRANSITION_MS);
  }
}
