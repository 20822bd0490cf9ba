import { EVERYWHERE } from '@touchup/region/internal';
import type { Area, Drawing, InkListener } from '../surface/picture.ts';
import type { Context, PaintPass } from '../types.ts';
import { InkObserver } from './ink-observer.ts';
import { createPass } from './pass.ts';
import type { PictureHost, ScheduledPicture } from './picture-host.ts';
import { inkedPixels, toCssRect } from './space.ts';
import { StateGuard } from './state-guard.ts';

export type Painter = (ctx: Context, pass: PaintPass) => void;

/** A hand-written painter as a picture: one drawing, of which nothing is known beforehand. */
export class PainterPicture implements ScheduledPicture {
  readonly isCrowded = false;
  readonly background: string | undefined;
  /** True once the painter has asked a pass which parts it covers. */
  culls = false;
  readonly #host: PictureHost;
  readonly #painter: Painter;
  /** In exact mode, unless the painter has been seen not to cull: it costs a little in every call. */
  #inkObserver: InkObserver | undefined;
  #hasRun = false;

  constructor(host: PictureHost, painter: Painter) {
    this.background = host.background;
    this.#host = host;
    this.#painter = painter;
  }

  get announcesInk(): boolean {
    return this.culls && !!this.#inkObserver?.seesCalls;
  }

  drawingsIn(): Drawing[] {
    return [{ ...EVERYWHERE, z: 0, serial: 0, isPortable: false, cost: 1 }];
  }

  draw(ctx: Context, _: Drawing[], area: Area, onInk?: InkListener): void {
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
      this.#attachObserver(ctx);
      ctx.scale(pixelRatio, pixelRatio);
      if (this.#inkObserver) this.#inkObserver.run(onInk, () => painter(ctx, pass));
      else painter(ctx, pass);
    });
  }

  /** It is there for the first run, so that any method which the painter keeps from that one reports to it. */
  #attachObserver(ctx: Context): void {
    const isWanted = this.#host.surface.mode === 'exact' && (this.culls || !this.#hasRun);
    if (this.#inkObserver && !isWanted) InkObserver.removeFrom(ctx);
    this.#inkObserver = isWanted ? InkObserver.on(ctx) : undefined;
    this.#hasRun = true;
  }
}
