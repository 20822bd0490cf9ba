// The command that accepts the ticked pictures, for a POSIX shell.
import type { Entry, Index } from '../data.ts';

export function acceptCommand(
  index: Pick<Index, 'expected' | 'actual' | 'isFolder' | 'comparisonFlags'>,
  ticked: Entry[],
): string {
  const paths = [index.expected, index.actual].map((path) => path.replace(/^-/, './-'));
  const prune = ticked.some(({ status }) => status === 'missing') ? ['--prune'] : [];
  const filters = index.isFolder ? ticked.flatMap(({ name }) => ['--filter', toGlob(name)]) : [];
  const words = [...paths, ...index.comparisonFlags, '--update', ...prune, ...filters];
  return `npx touchup diff ${words.map(quote).join(' ')}`;
}

/** Matches that name and no other, and is not taken for a flag. A control character would not survive being pasted. */
function toGlob(name: string): string {
  const toHex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return name.replace(/^-|[*?[\]{}()!+@|^$"]|([\\\p{Cc}])/gu, (special, isHex) =>
    isHex ? toHex(special) : `\\${special}`,
  );
}

function quote(word: string): string {
  return /^[\w./-][\w./,=-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
