/** Runs `body` with a property of an object replaced, or removed if there is no descriptor. */
export async function withProperty(object, name, descriptor, body) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  if (descriptor) Object.defineProperty(object, name, { configurable: true, ...descriptor });
  else delete object[name];
  try {
    return await body();
  } finally {
    if (original) Object.defineProperty(object, name, original);
    else delete object[name];
  }
}

/** Runs `body` while every call of a method is shown to `onCall`. */
export function spying(object, name, onCall, body) {
  const original = object[name];
  function value(...args) {
    const result = original.apply(this, args);
    onCall(this, args, result);
    return result;
  }
  return withProperty(object, name, { value, writable: true }, body);
}

/** The uncaught errors reported while `body` runs. */
export async function reportedErrors(body) {
  const messages = [];
  const onError = (event) => {
    messages.push(event.error?.message ?? event.message);
    event.preventDefault();
  };
  addEventListener('error', onError);
  try {
    await body();
  } finally {
    removeEventListener('error', onError);
  }
  return messages;
}

/** Stops `performance.now`, by which a Scene tells a gesture from single changes, so that a slow machine plays the same. */
export function holdClock() {
  let now = performance.now();
  performance.now = () => now;
  return { advance: (ms) => (now += ms), release: () => delete performance.now };
}

/** Runs `body`, which is given a function that tells how many pixels the canvases have that the page has made since. */
export function countingBitmaps(body) {
  const made = new Set();
  const pixels = () => [...made].reduce((sum, { width, height }) => sum + width * height, 0);
  return spying(
    HTMLCanvasElement.prototype,
    'getContext',
    (canvas) => made.add(canvas),
    () => body(pixels, made),
  );
}
