import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from '@playwright/test';
import { expect } from 'touchup/playwright';
import { SHOP } from './shop.ts';

const failureOf = (assertion) =>
  assertion.then(
    () => 'passed',
    (error) => error.message,
  );
const baselinePath = () => test.info().snapshotPath('shop.png');
const restyle = (page, content) => page.addStyleTag({ content });
const addBanner = (page) =>
  page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'afterbegin',
      '<div role="alert" style="height: 48px; background: gold">Sale</div>',
    ),
  );

test.use({ viewport: { width: 400, height: 300 } });
test.beforeEach(async ({ page }) => {
  await page.setContent(SHOP);
  await page.screenshot({ path: baselinePath() });
});

for (const [name, deviceScaleFactor, selector, options] of [
  ['a page', 1, undefined, {}],
  ['a scrolled full page in device pixels', 2, undefined, { fullPage: true, scale: 'device' }],
  ['a locator in CSS pixels', 2, 'main', { scale: 'css' }],
]) {
  test.describe(name, () => {
    test.use({ deviceScaleFactor });

    test('a failure names the element at each change, and attaches the pictures', async ({ page }, info) => {
      if (deviceScaleFactor > 1) await restyle(page, 'body { padding: 500px 0 }');
      const target = selector ? page.locator(selector) : page;
      await page.locator('main').scrollIntoViewIfNeeded();
      await target.screenshot({ ...options, path: baselinePath() });
      await expect(target).toMatchBaseline('shop.png', options);

      await restyle(page, 'button { background: #5291aa }');
      await page.getByText('eggs').evaluate((item) => item.remove());
      await page.getByRole('heading').evaluate((heading) => heading.append(' (2)'));
      const message = await failureOf(expect(target).toMatchBaseline('shop.png', options));
      expect(message).toContain('heading "Your basket (2)" added: ');
      expect(message).toMatch(/in (list|main) .*, removed: /);
      expect(message).toMatch(/button "Pay" recoloured: .* from #5291dd to #5291aa/);
      expect(info.attachments.map(({ name }) => basename(name))).toEqual(
        ['expected', 'actual', 'diff'].map((role) => `shop-1-${role}.png`),
      );
      expect(readFileSync(info.attachments[0].path)).toEqual(readFileSync(baselinePath()));
      await expect(target).not.toMatchBaseline('shop.png', options);
    });
  });
}

test('a modal dialog is named, though its backdrop changes everything', async ({ page }) => {
  await page.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', '<dialog aria-label="Confirm">Are you sure?</dialog>');
    document.querySelector('dialog').showModal();
  });
  expect(await failureOf(expect(page).toMatchBaseline('shop.png'))).toContain('dialog "Confirm" changed');
});

test('maxMove lets a page slip', async ({ page }) => {
  await restyle(page, 'main { padding-top: 21px }');
  await expect(page).toMatchBaseline('shop.png', { maxMove: 1 });
  expect(await failureOf(expect(page).toMatchBaseline('shop.png'))).toContain('moved down 1 px');
});

test('an ignored locator is followed to where it was, and a rect to where it is', async ({ page }) => {
  const time = page.locator('time');
  const rect = await time.boundingBox();
  await time.evaluate((element) => element.replaceChildren('23:48'));
  await expect(page).not.toMatchBaseline('shop.png');
  await expect(page).toMatchBaseline('shop.png', { ignore: time });
  await expect(page).toMatchBaseline('shop.png', { only: page.getByRole('button') });
  await addBanner(page);
  for (const ignore of [time, rect]) {
    expect(await failureOf(expect(page).toMatchBaseline('shop.png', { ignore }))).toContain(
      '1 change\n  alert "Sale" added: 400×48 at the top; everything below moved down 48 px',
    );
  }
});

/** Changes the time at every frame, for a while. */
const tick = (page, duration) =>
  page.locator('time').evaluate((element, duration) => {
    const [text, end] = [element.textContent, performance.now() + duration];
    (function step() {
      element.textContent = performance.now() < end ? Math.round(performance.now()) : text;
      if (element.textContent !== text) requestAnimationFrame(step);
    })();
  }, duration);

test('it waits for a stable picture, and says what keeps changing', async ({ page }) => {
  await tick(page, 500);
  await expect(page).toMatchBaseline('shop.png');
  await tick(page, 1e6);
  expect(await failureOf(expect(page).toMatchBaseline('shop.png', { timeout: 300 }))).toMatch(
    /still changing after 300ms: 1 change\n {2}time "\d+" /,
  );
});

test('a slow slide is not stable, whatever maxMove allows', async ({ page }) => {
  const screenshot = page.screenshot.bind(page);
  let step = 0;
  page.screenshot = async (options) => {
    await restyle(page, `main { padding-top: ${20 + ++step}px }`);
    return screenshot(options);
  };
  expect(await failureOf(expect(page).toMatchBaseline('shop.png', { maxMove: 2, timeout: 500 }))).toContain(
    'still changing',
  );
});

test('one recolouring in several places is one line, with an element for an example', async ({ page }) => {
  await restyle(page, 'h1, li:last-child { color: #444 }');
  expect(await failureOf(expect(page).toMatchBaseline('shop.png'))).toMatch(
    /1 change\n {2}recoloured: 2 places within .*, such as heading "Your basket"/,
  );
});

