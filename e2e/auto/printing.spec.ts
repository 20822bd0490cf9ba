// A printed PDF has the same content as that of the same page without Touchup.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { expect } from 'touchup/playwright';
import { test } from '../harness/driving.ts';
import { inFirefox, openChart } from './chart-page.ts';

/** The drawing commands, images and fonts of a PDF, without its tables, which hold the date. */
function streamsOf(pdf) {
  const streams = pdf
    .toString('latin1')
    .matchAll(/ obj\s*<<((?:(?!endobj).)*?)>>\s*stream\r?\n(.*?)endstream/gs);
  return [...streams]
    .filter(([, head]) => head.includes('/FlateDecode') && !/ObjStm|XRef/.test(head))
    .map(([, , bytes]) => inflateSync(Buffer.from(bytes, 'latin1')).toString('latin1'));
}

const redrawWhenPrinting = () =>
  addEventListener('beforeprint', () => {
    canvas.width = 400;
    draw(9);
  });

test('Chromium prints a frame that is drawn in beforeprint as vectors and text', async ({ page }) => {
  const pdfs = [];
  for (const isAccelerated of [false, true]) {
    await openChart(page, isAccelerated);
    await page.evaluate(redrawWhenPrinting);
    pdfs.push(await page.pdf());
  }
  expect(await page.evaluate(() => stats[2].full)).toBe(false);
  expect(pdfs[1].includes('/Type /Font')).toBe(true);
  expect(pdfs[1].includes('/Subtype /Image')).toBe(false);
  expect(streamsOf(pdfs[1]).length).toBeGreaterThan(1);
  expect(streamsOf(pdfs[1])).toEqual(streamsOf(pdfs[0]));
});

test('Firefox prints a frame from just before print(), and one from beforeprint', { tag: '@slow' }, () => {
  const file = test.info().outputPath('printed.pdf');
  const printer = 'print.printer_Mozilla_Save_to_PDF';
  const preferences = {
    'print.always_print_silent': true,
    print_printer: 'Mozilla Save to PDF',
    [`${printer}.print_to_file`]: true,
    [`${printer}.print_to_filename`]: file,
  };
  return inFirefox(preferences, async (page) => {
    async function printed(isAccelerated, code) {
      await openChart(page, isAccelerated);
      rmSync(file, { force: true });
      await page.evaluate(`${code}; print()`);
      await expect
        .poll(() => existsSync(file) && readFileSync(file).includes('%%EOF'), { timeout: 60_000 })
        .toBe(true);
      return streamsOf(readFileSync(file));
    }
    const unchanged = await printed(false, '');
    for (const code of ['draw(9)', `(${redrawWhenPrinting})()`]) {
      const expected = await printed(false, code);
      expect(expected).not.toEqual(unchanged);
      expect(await printed(true, code)).toEqual(expected);
    }
  });
});
