import { Tinypool } from 'tinypool';
import type { Task } from './compare.ts';
import { type Outcome, plainOutcome } from './outcome.ts';

/** How many pairs for each thread may be under way or wait for their turn. It keeps memory flat behind a slow one. */
const LOOKAHEAD = 4;

/** Compares on up to `jobs` threads, and gives the outcomes in the order of the tasks. */
export async function* compareAll(tasks: Task[], jobs: number): AsyncGenerator<Outcome> {
  const threads = Math.min(jobs, tasks.length);
  const filename = new URL('./compare.js', import.meta.url).href;
  const pool = new Tinypool({ filename, name: 'compare', minThreads: threads, maxThreads: threads });
  // A thread that dies, as for want of memory, takes only its own pair with it. So even one job gets a thread.
  const start = (task: Task): Promise<Outcome> =>
    pool
      .run(task)
      .catch(({ message }) => plainOutcome(task.pair.name, 'error', `${task.pair.name}: ${message}`));
  const started: Promise<Outcome>[] = [];
  try {
    for (const task of tasks) {
      if (started.push(start(task)) >= threads * LOOKAHEAD) yield await (started.shift() as Promise<Outcome>);
    }
    yield* started;
  } finally {
    await pool.destroy();
  }
}
