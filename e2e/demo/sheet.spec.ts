import { expect } from 'touchup/playwright';
import { drag, expectNothingStale, open, shownColor, test, touch } from '../harness/driving.ts';

const activeCell = (page) => page.getByRole('gridcell');

/** Returns a function that gives points of the page, from the sheet's top left corner. */
async function openSheet(page) {
  await open(page, 'widgets/');
  await page.getByRole('grid').focus();
  const { x, y } = await page.getByRole('grid').boundingBox();
  return (dx, dy) => [x + dx, y + dy];
}

/** Presses each key, and gives what the active cell then says. */
async function after(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
  await expectNothingStale(page);
  return activeCell(page).textContent();
}

test('the arrows and Tab end what is typed, and move on', async ({ page }) => {
  await openSheet(page);
  expect(await after(page, '1 1 ArrowDown 2 2 ArrowRight 3 3 Tab')).toMatch(/^C2: /);
  await expect(page.getByRole('grid')).toBeFocused();
  expect([
    await after(page, 'Shift+Tab'),
    await after(page, 'Home'),
    await after(page, 'Control+Home'),
  ]).toEqual(['B2: 33', 'A2: 22', 'A1: 11']);
  expect(await after(page, 'F2 ArrowLeft 5 Enter ArrowUp')).toBe('A1: 151');
  await after(page, 'Escape Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
});

test('Shift and a click extend the range, a header selects its column, and Delete clears all of it', async ({
  page,
}) => {
  const at = await openSheet(page);
  await page.keyboard.down('Shift');
  await page.mouse.click(...at(190, 60));
  await page.keyboard.up('Shift');
  expect([await after(page, 'Delete'), await after(page, 'ArrowDown ArrowRight')]).toEqual(['A1: ', 'B2: ']);
  expect(await after(page, 'PageDown PageDown')).toMatch(/^B\d+: \d/);
  await page.mouse.click(...at(190, 10));
  expect([await after(page, 'Delete'), await after(page, 'Control+ArrowDown')]).toEqual([
    'B1: ',
    'B1000000: ',
  ]);
});

test('a number that is too long for its cell is shown with an exponent', async ({ page }) => {
  await openSheet(page);
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    window.texts = new Set();
    prototype.fillText = function (text, ...rest) {
      texts.add(text);
      fillText.call(this, text, ...rest);
    };
  });
  await page.keyboard.type('123456789012');
  expect(await after(page, 'Enter ArrowUp')).toBe('A1: 123456789012');
  expect(await page.evaluate(() => texts.has('1.23E+11'))).toBe(true);
});

test('the scroll bar leaves the keys to the sheet, and its thumb stays when it is clicked', async ({
  page,
}) => {
  const at = await openSheet(page);
  await page.mouse.click(...at(398, 29));
  await page.mouse.click(...at(100, 60));
  await expect(activeCell(page)).toHaveText(/^A2: /);
  await drag(page, [at(398, 10), at(398, 90)]);
  expect(await after(page, 'ArrowDown')).toMatch(/^A3: /);
});

test('a tooltip goes when its window is moved by keys', async ({ page }) => {
  await open(page, 'widgets/');
  const { x, y } = await page.getByRole('button', { name: 'Start' }).boundingBox();
  const tip = () => shownColor(page, [x + 5, y + 56]);
  await page.mouse.move(x + 12, y + 12);
  await expect.poll(tip).toBe('#1d2230');
  await page.getByRole('group', { name: 'Controls window' }).press('ArrowUp');
  expect(await tip()).not.toBe('#1d2230');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });
  test('the sheet is in sight, a swipe scrolls it, and a tap selects', async ({ page }) => {
    await open(page, 'widgets/');
    const { x, y, width, height } = await page.getByRole('grid').boundingBox();
    expect([x >= 0, x + width <= 375, y + height <= 667, height > 150]).toEqual([true, true, true, true]);
    await touch(page, [[[x + 100, y + 140]], [[x + 100, y + 100]], [[x + 100, y + 44]]]);
    await expect(activeCell(page)).toHaveText(/^A1: /);
    await touch(page, [[[x + 100, y + 36]]]);
    await expect(activeCell(page)).toHaveText(/^A5: /);
    await expectNothingStale(page);
  });
});
