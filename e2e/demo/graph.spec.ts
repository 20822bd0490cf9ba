import { readFile } from 'node:fs/promises';
import { expect } from 'touchup/playwright';
import {
  drag,
  expectNothingStale,
  inSweep,
  largestRepaint,
  open,
  RATIOS,
  shownColor,
  test,
  touch,
} from '../harness/driving.ts';

const [ACCENT, PAPER] = ['#4048d6', '#f4f5f8'];

/** The page's point at a place in the first item of a name and a kind. Buttons and rows have no kind. */
const pointIn = (page, name, kind, x = 100, y = 40) =>
  page.evaluate(
    ([name, kind, local]) => {
      const all = ({ children }) => children.flatMap((item) => [item, ...all(item)]);
      const item = all(scene).find(({ data }) => data?.name === name && data?.kind === kind);
      const [origin, point] = [scheduler.canvas.getBoundingClientRect(), item.toCanvas(local)];
      return [origin.x + point.x, origin.y + point.y];
    },
    [name, kind, { x, y }],
  );
const card = (page, name, x = undefined, y = undefined) => pointIn(page, name, 'card', x, y);
const button = (page, name) => pointIn(page, name, undefined, 8, 8);
const moved = ([x, y], dx, dy) => [x + dx, y + dy];
const selection = (page) =>
  page.evaluate(() =>
    scene
      .itemsIn({ x: 0, y: 0, width: 9999, height: 9999 })
      .filter(({ data }) => data?.isSelected)
      .map(({ data }) => data.name ?? data.kind)
      .sort(),
  );

async function colorAfter(page, action, point) {
  await action;
  await expectNothingStale(page);
  return shownColor(page, point);
}

