import { PaintScheduler, type SchedulerOptions } from '@touchup/paint';
import { type Canvas, CREATE_PICTURE, type ElementCanvas, type PictureHost } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { checkFinite, checkObject } from '@touchup/region/internal';
import { readPoint } from './item.ts';
import { ScenePicture } from './picture.ts';
import type { ItemOptions, SceneItem } from './types.ts';
import { changeView, type View } from './view.ts';

/** The scheduler's options without `paint`. `mode` defaults to `'exact'`. */
export type SceneOptions = Omit<SchedulerOptions, 'paint'>;

const EVERYTHING = { x: -Infinity, y: -Infinity, width: Infinity, height: Infinity };

/** A tree of drawings that works out its own damage. */
export class Scene<C extends Canvas = ElementCanvas> {
  /** What paints the scene. Use it to `flush`, `resize` or `verify`. */
  readonly scheduler: PaintScheduler<C>;
  #picture!: ScenePicture;

  /** Takes over the size and the 2D context of a canvas. The scene starts with no items. */
  constructor(canvas: C, options: SceneOptions = {}) {
    const { mode = 'exact' } = checkObject('options', options);
    const withPicture = {
      ...options,
      mode,
      paint(): void {},
      [CREATE_PICTURE]: (host: PictureHost): ScenePicture => {
        this.#picture = new ScenePicture(host);
        return this.#picture;
      },
    };
    this.scheduler = new PaintScheduler(canvas, withPicture);
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'Scene';
  }

  /** Adds an item at the top of the tree. */
  add(options: ItemOptions<C>): SceneItem<C>;
  /** The same, with drawing code that is typed for another kind of canvas. */
  add(options: ItemOptions<Canvas>): SceneItem<C>;
  add(options: ItemOptions<Canvas>): SceneItem<C> {
    return this.#picture.add(options);
  }

  /** The visible items whose bounds or background hold a point within their clips, topmost first. In the canvas's CSS pixels. */
  itemsAt(x: number, y: number): SceneItem<C>[] {
    const point = { x: checkFinite('x', x), y: checkFinite('y', y) };
    return this.#picture.itemsAt(point, this.toScene(point));
  }

  /** The current pan and zoom. */
  get view(): View {
    return this.#picture.view;
  }

  /** Pans and zooms. What is left out stays as it is. */
  setView(changes: Partial<View>): void {
    const before = this.view;
    const { x, y, scale } = changeView(before, changes);
    if (x === before.x && y === before.y && scale === before.scale) return;
    const isRigid = this.#picture.setView(Object.freeze({ x, y, scale })) && scale === before.scale;
    const dx = (before.x - x) * scale;
    const dy = (before.y - y) * scale;
    if (isRigid && Number.isFinite(dx + dy)) this.scheduler.scroll(EVERYTHING, dx, dy);
    else this.scheduler.invalidate(EVERYTHING);
  }

  /** The point of the scene that shows at a point in the canvas's CSS pixels. */
  toScene(point: Point): Point {
    const { x, y } = readPoint(point);
    const { view } = this;
    return { x: x / view.scale + view.x, y: y / view.scale + view.y };
  }

  /** The same as `scheduler.dispose()`. */
  dispose(): void {
    this.scheduler.dispose();
  }
}
