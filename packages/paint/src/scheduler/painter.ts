import { bandsOf, EVERYWHERE, isEmptyBox, readUnboundedRect, touchesBox } from '@touchup/region/internal';
import type { Area, Drawing, InkListener } from '../surface/picture.ts';
import type { Context, PaintPass } from '../types.ts';
import { Fence } from './fence.ts';
import { Lookout } from './lookout.ts';
import { inkedPixels, toCssRect } from './space.ts';
import type { Stage, Subject } from './stage.ts';

export type Painter = (ctx: Context, pass: PaintPass) => void;

/** A hand-written painter as a picture: one drawing, of which nothing is known beforehand. */
export class PainterPicture implements Subject {
  readonly isCrowded = false;
  readonly background: string | undefined;
  /** True once the painter has asked a pass which parts it covers. */
  culls = false;
  readonly #stage: Stage;
  readonly #painter: Painter;
  /** In exact mode, unless the painter has been seen not to cull: it costs a little in every call. */
  #lookout: Lookout | undefined;
  #hasRun = false;

  constructor(stage: Stage, painter: Painter) {
    this.background = stage.background;
    this.#stage = stage;
    this.#painter = painter;
  }

  get announcesInk(): boolean {
    return this.culls && !!this.#lookout?.seesCalls;
  }

  drawingsIn(): Drawing[] {
    return [{ ...EVERYWHERE, z: 0, serial: 0, isPortable: false, weight: 1 }];
  }

  draw(ctx: Context, _: Drawing[], area: Area, onInk?: InkListener): void {
    const pixelRatio = this.#stage.pixelRatio();
    const painter = this.#painter;
    const pass = createPass(area, pixelRatio, this.#stage.time(), () => {
      this.culls = true;
    });
    Fence.around(ctx).run(() => {
      this.#postLookout(ctx);
      ctx.scale(pixelRatio, pixelRatio);
      if (this.#lookout) this.#lookout.run(onInk, () => painter(ctx, pass));
      else painter(ctx, pass);
    });
  }

  /** It is there for the first run, so that any method which the painter keeps from that one reports to it. */
  #postLookout(ctx: Context): void {
    const isWanted = this.#stage.surface.mode === 'exact' && (this.culls || !this.#hasRun);
    if (this.#lookout && !isWanted) Lookout.removeFrom(ctx);
    this.#lookout = isWanted ? Lookout.on(ctx) : undefined;
    this.#hasRun = true;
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
