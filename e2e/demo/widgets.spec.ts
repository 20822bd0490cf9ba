import { expect } from 'touchup/playwright';
import {
  drag,
  expectNothingStale,
  inSweep,
  largestRepaint,
  open,
  RATIOS,
  shownColor,
  spinWheel,
  test,
} from '../harness/driving.ts';
import { seeded } from '../kit/random.ts';

const ACCENT = '#4048d6';

/** A point of the page, some way from a widget's top left corner. */
async function pointIn(locator, dx = 12, dy = 12) {
  const { x, y } = await locator.boundingBox();
  return [x + dx, y + dy];
}

for (const deviceScaleFactor of RATIOS) {
  test.describe(`widgets at ratio ${deviceScaleFactor}`, inSweep(RATIOS, deviceScaleFactor), () => {
    test.use({ deviceScaleFactor });
    test.beforeEach(({ page }) => open(page, 'widgets/'));

    /** Does something, checks the canvas, and returns the colour at a point. */
    async function colorAfter(page, action, point) {
      await action;
      await expectNothingStale(page);
      return shownColor(page, point);
    }

    test('a button shows hover, press and focus, has a tooltip, and runs the progress bar', async ({
      page,
    }) => {
      const start = page.getByRole('button', { name: 'Start' });
      const [face, ring, tip] = [
        await pointIn(start),
        await pointIn(start, 40, -2),
        await pointIn(start, 5, 56),
      ];
      expect(await colorAfter(page, page.mouse.move(...face), face)).toBe('#e9eafc');
      await expect.poll(() => colorAfter(page, undefined, tip)).toBe('#1d2230');
      expect(await colorAfter(page, page.mouse.down(), face)).toBe(ACCENT);
      expect(await shownColor(page, tip)).not.toBe('#1d2230');
      expect(await colorAfter(page, page.mouse.up(), ring)).toBe(ACCENT);
      const bar = await pointIn(page.getByRole('progressbar'), 250, 5);
      await expect.poll(() => colorAfter(page, undefined, bar), { timeout: 30_000 }).toBe('#12a182');
      expect(await colorAfter(page, page.keyboard.press('Tab'), ring)).toBe('#ffffff');
      expect(await colorAfter(page, page.keyboard.press('Enter'), bar)).toBe('#e9eafc');
    });

    test('the checkbox and the slider take the pointer and the keys', async ({ page }) => {
      const tick = await pointIn(page.getByRole('checkbox'), 6, 7);
      expect(await colorAfter(page, page.mouse.click(...tick), tick)).toBe(ACCENT);
      expect(await colorAfter(page, page.keyboard.press('Space'), tick)).toBe('#ffffff');
      const slider = page.getByRole('slider');
      const end = await pointIn(slider, 251, 6);
      expect(await colorAfter(page, drag(page, [await pointIn(slider), end]), end)).toBe(ACCENT);
      await expect(slider).toHaveValue('100');
      expect(await colorAfter(page, page.keyboard.press('Home'), end)).toBe('#ffffff');
    });

    test('the text field edits, and a caret blink repaints under 1%', async ({ page }) => {
      const field = page.getByRole('textbox');
      const before = await page.screenshot();
      await page.mouse.click(...(await pointIn(field)));
      await page.keyboard.type('Grace fjÅ');
      await drag(page, [await pointIn(field, 250), await pointIn(field, 2)]);
      await expectNothingStale(page);
      await page.keyboard.type('Ada');
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.press('Backspace');
      await expect(field).toHaveValue('Aa');
      const { x, y, width, height } = await field.boundingBox();
      const withRing = { x: x - 4, y: y - 4, width: width + 8, height: height + 8 };
      await expect(page).toChangeOnlyWithin(before, [withRing, page.locator('header')]);
      await expect(page).not.toChangeOnlyWithin(before, page.locator('header'));
      expect(await largestRepaint(page, () => page.waitForTimeout(1200))).toBeLessThan(0.001);
      await expectNothingStale(page);
    });

    test('long text slides to keep the caret in sight, and back when it is cut', async ({ page }) => {
      const field = page.getByRole('textbox');
      const start = await pointIn(field, 6);
      const caretAfterClick = async () => {
        await page.mouse.click(...start);
        await expectNothingStale(page);
        return field.evaluate((input) => input.selectionStart);
      };
      await field.focus();
      await page.keyboard.type('m'.repeat(40));
      expect(await caretAfterClick()).toBeGreaterThan(10);
      await page.keyboard.press('End');
      for (let i = 0; i < 35; i++) await page.keyboard.press('Backspace');
      expect(await caretAfterClick()).toBe(0);
    });

    test('windows drag and raise, and the shaped one is hit by its mask', async ({ page }) => {
      const [shaped, form] = ['Shaped', 'Controls'].map((title) => page.getByRole('group', { name: title }));
      const petal = await pointIn(shaped, 110, 30);
      const orange = await shownColor(page, petal);
      const moved = drag(page, [await pointIn(form, 100, 20), [300, 300], [petal[0] - 190, petal[1] - 210]]);
      expect(await colorAfter(page, moved, petal)).toBe('#ffffff');
      await page.mouse.click(...(await pointIn(shaped, 12, 140)));
      await page.mouse.click(20, 100);
      expect(await colorAfter(page, undefined, petal)).toBe(orange);

      const start = await shaped.boundingBox();
      await drag(page, [await pointIn(shaped, 8, 212), [300, 300]]);
      expect(await shaped.boundingBox()).toEqual(start);
      await page.mouse.click(...(await pointIn(shaped, 12, 140)));
      await page.keyboard.press('ArrowRight');
      expect((await shaped.boundingBox()).x - start.x).toBeCloseTo(10, -0.5);
      await expectNothingStale(page);
    });

    test('the list scrolls by reusing pixels, also under another window', async ({ page }) => {
      const list = page.getByRole('listbox');
      const row = await pointIn(list, 150, 14);
      const { width, height } = await list.boundingBox();
      const texts = await spinWheel(page, row, 7, 60);
      expect(texts).toBeLessThan(0.6 * (height / 28));
      expect(await colorAfter(page, page.mouse.click(...row), row)).toBe(ACCENT);
      await expect(page.getByRole('option')).toHaveText('Swatch 16');
      expect(await colorAfter(page, page.keyboard.press('End'), await pointIn(list, 200, height - 9))).toBe(
        ACCENT,
      );
      await expect(page.getByRole('option')).toHaveText('Swatch 100,000');
      await drag(page, [await pointIn(list, width + 12, height - 9), await pointIn(list, width + 12, -50)]);
      await drag(page, [await pointIn(list, 150, 154), row]);
      await colorAfter(page, page.mouse.click(...row), row);
      await expect(page.getByRole('option')).toHaveText('Swatch 6');
    });

    test('the spreadsheet selects, edits, and scrolls a million rows under its frozen ones', async ({
      page,
    }) => {
      const [grid, active] = [page.getByRole('grid'), page.getByRole('gridcell')];
      const inCell = (column, row, dx = 8) => pointIn(grid, 76 + 80 * column + dx, 24 + 24 * row + 5);
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key);
        await expectNothingStale(page);
      };
      await page.mouse.click(...(await inCell(1, 2)));
      await press('ArrowDown', 'ArrowLeft');
      await expect(active).toHaveText(/^A4: \d+$/);
      await press('Shift+ArrowRight', 'Shift+ArrowDown');
      expect(await shownColor(page, await inCell(1, 4))).toMatch(/^#e[6-8]e[7-9]f[9a]$/);
      expect(await shownColor(page, await inCell(2, 4))).toBe('#ffffff');

      await page.keyboard.type('<b>Too long for its cell');
      await press('Enter', 'ArrowUp');
      await expect(active).toHaveText('A4: <b>Too long for its cell');
      await press('Enter', 'Backspace', 'Escape');
      await expect(active).toHaveText('A4: <b>Too long for its cell');

      await press('Control+End', '7', 'Enter');
      await expect(active).toHaveText('Z1000000: 7');
      const { width, height } = await grid.boundingBox();
      const before = await page.screenshot();
      const texts = await spinWheel(page, await inCell(1, 2), -24, 80);
      expect(texts).toBeLessThan(0.5 * (width / 80) * (height / 24));
      await expectNothingStale(page);
      const [x, y] = await pointIn(grid, 0, 24);
      await expect(page).toChangeOnlyWithin(before, [
        { x, y: y - 1, width: width + 20, height },
        page.locator('header'),
      ]);
    });

    test('nothing is stale during 300 random actions', { tag: '@slow' }, async ({ page }) => {
      const { range, whole, pick } = seeded(deviceScaleFactor * 4);
      const standIns = await page.locator('#stand-ins > :not([hidden])').all();
      const onWidget = async (locator = pick(standIns)) => {
        const { x, y, width, height } = await locator.boundingBox();
        return [Math.min(1270, Math.max(5, x + range(0, width))), Math.min(710, y + range(0, height))];
      };
      const keys = [
        'ArrowDown',
        'ArrowLeft',
        'ArrowRight',
        'PageDown',
        'Home',
        'Space',
        'Backspace',
        'W',
        'j',
      ];
      const actions = [
        async () => page.mouse.move(...(await onWidget())),
        async () => page.mouse.click(...(await onWidget())),
        async () => {
          const [x, y] = await onWidget();
          await drag(page, [
            [x, y],
            ...Array.from({ length: whole(1, 3) }, () => [x + range(-60, 60), y + range(-60, 60)]),
          ]);
        },
        async () => {
          await page.mouse.move(...(await onWidget(page.getByRole(pick(['listbox', 'grid'])))));
          await page.mouse.wheel(0, range(-70, 130));
        },
        () => page.keyboard.press(pick(keys)),
      ];
      for (let step = 0; step < 300; step++) {
        await pick(actions)();
        await expectNothingStale(page);
      }
    });
  });
}
