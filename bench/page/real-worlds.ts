// What apps really draw: backgrounds, long lines, icons, restyling, and a view that moves.
import { seededRandom } from '../../scripts/random.ts';
import { circles, hue, type Part, SCREEN, SCREEN_RECT, type Shape, type World, wandering } from './worlds.ts';

type Draw = Shape['draw'];
type Sketch = Omit<Shape, 'index' | 'color'>;

const numbered = (sketches: Sketch[]): Shape[] =>
  sketches.map((sketch, index) => ({ ...sketch, index, color: '' }));

/** A stroke over the whole screen, of moves, lines and curves. */
function stroked(segments: number[][], stroke: string, lineWidth: number): Sketch {
  const letterOf = (segment: number[]): string =>
    segment.length === 6 ? 'C' : segment.length === 3 ? 'M' : 'L';
  const path = segments.map((each) => letterOf(each) + each.slice(0, each.length & ~1).join(' ')).join('');
  const draw: Draw = (ctx) => {
    ctx.strokeStyle = stroke;
    ctx.lineWidth = lineWidth;
    ctx.beginPath();
    for (const s of segments) {
      if (s.length === 6) ctx.bezierCurveTo(s[0], s[1], s[2], s[3], s[4], s[5]);
      else if (s.length === 3) ctx.moveTo(s[0], s[1]);
      else ctx.lineTo(s[0], s[1]);
    }
    ctx.stroke();
  };
  return { ...SCREEN_RECT, draw, parts: [{ path, stroke, lineWidth }] };
}

const move = (x: number, y: number): number[] => [x, y, 0];

function card(x: number, y: number, fill: string, text: string): Sketch {
  const draw: Draw = (ctx, left, top) => {
    ctx.fillStyle = fill;
    ctx.beginPath();
    ctx.roundRect(left, top, 90, 40, 6);
    ctx.fill();
    ctx.fillStyle = '#123';
    ctx.font = '13px sans-serif';
    ctx.fillText(text, left + 8, top + 24);
  };
  const path = 'M6 0h78a6 6 0 0 1 6 6v28a6 6 0 0 1-6 6H6a6 6 0 0 1-6-6V6a6 6 0 0 1 6-6z';
  return { x, y, width: 90, height: 40, draw, parts: [{ path, fill }, { text }] };
}

function photo(random: () => number): Sketch {
  const image = Object.assign(document.createElement('canvas'), { width: 800, height: 450 });
  const pixels = new ImageData(800, 450);
  pixels.data.set(pixels.data.map((_, at) => (at % 4 === 3 ? 255 : 190 + 60 * random())));
  image.getContext('2d')?.putImageData(pixels, 0, 0);
  const draw: Draw = (ctx) => ctx.drawImage(image, 0, 0, SCREEN.width, SCREEN.height);
  return { ...SCREEN_RECT, draw, parts: [{ image }] };
}

/** A stretched photo, a grid in one path, 100 long curves and 800 cards, of which the middle one is dragged. */
export function board(): World {
  const random = seededRandom(4);
  const point = (): number[] => [random() * SCREEN.width, random() * SCREEN.height];
  const grid = Array.from({ length: 48 }, (_, i) => 40 * i + 0.5).flatMap((at) => [
    ...[move(at, 0), [at, SCREEN.height]],
    ...[move(0, at), [SCREEN.width, at]],
  ]);
  const curve = (): Sketch =>
    stroked(
      [
        [...point(), 0],
        [...point(), ...point(), ...point()],
      ],
      hue(random),
      2,
    );
  const shapes = numbered([
    photo(random),
    stroked(grid, '#0002', 1),
    ...Array.from({ length: 100 }, curve),
    ...Array.from({ length: 800 }, (_, i) =>
      card(random() * 1830, random() * 1040, hue(random), `Card ${i}`),
    ),
  ]);
  return wandering(shapes, 1, 6, random, [Object.assign(shapes[502], { x: 900, y: 500 })]);
}

/** Five lines of 4,000 points, and a tooltip that moves over them. */
export function chart(): World {
  const random = seededRandom(5);
  const lines = Array.from({ length: 5 }, () => {
    let y = 540;
    const points = Array.from({ length: 4000 }, (_, i) => {
      y += (random() - 0.5) * 30 + (540 - y) / 400;
      return [i * 0.48, y];
    });
    return stroked(points, hue(random), 1.5);
  });
  const shapes = numbered([...lines, card(900, 520, '#fffd', 'Value 12.5')]);
  return wandering(shapes, 1, 6, random, shapes.slice(-1));
}

/** 5,000 icons that fill two paths made from text. With `areDistinct`, the second is each one's own. */
export function icons(moved: number, areDistinct = false): World {
  const random = seededRandom(6);
  const create = (): [string, Path2D][] =>
    [
      'M12 2a10 10 0 1 0 .01 0z',
      `M12 5l2 5h5l-4 3.5l1.5 5l-4.5-3l-4.5 3l1.5-5L${areDistinct ? 4 + random() : 5} 10h5z`,
    ].map((text) => [text, new Path2D(text)]);
  const shared = create();
  const icon = (): Sketch => {
    const paths = areDistinct ? [shared[0], create()[1]] : shared;
    const fills = [hue(random), 'white'];
    const draw: Draw = (ctx, x, y) => {
      ctx.translate(x, y);
      ctx.fillStyle = fills[0];
      ctx.fill(paths[0][1]);
      ctx.fillStyle = fills[1];
      ctx.fill(paths[1][1]);
      ctx.translate(-x, -y);
    };
    const parts = paths.map(([path], i): Part => ({ path, fill: fills[i] }));
    return { x: random() * SCREEN.width, y: random() * SCREEN.height, width: 24, height: 24, draw, parts };
  };
  return wandering(numbered(Array.from({ length: 5000 }, icon)), moved, 3, random);
}

/** Every circle takes the colour of the next. */
export function restyled(): World {
  const { shapes } = circles(0);
  return {
    shapes,
    step(observer) {
      const first = shapes[0].color;
      for (const shape of shapes) {
        shape.color = shapes[shape.index + 1]?.color ?? first;
        observer.restyled?.(shape);
      }
    },
  };
}

/** 100,000 circles, of which 10,000 are in sight. The view goes to and fro. */
function viewed(viewAt: (swing: number) => { x: number; y: number; scale: number }): World {
  let steps = 0;
  return {
    shapes: circles(0, 10).shapes,
    step: (observer) => observer.viewed?.(viewAt(Math.abs((steps++ % 8) - 4))),
  };
}

export const panned = (): World => viewed((swing) => ({ x: 4 * swing, y: 2 * swing, scale: 1 }));
export const zoomed = (): World => viewed((swing) => ({ x: 0, y: 0, scale: 1 + swing / 500 }));
