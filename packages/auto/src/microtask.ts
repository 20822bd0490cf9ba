let NativePromise: PromiseConstructor | undefined;

/**
 * Runs a task in a microtask that the page neither sees nor controls. Zones and fake clocks replace `queueMicrotask`,
 * `Promise` and `then`, and compilers turn `await` into those. But the engine itself calls a thenable, and the
 * browser's own promises lead to the class that it takes.
 */
export function soon(task: () => void): void {
  NativePromise ??= (new Blob().text?.().constructor as PromiseConstructor | undefined) ?? Promise;
  // biome-ignore lint/suspicious/noThenProperty: that is its purpose
  NativePromise.resolve({ then: task });
}