for (const deviceScaleFactor of RATIOS) {
  test.describe(`the node editor at ratio ${deviceScaleFactor}`, inSweep(RATIOS, deviceScaleFactor), () => {
    test.use({ deviceScaleFactor });
    test.beforeEach(({ page }) => open(page, 'graph/'));

    test('hovers, selects with a rubber band, groups, and drags the frame', async ({ page }) => {
      const face = await card(page, 'Merge 3');
      expect(await largestRepaint(page, () => page.mouse.move(...face))).toBeLessThan(0.02);
      expect(await colorAfter(page, undefined, face)).toBe('#e9eafc');
      const wire = await card(page, 'Merge 3', 159, 30);
      expect(await colorAfter(page, page.mouse.move(...moved(wire, 0, 4)), wire)).toBe(ACCENT);

      const start = await card(page, 'Merge 3', -10, -12);
      await drag(page, [start, moved(start, 99, 9), moved(start, 250, 140)], () => expectNothingStale(page));
      expect(await selection(page)).toEqual(['Format 53', 'Merge 3', 'Output 54', 'Sort 4']);
      await page.mouse.click(...(await button(page, 'Group')));
      expect([await selection(page), await card(page, 'Merge 3')]).toEqual([['frame'], face]);
      await drag(page, [start, moved(start, 9, 9), moved(start, 40, 30)], () => expectNothingStale(page));
      expect(await card(page, 'Merge 3')).toEqual(moved(face, 40, 30));
    });

    test('leaves a card within reach that a frame only surrounds', async ({ page }) => {
      await page.keyboard.down('Shift');
      for (const name of ['Merge 3', 'Format 5']) await page.mouse.click(...(await card(page, name)));
      await page.keyboard.up('Shift');
      await page.mouse.click(...(await button(page, 'Group')));
      await page.mouse.click(...(await card(page, 'Sort 4')));
      expect(await selection(page)).toEqual(['Sort 4']);
    });

    test('pans and zooms under the toolbar, and goes where the sidebar and the minimap say', async ({
      page,
    }) => {
      const [face, help] = [await card(page, 'Merge 3'), await button(page, 'Help')];
      await page.mouse.move(...face);
      await page.keyboard.down('Control');
      await largestRepaint(page, () => page.mouse.wheel(0, 30));
      await page.keyboard.up('Control');
      const [zoomed, corner] = [await card(page, 'Merge 3'), await card(page, 'Merge 3', 0, 0)];
      expect(Math.hypot(zoomed[0] - face[0], zoomed[1] - face[1])).toBeLessThan(1);
      expect([zoomed[0] - corner[0] < 90, await button(page, 'Help')]).toEqual([true, help]);
      await expectNothingStale(page);

      await page.mouse.move(50, 300);
      await largestRepaint(page, () => page.mouse.wheel(0, 3000 * deviceScaleFactor));
      await page.mouse.click(...(await button(page, 'Filter 110')));
      expect(await selection(page)).toEqual(['Filter 110']);
      await expectNothingStale(page);
      const { width, height } = page.viewportSize();
      await page.mouse.click(width - 20, height - 18);
      const [x, y] = await card(page, 'Filter 2000');
      expect(x > 0 && x < width && y > 0 && y < height).toBe(true);
      await expectNothingStale(page);
    });

    test('renames, fades its dialog, and exports at twice the size', async ({ page }) => {
      await page.mouse.dblclick(...(await card(page, 'Merge 3')));
      await page.keyboard.type('<b>Join\n');
      await expect(page.getByLabel('Name of the card')).toBeHidden();
      expect([await selection(page), (await button(page, '<b>Join'))[0] < 116]).toEqual([['<b>Join'], true]);

      const paper = await card(page, 'Source 1', -15, 0);
      const click = async (name) => page.mouse.click(...(await button(page, name)));
      for (const close of [() => click('Close'), () => page.keyboard.press('Escape')]) {
        await click('Help');
        await expect.poll(() => colorAfter(page, undefined, paper)).toMatch(/^#9[de]a[01]a[78]$/);
        await close();
        await expect.poll(() => colorAfter(page, undefined, paper)).toBe(PAPER);
      }

      const download = page.waitForEvent('download');
      await page.mouse.click(...(await button(page, 'Export')));
      const png = await readFile(await (await download).path());
      const { width, height } = await page.evaluate(() => scene.children[0].clip);
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([2 * width, Math.floor(2 * height)]);
      const stripe = await page.evaluate(
        async (bytes) => {
          const ctx = new OffscreenCanvas(200, 200).getContext('2d');
          ctx.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
          return [...ctx.getImageData(2 * 60, 2 * 59, 1, 1).data];
        },
        [...png],
      );
      expect(stripe).toEqual([209, 71, 71, 255]);
    });
  });
}

test.describe('the node editor on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('takes a tap right after a quick drag', async ({ page }) => {
    await open(page, 'graph/');
    const [start, group] = [await card(page, 'Source 1', -15, -10), await button(page, 'Group')];
    await touch(
      page,
      Array.from({ length: 7 }, (_, i) => [moved(start, 20 * i, 30 * i)]),
    );
    await page.touchscreen.tap(...group);
    await expect.poll(() => selection(page), { timeout: 5000 }).toEqual(['frame']);
  });

  test('drags, renames, pinches and scrolls by touch', async ({ page }) => {
    await open(page, 'graph/');
    const face = await card(page, 'Format 101');
    for (let i = 0; i < 2; i++) await page.touchscreen.tap(...face);
    await expect(page.getByLabel('Name of the card')).toBeFocused();
    await page.keyboard.press('Escape');
    await touch(page, [[face], [moved(face, 10, 10)], [moved(face, 20, 30)]]);
    expect(await card(page, 'Format 101')).toEqual(moved(face, 20, 30));

    const paper = await card(page, 'Source 1', -15, -10);
    await touch(page, [
      [paper, moved(paper, 200, 0)],
      [paper, moved(paper, 150, 0)],
      [paper, moved(paper, 100, 0)],
    ]);
    expect([await page.evaluate(() => scene.children[0].children[0].scale), await selection(page)]).toEqual([
      0.5,
      ['Format 101'],
    ]);
    const row = await button(page, 'Filter 20');
    await touch(page, [[row], [moved(row, 0, -20)], [moved(row, 0, -100)]]);
    expect((await button(page, 'Filter 20'))[1]).toBeCloseTo(row[1] - 100, 0);
    await expectNothingStale(page);
  });
});
