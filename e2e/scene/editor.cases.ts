// Transforms, fades, new parents, bounds and exports: what they cost, and what they refuse.
import { Region, Scene } from 'touchup';
import {
  addCanvas,
  addHtml,
  assert,
  assertEmpty,
  assertSamePicture,
  blankContext,
  each,
  equal,
  fullRepaint,
  inBothModes,
  plainBeside,
  rect,
  snapshot,
  throws,
} from '../kit/index.ts';

const SIZE = { width: 320, height: 240 };
const create = (options = {}, canvas = addCanvas()) =>
  new Scene(canvas, { size: SIZE, pixelRatio: 1, ...options });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);
const filled = (fillStyle) => (ctx) => square(Object.assign(ctx, { fillStyle }));
const pixelAt = (canvas, x, y) => [
  ...snapshot(canvas)
    .data.subarray(4 * (y * canvas.width + x))
    .slice(0, 4),
];
const isNear = (pixel, expected) => pixel.every((level, i) => Math.abs(level - expected[i]) <= 1);

/** 100 by 100 squares, 30 apart. */
function addGrid(parent) {
  const runs = { measured: 0, painted: 0 };
  function draw(ctx) {
    runs[Object.getPrototypeOf(ctx) === CanvasRenderingContext2D.prototype ? 'painted' : 'measured']++;
    square(ctx);
  }
  const cells = Array.from({ length: 10_000 }, (_, i) =>
    parent.add({ x: (i % 100) * 30, y: Math.floor(i / 100) * 30, draw }),
  );
  return { runs, cells };
}

const STYLES = { scale: { scale: 0.7 }, rotation: { rotation: 0.3 }, opacity: { opacity: 0.5 } };

