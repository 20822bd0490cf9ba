// A picture and a gesture on it, told once for all libraries.
import type { Rect, Size } from 'touchup';

interface Paints {
  fill?: string;
  stroke?: string;
}

export const SHADOW = { color: 'rgba(0, 0, 0, 0.5)', blur: 10 };
/** The ascent is from the top of a text to its baseline, in font sizes. */
export const FONT = { size: 12, family: 'sans-serif', ascent: 0.85 };
export const WIRE_WIDTH = 2;

export type Shape = Paints &
  (
    | ({ kind: 'rect'; radius?: number; hasShadow?: boolean } & Rect)
    | { kind: 'circle'; x: number; y: number; radius: number }
    /** At the left end of its baseline. */
    | { kind: 'text'; x: number; y: number; text: string }
    /** The four points of a cubic curve. */
    | { kind: 'wire'; points: [number, number, number, number, number, number, number, number] }
  );

export interface Node {
  x: number;
  y: number;
  scale: number;
  opacity: number;
  scrollY: number;
  /** What it is clipped to. */
  pane?: Size;
  /** Their kinds never change. */
  shapes: Shape[];
  children: Node[];
}

export type Changes = Partial<Omit<Node, 'pane' | 'children'>>;
/** Is told of changes that the node already has. */
export type Edit = (node: Node, changes: Changes) => void;

export interface Gesture {
  /** Its place and scale are the view. */
  root: Node;
  /** Children of the root that a programmer would put on a canvas of their own, over the others. */
  lifted: Node[];
  /** Takes step `n`, from 1 up. */
  step(n: number, edit: Edit): void;
}

/** Shows a picture in a library. */
export type Player = (gesture: Gesture) => {
  edit: Edit;
  /** Draws what has been edited. */
  draw(): void;
  begin?(): void;
  end?(): void;
};

export function node(options: Partial<Node>): Node {
  return { x: 0, y: 0, scale: 1, opacity: 1, scrollY: 0, shapes: [], children: [], ...options };
}
