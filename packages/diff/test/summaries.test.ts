import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { afterAll, expect, test } from 'vitest';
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
  const { xml, html } = summariesOf('--explain');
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
