import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { afterAll, expect, test } from 'vitest';
import { toMarkdown } from '../src/cli/summaries.ts';
import { commandIn } from './command.ts';
import { filled, folderOf, painted } from './images.ts';

const scratch = mkdtempSync(join(tmpdir(), 'touchup-summaries-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const white = filled(60, 40);
const MARKUP = '`<img src=x>`` & "*[a](b)*" | ]]>.png';

function summariesOf(flags) {
  const cwd = folderOf(scratch, {
    [`old/${MARKUP}`]: white,
    [`new/${MARKUP}`]: painted(white, [[5, 5, 10, 10]]),
    'new/line\n# break\x07\uffff.png': white,
    'old/missing.png': white,
    'old/same.png': white,
    'new/same.png': white,
    'new/z<b>.png': '',
  });
  commandIn(cwd)(`diff old new --junit ci/results.xml --markdown ci/summary.md ${flags}`);
  const read = (name) => readFileSync(join(cwd, 'ci', name), 'utf8');
  return {
    xml: new JSDOM(read('results.xml'), { contentType: 'application/xml' }).window.document,
    html: JSDOM.fragment(marked.parse(read('summary.md'))),
  };
}

const verdictsOf = (xml) =>
  [...xml.querySelectorAll('testcase')].map((testCase) => testCase.firstElementChild?.tagName ?? 'passed');

test('JUnit has a case for each pair, and Markdown an item for each that differs. Names stay text.', () => {
  const { xml, html } = summariesOf('');
  expect([...xml.querySelectorAll('testcase')].map((testCase) => testCase.getAttribute('name'))).toEqual([
    MARKUP,
    'line\\x0a# break\\x07\ufffd.png',
    'missing.png',
    'same.png',
    'z<b>.png',
  ]);
  expect(verdictsOf(xml)).toEqual(['failure', 'failure', 'failure', 'passed', 'error']);
  expect(
    ['tests', 'failures', 'errors'].map((name) => xml.querySelector('testsuite').getAttribute(name)),
  ).toEqual(['5', '3', '1']);
  const times = [...xml.querySelectorAll('testsuite, testcase')].map((each) => each.getAttribute('time'));
  expect(times).toEqual(Array(6).fill(expect.stringMatching(/^\d+\.\d{3}$/)));
  expect(Number(times[0])).toBeGreaterThan(0);
  expect(xml.querySelector('failure').textContent).toBe('changed, 1 change\n  added: 10×10 at 5,5');

  const tags = new Set([...html.querySelectorAll('*')].map(({ localName }) => localName));
  expect([...tags].sort()).toEqual(['code', 'h3', 'li', 'p', 'ul']);
  expect([...html.querySelectorAll('li')].map(({ textContent }) => textContent.trim())).toEqual([
    `${MARKUP}: changed, 1 change\nadded: 10×10 at 5,5`,
    'added: 10×10 at 5,5',
    'line\\x0a# break\\x07\uffff.png: added',
    'missing.png: missing',
    `z<b>.png: error, ${join('new', 'z<b>.png')}: the file is empty`,
  ]);
});

test('under --update, only trouble fails', () => {
  expect(verdictsOf(summariesOf('--update').xml)).toEqual(['passed', 'passed', 'skipped', 'passed', 'error']);
});

test.each([200, 5000])('Markdown for %i pairs fits in a comment, and says what is left out', (length) => {
  const description = {
    summary: 'changed, 20 changes',
    details: Array(20).fill('added: 10×10 at 5,5'),
    total: 20,
  };
  const results = Array.from({ length }, (_, i) => ({ name: `${i}.png`, status: 'changed', description }));
  const text = toMarkdown(results, { changed: length });
  const [named, detailed] = [text.match(/^- /gm).length, (text.match(/^ {2}- /gm) ?? []).length / 20];
  expect(text.length).toBeLessThanOrEqual(65_536);
  expect(text.length).toBeGreaterThan(64_000);
  expect(text).toContain(`the changes of ${named - detailed} pictures`);
  expect(Number(/(\d+) more of the pictures/.exec(text)?.[1] ?? 0)).toBe(length - named);
  expect(named === length).toBe(length === 200);
});
