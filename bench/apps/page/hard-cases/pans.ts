import { type App, animateOn, hue, listOf, pause, randomIn, type Steps, WINDOW } from '../app.ts';
import { type Context, contextOf } from '../dots.ts';

interface Board {
  count: number;
  speed?: number;
  shape?: (ctx: Context, x: number, y: number) => void;
  before?: (ctx: Context) => void;
  after?: (ctx: Context) => unknown;
}

function dot(ctx: Context, x: number, y: number): void {
  ctx.beginPath();
  ctx.arc(x, y, 6, 0, 2 * Math.PI);
  ctx.fill();
}

function sky(ctx: Context): void {
  const gradient = ctx.createLinearGradient(0, 0, WINDOW.width, 0);
  gradient.addColorStop(0, 'white');
  gradient.addColorStop(1, 'skyblue');
  ctx.fillStyle = gradient;
  ctx.fillRect(0, 0, WINDOW.width, WINDOW.height);
}

const BOARDS: Record<string, Board> = {
  '200 dots': { count: 200 },
  '1,000 dots': { count: 1000 },
  '2,000 dots': { count: 2000 },
  '5,000 dots': { count: 5000 },
  '5,000 small squares': { count: 5000, shape: (ctx, x, y) => ctx.fillRect(x, y, 4, 4) },
  '1,500 labels': { count: 1500, shape: (ctx, x, y) => ctx.fillText('a label', x, y) },
  '5,000 dots, by fractions of a pixel': { count: 5000, speed: 2.3 },
  '5,000 dots over a fixed gradient': { count: 5000, before: sky },
  '5,000 dots, with a read after each frame': { count: 5000, after: (ctx) => ctx.getImageData(0, 0, 1, 1) },
};

/** Each board is panned on a canvas of its own, so that none inherits the governor's view of another. */
export default function pans(host: HTMLElement): App {
  function* pan({ count, speed = 2, shape = dot, before, after }: Board): Steps {
    host.replaceChildren();
    const ctx = contextOf(WINDOW, host);
    const places = listOf(count, () =>
      [randomIn(-260, WINDOW.width), randomIn(0, WINDOW.height)].map(Math.round),
    );
    yield pause(0);
    yield* animateOn((step) => {
      ctx.clearRect(0, 0, WINDOW.width, WINDOW.height);
      before?.(ctx);
      for (const [i, [x, y]] of places.entries()) {
        ctx.fillStyle = hue(i);
        shape(ctx, x + speed * step, y);
      }
      after?.(ctx);
    });
  }
  const boards = Object.entries(BOARDS).map(([name, board]) => [name, () => pan(board)]);
  return { interactions: Object.fromEntries(boards) };
}
