import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { diffImages, readPng } from 'touchup/diff';
import { commandIn } from '../../packages/diff/test/command.ts';
import { filled, folderOf, painted } from '../../packages/diff/test/images.ts';
import { bar, page as pageOf, paragraphs, strokes } from '../../packages/diff/test/pages.ts';

const MARKUP = '<img src=x onerror=alert(1)><!--<script>.png';
const white = filled(300, 200);

/** Returns the address of the report. */
function reportOn(files, flags) {
  const { outputDir } = test.info();
  mkdirSync(outputDir, { recursive: true });
  const cwd = folderOf(outputDir, files);
  commandIn(cwd)(`diff old new ${flags} --report report.html`);
  return pathToFileURL(join(cwd, 'report.html')).href;
}

async function redInChangedBlock(figure) {
  const { data, width, height } = await readPng(await figure.screenshot());
  return data[(Math.round(height / 5) * width + Math.round(width / 6)) * 4];
}

test.describe('a folder', () => {
  test.beforeEach(async ({ page }) => {
    const files = {
      'old/a-same.png': white,
      'new/a-same.png': white,
      'old/z-changed.png': white,
      'new/z-changed.png': painted(white, [
        [20, 20, 60, 40],
        [200, 120, 10, 10],
        [260, 10, 10, 10],
      ]),
      'old/b-redrawn.png': strokes(0),
      'new/b-redrawn.png': strokes(0.25),
      'old/gone.png': white,
      [`new/${MARKUP}`]: white,
      'old/empty.png': '',
      'new/empty.png': white,
    };
    await page.goto(reportOn(files, '--ignore 250,0,50,50'));
  });

  test('the list has real changes first, and names stay text', async ({ page }) => {
    await expect(page.locator('nav a span')).toHaveText([
      'z-changed.png',
      'empty.png',
      MARKUP,
      'gone.png',
      'b-redrawn.png',
      'a-same.png',
    ]);
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('main')).toContainText('the file is empty');
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(MARKUP);
    await expect(page.locator('img')).toHaveCount(0);
  });

  test('the report needs no other file', async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.reload();
    await expect(page.getByRole('img')).toHaveCount(2);
    expect(requests.filter((url) => !/^(data|blob):/.test(url))).toEqual([page.url().split('#')[0]]);
  });

  test('changes are outlined and zoom on a click, and ignored areas show', async ({ page }) => {
    const actual = page.getByRole('img', { name: 'Actual' });
    await expect(actual.locator('.mark')).toHaveCount(2);
    await expect(actual.locator('.ignored')).toBeVisible();
    await actual.locator('.mark').last().click();
    await expect(actual).toHaveAttribute('viewBox', '181 109 48 32');
    await expect(page.getByRole('button', { name: 'added: 10×10 at 200,120' })).toHaveAttribute(
      'aria-pressed',
      'true',
    );
    await page.keyboard.press('Escape');
    await expect(actual).toHaveAttribute('viewBox', '0 0 300 200');
  });

  test('the slider wipes from one picture to the other', async ({ page }) => {
    await page.getByRole('button', { name: 'Slider' }).click();
    async function redAt(split) {
      await page.getByLabel('Split').fill(split);
      return redInChangedBlock(page.getByRole('img', { name: 'Expected' }));
    }
    expect([await redAt('100'), await redAt('0')]).toEqual([255, 0]);
  });

  test('the blink view shows each picture in turn, in one place and without a tint', async ({ page }) => {
    await page.getByRole('button', { name: 'Blink' }).click();
    const frame = page.locator('.blink');
    async function redAt(time) {
      await frame.evaluate((element, currentTime) => {
        for (const animation of element.getAnimations({ subtree: true }))
          Object.assign(animation, { playbackRate: 0, currentTime });
      }, time);
      return redInChangedBlock(page.locator('.blink figure > svg').filter({ visible: true }));
    }
    expect([await redAt(250), await redAt(750)]).toEqual([255, 0]);
  });

  test('the search leaves the pictures that it finds, for the keys too', async ({ page }) => {
    await page.getByLabel('Search').fill('-SAME');
    await expect(page.getByRole('link')).toHaveText([/a-same.png/]);
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('heading', { level: 2 })).toHaveText('a-same.png');
  });

  test('a link leads to its picture, and that and the ticks survive a reload', async ({ page }) => {
    const link = page.getByRole('link', { name: MARKUP });
    const address = await link.evaluate(({ href }) => href);
    await link.click();
    await page.getByLabel('Accept', { exact: true }).check();
    await page.reload();
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(MARKUP);
    await expect(page.getByLabel(`Accept ${MARKUP}`)).toBeChecked();
    await page.goto('about:blank');
    await page.goto(address);
    await expect(page.getByRole('heading', { level: 2 })).toHaveText(MARKUP);
  });

  test('the ticked pictures make a command that accepts just those', async ({ page }) => {
    for (const name of [MARKUP, 'gone.png', 'z-changed.png']) await page.getByLabel(`Accept ${name}`).check();
    const command = await page.getByLabel('Command').inputValue();
    expect(command).toMatch(
      /^npx touchup diff old new --ignore=250,0,50,50 --update --prune --filter z-changed.png /,
    );
    const cwd = fileURLToPath(new URL('.', page.url()));
    execSync(command.replace('npx touchup', `node "${resolve('bin/touchup.js')}"`), { cwd, stdio: 'pipe' });
    expect(commandIn(cwd)('diff old new').stdout).toMatch(
      /^b-redrawn.png: changed, only redrawn\n.*\n1 changed, 1 error, 3 same\n$/,
    );
  });
});

