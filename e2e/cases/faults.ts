// Kinds of fault that dirty-rectangle renderers are known for, each in both modes.
import { PaintScheduler, Scene } from 'touchup';
import {
  addCanvas,
  addIframe,
  assert,
  assertSamePicture,
  box,
  disc,
  each,
  equal,
  frames,
  fullRepaint,
  label,
  MODES,
  nextFrame,
  RASTERISER,
  rect,
  seeded,
  snapshot,
  spying,
  stage,
  throws,
  withProperty,
} from './kit.ts';
import { scrollingList } from './scrolling.ts';

const INK_OUTSIDE = {
  miter(ctx) {
    Object.assign(ctx, { lineWidth: 10, lineJoin: 'miter' });
    ctx.moveTo(0, 0);
    ctx.lineTo(60, 0);
    ctx.lineTo(60 - 60 * Math.cos(Math.PI / 12), 60 * Math.sin(Math.PI / 12));
    ctx.stroke();
  },
  shadow(ctx) {
    Object.assign(ctx, { shadowColor: 'black', shadowOffsetX: 22, shadowOffsetY: -14, shadowBlur: 8 });
    ctx.fillRect(0, 0, 30, 30);
  },
  italic(ctx) {
    ctx.font = 'italic 44px serif';
    ctx.fillText('fjÅ', 0, 0);
  },
};

