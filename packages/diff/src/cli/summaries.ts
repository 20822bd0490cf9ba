// Summaries for CI. File names and errors are users' text, and stay text in each format.
import { count, type Description, listDetails, toText } from '../describe.ts';
import { describeTally, type Status, type Tally } from '../status.ts';
import { printable } from './output.ts';

export interface Result {
  name: string;
  status: Status;
  description: Description;
  error?: string;
}

/** Under `--update` no difference fails, and a baseline with no counterpart is skipped. */
export function toJunit(results: Result[], isUpdating: boolean): string {
  function verdictOf({ status }: Result): 'error' | 'failure' | 'skipped' | undefined {
    if (status === 'error') return 'error';
    if (isUpdating) return status === 'missing' ? 'skipped' : undefined;
    return status === 'same' ? undefined : 'failure';
  }
  function testCase(result: Result): string {
    const { name, description, error } = result;
    const start = `    <testcase classname="touchup" name="${escapeXml(name)}"`;
    const verdict = verdictOf(result);
    if (!verdict) return `${start}/>`;
    const message = escapeXml(error ?? description.summary);
    const body = error ? message : toText(description).split('\n').map(escapeXml).join('\n');
    return `${start}>\n      <${verdict} message="${message}">${body}</${verdict}>\n    </testcase>`;
  }
  const countOf = (verdict: string): number =>
    results.filter((result) => verdictOf(result) === verdict).length;
  const counts = `tests="${results.length}" failures="${countOf('failure')}" errors="${countOf('error')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="touchup" ${counts}>`,
    `  <testsuite name="touchup diff" ${counts} skipped="${countOf('skipped')}">`,
    ...results.map(testCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

/** XML has no way to write most control characters, nor the last two code points of the first plane. */
function escapeXml(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return printable(text).replace(/[&<>"\ufffe\uffff]/g, (character) => entities[character] ?? '\ufffd');
}

/** Pairs that are the same are only counted. */
export function toMarkdown(results: Result[], tally: Tally): string {
  const items = results
    .filter(({ status }) => status !== 'same')
    .flatMap(({ name, description, error }) => [
      `- ${codeSpan(name)}: ${description.summary}${error ? `, ${codeSpan(error)}` : ''}`,
      ...listDetails(description).map((line) => `  - ${line.replace(/#\w+/g, codeSpan)}`),
    ]);
  const heading = `### Screenshots\n\n${count(results.length, 'picture')}: ${describeTally(tally)}\n`;
  return items.length > 0 ? `${heading}\n${items.join('\n')}\n` : heading;
}

/** Nothing within a code span is markup, a mention or a link. Its fence is longer than any run of backticks in it. */
function codeSpan(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${printable(text)}${padding}${fence}`;
}
