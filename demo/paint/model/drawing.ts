import { type Point, type Rect, Region, type Size } from 'touchup';
import { blend, createTile, keyAt, keysIn, offsetAt, type Surface } from './surface.ts';

export const MAX_SIDE = 10_000;
export const MAX_PIXELS = 50_000_000;
export const MAX_LAYERS = 16;

export interface Layer {
  readonly id: string;
  readonly name: string;
  readonly visible: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
  readonly surface: Surface;
}

/**
 * Pixels that have been moved and not yet anchored. Their layer shows them in place, so that is what is painted and
 * exported. This keeps what it takes to move them again: all that lies under them, and all that is off the edge.
 */
export interface Floating {
  readonly layerId: string;
  /** The layer as it was when they were lifted. */
  readonly source: Surface;
  /** Where they were lifted from. */
  readonly area: Region;
  readonly dx: number;
  readonly dy: number;
}

/** Everything but the pixels is immutable, so an undo step is the earlier value and a patch. */
export interface Drawing extends Readonly<Size> {
  /** Bottom to top. */
  readonly layers: readonly Layer[];
  readonly activeId: string;
  /** Empty when nothing is selected, and then all of the drawing can be painted. It leaves the drawing only as it floats. */
  readonly selection: Region;
  readonly floating: Floating | undefined;
}

export function checkSize({ width, height }: Size): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError(`${width}×${height} is not a size in whole pixels.`);
  }
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
    throw new RangeError(
      `${width}×${height} pixels is too large. The limit is ${MAX_SIDE} a side and ${MAX_PIXELS / 1e6} million in all.`,
    );
  }
}

export function boundsOf({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

export function createLayer(name: string, surface: Surface = new Map()): Layer {
  return { id: Math.random().toString(36).slice(2), name, visible: true, opacity: 1, surface };
}

export function drawingOf({ width, height }: Size, layer: Layer): Drawing {
  return { width, height, layers: [layer], activeId: layer.id, selection: Region.empty, floating: undefined };
}

export function blankDrawing(size: Size): Drawing {
  checkSize(size);
  const white = createTile([255]);
  return drawingOf(
    size,
    createLayer('Background', new Map([...keysIn(boundsOf(size))].map((key) => [key, white]))),
  );
}

export function activeLayer({ layers, activeId }: Drawing): Layer {
  return layers.find(({ id }) => id === activeId) ?? layers[0];
}

/** Why a layer's pixels cannot be seen, if they cannot. */
export function whyUnseen({ name, visible, opacity }: Layer): string | undefined {
  if (!visible) return `“${name}” is hidden. Show it, or choose another layer.`;
  return opacity === 0 ? `“${name}” is at 0% opacity. Raise that, or choose another layer.` : undefined;
}

/** What floats in the active layer. */
export function activeFloating({ floating, activeId }: Drawing): Floating | undefined {
  return floating?.layerId === activeId ? floating : undefined;
}

/** With whatever floats left where it is. */
export function anchored(drawing: Drawing): Drawing {
  if (!drawing.floating) return drawing;
  return { ...drawing, floating: undefined, selection: drawing.selection.intersect(boundsOf(drawing)) };
}

export function landingOf({ area, dx, dy }: Floating, size: Size): Region {
  return area.translate(dx, dy).intersect(boundsOf(size));
}

/** Where tools may paint. Nothing floats. */
export function paintable(drawing: Drawing): Region {
  return drawing.selection.isEmpty ? Region.fromRect(boundsOf(drawing)) : drawing.selection;
}

/** The RGBA that the visible layers make together at a pixel. */
export function colorAt({ layers }: Drawing, { x, y }: Point): Uint8ClampedArray {
  const color = new Uint8ClampedArray(4);
  const at = offsetAt(x, y);
  for (const { visible, opacity, surface } of layers) {
    const data = surface.get(keyAt(x, y))?.data;
    if (visible && data) blend(color, color, 0, data, at, (opacity * data[at + 3]) / 255);
  }
  return color;
}
