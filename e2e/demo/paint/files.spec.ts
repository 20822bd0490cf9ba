import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { readPng } from 'touchup/diff';
import { expect } from 'touchup/playwright';
import { filled, painted, toPng } from '../../../packages/diff/test/images.ts';
import { test } from '../../harness/driving.ts';
import { BLACK, BLUE, openPaint, RED, WHITE } from './app.ts';

const STROKE = [
  [50, 50],
  [150, 50],
];
const picture = painted(filled(300, 200), [[0, 0, 100, 100]], [0, 0, 0, 255]);
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const untilSaved = (page) => expect(page.getByLabel('Storage')).toHaveText('Saved');

async function pick(page, name, buffer) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open' }).click();
  await (await chooser).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

test('a new drawing has the chosen size, and can be undone', async ({ page }) => {
  const app = await openPaint(page);
  await app.drag(STROKE);
  await app.click('New');
  await page.getByLabel('Width').fill('99999');
  await app.click('Create');
  await expect(page.getByRole('alert')).toContainText(/99999×\d+ pixels is too large/);
  await page.getByLabel('Width').fill('321');
  await page.getByLabel('Height').fill('123');
  await app.press('Enter');
  expect([await app.size(), await app.colors([100, 50])]).toEqual([[321, 123], [WHITE]]);
  await app.click('Undo');
  expect(await app.colors([100, 50])).toEqual([BLACK]);
});

test('a picked PNG exports as it came', async ({ page }) => {
  await openPaint(page);
  await pick(page, '<b>plan.png', toPng(picture));
  await expect(page.getByRole('radio', { name: '<b>plan.png' })).toBeChecked();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export PNG' }).click();
  expect((await readPng(await (await download).path())).data.equals(picture.data)).toBe(true);
});

test('a picture has its own colour up to its edges, at every zoom that shrinks it', async ({ page }) => {
  const app = await openPaint(page);
  await pick(page, 'photo.png', toPng(painted(filled(2003, 1337), [[0, 0, 2003, 1337]], [0, 0, 0, 255])));
  for (const zoom of ['38%', '25%', '19%', '13%', '6%', '3%']) {
    await expect(page.getByLabel('Zoom level')).toHaveText(zoom);
    const colors = await page.evaluate(() => {
      scheduler.flush();
      const { width, height } = scheduler.canvas;
      return new Set(
        new Uint32Array(scheduler.canvas.getContext('2d').getImageData(0, 0, width, height).data.buffer),
      ).size;
    });
    expect(colors, `the picture and the desk at ${zoom}`).toBe(2);
    await app.press('-');
  }
});

// Each is stored 48×32 with a black top left corner, and says to turn it a quarter clockwise.
for (const [name, how] of [
  ['turned.jpg', 'drop'],
  ['turned.webp', 'paste'],
  ['turned.png', 'drop'],
]) {
  test(`${name} opens upright by ${how}`, async ({ page }) => {
    const app = await openPaint(page);
    await page.evaluate(
      ([name, how, bytes]) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], name));
        const Kind = how === 'drop' ? DragEvent : ClipboardEvent;
        document.body.dispatchEvent(
          new Kind(how, { dataTransfer: data, clipboardData: data, bubbles: true }),
        );
      },
      [name, how, [...sample(name)]],
    );
    await expect(page.getByRole('radio', { name })).toBeChecked();
    expect([await app.size(), await app.colors([24, 8], [8, 8])]).toEqual([
      [32, 48],
      ['#000000', WHITE],
    ]);
  });
}

function pngClaiming(width, height) {
  const bytes = toPng(picture);
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29);
  return bytes;
}

for (const [name, bytes, cause] of [
  ['notes.png', Buffer.from('not a picture'), 'not a PNG, JPEG or WebP'],
  ['empty.png', Buffer.alloc(0), 'not a PNG, JPEG or WebP'],
  ['cut.png', toPng(picture).subarray(0, 200), 'damaged'],
  ['large.png', pngClaiming(12_000, 9000), '12000×9000 pixels is too large'],
  ['vast.png', pngClaiming(90_000, 90_000), 'too large'],
]) {
  test(`${name} is refused, and the drawing stays`, async ({ page }) => {
    const app = await openPaint(page);
    await app.drag(STROKE);
    const before = await app.fingerprint();
    await pick(page, name, bytes);
    await expect(page.getByRole('alert')).toContainText(new RegExp(`${name}.*${cause}`));
    expect(await app.fingerprint()).toEqual(before);
  });
}

