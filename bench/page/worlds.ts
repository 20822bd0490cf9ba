// What gets drawn, and how it changes. Each contender has a world of its own, from the same seed.
import type { Rect, Size, View } from 'touchup';
import { seededRandom } from '../../scripts/random.ts';

export const SCREEN: Size = { width: 1920, height: 1080 };
export const SCREEN_RECT: Rect = { x: 0, y: 0, ...SCREEN };

type Context = CanvasRenderingContext2D;

/** One element of a shape, for the libraries that are told what to draw. */
export interface Part {
  path?: string;
  image?: HTMLCanvasElement;
  text?: string;
  fill?: string;
  stroke?: string;
  lineWidth?: number;
}

export interface Shape extends Rect {
  readonly index: number;
  color: string;
  /** Without them, it is a circle. */
  parts?: Part[];
  /** Draws with its top left corner at (x, y). */
  draw(ctx: Context, x: number, y: number): void;
}

export interface Observer {
  /** The shape has changed, and moved by (dx, dy). */
  changed(shape: Shape, dx: number, dy: number): void;
  scrolled?(dy: number): void;
  restyled?(shape: Shape): void;
  viewed?(view: View): void;
}

export interface World {
  shapes: Shape[];
  /** One frame's changes. */
  step(observer: Observer): void;
}

type Random = () => number;

export const hue = (random: Random, alpha = 1): string =>
  `hsla(${Math.floor(random() * 360)}, 70%, 50%, ${alpha})`;

/** Each frame, the next `count` of the movers go up to `reach` pixels each way. */
export function wandering(
  shapes: Shape[],
  count: number,
  reach: number,
  random: Random,
  movers = shapes,
): World {
  let next = 0;
  return {
    shapes,
    step(observer) {
      for (let i = 0; i < count; i++) {
        const shape = movers[next++ % movers.length];
        const dx = (random() * 2 - 1) * reach;
        const dy = (random() * 2 - 1) * reach;
        shape.x += dx;
        shape.y += dy;
        observer.changed(shape, dx, dy);
      }
    },
  };
}

function circle(index: number, random: Random, spread: number): Shape {
  const radius = 4 + random() * 8;
  const color = hue(random, 0.6);
  return {
    index,
    x: random() * SCREEN.width * spread - radius,
    y: random() * SCREEN.height * spread - radius,
    width: 2 * radius,
    height: 2 * radius,
    color,
    draw(ctx, x, y) {
      ctx.fillStyle = this.color;
      ctx.beginPath();
      ctx.arc(x + radius, y + radius, radius, 0, 2 * Math.PI);
      ctx.fill();
    },
  };
}

/** 10,000 for each screen of area. Only those that start on the screen move. */
export function circles(moved: number, screens = 1): World {
  const random = seededRandom(1);
  const shapes = Array.from({ length: 10_000 * screens }, (_, index) =>
    circle(index, random, Math.sqrt(screens)),
  );
  const onScreen = shapes.filter(({ x, y }) => x < SCREEN.width && y < SCREEN.height);
  return wandering(shapes, moved, 3, random, onScreen);
}

/** 24 × 54 cells of a number each. */
export function textGrid(changed: number): World {
  const random = seededRandom(2);
  const values = Array.from({ length: 24 * 54 }, () => random() * 1e4);
  const shapes = values.map(
    (_, index): Shape => ({
      index,
      x: (index % 24) * 80,
      y: Math.floor(index / 24) * 20,
      width: 79,
      height: 19,
      color: index % 48 < 24 ? '#fff' : '#eef',
      draw(ctx, x, y) {
        ctx.fillStyle = this.color;
        ctx.fillRect(x, y, 79, 19);
        ctx.fillStyle = '#123';
        ctx.font = '13px sans-serif';
        ctx.fillText(values[index].toFixed(2), x + 6, y + 14);
      },
    }),
  );
  const shuffled = shapes.toSorted((a, b) => values[a.index] - values[b.index]);
  let next = 0;
  return {
    shapes,
    step(observer) {
      for (let i = 0; i < changed; i++) {
        const shape = shuffled[next++ % shuffled.length];
        values[shape.index] = random() * 1e4;
        observer.changed(shape, 0, 0);
      }
    },
  };
}

/** Thirty translucent pictures of 640 × 480. */
function pictures(random: Random): Shape[] {
  return Array.from({ length: 30 }, (_, index) => {
    const image = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
    const source = image.getContext('2d') as Context;
    const gradient = source.createLinearGradient(0, 0, 640, 480);
    for (const stop of [0, 1]) gradient.addColorStop(stop, hue(random, 0.9));
    source.fillStyle = gradient;
    source.fillRect(0, 0, 640, 480);
    const [x, y] = [random() * 1600 - 160, random() * 840 - 120];
    return {
      index,
      x,
      y,
      width: 640,
      height: 480,
      color: '',
      draw: (ctx, x, y) => ctx.drawImage(image, x, y),
    };
  });
}

export function images(moved: number): World {
  const random = seededRandom(3);
  return wandering(pictures(random), moved, 3, random);
}

/** Small damage over large shapes. */
export function circlesOverImages(moved: number): World {
  const random = seededRandom(3);
  const movers = Array.from({ length: moved }, (_, index) => circle(30 + index, random, 1));
  return wandering([...pictures(random), ...movers], moved, 3, random, movers);
}

/** Rows of text that go up by `speed` pixels a frame. One that leaves comes back at the bottom. */
export function list(speed: number): World {
  const rowHeight = 20;
  const rows = SCREEN.height / rowHeight + 2;
  const shapes = Array.from(
    { length: rows },
    (_, index): Shape => ({
      index,
      x: 0,
      y: index * rowHeight,
      width: SCREEN.width,
      height: rowHeight,
      color: index % 2 ? '#fff' : '#eef',
      draw(ctx, x, y) {
        ctx.fillStyle = this.color;
        ctx.fillRect(x, y, SCREEN.width, rowHeight);
        ctx.fillStyle = '#123';
        ctx.font = '13px sans-serif';
        for (let column = 0; column < 8; column++)
          ctx.fillText(`Row ${index}, column ${column} of the list`, x + column * 240 + 6, y + 14);
      },
    }),
  );
  return {
    shapes,
    step(observer) {
      for (const shape of shapes) shape.y += (shape.y - speed <= -rowHeight ? rows * rowHeight : 0) - speed;
      observer.scrolled?.(-speed);
    },
  };
}
