import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { readPng } from 'touchup/diff';
import { filled, folderOf, painted } from '../../packages/diff/test/images.ts';

const MARKUP = '<img src=x onerror=alert(1)><!--<script>.png';
const white = filled(300, 200);

test.beforeEach(async ({ page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  const cwd = folderOf(outputDir, {
    'old/a-same.png': white,
    'new/a-same.png': white,
    'old/z-changed.png': white,
    'new/z-changed.png': painted(white, [
      [20, 20, 60, 40],
      [200, 120, 10, 10],
      [260, 10, 10, 10],
    ]),
    [`new/${MARKUP}`]: white,
    'old/empty.png': '',
    'new/empty.png': white,
  });
  const args = 'diff old new --ignore 250,0,50,50 --report report.html'.split(' ');
  spawnSync(process.execPath, [resolve('bin/touchup.js'), ...args], { cwd });
  await page.goto(pathToFileURL(join(cwd, 'report.html')).href);
});

test('the list has changed pairs first, and names stay text', async ({ page }) => {
  await expect(page.locator('nav button span')).toHaveText([
    'z-changed.png',
    'empty.png',
    MARKUP,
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
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([page.url()]);
});

test('clusters are outlined and zoom on a click, and ignored areas show', async ({ page }) => {
  const actual = page.getByRole('img', { name: 'Actual' });
  await expect(actual.locator('.cluster')).toHaveCount(2);
  await expect(actual.locator('.ignored')).toBeVisible();
  await actual.locator('.cluster').last().click();
  await expect(actual).toHaveAttribute('viewBox', '181 109 48 32');
  await expect(page.getByRole('button', { name: '100 pixels at 200,120,10,10' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await page.keyboard.press('Escape');
  await expect(actual).toHaveAttribute('viewBox', '0 0 300 200');
});

test('the slider wipes from one picture to the other', async ({ page }) => {
  await page.getByRole('button', { name: 'Slider' }).click();
  async function redInChangedBlock(split) {
    await page.getByLabel('Split').fill(split);
    const { data, width, height } = await readPng(
      await page.getByRole('img', { name: 'Expected' }).screenshot(),
    );
    return data[(Math.round(height / 5) * width + Math.round(width / 6)) * 4];
  }
  expect([await redInChangedBlock('100'), await redInChangedBlock('0')]).toEqual([255, 0]);
});
