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
