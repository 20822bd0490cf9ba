// What browsers do by themselves, with no code of the library. Each is the reason for a bound or a detour.

import { Region } from 'touchup';
import {
  assert,
  assertClose,
  assertSamePicture,
  blankContext,
  differing,
  each,
  equal,
  fullRepaint,
  IS_GPU,
  RASTERISER,
  rect,
  seeded,
  snapshot,
} from '../kit/index.ts';
import { FAR_AWAY } from './far-away.ts';

export default {
  'on a GPU, and only there, a shape changes by a sample with the shapes drawn before it'() {
    const { range } = seeded(1);
    const ellipses = Array.from({ length: 2500 }, (_, i) => [
      (i % 50) * 30 + range(15, 16),
      Math.floor(i / 50) * 30 + range(15, 16),
      range(0.1, 13),
      range(0.1, 13),
      range(0, 3),
    ]);
    // The top row is drawn or not, and then cleared.
    const [alone, after] = [50, 0].map((first) =>
      fullRepaint({ width: 1500, height: 1500 }, (ctx) => {
        for (const ellipse of ellipses.slice(first)) {
          ctx.beginPath();
          ctx.ellipse(...ellipse, 0, 7);
          ctx.fill();
        }
        ctx.clearRect(0, 0, 1500, 30);
      }),
    );
    equal(!differing(alone, after, 1).isEmpty, IS_GPU, 'differs');
    assertSamePicture(alone, after, 'exact');
  },

  'on the GPU path, and only there, a stroke under a curved clip may wipe what was drawn earlier'() {
    const { range } = seeded(3);
    const point = () => [range(250, 280), range(250, 280)];
    // It takes several tries: the same drawing is spared in a fresh browser, and wiped the next time.
    const wiped = Array.from({ length: 20 }, () => {
      const ctx = blankContext(320, 320);
      ctx.fillRect(0, 0, 200, 200);
      snapshot(ctx.canvas);
      ctx.arc(265, 265, range(5, 20), 0, 7);
      ctx.clip();
      ctx.beginPath();
      ctx.moveTo(...point());
      ctx.bezierCurveTo(...point(), ...point(), ...point());
      ctx.lineWidth = 3;
      ctx.stroke();
      return snapshot(ctx.canvas).data[3] === 0;
    });
    equal(wiped.includes(true), RASTERISER === 'gpu', 'wiped');
  },

  'on a GPU, and only there, a shape may ink a pixel outside the clip'() {
    const { range } = seeded(2);
    const ctx = blankContext(400, 300);
    const blank = snapshot(ctx.canvas);
    ctx.save();
    ctx.rect(20, 20, 300, 200);
    ctx.clip();
    for (let i = 0; i < 400; i++) {
      const radius = range(0.05, 2);
      ctx.beginPath();
      ctx.arc(range(30, 300), 20 + radius + range(0, 0.1), radius, 0, 2 * Math.PI);
      ctx.fill();
      ctx.fillRect(20 + range(0, 0.1), range(30, 200), range(0.1, 2), range(0.1, 2));
    }
    ctx.restore();
    ctx.clearRect(20, 20, 300, 200);
    equal(!differing(snapshot(ctx.canvas), blank).isEmpty, IS_GPU, 'leaks');
    ctx.clearRect(16, 16, 308, 208);
    assertClose(snapshot(ctx.canvas), blank, 0, 'more than four pixels out');
  },

  "on Chromium's GPU path, and only there, rectangles that a clip cuts leave lone pixels, if the canvas was cleared"() {
    const [fresh, cleared] = [false, true].map((clears) =>
      fullRepaint({ width: 1600, height: 60 }, (ctx) => {
        const { range } = seeded(4);
        if (clears) ctx.clearRect(0, 0, 1600, 60);
        Object.assign(ctx, { lineWidth: 2 }).stroke(new Path2D('M0 0l4 1l-3 3'));
        ctx.rect(0, 9, 1600, 20);
        ctx.clip();
        for (let x = 20; x < 1590; x += 20) ctx.fillRect(x + range(0, 1), 29 - 9 * range(0, 1) ** 2, 9, 19);
      }),
    );
    const outside = differing(cleared, fresh, 8).subtract(rect(0, 9, 1600, 20));
    equal(
      outside.components().some(({ area }) => area === 1),
      RASTERISER === 'gpu',
      'strays',
    );
  },

  ...each(
    "on Chromium's GPU path, and only there, a drawing may change edges all over the canvas",
    Object.keys(FAR_AWAY),
    (name) => {
      const [draw, multisamples] = FAR_AWAY[name];
      const [alone, beside] = [() => {}, draw].map((other) =>
        fullRepaint({ width: 400, height: 300 }, (ctx) => {
          ctx.save();
          other(ctx);
          ctx.restore();
          ctx.rotate(0.5);
          ctx.fillRect(350, -50, 40, 20);
        }),
      );
      equal(
        differing(alone, beside, 1).intersects(rect(300, 100, 100, 200)),
        multisamples && RASTERISER === 'gpu',
      );
    },
  ),

  "on Chromium's GPU path, and only there, a stroke just off the canvas multisamples it, and a blur ends that"() {
    const edgesAfter = (...steps) =>
      fullRepaint({ width: 400, height: 300 }, (ctx) => {
        for (const step of steps) {
          ctx.save();
          step(ctx);
          ctx.restore();
        }
        ctx.rotate(0.5);
        ctx.fillRect(350, -50, 40, 20);
      });
    const stroke = (ctx) => Object.assign(ctx, { lineWidth: 9 }).stroke(new Path2D('M-40 9l20 20l-20 20'));
    const blur = (ctx) =>
      Object.assign(ctx, { shadowColor: 'red', shadowBlur: 6 }).fill(new Path2D('M9 9h90l-70 9l-9 70z'));
    const changesEdges = (...steps) =>
      differing(edgesAfter(), edgesAfter(...steps), 1).intersects(rect(300, 100, 100, 200));
    equal([changesEdges(stroke), changesEdges(stroke, blur)], [RASTERISER === 'gpu', false]);
  },

  'on a GPU, and only there, two shapes that share a row of pixels may be drawn out of order'() {
    const [alone, after] = [false, true].map((hasCompany) =>
      fullRepaint({ width: 400, height: 300 }, (ctx) => {
        ctx.lineWidth = 2;
        if (hasCompany) ctx.strokeRect(9.5, 9.5, 20, 20);
        Object.assign(ctx, { fillStyle: 'orange' }).fillRect(200.5, 100, 40, 16.5);
        ctx.strokeRect(200.5, 117.7, 40, 20);
      }),
    );
    equal(differing(alone, after, 1).intersects(rect(190, 116, 60, 1)), IS_GPU);
  },

  'in WebKit, and only there, the edge of a clip depends on what was first drawn under it'() {
    const [alone, after] = [false, true].map((isCleared) =>
      fullRepaint({ width: 420, height: 300 }, (ctx) => {
        ctx.arc(200, 150, 190, 0, 7);
        ctx.clip();
        if (isCleared) ctx.clearRect(0, 0, 420, 300);
        ctx.beginPath();
        ctx.arc(321.1, 5.75, 3.5, 0, 7);
        ctx.fill();
      }),
    );
    equal(!differing(alone, after, 1).isEmpty, RASTERISER === 'webkit');
  },

  "on Chromium's GPU path, and only there, a blurred shadow under a thin clip may wipe what was drawn before"() {
    const isWiped = () => {
      const ctx = blankContext(420, 300);
      ctx.fillRect(100, 260, 30, 30);
      ctx.transform(1, 0.5, 0.6, 1, 0, 0);
      ctx.quadraticCurveTo(5, -9, 0, 19);
      ctx.clip();
      Object.assign(ctx, { shadowColor: 'black', shadowBlur: 8 }).fillRect(2, -19, 99, 99);
      ctx.strokeRect(0, 0, 10, 9);
      return !Region.fromImageData(snapshot(ctx.canvas)).intersects(rect(100, 260, 30, 30));
    };
    // The first few tries in a browser come out right.
    equal(Array.from({ length: 8 }, isWiped).includes(true), RASTERISER === 'gpu');
  },

  "on Chromium's GPU path, and only there, clearing with source-in leaves a trace at the edges"() {
    const ctx = blankContext(400, 300);
    ctx.fillRect(0, 0, 400, 300);
    snapshot(ctx.canvas);
    Object.assign(ctx, { fillStyle: '#0000', globalCompositeOperation: 'source-in' }).fillRect(
      -9,
      -9,
      500,
      400,
    );
    ctx.globalCompositeOperation = 'source-over';
    ctx.stroke(new Path2D('M99 99h9v9'));
    const left = Region.fromImageData(snapshot(ctx.canvas)).subtract(rect(1, 1, 398, 298));
    equal(!left.isEmpty, RASTERISER === 'gpu', 'a trace');
  },

  'outside Chromium, the metrics of a text of two directions do not hold its ink'() {
    const ctx = Object.assign(blankContext(300, 99), { font: 'italic 60px serif', direction: 'rtl' });
    ctx.fillText('Wf.', 200, 70);
    const { x, width } = Region.fromImageData(snapshot(ctx.canvas)).bounds;
    const beyond = x + width - (200 + ctx.measureText('Wf.').actualBoundingBoxRight);
    equal(beyond > 2, RASTERISER === 'firefox' || RASTERISER === 'webkit', `${beyond} pixels beyond`);
  },

  'Chromium takes a canvas off the GPU when it is read, and no other rasteriser changes'() {
    const ctx = blankContext(400, 300);
    const [before, after] = [0, 6].map((reads) => {
      for (let i = 0; i < reads; i++) ctx.getImageData(0, 0, 1, 1);
      ctx.clearRect(0, 0, 400, 300);
      ctx.fill(new Path2D('M9 50a40 40 0 1 0 0-.1z'));
      return snapshot(ctx.canvas);
    });
    assert(
      differing(before, after).isEmpty === (RASTERISER !== 'gpu'),
      'the pixels do not show the rasteriser',
    );
  },
};