test('the drawing survives a reload with its layers', async ({ page }) => {
  const app = await openPaint(page);
  await app.drag(STROKE);
  await app.click('Add layer');
  await app.set('Opacity', 40);
  await app.drag([
    [100, 20],
    [400, 400],
  ]);
  await app.set('Layer opacity', 70);
  await untilSaved(page);
  await app.click('Add layer');
  await page.getByLabel('Show Layer 2').uncheck();
  await untilSaved(page);
  const before = await app.fingerprint();
  await openPaint(page);
  expect(await app.fingerprint()).toEqual(before);
  await expect(page.getByRole('radio', { name: 'Layer 2' })).toBeChecked();
});

/** Puts records in the app's store. A list of runs, `[count, r, g, b, a]`, stands for a tile's bytes. */
function seed(page, records) {
  return page.evaluate(async (records) => {
    const request = indexedDB.open('touchup-paint');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const store = request.result.transaction('records', 'readwrite').objectStore('records');
    const bytesOf = (runs) =>
      Uint8ClampedArray.from(runs.flatMap(([count, ...rgba]) => Array(count).fill(rgba).flat()));
    for (const [key, value] of Object.entries(records))
      store.put(Array.isArray(value) ? bytesOf(value) : value, key);
    await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
  }, records);
}

test('a drawing saved in format 1 opens whole', async ({ page }) => {
  await openPaint(page);
  await seed(page, JSON.parse(sample('drawing-v1.json')));
  const app = await openPaint(page);
  expect(await app.size()).toEqual([300, 280]);
  expect(await app.colors([10, 10], [280, 10], [10, 270], [10, 100])).toEqual([RED, BLUE, BLACK, WHITE]);
  expect(await app.fingerprint()).toMatchObject([
    { name: 'Background', visible: true, opacity: 1 },
    { name: 'Layer 1', visible: true, opacity: 1 },
    { name: 'Layer 2', visible: false, opacity: 0.5 },
  ]);
});

test('a drawing saved in format 2 opens whole, with what floats off its edge', async ({ page }) => {
  await openPaint(page);
  await seed(page, JSON.parse(sample('drawing-v2.json')));
  const app = await openPaint(page);
  expect(await app.colors([10, 10])).toEqual([BLUE]);
  await app.choose('Move');
  await app.drag([
    [100, 100],
    [100, 140],
  ]);
  expect(await app.colors([10, 10], [10, 250])).toEqual([RED, BLUE]);
});

test('a drawing in an unknown format is left alone', async ({ page }) => {
  await openPaint(page);
  await seed(page, { drawing: { version: 99 } });
  for (let visit = 0; visit < 2; visit++) {
    const app = await openPaint(page);
    await expect(page.getByRole('alert')).toContainText('version 99');
    await app.drag([
      [50, 300],
      [150, 300],
    ]);
    await expect(page.getByLabel('Storage')).toHaveText('Not saved');
  }
});

test('failed storage is shown, and saving goes on once it works', async ({ page }) => {
  const app = await openPaint(page);
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await app.drag(STROKE);
  await expect(page.getByRole('alert')).toContainText(/could not be saved.*disk is full/);
  // Storage works again only with the click, or an autosave that is still due would succeed and take the button away.
  await page.evaluate(() => {
    const mend = ({ target }) => target.matches('button') && Object.assign(IDBObjectStore.prototype, { put });
    addEventListener('click', mend, true);
  });
  await app.click('Try again');
  await untilSaved(page);
  await openPaint(page);
  expect(await app.colors([100, 50])).toEqual([BLACK]);
});

test('leaving asks first only while there is unsaved work', async ({ page }) => {
  const app = await openPaint(page);
  const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await app.drag(STROKE);
  await untilSaved(page);
  expect(await wouldAsk()).toBe(false);
  // In one task, so that no save can finish in between.
  const asksAtOnce = await page.evaluate(() => {
    editor.travel('undo');
    return !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  });
  expect(asksAtOnce).toBe(true);
});

test('the app draws without IndexedDB, and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  const app = await openPaint(page);
  await app.drag([
    [50, 300],
    [150, 300],
  ]);
  await expect(page.getByRole('alert')).toContainText('could not be saved');
  expect(await app.colors([100, 300])).toEqual([BLACK]);
});

for (const [choice, colors] of [
  ['Load that one', [BLACK, WHITE]],
  ['Replace it with this one', [WHITE, BLACK]],
]) {
  test(`a second tab asks before it overwrites: ${choice}`, async ({ page, context }) => {
    const secondPage = await context.newPage();
    const [first, second] = [await openPaint(page), await openPaint(secondPage)];
    await first.drag(STROKE);
    await untilSaved(page);
    await second.drag([
      [50, 300],
      [150, 300],
    ]);
    await expect(secondPage.getByRole('alert')).toContainText('another tab');
    await openPaint(page);
    expect(await first.colors([100, 50], [100, 300])).toEqual([BLACK, WHITE]);
    await second.click(choice);
    await untilSaved(secondPage);
    await openPaint(page);
    for (const app of [first, second]) expect(await app.colors([100, 50], [100, 300])).toEqual(colors);
  });
}
