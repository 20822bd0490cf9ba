// Summaries for CI. File names and errors are users' text, and stay text in each format.
import { count, type Description, listDetails, toText } from '../describe.ts';
import { describeTally, type Status, type Tally } from '../status.ts';
import { printable } from './printer.ts';

export interface Result {
  name: string;
  status: Status;
  description: Description;
  error?: string;
  seconds?: number;
  isKept: boolean;
}

/** What fits in a comment on GitHub. */
const MAX_MARKDOWN_LENGTH = 65_536;
/** Room for the line that says what is left out. */
const CUT_NOTE_LENGTH = 200;

/** Under `--update` no difference fails, and a baseline that is kept with no counterpart is skipped. */
export function toJunit(results: Result[], isUpdating: boolean): string {
  function verdictOf({ status, isKept }: Result): 'error' | 'failure' | 'skipped' | undefined {
    if (status === 'error') return 'error';
    if (isUpdating) return isKept ? 'skipped' : undefined;
    return status === 'same' ? undefined : 'failure';
  }
  function testCase(result: Result): string {
    const { name, description, error } = result;
    const start = `    <testcase classname="touchup" name="${escapeXml(name)}" ${timeOf([result])}`;
    const verdict = verdictOf(result);
    if (!verdict) return `${start}/>`;
    const message = escapeXml(error ?? description.summary);
    const body = error ? message : toText(description).split('\n').map(escapeXml).join('\n');
    return `${start}>\n      <${verdict} message="${message}">${body}</${verdict}>\n    </testcase>`;
  }
  const countOf = (verdict: string): number =>
    results.filter((result) => verdictOf(result) === verdict).length;
  const counts = `tests="${results.length}" failures="${countOf('failure')}" errors="${countOf('error')}" ${timeOf(results)}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="touchup" ${counts}>`,
    `  <testsuite name="touchup diff" ${counts} skipped="${countOf('skipped')}">`,
    ...results.map(testCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function timeOf(results: Result[]): string {
  return `time="${results.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3)}"`;
}

/** XML has no way to write most control characters, nor the last two code points of the first plane. */
function escapeXml(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return printable(text).replace(/[&<>"\ufffe\uffff]/g, (character) => entities[character] ?? '\ufffd');
}

/** Pairs that are the same are only counted. If it gets too long, the lists of changes go first, and then whole pairs. */
export function toMarkdown(results: Result[], tally: Tally): string {
  const heading = `### Screenshots\n\n${count(results.length, 'picture')}: ${describeTally(tally)}\n`;
  const differing = results.filter(({ status }) => status !== 'same');
  let room = MAX_MARKDOWN_LENGTH - CUT_NOTE_LENGTH - heading.length;
  function firstThatFit(texts: string[]): string[] {
    for (const [i, { length }] of texts.entries()) {
      room -= length;
      if (room < 0) return texts.slice(0, i);
    }
    return texts;
  }
  const items = firstThatFit(
    differing.map(
      ({ name, description, error }) =>
        `- ${codeSpan(name)}: ${description.summary}${error ? `, ${codeSpan(error)}` : ''}\n`,
    ),
  );
  const details = differing.slice(0, items.length).map(({ description }) =>
    listDetails(description)
      .map((line) => `  - ${line.replace(/#\w+/g, codeSpan)}\n`)
      .join(''),
  );
  const shown = firstThatFit(details);
  const [bare, missing] = [
    details.slice(shown.length).filter(Boolean).length,
    differing.length - items.length,
  ];
  const leftOut = [
    bare && `the changes of ${count(bare, 'picture')}`,
    missing && `${missing} more of the pictures that differ`,
  ];
  const note =
    bare + missing > 0 ? `Left out, to fit in a comment: ${leftOut.filter(Boolean).join(', and ')}.\n` : '';
  return [heading, items.map((item, i) => item + (shown[i] ?? '')).join(''), note].filter(Boolean).join('\n');
}

/** Nothing within a code span is markup, a mention or a link. Its fence is longer than any run of backticks in it. */
function codeSpan(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${printable(text)}${padding}${fence}`;
}
