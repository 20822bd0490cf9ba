// The oracle for the drop-in: the same app, run first on a plain canvas while no hook is in.

import { accelerate } from 'touchup/auto';
import { addCanvas, assert, assertSamePicture, blankContext, equal, glance, until } from '../kit/index.ts';

export const [WIDTH, HEIGHT] = [420, 300];

export function newCanvas(isOffscreen = false, ratio = 1) {
  const size = { width: WIDTH * ratio, height: HEIGHT * ratio };
  return isOffscreen ? new OffscreenCanvas(size.width, size.height) : Object.assign(addCanvas(), size);
}

/** Enough small shapes that a frame is worth recording. */
export function crowd(ctx, count = 150) {
  for (let i = 0; i < count; i++) {
    ctx.fillStyle = `hsl(${i * 37} 60% 50% / 0.7)`;
    ctx.beginPath();
    ctx.arc((i * 53.3) % WIDTH, (i * 31.7) % HEIGHT, 3 + (i % 6), 0, 2 * Math.PI);
    ctx.fill();
  }
}

/** A whole frame of the crowd, with a square that moves by `step`. */
export function frame(ctx, step = 0) {
  ctx.clearRect(0, 0, WIDTH, HEIGHT);
  crowd(ctx);
  ctx.fillRect(200 + 3 * step, 200, 9, 9);
}

/** Shows frames until they are being compared. */
export async function warmUp({ ctx, show }, draw = undefined) {
  for (let step = 0; step < 3; step++) {
    frame(ctx, step);
    draw?.();
    await show();
  }
}

export function solid(color, side = 30) {
  const ctx = blankContext(side, side);
  Object.assign(ctx, { fillStyle: color }).fillRect(0, 0, side, side);
  return ctx;
}

function outcomeOf(question) {
  try {
    return question();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

async function observe(app, canvas, handle, stats = []) {
  const seen = [];
  await app({
    canvas,
    handle,
    stats,
    ctx: canvas.getContext('2d'),
    /** Notes an answer or an exception. */
    ask: (what, question) => seen.push({ what, answer: outcomeOf(question) }),
    /** Notes pixels that the app has come by. */
    see: (what, picture) => seen.push({ what, picture }),
    /** Ends a frame, and notes what the canvas shows before it is settled. After a shift, that is as in clip mode. */
    async show(what = `frame ${seen.length}`, mode = 'exact') {
      await null;
      await null;
      seen.push({ what, mode, picture: glance(canvas) });
    },
    /** Waits for the picture to be settled, and notes it. */
    async rest(what = `rest ${seen.length}`) {
      await null;
      await until(() => stats.findLast(({ paintedPixels }) => paintedPixels > 0)?.full !== false, what);
      seen.push({ what, picture: glance(canvas) });
    },
  });
  return seen;
}

export function assertSameObservations(actual, expected) {
  equal(actual.length, expected.length, 'observations');
  for (const [i, { what, answer, picture, mode = 'exact' }] of expected.entries()) {
    if (picture) assertSamePicture(actual[i].picture, picture, mode, what);
    else equal(actual[i].answer, answer, what);
  }
}

/** Runs an app natively and accelerated, compares all that it saw, and returns the stats of its frames. */
export async function twice(app, create = newCanvas, options = {}) {
  assert(`${CanvasRenderingContext2D.prototype.fill}`.includes('[native code]'), 'hooks are in');
  const plain = create();
  const expected = await observe(app, plain);
  plain.remove?.();

  const stats = [];
  const handle = accelerate(create(), { ...options, onFrame: (frame) => stats.push(frame) });
  try {
    assertSameObservations(await observe(app, handle.canvas, handle, stats), expected);
  } finally {
    handle.dispose();
    handle.canvas.remove?.();
  }
  return stats;
}