test('maxDiffPixels excuses a move by the pixels that it alters, and maxPixels excuses none', async ({
  page,
}) => {
  await restyle(page, 'time { translate: 4px }');
  await expect(page).toMatchBaseline({ name: 'shop.png', maxDiffPixels: 600 });
  await expect(page).toMatchBaseline('shop.png', { maxDiffPixelRatio: 0.005 });
  await expect(page).not.toMatchBaseline('shop.png', { maxDiffPixels: 600, maxDiffPixelRatio: 0.0001 });
  await expect(page).not.toMatchBaseline('shop.png', { maxPixels: 600 });
});

test('an element that is rendered anew is tried again', async ({ page }) => {
  const main = page.locator('main');
  await main.screenshot({ path: baselinePath() });
  await page.evaluate(() => {
    const end = performance.now() + 600;
    (function render() {
      const old = document.querySelector('main');
      old.replaceWith(old.cloneNode(true));
      if (performance.now() < end) requestAnimationFrame(render);
    })();
  });
  await expect(main).toMatchBaseline('shop.png', { timeout: 30_000 });
});

test('a screenshot that hangs ends with the timeout', async ({ page }) => {
  await page.route('**/never.woff2', () => {});
  await page.evaluate(() => {
    const font = new FontFace('never', 'url(http://localhost/never.woff2)');
    document.fonts.add(font);
    font.load();
  });
  expect(await failureOf(expect(page).toMatchBaseline('shop.png', { timeout: 300 }))).toMatch(
    /Timeout \d+ms exceeded/,
  );
});

test('.not waits for a difference', async ({ page }) => {
  expect(await failureOf(expect(page).not.toMatchBaseline('shop.png', { timeout: 200 }))).toContain(
    'matches its baseline',
  );
  await page.evaluate(() => setTimeout(() => document.querySelector('h1').remove(), 700));
  await expect(page).not.toMatchBaseline('shop.png', { timeout: 30_000 });
});

test.describe('at ratio 2', () => {
  test.use({ deviceScaleFactor: 2 });
  test('an option that is undefined has its default', async ({ page }) => {
    await page.screenshot({ path: baselinePath(), scale: 'css' });
    await expect(page).toMatchBaseline('shop.png', { scale: undefined, maxMove: undefined, only: undefined });
  });
});

const CLOCK = `<div style="height: 30px; overflow: hidden"><p id="clock" style="width: 99px; height: 90px; margin: 0">TIME</p></div><p style="margin-left: 150px; width: 99px">NOTE</p>`;
const STYLED_PAGES = {
  'under a content security policy': {
    html: `<meta http-equiv="Content-Security-Policy" content="style-src-elem 'none'">${CLOCK}`,
  },
  'in a shadow root': { html: `<div><template shadowrootmode="open">${CLOCK}</template></div>` },
  'with JavaScript off': { html: CLOCK, javaScriptEnabled: false },
};

for (const [name, { html, javaScriptEnabled = true }] of Object.entries(STYLED_PAGES)) {
  test.describe(name, () => {
    test.use({ javaScriptEnabled });
    test('an ignored locator is where the style puts it, and no larger than is seen', async ({ page }) => {
      const show = (time, note) => page.setContent(html.replace('TIME', time).replace('NOTE', note));
      const options = { style: '#clock { translate: 150px }', ignore: page.locator('#clock') };
      await show('10:15', 'Open');
      await page.screenshot({ path: baselinePath(), style: options.style });
      await show('23:48', 'Open');
      await expect(page).toMatchBaseline('shop.png', options);
      await show('23:48', 'Shut');
      expect(await failureOf(expect(page).toMatchBaseline('shop.png', options))).toContain(
        '1 change\n  paragraph "Shut" changed',
      );
      await expect(page.locator('style')).toHaveCount(0);
    });
  });
}

test('bad input is refused by its value', async ({ page }) => {
  for (const [assertion, message] of [
    [() => expect(page).toMatchBaseline('shop.jpg'), 'ends in .png, got "shop.jpg"'],
    [() => expect(page).toMatchBaseline({ maxPixel: 3 }), 'has no option "maxPixel"'],
    [() => expect(page).toMatchBaseline('shop.png', { maxDiffPixelRatio: 2 }), 'maxDiffPixelRatio must be'],
    [() => expect(page.locator('li')).toMatchBaseline('shop.png', { timeout: 0 }), 'strict mode violation'],
    [() => expect(page).toMatchBaseline('shop.png', { maxMove: -1 }), 'got -1'],
    [() => expect(page).toMatchBaseline('shop.png', { only: page.locator('nav') }), 'only covers no part'],
    [() => expect(7).toMatchBaseline(), 'a page or a locator, got 7'],
    [() => expect(page).not.toMatchBaseline('other.png'), '.not writes none'],
  ])
    expect(await failureOf(assertion())).toContain(message);
  writeFileSync(baselinePath(), 'version https://git-lfs.github.com/spec/v1');
  expect(await failureOf(expect(page).toMatchBaseline('shop.png'))).toContain(
    'shop.png: it is a Git LFS pointer',
  );
});
