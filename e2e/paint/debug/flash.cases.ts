import { flashRepaints, Region } from 'touchup';
import { addCanvas, box, equal, frames, snapshot, stage } from '../../kit/index.ts';

export default {
  async 'the overlay flashes repaints over the canvas without touching it'() {
    const parent = document.body.appendChild(document.createElement('div'));
    parent.style.cssText = 'position: relative; margin: 33px; padding: 11px';
    const shape = box(50, 50, 20, 20);
    const { canvas, scheduler, move, check } = stage(
      [shape],
      {},
      addCanvas('border: 3px solid; padding: 2px', parent),
    );
    const stop = flashRepaints(scheduler);
    move(shape, 4, 0);
    const { rects } = scheduler.flush();
    await frames(1);
    const overlay = canvas.nextElementSibling;
    const [under, over] = [canvas, overlay].map((element) => element.getBoundingClientRect());
    equal([over.x - under.x, over.y - under.y, over.width], [5, 5, 320]);
    equal([...Region.fromImageData(snapshot(overlay))], rects);
    equal(document.elementFromPoint(over.x + 60, over.y + 60) === canvas, true);
    equal(check('exact'), undefined);
    stop();
    equal(overlay.isConnected, false);
  },
};