test.describe('a page with moves', () => {
  const body = paragraphs(6);
  const edited = [bar(48, [255, 190, 0, 255]), ...body.toSpliced(3, 1)];
  const files = {
    'old/page.png': pageOf(body),
    'new/page.png': pageOf(edited),
    'new/tall.png': pageOf(paragraphs(40)),
  };

  test('each kind has its colour in the legend, and the pictures are lined up', async ({ page }) => {
    await page.goto(reportOn(files, ''));
    const legend = page.getByRole('list', { name: 'Legend' });
    await expect(legend.getByRole('listitem')).toHaveText(['added', 'removed', 'moved']);
    const [expected, actual] = ['Expected', 'Actual'].map((name) => page.getByRole('img', { name }));
    for (const [figure, kind] of [
      [expected, 'removed'],
      [actual, 'added'],
    ]) {
      const key = await legend
        .getByText(kind)
        .evaluate((item) => getComputedStyle(item, '::before').backgroundColor);
      await expect(figure.locator('.mark')).toHaveCSS('stroke', key);
    }

    await page.getByRole('button', { name: 'Outlines' }).click();
    await page.addStyleTag({ content: '.figures { grid-auto-columns: 320px; line-height: 20px }' });
    const [left, right] = [
      await readPng(await expected.screenshot()),
      await readPng(await actual.screenshot()),
    ];
    const { region } = diffImages(left, right, { ignore: { x: 0, y: 0, width: 320, height: 50 } });
    // Under the banner, only the removed paragraph stands alone.
    expect(region.bounds).toMatchObject({
      y: expect.closeTo(48 + 3 * 44 + 10, -1),
      height: 23,
    });
  });

  test('the report works before the rest of its file has arrived', async ({ page }) => {
    const html = readFileSync(new URL(reportOn(files, '')), 'utf8');
    const cut = html.lastIndexOf('</script>', html.lastIndexOf('<script')) - 100;
    await page.evaluate((start) => document.write(start), html.slice(0, cut));
    await expect(page.getByRole('figure')).toHaveCount(2);
    await page.getByRole('link', { name: 'tall.png' }).click();
    await expect(page.getByText('Loading')).toBeVisible();
    await page.evaluate((rest) => document.write(rest), html.slice(cut));
    await expect(page.getByRole('img', { name: 'Actual, 320×1760' })).toBeVisible();
  });
});
