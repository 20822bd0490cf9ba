import { expect } from 'touchup/playwright';
import { drag, inSweep, largestRepaint, RATIOS, test } from '../../harness/driving.ts';
import { seeded } from '../../kit/random.ts';
import { BLACK, BLUE, openPaint, RED, WHITE } from './app.ts';

const across = (y, from = 100, to = 400) => [
  [from, y],
  [(from + to) / 2, y],
  [to, y],
];
const diagonal = (x, y, side) => [
  [x, y],
  [x + side, y + side],
];

for (const deviceScaleFactor of RATIOS) {
  test.describe(`paint at ratio ${deviceScaleFactor}`, inSweep(RATIOS, deviceScaleFactor), () => {
    test.use({ deviceScaleFactor });

    test('it opens ready to draw, and a brush step repaints under 1%', async ({ page }) => {
      await openPaint(page);
      const before = await page.locator('#canvas').screenshot();
      const stroke = Array.from({ length: 10 }, (_, step) => [640 + step * 4, 360]);
      expect(await largestRepaint(page, () => drag(page, stroke))).toBeLessThan(0.01);
      const { x, y } = await page.locator('#canvas').boundingBox();
      const around = { x: 630 - x, y: 350 - y, width: 56, height: 20 };
      await expect(page.locator('#canvas')).toChangeOnlyWithin(before, around);
      await expect(page.locator('#canvas')).not.toChangeOnlyWithin(before, { ...around, width: 20 });
      await expect(page.getByLabel('Share of pixels repainted')).toHaveText(/^0\.\d+% repainted$/);
    });

    test('brush, opacity, eraser, eyedropper', async ({ page }) => {
      const app = await openPaint(page);
      await app.click('Red');
      await app.set('Size', 30);
      await app.drag(across(100));
      expect(await app.colors([256, 112], [256, 118])).toEqual([RED, WHITE]);
      await page.getByLabel('Colour').fill('#000000');
      await app.set('Opacity', 20);
      await app.drag([...across(200), ...across(200).reverse()]);
      expect(await app.colors([110, 200], [250, 200])).toEqual(['#cccccc', '#cccccc']);
      await app.choose('Eyedropper');
      await app.drag([[256, 100]]);
      await expect(page.getByLabel('Colour')).toHaveValue(RED);
      await app.press('e');
      await app.set('Opacity', 100);
      await app.drag([
        [200, 50],
        [200, 150],
      ]);
      expect(await app.colors([203, 100], [195, 100], [230, 100])).toEqual(['#dcdfe7', WHITE, RED]);
    });

    test("the brush's ring follows the size, the zoom and the tool under a resting mouse", async ({
      page,
    }) => {
      const app = await openPaint(page);
      const ring = page.locator('#ring');
      const side = async () => Math.round((await ring.boundingBox()).width * deviceScaleFactor);
      await page.mouse.move(640, 360);
      await app.press(']');
      expect(await side()).toBe(13);
      await app.press('+');
      expect(await side()).toBe(26);
      await app.press('f');
      await expect(ring).toBeHidden();
    });

    test('a pen presses, and fingers draw, pan and pinch', async ({ page }) => {
      const app = await openPaint(page);
      const input = await page.context().newCDPSession(page);
      await app.set('Size', 40);
      for (const [row, force] of [
        [100, 0.2],
        [200, 1],
      ]) {
        for (const [step, [x, y]] of (await app.toPage(across(row))).entries()) {
          const type = ['mousePressed', 'mouseMoved', 'mouseReleased'][step];
          await input.send('Input.dispatchMouseEvent', {
            type,
            x,
            y,
            force,
            pointerType: 'pen',
            button: 'left',
            clickCount: 1,
          });
        }
      }
      expect(await app.colors([150, 100], [150, 115], [150, 215])).toEqual([BLACK, WHITE, BLACK]);

      await app.touch(...(await app.toPage(across(300))).map((point) => [point]));
      expect(await app.colors([390, 300])).toEqual([BLACK]);
      const drawn = await app.fingerprint();
      await app.touch(
        [
          [600, 400],
          [660, 400],
        ],
        [
          [580, 420],
          [680, 420],
        ],
      );
      await expect(page.getByLabel('Zoom level')).toHaveText('200%');
      expect(await app.fingerprint()).toEqual(drawn);
    });

    test('shapes leave nothing of their preview, and the bucket fills them', async ({ page }) => {
      const app = await openPaint(page);
      await app.choose('Rectangle');
      await app.drag(
        [
          [50, 50],
          [500, 400],
          [200, 150],
        ],
        async () => {
          expect(await app.colors([200, 100])).toEqual([BLACK]);
        },
      );
      await app.choose('Ellipse');
      await app.drag([
        [300, 50],
        [600, 500],
        [400, 150],
      ]);
      await app.choose('Line');
      await app.drag([
        [50, 300],
        [50, 500],
        [250, 400],
      ]);
      expect(await app.colors([50, 100], [400, 100], [150, 350])).toEqual([BLACK, BLACK, BLACK]);
      expect(await app.colors([500, 300], [600, 275], [50, 450], [302, 52])).toEqual([
        WHITE,
        WHITE,
        WHITE,
        WHITE,
      ]);
      await app.choose('Fill');
      await app.click('Blue');
      await app.drag([[350, 100]]);
      expect(await app.colors([330, 80], [302, 52], [100, 100])).toEqual([BLUE, WHITE, WHITE]);
    });

    test('Space and the arrow keys pan after a click on a control, and work it after Tab', async ({
      page,
    }) => {
      const app = await openPaint(page);
      const slider = page.getByRole('slider', { name: 'Size' });
      const corner = async () => (await app.toPage([[0, 0]]))[0][0];
      const state = async () => [await app.fingerprint(), await slider.inputValue()];
      await app.click('Add layer');
      for (const control of [
        page.getByRole('button', { name: 'Red', exact: true }),
        page.getByLabel('Show Background'),
        page.getByRole('switch'),
        slider,
      ]) {
        await control.click();
        const [before, start] = [await state(), await corner()];
        await page.keyboard.down('Space');
        await app.drag(across(100, 100, 120));
        await page.keyboard.up('Space');
        expect(await corner()).toBeGreaterThan(start);
        expect(await state()).toEqual(before);
      }
      await slider.click();
      const [value, start] = [Number(await slider.inputValue()), await corner()];
      await app.press('ArrowRight');
      expect([Number(await slider.inputValue()), (await corner()) < start]).toEqual([value, true]);
      await slider.click();
      for (const key of ['Tab', 'Shift+Tab', 'ArrowRight']) await app.press(key);
      await expect(slider).toHaveValue(`${value + 1}`);
    });

    test('a layer at 0% opacity takes no paint, and says so', async ({ page }) => {
      const app = await openPaint(page);
      await app.set('Layer opacity', 0);
      const before = await app.fingerprint();
      await app.drag(across(100));
      await expect(page.getByRole('alert')).toContainText('“Background” is at 0% opacity');
      expect(await app.fingerprint()).toEqual(before);
    });

    test('Escape takes back a gesture', async ({ page }) => {
      const app = await openPaint(page);
      const blank = await app.fingerprint();
      await app.drag(across(100), () => app.press('Escape'));
      expect(await app.fingerprint()).toEqual(blank);
      await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
    });

    test('selections combine, invert, grow and shrink', async ({ page }) => {
      const app = await openPaint(page);
      await app.choose('Select rectangle');
      for (const [combine, area] of Object.entries({
        Add: 17_500,
        Subtract: 7500,
        Intersect: 2500,
        Xor: 15_000,
      })) {
        await app.choose('Replace');
        await app.drag(diagonal(100, 100, 100));
        await app.choose(combine);
        await app.drag(diagonal(150, 150, 100));
        expect((await app.selection()).area, combine).toBe(area);
      }
      await app.choose('Replace');
      await app.drag(diagonal(100, 100, 100));
      await app.click('Grow');
      expect(await app.selection()).toEqual({ x: 98, y: 98, width: 104, height: 104, area: 104 ** 2 });
      await app.click('Shrink');
      await app.click('Invert');
      const [width, height] = await app.size();
      expect((await app.selection()).area).toBe(width * height - 10_000);

      await app.choose('Select ellipse');
      await app.drag(diagonal(100, 100, 200));
      expect((await app.selection()).area / 10_000).toBeCloseTo(Math.PI, 2);
      await app.choose('Lasso');
      await app.drag([
        [100, 100],
        [300, 100],
        [100, 300],
      ]);
      expect((await app.selection()).area / 20_000).toBeCloseTo(1, 1);
      await app.click('Deselect');
      await app.choose('Rectangle');
      await app.drag(diagonal(100, 100, 100));
      await app.choose('Magic wand');
      await app.drag([[150, 150]]);
      expect(await app.selection()).toEqual({ x: 105, y: 105, width: 90, height: 90, area: 8100 });
    });

    test('a selection clips painting, moves and deletes, and its ants damage only its rim', async ({
      page,
    }) => {
      const app = await openPaint(page);
      await app.choose('Select rectangle');
      await app.drag(diagonal(150, 50, 200));
      const rim =
        (4 * 200 * 7) / (await page.evaluate(() => scheduler.canvas.width * scheduler.canvas.height));
      expect(await largestRepaint(page, () => page.waitForTimeout(300))).toBeLessThan(rim);
      await app.choose('Brush');
      await app.drag(across(100));
      expect(await app.colors([148, 100], [152, 100], [352, 100])).toEqual([WHITE, BLACK, WHITE]);
      await app.choose('Move');
      await app.drag([
        [200, 100],
        [400, 400],
        [300, 150],
      ]);
      expect(await app.selection()).toMatchObject({ x: 250, y: 100, area: 40_000 });
      expect(await app.colors([203, 100], [400, 150])).toEqual(['#dcdfe7', BLACK]);
      // It takes what floats, and once that place is selected anew, what lay under it.
      await app.press('Delete');
      expect(await app.colors([403, 150], [411, 150])).toEqual([WHITE, WHITE]);
      await app.choose('Select rectangle');
      await app.drag([
        [408, 140],
        [420, 160],
      ]);
      await app.press('Delete');
      expect(await app.colors([403, 150], [411, 150])).toEqual([WHITE, '#dcdfe7']);
    });

    test('layers hide, fade and reorder', async ({ page }) => {
      const app = await openPaint(page);
      for (const color of ['Red', 'Blue']) {
        await app.click('Add layer');
        await app.click(color);
        await app.drag(across(100));
      }
      const shown = async () => (await app.colors([200, 100]))[0];
      expect(await shown()).toBe(BLUE);
      await app.click('Lower layer');
      expect(await shown()).toBe(RED);
      await page.getByLabel('Show Layer 1').uncheck();
      expect(await shown()).toBe(BLUE);
      await app.set('Layer opacity', 50);
      expect(await shown()).toMatch(/^#(9e|9f|a0)a[2-4]e[ab]$/);
      await app.click('Remove layer');
      expect(await shown()).toBe(WHITE);
      await app.choose('Layer 1');
      await app.drag(across(200));
      await expect(page.getByRole('alert')).toContainText('“Layer 1” is hidden');
    });

    test('panning reuses the pixels, and zooming keeps the point under the pointer', async ({ page }) => {
      const app = await openPaint(page);
      await app.drag(across(100));
      await app.choose('Pan');
      const [[x, y]] = await app.toPage([[200, 100]]);
      expect(
        await largestRepaint(page, () =>
          drag(page, [
            [x, y],
            [x + 8, y + 12],
          ]),
        ),
      ).toBeLessThan(0.05);
      await page.keyboard.down('Control');
      await page.mouse.wheel(0, -100);
      await page.keyboard.up('Control');
      await expect(page.getByLabel('Zoom level')).toHaveText('200%');
      const [[newX, newY]] = await app.toPage([[200, 100]]);
      expect(Math.hypot(newX - x - 8, newY - y - 12)).toBeLessThan(2);
      expect(await app.colors([200, 100], [200, 110])).toEqual([BLACK, WHITE]);
    });

    test('undo restores the bytes of a stroke whose brush shrank', async ({ page }) => {
      const app = await openPaint(page);
      await app.set('Opacity', 60);
      await app.drag(across(120));
      const before = await app.fingerprint();
      await app.set('Size', 150);
      await app.drag(across(100, 100, 200), async () => {
        for (let i = 0; i < 12; i++) await page.keyboard.press('[');
        for (const point of await app.toPage(across(100, 300, 500))) await page.mouse.move(...point);
      });
      expect((await app.colors([100, 160], [450, 110])).map((color) => color === WHITE)).toEqual([
        false,
        true,
      ]);
      const after = await app.fingerprint();
      await app.press('ControlOrMeta+z');
      expect(await app.fingerprint()).toEqual(before);
      await app.press('ControlOrMeta+Shift+z');
      expect(await app.fingerprint()).toEqual(after);
    });

    test('nothing is stale during 300 random actions, and undo takes them all back', {
      tag: '@slow',
    }, async ({ page }) => {
      const app = await openPaint(page);
      const blank = await app.fingerprint();
      const { range, whole, pick, chance } = seeded(deviceScaleFactor * 4);
      const anywhere = () => [range(300, 980), range(160, 640)];
      const keys = ['Control+z', 'Control+Shift+z', 'Delete', 'Escape', '[', ']', ']', '-', '+', '0'];
      const actions = [
        ...Array(4).fill(async () => {
          await page.keyboard.press(pick([...'bbbefilrohmcqwv']));
          await drag(
            page,
            Array.from({ length: whole(1, 4) }, anywhere),
            chance(0.2) ? app.check : undefined,
          );
        }),
        () => page.keyboard.press(pick(keys)),
        () => page.keyboard.press(pick(keys)),
        () => page.mouse.move(...anywhere()).then(() => page.mouse.wheel(range(-90, 90), range(-90, 90))),
        ...Array(3).fill(async () => {
          const controls = await page.locator('.right :enabled, #swatches button').all();
          await pick(controls).click({ force: true });
        }),
      ];
      for (let step = 0; step < 300; step++) {
        await pick(actions)();
        await app.check();
      }
      expect(await app.fingerprint()).not.toEqual(blank);
      while (await page.getByRole('button', { name: 'Undo' }).isEnabled())
        await page.keyboard.press('Control+z');
      await app.check();
      expect(await app.fingerprint()).toEqual(blank);
    });
  });
}
