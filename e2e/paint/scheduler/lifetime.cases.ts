// What a scheduler makes of a canvas that others wipe, and what it leaves behind.
import { PaintScheduler } from 'touchup';
import { addCanvas, assertEmpty, box, each, equal, frames, rect, stage } from '../../kit/index.ts';

const WIPES = {
  width: (canvas) => Object.assign(canvas, { width: canvas.width }),
  attribute: (canvas) => canvas.setAttribute('height', canvas.height),
  reset: (canvas) => canvas.getContext('2d').reset(),
};
const sizeOnPage = (canvas) => [canvas.offsetWidth, canvas.offsetHeight];
const paint = (ctx) => ctx.fillRect(0, 0, 9, 9);

export default {
  ...each('a wiped canvas is repainted by the next frame that is asked for', Object.keys(WIPES), (way) => {
    const { canvas, scheduler, check } = stage([box(9, 9, 40, 40), box(200, 99, 40, 40)]);
    WIPES[way](canvas);
    scheduler.invalidate(rect(9, 9, 2, 2));
    equal(check().full, true);
    scheduler.invalidate(rect(9, 9, 2, 2));
    equal(check().full, false);
  }),

  'so is an OffscreenCanvas'() {
    const { canvas, scheduler } = stage([box(9, 9, 40, 40)], {}, new OffscreenCanvas(1, 1));
    WIPES.width(canvas);
    scheduler.requestFrame();
    equal(scheduler.flush().full, true);
    assertEmpty(scheduler.verify(), 'verify');
  },

  ...each(
    'dispose gives the style back, and keeps the size on the page',
    [
      ['width: 50%; height: 80px;', 2, 'width: 50%; height: 80px;'],
      ['width: 200px;', 2, 'width: 200px;'],
      [null, 1, null],
      [null, 2, 'box-sizing: content-box; width: 300px;'],
    ],
    ([style, pixelRatio, left]) => {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      if (style) canvas.setAttribute('style', style);
      const before = sizeOnPage(canvas);
      new PaintScheduler(canvas, { paint, pixelRatio }).dispose();
      equal([canvas.getAttribute('style'), sizeOnPage(canvas)], [left, before]);
      equal(canvas.getContext('2d').lineDashOffset, 0);
    },
  ),

  async 'resize without a size follows the element again'() {
    const holder = document.body.appendChild(document.createElement('div'));
    const canvas = holder.appendChild(addCanvas());
    holder.style.width = '200px';
    canvas.style.cssText = 'width: 100%; height: 50px';
    const scheduler = new PaintScheduler(canvas, { paint, pixelRatio: 1 });
    scheduler.resize({ width: 400, height: 300 }, 2);
    equal([canvas.width, canvas.height], [800, 600]);
    scheduler.resize();
    equal([canvas.width, canvas.height, scheduler.pixelRatio], [200, 50, 1]);
    holder.style.width = '240px';
    await frames(3);
    equal([canvas.width, scheduler.size.width], [240, 240]);
  },

  'an export is settled'() {
    const stats = [];
    const shapes = [box(9, 9, 40, 40)];
    const { canvas, move, check } = stage(shapes, { onFrame: (each) => stats.push(each.full) });
    move(shapes[0], 3, 3);
    check();
    canvas.toDataURL();
    equal(stats, [true, false, true]);
  },
};
