import { type Point, type Rect, Region } from 'touchup';
import { activeLayer, boundsOf, colorAt, paintable } from './drawing.ts';
import type { Ink } from './edit.ts';
import type { Editor } from './editor.ts';
import { between, curve, type Dab, ellipse, type Mark, rectangle, rectBetween, segment } from './strokes.ts';
import { toPixels } from './surface.ts';

export type Combine = 'replace' | 'union' | 'subtract' | 'intersect' | 'xor';

/** Read as a gesture goes, so that the size can change in mid-stroke. */
export interface Settings {
  color: readonly number[];
  readonly size: number;
  readonly opacity: number;
  readonly tolerance: number;
  readonly combine: Combine;
}

/** The pointer, in the drawing's pixels. */
export interface Sample extends Point {
  /** From 0 to 1. */
  pressure: number;
  /** Asks for a square, a circle or a multiple of 45°. */
  isConstrained: boolean;
}

/** One press of the pointer. Whoever started it commits or cancels the editor's preview afterwards. */
export interface Gesture {
  /** All the samples since the last call. */
  move?(samples: Sample[]): void;
  end?(): void;
}

export type Tool = (editor: Editor, settings: Settings, start: Sample) => Gesture;

/** The share of the brush's size that the lightest touch has. */
const LIGHTEST = 0.12;

const inkOf = ({ color, opacity }: Settings): Ink => ({ color, opacity });
const pixelOf = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });
const isOn = ({ drawing }: Editor, { x, y }: Point): boolean =>
  Region.fromRect(boundsOf(drawing)).containsPoint(x, y);

/** For a gesture that cares only where the pointer is now. */
function tracking(follow: (sample: Sample) => void): Gesture {
  return { move: (samples) => follow(samples[samples.length - 1]) };
}

/** Keeps a tool from changing pixels that the user cannot see. */
function ifVisible(tool: Tool): Tool {
  return (editor, settings, start) => {
    const { name, visible } = activeLayer(editor.drawing);
    if (!visible) throw new Error(`“${name}” is hidden. Show it, or choose another layer.`);
    return tool(editor, settings, start);
  };
}

/** Painting is clipped to the selection by a region operation. */
function inkMarks(editor: Editor, marks: Mark[], ink: Ink): void {
  const allowed = paintable(editor.drawing);
  for (const { area, coverage } of marks) editor.edit.ink(allowed.intersect(area), ink, coverage);
}

/** Curves run from the middle of one step to the middle of the next, which rounds off the corners. */
function brush(inkFor: (settings: Settings) => Ink): Tool {
  return ifVisible((editor, settings, start) => {
    const ink = inkFor(settings);
    const dabOf = ({ x, y, pressure }: Sample): Dab => ({
      x,
      y,
      radius: (settings.size / 2) * (LIGHTEST + (1 - LIGHTEST) * pressure),
    });
    let last = dabOf(start);
    let inked = last;
    const end = (): void => inkMarks(editor, [segment(inked, last)], ink);
    end();
    return {
      end,
      move(samples) {
        for (const next of samples.map(dabOf)) {
          const middle = between(last, next, 0.5);
          inkMarks(editor, curve(inked, last, middle), ink);
          [inked, last] = [middle, next];
        }
      },
    };
  });
}

function draggedRect(start: Point, { x, y, isConstrained }: Sample): Rect {
  const side = Math.max(Math.abs(x - start.x), Math.abs(y - start.y));
  const square = { x: start.x + (x < start.x ? -side : side), y: start.y + (y < start.y ? -side : side) };
  return rectBetween(pixelOf(start), pixelOf(isConstrained ? square : { x, y }));
}

function lineEnd(start: Point, { x, y, isConstrained }: Sample): Point {
  if (!isConstrained) return { x, y };
  const angle = (Math.round((Math.atan2(y - start.y, x - start.x) * 4) / Math.PI) * Math.PI) / 4;
  const length = Math.hypot(x - start.x, y - start.y);
  return { x: start.x + length * Math.cos(angle), y: start.y + length * Math.sin(angle) };
}

/** Each step of the preview damages the old outline and the new one, and nothing inside them. */
function shape(marksOf: (start: Sample, end: Sample, radius: number) => Mark[]): Tool {
  return ifVisible((editor, settings, start) =>
    tracking((end) => {
      editor.edit.revert();
      inkMarks(editor, marksOf(start, end, settings.size / 2), inkOf(settings));
    }),
  );
}

function similarArea(editor: Editor, { tolerance }: Settings, point: Point): Region {
  if (!isOn(editor, point)) return Region.empty;
  const { drawing } = editor;
  const pixels = toPixels(activeLayer(drawing).surface, drawing.width, drawing.height);
  return Region.fromFloodFill(pixels, point, { tolerance });
}

/** Returns the function that previews an area, combined with the selection that there was. */
function selecting(editor: Editor, { combine }: Settings): (area: Region) => void {
  const { selection: before } = editor.drawing;
  function select(area: Region): void {
    const selection = combine === 'replace' ? area : before[combine](area);
    editor.preview({ selection: selection.intersect(boundsOf(editor.drawing)) });
  }
  if (combine === 'replace') select(Region.empty);
  return select;
}

function marquee(areaOf: (rect: Rect) => Region): Tool {
  return (editor, settings, start) => {
    const select = selecting(editor, settings);
    return tracking((end) => select(areaOf(draggedRect(start, end))));
  };
}

export const TOOLS: Record<string, Tool> = {
  brush: brush(inkOf),
  eraser: brush(({ opacity }) => ({ opacity })),
  line: shape((start, end, radius) => [segment({ ...start, radius }, { ...lineEnd(start, end), radius })]),
  rectangle: shape((start, end, radius) => rectangle(draggedRect(start, end), radius)),
  ellipse: shape((start, end, radius) => ellipse(draggedRect(start, end), radius)),

  fill: ifVisible((editor, settings, start) => {
    inkMarks(editor, [{ area: similarArea(editor, settings, start), coverage: () => 1 }], inkOf(settings));
    return {};
  }),

  eyedropper(editor, settings, start) {
    function pick(sample: Sample): void {
      const [red, green, blue, alpha] = isOn(editor, sample) ? colorAt(editor.drawing, pixelOf(sample)) : [];
      if (alpha > 0) settings.color = [red, green, blue];
    }
    pick(start);
    return tracking(pick);
  },

  selectRectangle: marquee(Region.fromRect),
  selectEllipse: marquee(Region.fromEllipse),

  lasso(editor, settings, start) {
    const select = selecting(editor, settings);
    const points = [start];
    return {
      move(samples) {
        points.push(...samples);
        select(Region.fromPolygon(points));
      },
    };
  },

  wand(editor, settings, start) {
    selecting(editor, settings)(similarArea(editor, settings, start));
    return {};
  },

  /** Moves the selection with its pixels, or else the whole layer. */
  move: ifVisible((editor, _settings, start) => {
    const { drawing } = editor;
    const lifted = paintable(drawing);
    return tracking((sample) => {
      const [dx, dy] = [Math.round(sample.x - start.x), Math.round(sample.y - start.y)];
      editor.edit.revert();
      const landed = editor.edit.move(lifted, dx, dy, boundsOf(drawing));
      if (!drawing.selection.isEmpty) editor.preview({ selection: landed });
    });
  }),
};
