import type { Rect } from '@touchup/region';

export type Size = Pick<Rect, 'width' | 'height'>;

/** A summary, with a line for each of the first things that it counts. */
export interface Description {
  summary: string;
  details: string[];
  /** How many lines there would be in all. */
  total: number;
}

/** No list is printed longer than this. */
export const MAX_DETAILS = 20;

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function describeSize({ width, height }: Size): string {
  return `${width}×${height}`;
}

/** As `x,y,w,h`, the form that `--ignore` and `--only` take. */
export function describeRect({ x, y, width, height }: Rect): string {
  return `${x},${y},${width},${height}`;
}

/** Empty if the size is as it was, and otherwise the start of a list. */
export function describeResize(before: Size, after: Size): string {
  const [from, to] = [before, after].map(describeSize);
  return from === to ? '' : `size ${from} to ${to}, `;
}

export function describeList<T>(summary: string, things: T[], lineOf: (thing: T) => string): Description {
  return { summary, details: things.slice(0, MAX_DETAILS).map(lineOf), total: things.length };
}

export function describeClusters(clusters: { bounds: Rect; pixels: number }[]): Description {
  const total = clusters.reduce((sum, { pixels }) => sum + pixels, 0);
  return describeList(
    `${count(total, 'pixel')} in ${count(clusters.length, 'cluster')}`,
    clusters,
    ({ bounds, pixels }) => `${describeRect(bounds)}  ${count(pixels, 'pixel')}`,
  );
}

/** The first details, and a line for the rest. */
export function listDetails({ details, total }: Description, most = MAX_DETAILS): string[] {
  const lines = details.slice(0, most);
  return total > lines.length ? [...lines, `and ${total - lines.length} more`] : lines;
}

export function toText(description: Description, most?: number): string {
  return [description.summary, ...listDetails(description, most)].join('\n  ');
}
