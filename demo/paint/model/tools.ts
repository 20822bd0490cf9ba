import { type Pixels, type Point, type Rect, Region } from 'touchup';
import {
  activeFloating,
  activeLayer,
  anchored,
  boundsOf,
  colorAt,
  landingOf,
  paintable,
  whyUnseen,
} from './drawing.ts';
import type { Ink } from './edit.ts';
import type { Editor } from './editor.ts';
import { fill, withSoftEdge } from './fill.ts';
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
  /** Takes back what it has done outside the editor. */
  cancel?(): void;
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
    const hint = whyUnseen(activeLayer(editor.drawing));
    if (hint) throw new Error(hint);
    return tool(editor, settings, start);
  };
}

/** A tool that paints anchors whatever floats. */
function painting(tool: Tool): Tool {
  return ifVisible((editor, settings, start) => {
    editor.preview(anchored(editor.drawing));
    return tool(editor, settings, start);
  });
}

/** Painting is clipped to the selection by a region operation. */
function inkMarks(editor: Editor, marks: Mark[], ink: Ink): void {
  const allowed = paintable(editor.drawing);
  for (const { area, coverage } of marks) editor.edit.ink(allowed.intersect(area), ink, coverage);
}

/** Curves run from the middle of one step to the middle of the next, which rounds off the corners. */
function brush(inkFor: (settings: Settings) => Ink): Tool {
  return painting((editor, settings, start) => {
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
  return painting((editor, settings, start) =>
    tracking((end) => {
      editor.edit.revert();
      inkMarks(editor, marksOf(start, end, settings.size / 2), inkOf(settings));
    }),
  );
}

function pixelsOf({ drawing }: Editor): Pixels {
  return toPixels(activeLayer(drawing).surface, drawing.width, drawing.height);
}

/** Returns the function that previews an area, combined with the selection that there was. */
function selecting(editor: Editor, { combine }: Settings): (area: Region) => void {
  editor.preview(anchored(editor.drawing));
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

  fill: painting((editor, { color, opacity, tolerance }, start) => {
    if (!isOn(editor, start)) return {};
    const [pixels, seed] = [pixelsOf(editor), pixelOf(start)];
    const area = Region.fromFloodFill(pixels, seed, { tolerance });
    fill(editor.edit, { pixels, seed, area, allowed: paintable(editor.drawing), color, opacity });
    return {};
  }),

  eyedropper(editor, settings, start) {
    function pick(sample: Sample): void {
      const [red, green, blue, alpha] = isOn(editor, sample) ? colorAt(editor.drawing, pixelOf(sample)) : [];
      if (alpha > 0) settings.color = [red, green, blue];
    }
    const { color } = settings;
    pick(start);
    return { ...tracking(pick), cancel: () => Object.assign(settings, { color }) };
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
    const select = selecting(editor, settings);
    if (!isOn(editor, start)) {
      select(Region.empty);
      return {};
    }
    const [pixels, seed] = [pixelsOf(editor), pixelOf(start)];
    select(withSoftEdge(pixels, seed, Region.fromFloodFill(pixels, seed, { tolerance: settings.tolerance })));
    return {};
  },

  /** Moves the selection with its pixels, or else the whole layer. They float from then on. */
  move: ifVisible((editor, _settings, start) => {
    const before = editor.drawing;
    const drawing = activeFloating(before) ? before : anchored(before);
    const grabbed = drawing.floating ?? {
      layerId: drawing.activeId,
      source: new Map(activeLayer(drawing).surface),
      area: paintable(drawing),
      dx: 0,
      dy: 0,
    };
    let shown = landingOf(grabbed, drawing);
    return tracking((sample) => {
      const [dx, dy] = [Math.round(sample.x - start.x), Math.round(sample.y - start.y)];
      const floating = { ...grabbed, dx: grabbed.dx + dx, dy: grabbed.dy + dy };
      const landing = landingOf(floating, drawing);
      editor.edit.uncover(shown.subtract(landing), floating);
      editor.edit.lay(landing, floating);
      shown = landing;
      editor.preview(
        dx === 0 && dy === 0 ? before : { floating, selection: drawing.selection.translate(dx, dy) },
      );
    });
  }),
};
