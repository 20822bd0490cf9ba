// Ordinary apps, each on one library. None knows of Touchup. The demo, the tests and the benchmark all run them.
import { seededRandom } from '../../../scripts/random.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface AppOptions extends Size {
  /** The share of the full scene's shapes that it has. Default 1. */
  density?: number;
  /** Whether it answers the pointer. */
  isInteractive?: boolean;
}

export interface App {
  /** The one that shows the scene. */
  canvas: HTMLCanvasElement;
  /** Changes one small thing, and has the library repaint. */
  step(): void | Promise<void>;
  resize(size: Size): void | Promise<void>;
  /** Begins an animation of the library's own, and resolves when that ends. */
  animate?(): Promise<unknown>;
  /** For one that can be panned. Both take CSS pixels of the canvas. */
  view?: { isBlankAt(point: Point): boolean; moveBy(step: Point): void };
  destroy(): void;
}

export type Mount = (host: HTMLElement, options: AppOptions) => App | Promise<App>;

export interface Spot extends Point {
  /** From 0 up to 1, like `turn`. */
  size: number;
  turn: number;
  color: string;
}

/** The same places for the same size. The last is in the middle, where a pointer can find it. */
export function scatter(count: number, { width, height, density = 1 }: AppOptions): Spot[] {
  const random = seededRandom(count);
  const spots = Array.from({ length: Math.round(count * density) }, () => {
    const [across, down] = [random(), random()];
    const color = `hsl(${Math.round(165 + 150 * across + 50 * down)}, 65%, ${Math.round(50 + 15 * random())}%)`;
    return { x: across * width, y: down * height, size: random(), turn: random(), color };
  });
  Object.assign(spots[spots.length - 1], { x: width / 2, y: height / 2, size: 1, color: '#ffb300' });
  return spots;
}

/** A step on a small circle, so that what moves stays in sight. */
export function stride(step: number): Point {
  return { x: 3 * Math.cos(step / 10), y: 3 * Math.sin(step / 10) };
}

export function addCanvas(host: HTMLElement, { width, height }: Size): HTMLCanvasElement {
  return host.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
}
