import { type Area, areaOf } from '@touchup/paint/internal';
import { boxArea, boxToRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings, pixelsOf } from '../draw/occlusion.ts';
import { findDrawings } from '../draw/search.ts';
import { type Span, sliceSpan } from '../tree/rank.ts';
import type { LayerHost } from './host.ts';

/** The drawings that a frame without layers would have, bottom to top. It holds until a layer is prepared. */
export class Sight {
  /** What the frame has to paint. */
  readonly area: Area;
  readonly inArea: SceneDrawing[];
  readonly #host: LayerHost;
  readonly #canvas: Area;
  #found: SceneDrawing[] | undefined;

  constructor(host: LayerHost, area: Area) {
    const { bounds } = host.frames.surface;
    this.#host = host;
    this.#canvas = { ...areaOf([boxToRect(bounds)]), isFullRepaint: true };
    this.area = area;
    this.inArea = this.#exposed(
      area.region.area === boxArea(bounds) ? this.#onCanvas : this.#find(area),
      area,
    );
  }

  /** Those of a span, on all of the canvas, and whatever lies over them. */
  allOf(span: Span): SceneDrawing[] {
    return this.#exposed(sliceSpan(this.#onCanvas, span), this.#canvas);
  }

  /** They get their boxes only here, as that takes longer than finding them. */
  withBoxes(drawings: SceneDrawing[]): SceneDrawing[] {
    for (const drawing of drawings) pixelsOf(drawing, this.#host.placement);
    return drawings;
  }

  get #onCanvas(): SceneDrawing[] {
    this.#found ??= this.#find(this.#canvas);
    return this.#found;
  }

  #find(area: Area): SceneDrawing[] {
    return findDrawings(this.#host.placement, this.#host.root(), area);
  }

  #exposed(drawings: SceneDrawing[], { region }: Area): SceneDrawing[] {
    return exposedDrawings(drawings, this.#host.placement, { region, time: this.#host.frames.time() });
  }
}
