// What the runner and the page agree on.

export const WINDOW = { width: 1280, height: 800 };

export interface Point {
  x: number;
  y: number;
}

/**
 * What the runner does with the real mouse and keyboard. `look` lets the page come to rest, and takes a screenshot.
 * `start` sets the clock back to zero.
 */
export type Input =
  { move: Point } | { wheel: number } | { key: string } | 'press' | 'release' | 'look' | 'start';

export interface Stagehand {
  /** Mounts an app. Returns the names of its interactions, and the milliseconds that it takes to come to rest. */
  mount(file: string, isAccelerated: boolean): Promise<{ names: string[]; restMs: number }>;
  begin(name: string): void;
  /** Plays on, a step in each animation frame, up to the next input. Undefined at the end. */
  nextInput(): Promise<Input | undefined>;
  /** Since `begin`, how many frames had each reason. A partial frame's is empty. */
  reasons(): Record<string, number>;
}
