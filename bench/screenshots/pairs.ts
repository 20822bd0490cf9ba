// Screenshots of the project's own guides, before and after an edit.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { marked } from 'marked';
import { chromiumOptions } from '../../scripts/browsers.ts';

const GUIDES = ['README.md', 'docs/diff.md', 'docs/regions.md', 'docs/toolkits.md', 'docs/architecture.md'];
const STYLE = `<style>
  body { margin: 0; font: 16px/1.55 sans-serif } pre { padding: 12px; background: #f4f5f8; overflow: hidden }
  article { display: grid; grid-template-columns: 240px 900px; gap: 40px } nav { padding: 20px; background: #e8eaf0 }
  td, th { border: 1px solid #ccc; padding: 4px 10px } table { border-collapse: collapse } img { display: none }
</style>`;

const BANNER = `document.body.insertAdjacentHTML('afterbegin', '<div style="height: 48px; background: gold">New</div>')`;
const INSERT = `at(0.3).insertAdjacentHTML('beforebegin', '<p>This paragraph was not here before.</p>')`;
const REMOVE = 'at(0.6).remove()';
const REWORD = `at(0.5).append(' Or not.')`;
const TINT = `at(0.7).style.background = '#f5f5f5'`;
export const EDITS = {
  nothing: [],
  banner: [BANNER],
  insert: [INSERT],
  remove: [REMOVE],
  reword: [REWORD],
  tint: [TINT],
  nudge: [`document.body.style.paddingTop = '1px'`],
  sideways: [`at(0.4).style.translate = '7px'`],
  'insert-and-remove': [INSERT, REMOVE],
  'insert-and-tint': [INSERT, TINT],
  'banner-and-reword': [BANNER, REWORD],
};
/** As many pairs, each with one small change in another place. */
export const SMALL_EDITS = Object.fromEntries(
  Object.keys(EDITS).map((_, i, { length }) => {
    const change = [`append(' Or not.')`, `style.background = '#f5f5f5'`, `style.color = '#444'`][i % 3];
    return [`small-${i}`, [`at(${i / length}).${change}`]];
  }),
);
/** Gives the edits a paragraph some way down the page. */
const PRELUDE = `const all = document.querySelectorAll('main > p'), at = (share) => all[Math.floor(share * all.length)]`;

/** Writes them into `before` and `after` in the folder. */
export async function makePairs(folder: string, allEdits: Record<string, string[]>): Promise<void> {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true });
    const sidebar = GUIDES.map((guide) => `<p>${guide}</p>`).join('');
    for (const [i, guide] of GUIDES.entries()) {
      const text = await marked.parse(readFileSync(guide, 'utf8'));
      for (const [name, edits] of Object.entries(allEdits)) {
        const shoot = (side: string): Promise<Buffer> =>
          page.screenshot({ fullPage: true, path: join(folder, side, `${i}-${name}.png`) });
        await page.setContent(`${STYLE}<article><nav>${sidebar}</nav><main>${text}</main></article>`);
        await shoot('before');
        await page.evaluate(`{ ${[PRELUDE, ...edits].join('; ')} }`);
        await shoot('after');
      }
    }
  } finally {
    await browser.close();
  }
}
