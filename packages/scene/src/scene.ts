import { PaintScheduler, type SchedulerOptions } from '@touchup/paint';
import { type Canvas, type ElementCanvas, type Stage, SUBJECT } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { checkFinite, checkObject } from '@touchup/region/internal';
import { Item, type ItemOptions, type SceneItem } from './item.ts';
import { ScenePicture } from './picture.ts';
import { changeView, type View } from './view.ts';

/** The scheduler's options without `paint`. `mode` defaults to `'exact'`. */
export type SceneOptions = Omit<SchedulerOptions, 'paint'>;

const EVERYTHING = { x: -Infinity, y: -Infinity, width: Infinity, height: Infinity };

/** A flat, ordered list of drawings that works out its own damage. */
export class Scene<C extends Canvas = ElementCanvas> {
  readonly scheduler: PaintScheduler<C>;
  #picture!: ScenePicture;
  #serial = 0;

  constructor(canvas: C, options: SceneOptions = {}) {
    const { mode = 'exact' } = checkObject('options', options);
    const withSubject = {
      ...options,
      mode,
      paint(): void {},
      [SUBJECT]: (stage: Stage): ScenePicture => {
        this.#picture = new ScenePicture(stage);
        return this.#picture;
      },
    };
    this.scheduler = new PaintScheduler(canvas, withSubject);
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'Scene';
  }

  add(options: ItemOptions<C>): SceneItem<C> {
    const item = new Item(this.#picture, this.#serial++, options as ItemOptions<Canvas>);
    this.#picture.add(item);
    return item;
  }

  /** The visible items whose bounds hold a point, in the canvas's CSS pixels, topmost first. */
  itemsAt(x: number, y: number): SceneItem<C>[] {
    const point = { x: checkFinite('x', x), y: checkFinite('y', y) };
    return this.#picture.itemsAt(point, this.toScene(point));
  }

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
    const { x, y } = checkObject('point', point);
    const { view } = this;
    return {
      x: checkFinite('point.x', x) / view.scale + view.x,
      y: checkFinite('point.y', y) / view.scale + view.y,
    };
  }

  /** The same as `scheduler.dispose()`. */
  dispose(): void {
    this.scheduler.dispose();
  }
}
