/** What all accelerated canvases share. */
export const page = {
  /** Goes up when a font or the visibility changes. */
  epoch: 0,
  /** The epoch in which the visibility last did. */
  visibility: 0,
  /** Goes up when a frame is painted. */
  paintCount: 0,
  /** Goes up when hooks are removed, after which any resource may change unseen. */
  hookGeneration: 0,
  /** The `Object.prototype` of each window and worker that has hooks. */
  realms: new WeakSet<object>(),
  /** While there are none, most hooks need not look at their context. */
  recordedContexts: 0,
  isReplaying: false,
  isPrinting: false,
  /** Unless Path2Ds are being recorded, it is not worth following how one is built outside a frame. */
  recordsPaths: false,
};

/** A replay draws its sources as they were recorded, so it must not bring them up to date. */
export function replaying<T>(work: () => T): T {
  const { isReplaying } = page;
  page.isReplaying = true;
  try {
    return work();
  } finally {
    page.isReplaying = isReplaying;
  }
}

/** Whether an object is of a realm that has hooks. */
export function isWatchable(object: unknown): object is object {
  if (object instanceof Object) return true;
  let root = Object(object);
  while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
  return page.realms.has(root);
}
