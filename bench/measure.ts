const WARM_UP_MS = 250;
/** A turn repeats its work for about this long, far above the clock's grain. */
const TURN_MS = 20;

export type Times<Name extends string = string> = Record<Name, number>;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Results go here, so that no work can be optimised away. */
export const sink: unknown[] = [];

function timeEach(work: () => unknown, repeats: number): number {
  const start = performance.now();
  for (let i = 0; i < repeats; i++) sink[0] = work();
  return (performance.now() - start) / repeats;
}

/** The median milliseconds of each contender. They take turns, so that a slow spell of the machine hits all. */
export async function medianTimes<Name extends string>(
  contenders: Record<Name, () => unknown>,
  rounds = 21,
): Promise<Times<Name>> {
  const entries = Object.entries<() => unknown>(contenders).map(([name, work]) => {
    let repeats = 1;
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
      repeats = Math.ceil(TURN_MS / Math.max(timeEach(work, repeats), TURN_MS / repeats / 4));
    }
    return { name, work, repeats, samples: [] as number[] };
  });
  for (let round = 0; round < rounds; round++) {
    for (const { work, repeats, samples } of entries) {
      samples.push(timeEach(work, repeats));
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)])) as Times<Name>;
}
