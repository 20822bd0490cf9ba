// How often `findChanges` gives the right verdict on subtle regressions and harmless differences, beside pixelmatch.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Change, diffImages, findChanges, readPng } from 'touchup/diff';
import { table } from '../table.ts';
import { CASES, type Case } from './cases.ts';
import { type Shot, shootAll } from './shoot.ts';

/** By what is asked: whether Touchup gets it right, and whether pixelmatch does, if it can. */
type Scores = Record<string, [ours: boolean, theirs?: boolean]>;

/** The fullest pixel of a thin stroke may be this far from the stroke's colour, in levels. */
const COLOR_TOLERANCE = 12;
const MAX_LINES_FOR_BOTH = 4;

/** `keep` is a folder to write the pairs into. */
export async function verdicts(keep?: string): Promise<void> {
  const shots = { before: await shootAll(CASES, 'before'), after: await shootAll(CASES, 'after') };
  const results = new Map<string, [name: string, ...Scores[string]][]>();
  for (const [name, each] of Object.entries(CASES)) {
    const [before, after] = [shots.before.get(name), shots.after.get(name)] as Shot[];
    for (const [side, { png }] of keep ? Object.entries({ before, after }) : []) {
      mkdirSync(join(keep as string, side), { recursive: true });
      writeFileSync(join(keep as string, side, `${name}.png`), png);
    }
    // Such a pair would be right for nothing.
    if (before.png.equals(after.png)) console.log(`Left out, as the two pictures are equal: ${name}`);
    else {
      for (const [question, score] of Object.entries(await scoresOf(each, before, after)))
        results.set(question, [...(results.get(question) ?? []), [name, ...score]]);
    }
  }
  const row = table(
    'Verdicts, with no option',
    'Pairs',
    'Of',
    'findChanges',
    'pixelmatch',
    'Missed by findChanges',
  );
  for (const [question, all] of results) {
    const missed = all.filter(([, ours]) => !ours).map(([name]) => name);
    const theirs = all[0][2] === undefined ? '' : all.filter(([, , isRight]) => isRight).length;
    row(question, all.length, all.length - missed.length, theirs, missed.join('; '));
  }
}

async function scoresOf({ kind, colors }: Case, before: Shot, after: Shot): Promise<Scores> {
  const [old, now] = [await readPng(before.png), await readPng(after.png)];
  const { same, changes } = findChanges(old, now);
  const isCounted = diffImages(old, now).pixels > 0;
  const place = before.place.union(after.place);
  const isAtPlace = (change: Change): boolean =>
    change.kind !== 'redrawn' && place.intersects(change.kind === 'removed' ? change.before : change.after);
  const isFound = changes.some(isAtPlace);
  if (kind === 'noise') return { 'Noise passed': [same, !isCounted] };
  if (kind === 'redrawn')
    return { 'Redrawn pages told in at most one line': [changes.every(({ kind }) => kind === 'redrawn')] };
  if (kind === 'both')
    return {
      'Regressions found on a redrawn page, in a few lines': [
        isFound && changes.length <= MAX_LINES_FOR_BOTH,
      ],
    };
  const caught: Scores = { 'Regressions caught': [isFound, isCounted] };
  if (!colors) return caught;
  const isTold = changes.some(
    (change) => change.kind === 'recolored' && isNear(change.from, colors[0]) && isNear(change.to, colors[1]),
  );
  return { ...caught, 'Changes of colour told with their colours': [isTold] };
}

function isNear(one: string, other: string): boolean {
  const [a, b] = [one, other].map((color) => Buffer.from(color.slice(1), 'hex'));
  return a.every((level, i) => Math.abs(level - b[i]) <= COLOR_TOLERANCE);
}
