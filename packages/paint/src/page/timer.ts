// Scheduling that the page neither sees nor controls.

interface TaskScheduler {
  postTask(task: () => void, options: { delay: number }): unknown;
}

/**
 * Runs a task after a delay, by a timer that no zone sees and that keeps no process alive. A fake clock replaces
 * `setTimeout` and one of these two: Sinon's the scheduler, and Playwright's the signal.
 */
export function later(task: () => void, delay: number): void {
  const { scheduler, AbortSignal } = globalThis as typeof globalThis & { scheduler?: TaskScheduler };
  if (Object.prototype.toString.call(scheduler) === '[object Scheduler]')
    scheduler?.postTask(task, { delay });
  else if (AbortSignal?.timeout) AbortSignal.timeout(delay).onabort = task;
}

let NativePromise: PromiseConstructor | undefined;

/**
 * Runs a task in a microtask. Zones and fake clocks replace `queueMicrotask`, `Promise` and `then`, and compilers turn
 * `await` into those. But the engine itself calls a thenable, and the browser's own promises lead to the class that
 * it takes.
 */
export function soon(task: () => void): void {
  NativePromise ??= (new Blob().text?.().constructor as PromiseConstructor | undefined) ?? Promise;
  // biome-ignore lint/suspicious/noThenProperty: that is its purpose
  NativePromise.resolve({ then: task });
}