export default {
  ...each("a parent's change measures nothing, and draws what is in sight", Object.keys(STYLES), (name) => {
    const scene = create();
    const graph = scene.add({});
    const { runs } = addGrid(graph);
    scene.scheduler.flush();
    equal(runs.measured, 10_000);
    Object.assign(runs, { measured: 0, painted: 0 });
    graph.update(STYLES[name]);
    scene.scheduler.flush();
    assert(runs.measured === 0 && runs.painted > 50 && runs.painted < 250, JSON.stringify(runs));
    assertEmpty(scene.scheduler.verify(), 'stale');
  }),

  ...each('a change within a subtree repaints only its surroundings', Object.keys(STYLES), (name) => {
    const scene = create();
    const { runs, cells } = addGrid(scene.add(STYLES[name]));
    scene.scheduler.flush();
    runs.painted = 0;
    cells[304].x += 3;
    const { paintedPixels } = scene.scheduler.flush();
    assert(paintedPixels < 40 * 40 && runs.painted <= 5, `${paintedPixels} pixels, ${runs.painted} cells`);
    assertEmpty(scene.scheduler.verify(), 'stale');
  }),

  'a subtree that moves to another parent is not measured anew, and keeps its options'() {
    const scene = create();
    const [group, frame] = [scene.add({ x: 5, z: 2, opacity: 0.5 }), scene.add({ x: 40, scale: 2 })];
    const { runs } = addGrid(group);
    const last = frame.add({ z: 2, draw: square });
    scene.scheduler.flush();
    runs.measured = 0;
    equal(frame.add(group) === group, true);
    scene.scheduler.flush();
    equal(
      [runs.measured, group.x, group.opacity, group.toCanvas({ x: 0, y: 0 })],
      [0, 5, 0.5, { x: 50, y: 0 }],
    );
    assert(group.parent === frame && frame.children[0] === last && scene.children.length === 1, 'the tree');
    assertEmpty(scene.scheduler.verify(), 'stale');
  },

  'an item is found in its new parent, however often either has been searched'() {
    for (let searches = 0; searches < 9; searches++) {
      const scene = create();
      const [from, to] = [0, 100].map((x) => scene.add({ x, clip: rect(0, 0, 50, 50) }));
      const item = from.add({ draw: square });
      to.add({ y: 30, draw: square });
      for (let i = 0; i < searches; i++) scene.itemsAt(5, 5);
      to.add(item);
      for (let i = 0; i < 9; i++) equal(scene.itemsAt(105, 5).length, 1);
    }
  },

  ...inBothModes({
    'the parts of a fade do not show through each other'(mode) {
      for (const alpha of [true, false]) {
        const canvas = addCanvas();
        canvas.getContext('2d', { alpha });
        const scene = create({ mode, background: 'white' }, canvas);
        const dialog = scene.add({ opacity: 0.6 });
        dialog.add({ draw: filled('red') });
        const top = dialog.add({ x: 60, draw: filled('blue') });
        scene.scheduler.flush();
        top.x = 10;
        scene.scheduler.flush();
        const pixels = [5, 15, 35].map((x) => pixelAt(canvas, x, 5));
        const expected = [
          [255, 102, 102, 255],
          [102, 102, 255, 255],
          [255, 255, 255, 255],
        ];
        assert(
          pixels.every((pixel, i) => isNear(pixel, expected[i])),
          JSON.stringify(pixels),
        );
        assertEmpty(scene.scheduler.verify(), 'stale');
      }
    },
  }),

  "a fade has the fonts of the canvas's page"() {
    addHtml('<style>canvas { font-size: 40px }</style>');
    const scene = create({ background: 'white' });
    const draw = (ctx) => Object.assign(ctx, { font: '1em serif' }).fillText('Forty', 20, 60);
    scene.add({ opacity: 0.5, draw });
    scene.scheduler.flush();
    const { canvas } = scene.scheduler;
    const expected = plainBeside(canvas, (ctx) => {
      Object.assign(ctx, { fillStyle: 'white' }).fillRect(0, 0, SIZE.width, SIZE.height);
      draw(Object.assign(ctx, { fillStyle: 'black', globalAlpha: 0.5 }));
    });
    assertSamePicture(snapshot(canvas), expected, 'clip');
  },

  'an error within a fade leaves no trace once it is mended'() {
    const scene = create({ background: 'teal' });
    const item = scene.add({ opacity: 0.5 }).add({ draw: square });
    scene.scheduler.flush();
    item.draw = (ctx) => [square(ctx), ctx.nope()];
    throws(() => scene.scheduler.flush(), /nope/);
    item.draw = filled('red');
    scene.scheduler.flush();
    assertEmpty(scene.scheduler.verify(), 'stale');
  },

  'a shadow keeps its size when its item shrinks or turns, and leaves nothing behind'() {
    const scene = create();
    const draw = (ctx) => square(Object.assign(ctx, { shadowColor: 'red', shadowOffsetX: 40 }));
    const group = scene.add({ x: 100, y: 100 });
    const items = [group.add({ draw }), group.add({ draw, y: 30, bounds: rect(0, 0, 60, 20) })];
    for (const changes of [{ scale: 0.25 }, { rotation: 2 }, { scale: 1 }]) {
      group.update(changes);
      scene.scheduler.flush();
      for (const item of items) item.x += 9;
      scene.scheduler.flush();
      assertEmpty(scene.scheduler.verify(), JSON.stringify(changes));
    }
  },

  'getBounds is tight, follows changes before a frame, and gives zeros for no ink'() {
    const scene = create({ pixelRatio: 2 });
    const group = scene.add({ x: 10, y: 10, scale: 4 });
    equal(group.getBounds(), rect(0, 0, 0, 0));
    function draw(ctx) {
      ctx.roundRect(0, 0, 20, 10, 3);
      Object.assign(ctx, { lineWidth: 2, lineJoin: 'round' }).stroke();
    }
    const card = group.add({ x: 1, y: 1, draw });
    equal(group.getBounds(), rect(10, 10, 88, 48));
    group.update({ scale: 1, rotation: Math.PI / 2 });
    equal(card.getBounds(), rect(-2, 10, 12, 22));
    card.visible = false;
    equal(group.getBounds(), rect(0, 0, 0, 0));
  },

  'drawTo draws what is out of sight, leaves the context as it was, and causes no frame'() {
    const scene = create({ background: 'ivory' });
    scene.add({ x: 500, y: 500, draw: square });
    scene.setView({ x: -70, scale: 3 });
    scene.scheduler.flush();
    const ctx = Object.assign(blankContext(80, 80), { fillStyle: '#ff0000', globalAlpha: 0.5 });
    ctx.setTransform(2, 0, 0, 2, -990, -990);
    scene.drawTo(ctx);
    const expected = fullRepaint(ctx.canvas, (plain) => plain.fillRect(10, 10, 40, 40), 1, 'ivory');
    assertSamePicture(snapshot(ctx.canvas), expected, 'exact');
    equal([ctx.fillStyle, ctx.globalAlpha, ctx.getTransform().e], ['#ff0000', 0.5, -990]);
    equal(scene.scheduler.flush(), undefined);
  },

  ...inBothModes({
    'a minimap is an item that draws another'(mode) {
      const scene = create({ mode, background: 'white' });
      const graph = scene.add({ x: 30 });
      const card = graph.add({ opacity: 0.5, draw: filled('red') });
      graph.add({ x: 100, clip: rect(0, 0, 10, 10), background: 'blue' });
      const minimap = scene.add({
        y: 200,
        scale: 0.5,
        clip: rect(0, 0, 200, 60),
        draw: (ctx) => graph.drawTo(ctx),
      });
      scene.scheduler.flush();
      card.x = 40;
      minimap.invalidate();
      scene.scheduler.flush();
      const pixels = [2, 25, 52].map((x) => pixelAt(scene.scheduler.canvas, x, 202));
      const expected = [
        [255, 255, 255, 255],
        [255, 127, 127, 255],
        [0, 0, 255, 255],
      ];
      assert(
        pixels.every((pixel, i) => isNear(pixel, expected[i])),
        JSON.stringify(pixels),
      );
      assertEmpty(scene.scheduler.verify(), 'stale');
    },
  }),

  'the background can be set, and taken away'() {
    const scene = create({ background: 'red' });
    for (const [color, pixel] of [
      ['blue', [0, 0, 255, 255]],
      [undefined, [0, 0, 0, 0]],
    ]) {
      scene.scheduler.flush();
      scene.background = color;
      scene.scheduler.flush();
      equal([scene.background, pixelAt(scene.scheduler.canvas, 9, 9)], [color, pixel]);
    }
  },

  'every option reads back, nothing else shows, and own properties do no harm'() {
    const scene = create();
    const item = scene.add({});
    const box = rect(1, 2, 30, 40);
    const options = {
      draw: square,
      x: 1,
      y: 2,
      z: 3,
      rotation: 4,
      scale: 5,
      opacity: 0.5,
      visible: false,
      bounds: box,
      opaque: box,
      clip: box,
      cornerRadius: 6,
      background: 'red',
      scrollX: 7,
      scrollY: 8,
      hit: false,
      data: [9],
    };
    Object.assign(item, options);
    for (const [name, value] of Object.entries(options)) equal(item[name], value, name);
    const members =
      'paint parent children add update invalidate invalidateArea toLocal toCanvas getBounds drawTo remove';
    const shown = Object.getOwnPropertyNames(Object.getPrototypeOf(item)).filter(
      (name) => name !== 'constructor',
    );
    equal(
      [Reflect.ownKeys(item), shown.sort()],
      [[], [...Object.keys(options), ...members.split(' ')].sort()],
    );
    Object.assign(item, { visible: true, left: 'a', node: null, record: 0, pane: 1, serial: -1, options: 2 });
    item.x += 9;
    scene.scheduler.flush();
    assertEmpty(scene.scheduler.verify(), 'stale');
  },

  'a scale or an angle of any size is drawn, hit and undone'() {
    const scene = create();
    const outer = scene.add({ x: 50, y: 50, clip: rect(0, 0, 99, 99), cornerRadius: 9, background: 'red' });
    const inner = outer.add({ clip: rect(0, 0, 50, 50), scrollY: 3, opacity: 0.5 });
    inner.add({ draw: square });
    for (const scale of [1e-200, 1e-9, 1e9, 1e200, 1]) {
      for (const rotation of [1e20, 0]) {
        for (const item of [outer, inner]) item.update({ scale, rotation });
        scene.scheduler.flush();
        assertEmpty(scene.scheduler.verify(), `at ${scale}`);
        scene.itemsIn(outer.getBounds());
        scene.itemsAt(55, 55);
        scene.drawTo(blankContext(99, 99));
      }
    }
    equal([scene.itemsAt(60, 60).length, outer.getBounds()], [2, rect(50, 50, 99, 99)]);
  },

  'bad input names the value, and leaves the scene as it was'() {
    const scene = create();
    const parent = scene.add({ x: 7, draw: square });
    const child = parent.add({ x: 30, draw: square });
    const removed = scene.add({ x: 3 });
    const orphan = removed.add({ x: 4 });
    removed.remove();
    scene.scheduler.flush();
    const refusals = [
      [() => parent.update({ x: 50, scale: 0 }), /RangeError: scale .*above 0, got 0/],
      [() => parent.update({ scale: Infinity }), /RangeError: scale .*Infinity/],
      [() => Object.assign(parent, { opacity: 2 }), /RangeError: opacity .*got 2/],
      [() => Object.assign(parent, { opacity: undefined }), /TypeError: opacity .*undefined/],
      [() => parent.add({ opacity: '0.5' }), /TypeError: opacity .*"0.5"/],
      [() => parent.update({ rotation: NaN }), /RangeError: rotation .*NaN/],
      [() => parent.update({ cornerRadius: -1 }), /RangeError: cornerRadius .*-1/],
      [() => parent.update({ cornerRadius: 8 }), /TypeError: clip .*cornerRadius 8/],
      [
        () => parent.update({ cornerRadius: 8, clip: Region.fromRect(rect(0, 0, 9, 9)) }),
        /TypeError: clip .*cornerRadius 8/,
      ],
      [() => parent.update({ data: 1, hit: 'no' }), /TypeError: hit .*"no"/],
      [() => child.add(parent), /item at \(7, 0\) to its own subtree/],
      [() => scene.add([child]), /TypeError: item must be one item/],
      [() => parent.add(parent), /own subtree/],
      [() => create().add(child), /item at \(30, 0\).*another scene/],
      [() => parent.add(removed), /item at \(3, 0\).*removed/],
      [() => parent.add(orphan), /item at \(4, 0\).*removed/],
      [() => removed.add(child), /item at \(3, 0\).*removed/],
      [() => Object.assign(scene, { background: 'whte' }), /background .*"whte"/],
      [() => scene.drawTo(addCanvas()), /TypeError: ctx .*2D context/],
    ];
    for (const [call, pattern] of refusals) throws(call, pattern);
    equal(
      [parent.x, parent.scale, parent.opacity, parent.data, scene.background],
      [7, 1, 1, undefined, undefined],
    );
    assert(
      child.parent === parent && parent.children.length === 1 && scene.children.length === 1,
      'the tree',
    );
    equal(scene.scheduler.flush(), undefined);
  },
};
