import { EVERYWHERE } from '@touchup/region/internal';
import type { Area, Drawing } from '../surface/picture.ts';
import type { Context, PaintPass } from '../types.ts';
import { createPass } from './pass.ts';
import type { PictureHost, ScheduledPicture } from './picture-host.ts';
import { inkedPixels, toCssRect } from './space.ts';
import { StateGuard } from './state-guard.ts';

export type Painter = (ctx: Context, pass: PaintPass) => void;

/** A hand-written painter as a picture: one drawing, of which nothing is known beforehand. */
export class PainterPicture implements ScheduledPicture {
  readonly background: string | undefined;
  /** True once the painter has asked a pass which parts it covers. */
  culls = false;
  readonly #host: PictureHost;
  readonly #painter: Painter;

  constructor(host: PictureHost, painter: Painter) {
    this.background = host.background;
    this.#host = host;
    this.#painter = painter;
  }

  drawingsIn(): Drawing[] {
    return [{ ...EVERYWHERE, isPortable: false, cost: 1 }];
  }

  draw(ctx: Context, _: Drawing[], area: Area): void {
    const pixelRatio = this.#host.pixelRatio();
    const painter = this.#painter;
    const pass = createPass(area, this.#host.time(), {
      toLocal: (rect) => toCssRect(rect, pixelRatio),
      toPixels: (box) => inkedPixels(box, pixelRatio),
      onCull: () => {
        this.culls = true;
      },
    });
    StateGuard.around(ctx).run(() => {
      ctx.scale(pixelRatio, pixelRatio);
      painter(ctx, pass);
    });
  }
}
