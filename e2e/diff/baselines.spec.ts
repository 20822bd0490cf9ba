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

test('bad input is refused by its value', async ({ page }) => {
  for (const [assertion, message] of [
    [() => expect(page).toMatchBaseline('shop.jpg'), 'ends in .png, got "shop.jpg"'],
    [() => expect(page).toMatchBaseline({ maxDiffPixels: 3 }), 'has no option "maxDiffPixels"'],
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