const rows = {
  'two far-apart changes are both redrawn'(mode) {
    const shapes = [box(5, 5, 20, 20), box(280, 170, 20, 20)];
    const { move, check } = stage(shapes, { mode });
    for (const shape of shapes) move(shape, 7, 3);
    assert(check().paintedPixels < 2000, 'the places were merged');
  },

  'a box swept across a label does not erase it'(mode) {
    const sweeper = box(0, 45, 18, 30, '#f008');
    const { move, check } = stage([label('Never changes', 30, 50), sweeper], { mode });
    for (let step = 0; step < 30; step++) {
      move(sweeper, 5.5, 0);
      check();
    }
  },

  'ink outside the geometry is cleaned up'(mode) {
    for (const [name, draw] of Object.entries(INK_OUTSIDE)) {
      for (const pixelRatio of [1, 2]) {
        const canvas = addCanvas();
        const scene = new Scene(canvas, { mode, pixelRatio, size: { width: 320, height: 200 } });
        const item = scene.add({ draw, x: 40, y: 70 });
        scene.scheduler.flush();
        item.update({ x: 170.5, y: 120.25 });
        equal(scene.scheduler.flush().full, false, name);
        const expected = (ctx) => {
          ctx.translate(item.x, item.y);
          draw(ctx);
        };
        assertSamePicture(snapshot(canvas), fullRepaint(canvas, expected, pixelRatio), mode, name);
      }
    }
  },

  'damage that begins where a label ends keeps the label'(mode) {
    for (const pixelRatio of [1, 1.5]) {
      const text = label('Label W', 20.3, 20);
      const { scheduler, check } = stage([text], { mode, pixelRatio });
      for (const gap of [0, 1, 2]) {
        scheduler.invalidate(rect(text.bounds.x + text.bounds.width + gap, 15, 30, 30));
        check();
      }
    }
  },

  'abutting cells show no seams at fractional ratios'(mode) {
    for (const pixelRatio of [1.25, 1.5, 1.75]) {
      const cells = Array.from({ length: 36 }, (_, i) =>
        box(7 + (i % 6) * 23, 7 + Math.floor(i / 6) * 17, 23, 17, 'steelblue'),
      );
      const { scheduler, check } = stage(cells, { mode, pixelRatio, background: 'white' });
      for (const cell of [cells[7], cells[14], cells[28]]) {
        cell.color = 'gold';
        scheduler.invalidate(cell.bounds);
        check();
      }
    }
  },

  'the last column and row are repainted'(mode) {
    const edges = [box(296, 0, 5, 201), box(0, 196, 301, 5)];
    const { canvas, scheduler, check } = stage(edges, {
      mode,
      pixelRatio: 1.35,
      size: { width: 301, height: 201 },
    });
    equal([canvas.width, canvas.height], [406, 271]);
    for (const edge of edges) {
      edge.color = 'lime';
      scheduler.invalidate(edge.bounds);
    }
    equal(check().full, false);
    equal([...snapshot(canvas).data.slice(-4)], [0, 255, 0, 255], 'the last pixel');
  },

  async 'a change of ratio alone gives a sharp bitmap'(mode) {
    const iframe = await addIframe();
    const view = iframe.contentWindow;
    const canvas = addCanvas('width: 200px; height: 100px', view.document.body);
    let media = null;
    const keep = (_, __, list) => {
      media = list;
    };
    await spying(view, 'matchMedia', keep, async () => {
      const { expected } = stage(
        [disc(50, 50, 30)],
        { mode, size: undefined, pixelRatio: undefined },
        canvas,
      );
      for (const zoom of [2, 1.5, 1]) {
        // Zooming an iframe really changes its devicePixelRatio. In WebKit nothing that a page can do does.
        if (RASTERISER === 'webkit') {
          Object.defineProperty(view, 'devicePixelRatio', { configurable: true, value: zoom });
          media.dispatchEvent(new Event('change'));
        } else iframe.style.zoom = zoom;
        await frames(4);
        equal([canvas.width, canvas.clientWidth], [200 * zoom, 200]);
        assertSamePicture(snapshot(canvas), expected(), 'exact');
      }
    });
  },

  'translucency does not build up'(mode) {
    const { scheduler, check } = stage([box(30, 30, 60, 60, '#00f8')], {
      mode,
      background: 'rgb(255 0 0 / 50%)',
    });
    for (let i = 0; i < 100; i++) {
      scheduler.invalidate(rect(20, 20, 40, 40));
      scheduler.invalidate(rect(40 + (i % 7), 40, 40, 40));
      scheduler.flush();
    }
    check('exact');
  },

  'invalidating and scrolling twice in one frame drags nothing along'(mode) {
    const list = scrollingList({ mode });
    list.recolor(3);
    list.scrollBy(0, -30);
    list.recolor(6);
    list.scrollBy(0, 12);
    list.check();
  },

  'a hundred one-pixel scrolls at ratio 1.5 double no rows'(mode) {
    const list = scrollingList({ mode, pixelRatio: 1.5 });
    for (let i = 0; i < 100; i++) {
      list.scrollBy(0, -1);
      list.scheduler.flush();
    }
    list.check();
  },

  async 'no blank frame follows a resize'(mode) {
    const canvas = addCanvas('width: 200px; height: 100px');
    const { scheduler } = stage([box(0, 0, 999, 999)], { mode, size: undefined }, canvas);
    // A later observer runs after the scheduler's, and last of all before the browser paints.
    const shown = [];
    const observer = new ResizeObserver(() => shown.push([canvas.width, snapshot(canvas).data.at(-1)]));
    observer.observe(canvas);
    await frames(2);
    canvas.style.width = '260px';
    await frames(2);
    requestAnimationFrame(() => scheduler.resize({ width: 120, height: 80 }));
    await frames(3);
    observer.disconnect();
    equal(shown, [
      [200, 255],
      [260, 255],
      [120, 255],
    ]);
  },

  async 'a wiped bitmap is repainted after a tab switch'(mode) {
    const { canvas, expected } = stage([disc(50, 50, 30)], { mode });
    for (const [target, type] of [
      [canvas, 'contextrestored'],
      [document, 'visibilitychange'],
    ]) {
      canvas.getContext('2d').reset();
      target.dispatchEvent(new Event(type));
      await frames(2);
      assertSamePicture(snapshot(canvas), expected(), 'exact', type);
    }
  },

  'without animation frames, flush paints and damage stays bounded': (mode) =>
    withProperty(window, 'requestAnimationFrame', { value: () => 0 }, () => {
      const shape = box(0, 0, 10, 10);
      const { scheduler, move, check } = stage([shape], { mode });
      const random = seeded(1);
      for (let i = 0; i < 300_000; i++)
        scheduler.invalidate(rect(random.range(0, 50), random.range(0, 50), 1, 1));
      move(shape, 200, 100);
      assert(check().damage.rectCount < 100, 'the damage was not merged');
    }),

  async 'what the painter invalidates is painted in the next frame'(mode) {
    const damage = [];
    const scheduler = new PaintScheduler(addCanvas(), {
      mode,
      pixelRatio: 1,
      paint: () => damage.length === 0 && scheduler.invalidate(rect(10, 10, 5, 5)),
      onFrame: (stats) => damage.push(stats.damage.bounds),
    });
    scheduler.flush();
    await nextFrame();
    equal(damage, [rect(0, 0, 300, 150), rect(9, 9, 7, 7)]);
  },

  'leaked state never reaches the next frame'(mode) {
    const spoil = (ctx) => {
      Object.assign(ctx, { globalAlpha: 0.3, shadowColor: 'red', shadowOffsetX: 9, font: '40px serif' });
      ctx.translate(13, 7);
      ctx.rect(0, 0, 4, 4);
      ctx.clip();
      ctx.rect(0, 0, 300, 300);
    };
    const leaks = [
      spoil,
      (ctx) => [ctx.save(), spoil(ctx), ctx.save()],
      (ctx) => [ctx.restore(), ctx.restore(), ctx.restore(), ctx.fillRect(0, 0, 999, 999), spoil(ctx)],
      (ctx) => [ctx.reset?.(), spoil(ctx)],
      (ctx) => {
        ctx.save();
        spoil(ctx);
        throw new Error('broken painter');
      },
    ];
    for (const leak of leaks) {
      const shapes = [box(5, 5, 300, 180, '#0808'), disc(40, 40, 15)];
      let misbehave = false;
      const paint = (ctx) => {
        if (misbehave) return leak(ctx);
        // Fills whatever path was left behind.
        ctx.fill();
        for (const shape of shapes) shape.draw(ctx);
      };
      const { scheduler, move, check } = stage(shapes, { mode, paint });
      misbehave = true;
      scheduler.invalidate(rect(30, 30, 9, 9));
      if (leak === leaks.at(-1)) throws(() => scheduler.flush(), /broken painter/);
      else scheduler.flush();
      misbehave = false;
      move(shapes[1], 90, 60);
      equal(check().full, false);
    }
  },

  '5,000 dabs in one frame make a few rectangles'(mode) {
    const dabs = [];
    const { scheduler, check } = stage(dabs, { mode, size: { width: 900, height: 600 } });
    for (let i = 0; i < 5000; i++) {
      dabs.push(box(20 + Math.floor(i / 6), Math.round(300 + 200 * Math.sin(i / 700)), 8, 8));
      scheduler.invalidate(dabs[i].bounds);
    }
    const { rects, paintedPixels, damage } = check();
    assert(
      rects.length < 100 && paintedPixels < 3 * damage.area,
      `${rects.length} rects, ${paintedPixels} pixels`,
    );
  },
};

export const faults = Object.assign({}, ...Object.entries(rows).map(([name, run]) => each(name, MODES, run)));
