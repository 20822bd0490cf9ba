// Ordinary apps with their libraries' default settings, and what a user does with them. None knows of Touchup.
import type { Input, Point } from '../protocol.ts';

export { WINDOW } from '../protocol.ts';

/** Each takes an animation frame, and is an input or else something to wait for. */
export type Steps = Generator<Input | Promise<undefined> | undefined, void>;

export interface App {
  /** They are played in this order, on one page. */
  interactions: Record<string, () => Steps>;
  /** How long its animations run on. */
  restMs?: number;
}

export type Mount = (host: HTMLDivElement) => App | Promise<App>;

const STEPS = 60;

export function* glide(from: Point, to: Point): Steps {
  for (let step = 0; step <= STEPS; step++) {
    const along = (axis: keyof Point): number =>
      Math.round(from[axis] + ((to[axis] - from[axis]) * step) / STEPS);
    yield { move: { x: along('x'), y: along('y') } };
  }
}

export function* click(at: Point): Steps {
  yield* [{ move: at }, 'press', 'release'] as const;
}

export function* drag(from: Point, to: Point): Steps {
  yield* [{ move: from }, 'press'] as const;
  yield* glide(from, to);
  yield* ['look', 'release'] as const;
}

export function* press(keys: Iterable<string>): Steps {
  for (const key of keys) yield { key };
}

/** A change that the app makes by itself, in each of some frames. */
export function* animate(change: (step: number) => unknown, frames: number = STEPS): Steps {
  for (let step = 0; step < frames; step++) yield Promise.resolve(change(step)).then(() => undefined);
}

/** The same, timed from the tenth frame. */
export function* animateOn(change: (step: number) => unknown): Steps {
  yield* animate(change, 9);
  yield 'start';
  yield* animate((step) => change(9 + step), 2 * STEPS);
}

export const pause = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms));

export const listOf = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

export const randomIn = (low: number, high: number): number => low + (high - low) * Math.random();

export const hue = (index: number): string => `hsl(${(47 * index) % 360}, 65%, 55%)`;

/** Prices that drift from 100. */
export function prices(count: number): number[] {
  const list = [100];
  while (list.length < count) list.push(list[list.length - 1] + randomIn(-1, 1));
  return list;
}

/** The places of a grid, row by row. */
export const grid = (columns: number, rows: number, first: Point, pitch: Point): Point[] =>
  listOf(columns * rows, (i) => ({
    x: first.x + pitch.x * (i % columns),
    y: first.y + pitch.y * Math.floor(i / columns),
  }));

export const addCanvas = (host: HTMLElement, size?: { width: number; height: number }): HTMLCanvasElement =>
  host.appendChild(Object.assign(document.createElement('canvas'), size));
