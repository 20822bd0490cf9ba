import { type FrameStats, type PaintPass, PaintScheduler, type Point, type Rect, Region } from 'touchup';
import { clamp } from '../../shared/math.ts';
import { boundsOf } from '../model/drawing.ts';
import type { Editor } from '../model/editor.ts';
import { keysIn, tileRect } from '../model/surface.ts';
import { Ants } from './ants.ts';
import { createPattern, drawTile } from './compose.ts';

/** Device pixels for one of the drawing's. Each makes a tile whole pixels wide, so tiles meet without a seam. */
const ZOOMS = [1 / 32, 1 / 16, 1 / 8, 3 / 16, 1 / 4, 3 / 8, 1 / 2, 3 / 4, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
/** Panning leaves this many device pixels of the drawing in sight. */
const KEPT_IN_SIGHT = 48;
const CHECKERS = createPattern(16, (x, y) => ((x ^ y) & 8 ? '#dcdfe7' : '#fff'));

/** Shows the drawing, and turns damage to it into damage to the canvas. */
export class View {
  readonly scheduler: PaintScheduler;
  onZoom: (() => void) | undefined;
  readonly #editor: Editor;
  readonly #ants = new Ants((area) => this.#invalidate(area));
  #zoom = 1;
  /** The drawing's top left corner, in whole device pixels. */
  #origin: Point = { x: 0, y: 0 };
  /** Until the user zooms or pans, the drawing stays in the middle of a canvas that changes size. */
  #fittedTo: string | undefined;

  constructor(canvas: HTMLCanvasElement, editor: Editor, onFrame?: (stats: FrameStats) => void) {
    this.#editor = editor;
    this.scheduler = new PaintScheduler(canvas, {
      background: '#c9cedc',
      beforeFrame: () => {
        // A canvas that has shrunk may have left the drawing out of sight.
        if (!this.#fittedTo) this.#placeAt(this.#origin.x, this.#origin.y);
        else if (this.#fittedTo !== `${canvas.width}×${canvas.height}`) this.fit();
      },
      paint: (ctx, pass) => this.#paint(ctx, pass),
      onFrame,
    });
    editor.listeners.add({
      // Zoomed out, a pixel is blended with its neighbours.
      damaged: (area) => this.#invalidate(this.#zoomed(area).inflate(this.#zoom < 1 ? 2 : 0)),
      changed: ({ width, height, selection, floating }) => {
        if (width !== editor.drawing.width || height !== editor.drawing.height) this.fit();
        else if (selection !== editor.drawing.selection || floating !== editor.drawing.floating)
          this.#placeAnts();
      },
    });
    this.fit();
  }

  get zoom(): number {
    return this.#zoom;
  }

  /** From CSS pixels of the canvas to pixels of the drawing. */
  toDrawing({ x, y }: Point): Point {
    const { pixelRatio } = this.scheduler;
    return {
      x: (x * pixelRatio - this.#origin.x) / this.#zoom,
      y: (y * pixelRatio - this.#origin.y) / this.#zoom,
    };
  }

  /** By CSS pixels, rounded so that the scheduler can reuse what is on the canvas. Returns how far it went. */
  pan(dx: number, dy: number): Point {
    const { pixelRatio, size } = this.scheduler;
    const before = this.#origin;
    this.#placeAt(before.x + dx * pixelRatio, before.y + dy * pixelRatio);
    const moved = {
      x: (this.#origin.x - before.x) / pixelRatio,
      y: (this.#origin.y - before.y) / pixelRatio,
    };
    this.scheduler.scroll(boundsOf(size), moved.x, moved.y);
    return moved;
  }

  /** Goes some steps in or out, around a point in CSS pixels. */
  zoomBy(
    steps: number,
    around: Point = { x: this.scheduler.size.width / 2, y: this.scheduler.size.height / 2 },
  ): void {
    const { pixelRatio } = this.scheduler;
    const { x, y } = this.toDrawing(around);
    this.#setZoom(ZOOMS[clamp(ZOOMS.indexOf(this.#zoom) + steps, 0, ZOOMS.length - 1)]);
    this.#placeAt(around.x * pixelRatio - x * this.#zoom, around.y * pixelRatio - y * this.#zoom);
  }

  fit(): void {
    const { canvas } = this.scheduler;
    const { width, height } = this.#editor.drawing;
    this.#setZoom(
      ZOOMS.findLast((zoom) => width * zoom <= canvas.width && height * zoom <= canvas.height) ?? ZOOMS[0],
    );
    this.#placeAt((canvas.width - width * this.#zoom) / 2, (canvas.height - height * this.#zoom) / 2);
    this.#fittedTo = `${canvas.width}×${canvas.height}`;
  }

  #paint(ctx: CanvasRenderingContext2D, pass: PaintPass): void {
    const { drawing } = this.#editor;
    const sheet = this.#zoomed(Region.fromRect(boundsOf(drawing)));
    const damage = pass.region.translate(-this.#origin.x, -this.#origin.y);
    const wanted = damage.intersect(sheet);
    ctx.setTransform(1, 0, 0, 1, this.#origin.x, this.#origin.y);
    ctx.imageSmoothingEnabled = this.#zoom < 1;
    ctx.imageSmoothingQuality = 'medium';
    ctx.fillStyle = CHECKERS;
    const { x, y, width, height } = wanted.bounds;
    ctx.fillRect(x, y, width, height);
    for (const key of keysIn(scaleRect(wanted.bounds, 1 / this.#zoom))) {
      if (wanted.intersects(scaleRect(tileRect(key), this.#zoom))) drawTile(ctx, drawing, key, this.#zoom);
    }
    this.#ants.draw(ctx, damage);
  }

  #zoomed(area: Region): Region {
    return area.transform(new DOMMatrix().scale(this.#zoom));
  }

  /** Takes device pixels from the drawing's corner. */
  #invalidate(area: Region): void {
    const toCss = new DOMMatrix()
      .scale(1 / this.scheduler.pixelRatio)
      .translate(this.#origin.x, this.#origin.y);
    this.scheduler.invalidate(area.transform(toCss));
  }

  #setZoom(zoom: number): void {
    this.#zoom = zoom;
    this.#placeAnts();
    this.scheduler.invalidate();
    this.onZoom?.();
  }

  #placeAt(x: number, y: number): void {
    const { canvas } = this.scheduler;
    const { width, height } = scaleRect(boundsOf(this.#editor.drawing), this.#zoom);
    this.#fittedTo = undefined;
    this.#origin = {
      x: Math.round(clamp(x, KEPT_IN_SIGHT - width, canvas.width - KEPT_IN_SIGHT)),
      y: Math.round(clamp(y, KEPT_IN_SIGHT - height, canvas.height - KEPT_IN_SIGHT)),
    };
  }

  #placeAnts(): void {
    const thickness = Math.max(1, Math.floor(this.scheduler.pixelRatio));
    const { selection, floating } = this.#editor.drawing;
    const area =
      floating && selection.isEmpty ? floating.area.translate(floating.dx, floating.dy) : selection;
    this.#ants.surround(this.#zoomed(area), thickness, floating ? 'floating' : 'anchored');
  }
}

function scaleRect({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x * by, y: y * by, width: width * by, height: height * by };
}
