import { type Area, areaOf } from '@touchup/paint/internal';
import { boxArea, boxToRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings, pixelsOf } from '../draw/occlusion.ts';
import { findDrawings } from '../draw/search.ts';
import type { LayerHost } from './staging.ts';

/** The drawings that a frame without layers would have, bottom to top. It holds until a layer is prepared. */
export class Sight {
  /** What the frame has to paint. */
  readonly area: Area;
  readonly inArea: SceneDrawing[];
  readonly #host: LayerHost;
  #onCanvas: SceneDrawing[] | undefined;

  constructor(host: LayerHost, area: Area) {
    this.#host = host;
    this.area = area;
    this.inArea = area.region.area === boxArea(host.frames.surface.bounds) ? this.onCanvas : this.#find(area);
  }

  get onCanvas(): SceneDrawing[] {
    this.#onCanvas ??= this.#find({
      ...areaOf([boxToRect(this.#host.frames.surface.bounds)]),
      isFullRepaint: true,
    });
    return this.#onCanvas;
  }

  /** They get their boxes only here, as that takes longer than finding them. */
  withBoxes(drawings: SceneDrawing[]): SceneDrawing[] {
    for (const drawing of drawings) pixelsOf(drawing, this.#host.placement);
    return drawings;
  }

  #find(area: Area): SceneDrawing[] {
    const { placement, frames } = this.#host;
    const found = findDrawings(placement, this.#host.root(), area);
    return exposedDrawings(found, placement, { region: area.region, time: frames.time() });
  }
}
