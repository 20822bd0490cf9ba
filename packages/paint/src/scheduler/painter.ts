import { bandsOf, EVERYWHERE, isEmptyBox, readUnboundedRect, touchesBox } from '@touchup/region/internal';
import type { Area, Drawing } from '../surface/picture.ts';
import type { Context, PaintPass } from '../types.ts';
import { Fence } from './fence.ts';
import { inkedPixels, toCssRect } from './space.ts';
import type { Stage, Subject } from './stage.ts';

export type Painter = (ctx: Context, pass: PaintPass) => void;

/** A hand-written painter as a picture: one drawing, of which nothing is known. */
export class PainterPicture implements Subject {
  readonly isCrowded = false;
  readonly background: string | undefined;
  /** True once the painter has asked a pass which parts it covers. */
  culls = false;
  readonly #stage: Stage;
  readonly #painter: Painter;

  constructor(stage: Stage, painter: Painter) {
    this.background = stage.background;
    this.#stage = stage;
    this.#painter = painter;
  }

  drawingsIn(): Drawing[] {
    return [{ ...EVERYWHERE, z: 0, serial: 0, isPortable: false, weight: 1 }];
  }

  draw(ctx: Context, _: Drawing[], area: Area): void {
    const pixelRatio = this.#stage.pixelRatio();
    const painter = this.#painter;
    const pass = createPass(area, pixelRatio, this.#stage.time(), () => {
      this.culls = true;
    });
    Fence.around(ctx).run(() => {
      ctx.scale(pixelRatio, pixelRatio);
      painter(ctx, pass);
    });
  }
}

function createPass(area: Area, pixelRatio: number, time: number, onCull: () => void): PaintPass {
  const { region } = area;
  const bands = bandsOf(region);
  const rects = area.rects.map((rect) => toCssRect(rect, pixelRatio));
  return {
    bounds: toCssRect(region.bounds, pixelRatio),
    time,
    get rects() {
      onCull();
      return rects;
    },
    get region() {
      onCull();
      return region;
    },
    intersects(rect) {
      onCull();
      const box = readUnboundedRect(rect);
      return !isEmptyBox(box) && touchesBox(bands, inkedPixels(box, pixelRatio));
    },
  };
}
