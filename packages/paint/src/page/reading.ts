import { createScratch, release } from './canvas.ts';

const SIDE = 64;

let areTrue: boolean | undefined;

/** Whether pixels are read back as they were painted. A browser that resists fingerprinting adds noise. */
export function readsAreTrue(): boolean {
  areTrue ??= tryReading();
  return areTrue;
}

/** A ramp of greys beside a blank half, since some noise spares flat areas and some spares blank ones. */
function tryReading(): boolean {
  const ctx = createScratch(SIDE, SIDE, undefined, true);
  for (let y = 0; y < SIDE; y++) {
    ctx.fillStyle = `rgb(${y},${y},${y})`;
    ctx.fillRect(0, y, SIDE / 2, 1);
  }
  try {
    return new Uint32Array(ctx.getImageData(0, 0, SIDE, SIDE).data.buffer).every(
      (word, at) => word === (at % SIDE < SIDE / 2 ? 0xff000000 + 0x010101 * Math.floor(at / SIDE) : 0),
    );
  } catch {
    return false;
  } finally {
    release(ctx);
  }
}
