import { Region } from 'touchup';
import { createPattern } from './compose.ts';

const PERIOD = 8;
const STEP_MS = 120;
const stripesOf = (color: string): CanvasPattern =>
  createPattern(PERIOD, (x, y) => ((x + y) % PERIOD < PERIOD / 2 ? color : '#fff'));
const STRIPES = { anchored: stripesOf('#000'), floating: stripesOf('#0a84ff') };

/** Marching ants: stripes that slide behind the selection's rim. In device pixels from the drawing's corner. */
export class Ants {
  readonly #invalidate: (area: Region) => void;
  #rim = Region.empty;
  #stripes = STRIPES.anchored;
  #phase = 0;
  #timer: number | undefined;

  constructor(invalidate: (area: Region) => void) {
    this.#invalidate = invalidate;
  }

  surround(area: Region, thickness: number, kind: keyof typeof STRIPES): void {
    this.#stripes = STRIPES[kind];
    this.#invalidate(this.#rim);
    this.#rim = area.subtract(area.inflate(-thickness));
    this.#invalidate(this.#rim);
    clearInterval(this.#timer);
    if (area.isEmpty || matchMedia('(prefers-reduced-motion)').matches) return;
    this.#timer = window.setInterval(() => {
      this.#phase = (this.#phase + 1) % PERIOD;
      this.#invalidate(this.#rim);
    }, STEP_MS);
  }

  draw(ctx: CanvasRenderingContext2D, wanted: Region): void {
    this.#stripes.setTransform({ e: this.#phase });
    ctx.fillStyle = this.#stripes;
    for (const { x, y, width, height } of this.#rim.intersect(wanted)) ctx.fillRect(x, y, width, height);
  }
}
