// What a gesture costs, what it may look like, and what it leaves behind.
import { flashRepaints, Region } from 'touchup';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  countingBitmaps,
  each,
  equal,
  holdClock,
  rect,
  snapshot,
  sweep,
  throws,
  until,
} from '../kit/index.ts';
import { desk, SIZE } from './desk.ts';
import { assertNearPicture } from './gesture-oracle.ts';
import { modelledScene } from './modelled-scene.ts';

const GESTURES = ['scroll', 'drag', 'dragEach', 'fade', 'turn', 'pan', 'zoom'];
/** After so many frames, a gesture has all its layers. */
const START = 6;

const square =
  (fillStyle, side = 20) =>
  (ctx) =>
    Object.assign(ctx, { fillStyle }).fillRect(0, 0, side, side);
const assertNear = ({ shown, expected }, what = 'in motion') => assertNearPicture(shown(), expected(), what);
const assertExact = ({ shown, expected }, what) => assertSamePicture(shown(), expected(), 'exact', what);
const assertLayered = ({ stats }) => assert(stats.at(-1).drawn, 'the frame has no layers');

/** The first frame that has layers draws far less than an exact one. */
function assertSeeded(staged, gesture) {
  const draws = Array.from({ length: START }, () => staged.play(gesture, 1, () => assertNear(staged)));
  const start = draws[staged.stats.slice(-START).findIndex(({ drawn }) => drawn)];
  assert(start < draws[0] / 2, `the frames have run ${draws} drawings`);
}

/** A desk in the middle of a gesture. */
function during(gesture, options, canvas) {
  const staged = desk(options, canvas);
  staged.play(gesture, START);
  assertLayered(staged);
  return staged;
}

/** The middle of what is green, on black, within a square. */
function middleOfGreen({ data, width }, { x, y }, radius) {
  let [sum, sumX, sumY] = [0, 0, 0];
  for (let row = Math.round(y) - radius; row <= y + radius; row++) {
    for (let column = Math.round(x) - radius; column <= x + radius; column++) {
      const green = data[4 * (row * width + column) + 1];
      [sum, sumX, sumY] = [sum + green, sumX + green * (column + 0.5), sumY + green * (row + 0.5)];
    }
  }
  return { x: sumX / sum, y: sumY / sum };
}

const INSIDE = {
  'a drawing is restyled': ({ buttons }) =>
    Object.assign(buttons.at(-1), { draw: square('red') }).item.invalidate(),
  'a drawing moves': ({ dialog, change }) => change(dialog.children[0], { x: 30 }),
  'a drawing is added': ({ dialog, addDrawing }) => addDrawing(dialog, { x: -30 }, square('red')),
  'a drawing is hidden': ({ dialog, change }) => change(dialog.children[0], { visible: false }),
  'a drawing goes to the top': ({ dialog, change }) => change(dialog.children[0], { z: 1 }),
  'a drawing below is restyled': ({ rows }) =>
    Object.assign(rows[21], { draw: square('red') }).item.invalidate(),
  'the background changes': ({ scene }) => Object.assign(scene, { background: 'pink' }),
};

/** For a large one among items that are moved one by one. */
const AMONG = {
  'falls behind': ({ change }, node) => change(node, { x: node.x - 12 }),
  'is hidden': ({ change }, node) => change(node, { visible: false }),
  'is removed': (_, node) => Object.assign(node, { visible: false }).item.remove(),
  'is restyled': (_, node) => Object.assign(node, { draw: square('red') }).item.invalidate(),
  'is retouched': (_, node) =>
    Object.assign(node, { draw: square('red') }).item.invalidateArea(rect(0, 0, 20, 20)),
  'goes to the bottom': ({ change }, node) => change(node, { z: -1 }),
  'is restyled in a leap': ({ buttons, change }, node) => [
    buttons.toReversed().map((each) => change(each, { x: each.x - 30 })),
    Object.assign(node, { draw: square('red') }).item.invalidateArea(rect(0, 0, 20, 20)),
  ],
  'is faded': ({ change }, node) => change(Object.assign(node, { isPlain: false }), { opacity: 0.1 }),
  'gets a child': ({ addDrawing }, node) => addDrawing(node, { x: 10 }, square('red')),
};

/** A board of text in a group, which is all that the list holds. */
function withWorld(staged = desk()) {
  const { list, rows, add, addDrawing, change } = staged;
  for (const { item } of rows) item.remove();
  list.children = [];
  const world = add(list, {});
  for (let i = 0; i < 900; i++)
    addDrawing(world, { x: 12 * (i % 30) - 80, y: 14 * Math.floor(i / 30) - 60 }, (ctx) =>
      ctx.fillText('W', 0, 0),
    );
  addDrawing(world, { x: 90, y: 120 }, square('teal'));
  change(staged.dialog, { visible: false });
  staged.scene.scheduler.flush();
  staged.pause();
  const pan = () => change(world, { x: world.x - 2.3, y: world.y - 1.4 });
  const zoom = () => change(world, { scale: world.scale * 1.01 });
  const turn = () => change(world, { rotation: world.rotation + 0.03 });
  return { ...staged, world, pan, zoom, turn };
}

const UNDER = {
  'an item is added below': ({ list, addDrawing }) => addDrawing(list, { z: -1 }, square('red', 60)),
  'its pane gets a drawing': ({ list, change }) => change(list, { draw: square('red', 60) }),
  'its pane gets another background': ({ list, change }) => change(list, { background: 'red' }),
  'it is faded': ({ world, change }) => change(world, { opacity: 0.1 }),
  'its pane gets round corners': ({ list, change }) => change(list, { cornerRadius: 60 }),
};

/** Each makes one frame. */
const MEANWHILE = {
  alone: ({ play }) => play('scroll', 1),
  'after a change inside': ({ play, rows, change }) => [change(rows[151], { x: 3 }), play('scroll', 1)],
  'before a change inside': ({ play, steps, rows, change }) =>
    play(() => [steps.scroll(), change(rows[151], { x: 3 })], 1),
  'before a move above': ({ play, steps, dialog, change }) =>
    play(() => [steps.scroll(), change(dialog, { x: 300 })], 1),
  'before a removal above': ({ scene, play, steps, dialog }) =>
    play(
      () => [steps.scroll(), scene.itemsAt(0, 0), Object.assign(dialog, { visible: false }).item.remove()],
      1,
    ),
};

export default {
  ...sweep('a gesture draws little, looks right, and ends in a full repaint', GESTURES, async (gesture) => {
    const staged = desk();
    const alone = staged.play(gesture, 1);
    assertExact(staged, 'a single change');
    staged.play(gesture, START);
    const draws = staged.play(gesture, 10, (frame) => frame % 3 || assertNear(staged));
    assert(draws < alone, `ten frames have run ${draws} drawings, and one alone ${alone}`);
    assertEmpty(staged.scene.scheduler.verify(), 'verify');
    staged.releaseClock();
    await until(() => staged.stats.at(-1).full);
    assertExact(staged, 'at rest');
  }),

  ...sweep('changes with pauses between them are exact', GESTURES, (gesture) => {
    const staged = desk();
    staged.play(gesture, START, () => [staged.pause(), assertExact(staged, gesture)]);
  }),

  ...each('a read gets a full repaint', ['toDataURL', 'toBlob', 'getImageData'], (method) => {
    const staged = during('drag');
    const { canvas } = staged;
    if (method === 'getImageData') canvas.getContext('2d').getImageData(0, 0, 1, 1);
    else canvas[method](() => {});
    assertExact(staged, method);
  }),

  ...sweep('a layer is within half a device pixel of its place', [1.5, 1, 2], (pixelRatio) => {
    for (const gesture of ['drag', 'pan', 'zoom', 'turn']) {
      const staged = desk({ pixelRatio });
      staged.addDrawing(staged.dialog, { x: 40, y: 40 }, square('black', 40));
      const { item } = staged.addDrawing(staged.dialog, { x: 56, y: 56 }, square('lime', 8));
      staged.play(gesture, 30, () => {
        const { x, y } = item.toCanvas({ x: 4, y: 4 });
        const wanted = { x: x * pixelRatio, y: y * pixelRatio };
        const seen = middleOfGreen(staged.shown(), wanted, Math.ceil(10 * pixelRatio));
        // Anti-aliasing is coarse, at a quarter of a pixel on each edge.
        const off = Math.max(Math.abs(seen.x - wanted.x), Math.abs(seen.y - wanted.y));
        assert(off <= 0.5 + 0.13, `${gesture}: it is ${off} pixels off`);
      });
      assertLayered(staged);
    }
  }),

  'a layer is scaled by no more than 1.25'() {
    const { scene, play } = desk();
    let [scale, drawnAt] = [1, 1];
    scene.add({ bounds: rect(0, 0, 99, 99), z: -1, paint: () => (drawnAt = scale) });
    const ratios = [];
    for (const by of [1.04, 0.96]) {
      function step() {
        scale *= by;
        scene.setView({ scale });
      }
      play(step, 14, () => ratios.push(Math.max(scale / drawnAt, drawnAt / scale)));
    }
    const most = Math.max(...ratios);
    assert(most > 1.1 && most <= 1.25, `scaled by ${most}`);
  },

  ...sweep('a change shows in the same frame of a drag', Object.keys(INSIDE), (name) => {
    const staged = during('drag');
    const before = staged.expected();
    INSIDE[name](staged);
    throws(() => assertNearPicture(before, staged.expected(), 'stale'), /stale/);
    staged.play('drag', 3, () => assertNear(staged));
  }),

  ...sweep('items are moved one by one, and one of them', Object.keys(AMONG), (name) => {
    const staged = desk();
    const node = Object.assign(staged.buttons.at(-2), { draw: square('blue') });
    node.item.invalidate();
    staged.play('dragEach', START);
    equal(staged.play('dragEach', 1), 0);
    const before = staged.expected();
    AMONG[name](staged, node);
    throws(() => assertNearPicture(before, staged.expected(), 'stale'), /stale/);
    if (name === 'is removed') staged.buttons.splice(-2, 1);
    staged.play('dragEach', 2, () => assertNear(staged));
  }),

  'a change to one of the items that are moved one by one redraws little'() {
    const { play, buttons } = during('dragEach');
    buttons[9].item.invalidate();
    const draws = play('dragEach', 3);
    assert(draws > 0 && draws < buttons.length / 5, `${draws} drawings have run`);
  },

  ...sweep('a group that fills a pane starts from what the canvas has', ['pan', 'zoom'], (gesture) => {
    const staged = withWorld();
    assertSeeded(staged, staged[gesture]);
  }),

  'a group that fills a pane leaves no gap as it turns'() {
    const staged = withWorld();
    staged.play(staged.turn, 2 * START, () => {
      const { data } = staged.shown();
      assert(
        data.every((value, at) => at % 4 < 3 || value === 255),
        'a pixel is not opaque',
      );
    });
    assertLayered(staged);
  },

  ...sweep('a group that fills a pane is panned, and', Object.keys(UNDER), (name) => {
    const staged = withWorld();
    staged.play(staged.pan, START);
    assertLayered(staged);
    const before = staged.expected();
    UNDER[name](staged);
    throws(() => assertNearPicture(before, staged.expected(), 'stale'), /stale/);
    staged.play(staged.pan, 2, () => assertNear(staged));
  }),

  'two groups that fill a pane are panned one by one, and the lower sinks further'() {
    const staged = withWorld();
    const { list, world, add, addDrawing, change } = staged;
    const other = add(list, {});
    addDrawing(other, { x: 150, y: 200 }, square('red'));
    staged.play(() => {}, 1);
    const pan = () => [world, other].map((group) => change(group, { x: group.x - 2 }));
    staged.play(pan, START);
    assertLayered(staged);
    change(world, { z: -1 });
    staged.play(pan, 2, () => assertNear(staged));
  },

  'a pane with round corners scrolls from a layer'() {
    const staged = desk();
    staged.change(staged.list, { cornerRadius: 20 });
    const alone = staged.play('scroll', 1);
    staged.play('scroll', START);
    const draws = staged.play('scroll', 10);
    assert(draws < 2 * alone, `ten frames have run ${draws} drawings, and one alone ${alone}`);
    assertNear(staged);
  },

  'a layer that is scaled still hides what is under it'() {
    const staged = desk();
    const { dialog, add, change } = staged;
    const opaque = rect(0, 0, 160, 120);
    add(dialog, { z: -1, draw: (ctx) => ctx.fillRect(0, 0, 160, 120) }, {}, { opaque });
    let hidden = 0;
    const under = staged.addDrawing(staged.root, { x: 220, y: 130 }, (ctx) => [hidden++, square('red')(ctx)]);
    staged.play(() => change(dialog, { z: 1 }), 1);
    staged.pause();
    const step = () => [change(dialog, { scale: dialog.scale * 1.01 }), under.item.invalidate()];
    staged.play(step, START);
    assertLayered(staged);
    hidden = 0;
    staged.play(step, 1);
    // Once, to measure it.
    equal(hidden, 1);
    assertNear(staged);
  },

  ...each('a drawing still blends with what is under its layer', ['multiply', 'destination-out'], (mode) => {
    const staged = desk();
    staged.addDrawing(staged.dialog, { x: -40 }, (ctx) =>
      square('orange', 60)(Object.assign(ctx, { globalCompositeOperation: mode })),
    );
    staged.play('drag', START + 2, () => assertNear(staged));
    assertLayered(staged);
  }),

  "a layer has its page's colours"() {
    const staged = desk({}, addCanvas('color: red'));
    staged.dialog.item.add({ draw: square('currentcolor') });
    staged.play('drag', START + 1);
    assertLayered(staged);
    const { data, width } = staged.shown();
    const at = 4 * (Math.round(staged.dialog.y + 9) * width + Math.round(staged.dialog.x + 9));
    equal([...data.slice(at, at + 4)], [255, 0, 0, 255]);
  },

  ...sweep('without settling, exact mode stays exact', ['drag', 'scroll', 'zoom'], (gesture) => {
    const staged = desk({ settle: false });
    staged.play(gesture, START);
    assertExact(staged, gesture);
  }),

  ...each(
    'without settling, clip mode snaps and resamples nothing',
    ['scroll', 'drag', 'zoom'],
    (gesture) => {
      const staged = desk({ settle: false, mode: 'clip' });
      staged.play(gesture, START);
      assertSamePicture(staged.shown(), staged.expected(), 'shifted');
    },
  ),

  ...sweep('a canvas without alpha looks right', ['drag', 'scroll', 'pan'], (gesture) => {
    const canvas = addCanvas();
    canvas.getContext('2d', { alpha: false });
    assertNear(during(gesture, {}, canvas));
  }),

  ...sweep('verify finds a forgotten invalidate, and nothing else', GESTURES.toReversed(), (gesture) => {
    const { scene, rows, dialog, addDrawing, play } = desk();
    const inDialog = addDrawing(dialog, { x: 50, y: 50 }, square('lime', 8));
    play(gesture, START);
    for (const node of [inDialog, rows[151]]) {
      assertEmpty(scene.scheduler.verify(), 'verify');
      node.draw = square('red', 8);
      const { x, y } = node.item.toCanvas({ x: 4, y: 4 });
      assert(scene.scheduler.verify().intersects(rect(x - 1, y - 1, 2, 2)), 'verify has missed it');
      node.item.invalidate();
      play(gesture, 1);
    }
  }),

  'a drawing that throws in a layer loses nothing'() {
    const staged = during('drag');
    const node = staged.dialog.item.add({
      bounds: rect(0, 0, 9, 9),
      draw() {
        throw new Error('Broken');
      },
    });
    throws(() => staged.play('drag', 1), /Broken/);
    node.remove();
    staged.play('drag', START, () => assertNear(staged));
  },

  'drawing code may change the scene while a layer is drawn'() {
    const staged = during('drag');
    const { dialog, change } = staged;
    const restyle = () => dialog.children[0].x === 0 && change(dialog.children[0], { x: 30 });
    dialog.item.add({ bounds: rect(0, 0, 9, 9), draw: restyle });
    staged.play('drag', 2);
    equal(dialog.children[0].x, 30);
    assertNear(staged);
  },

  ...sweep('a layer starts from what the canvas has', ['pan', 'zoom'], (gesture) => {
    const staged = desk();
    // They have no ground, so their layer would be drawn whole.
    staged.play(() => staged.buttons.map((button) => staged.change(button, { visible: false })), 1);
    staged.pause();
    assertSeeded(staged, gesture);
  }),

  ...each('a scroll that is taken up again', Object.keys(MEANWHILE), (name) => {
    const staged = during('scroll');
    staged.canvas.toDataURL();
    staged.pause();
    MEANWHILE[name](staged);
    assertSamePicture(staged.shown(), staged.expected(), 'shifted');
    if (name === 'alone') assertLayered(staged);
  }),

  ...sweep('a painter may erase its ground', [0, 330], (y) => {
    const staged = desk();
    const draw = (ctx) => ctx.clearRect(20, y + 100, 40, 40);
    const bounds = rect(0, 0, 200, 999);
    const paint = (ctx, pass) => pass.intersects(rect(20, y + 100, 40, 40)) && draw(ctx);
    staged.add(staged.list, { bounds }, { draw }, { paint });
    staged.play('scroll', 30, (frame) => frame % 3 || assertNear(staged));
    assertLayered(staged);
  }),

  'layers that work are kept when an item between them comes to rest'() {
    const { play, dialog, dots, root, addDrawing, change } = desk();
    const blinkers = Array.from({ length: 60 }, (_, x) => addDrawing(root, { x }, square('red', 2)));
    const step = () => [
      change(dialog, { x: 150 + (dialog.x === 150) }),
      blinkers.map(({ item }) => item.invalidate()),
    ];
    play(() => [step(), change(dots[1000], { x: 200, y: 100 + (dots[1000].y === 100) })], START);
    const draws = Array.from({ length: 150 }, () => play(step, 1)).slice(2 * START);
    assert(Math.max(...draws) < dots.length / 3, `the frames have run ${draws} drawings`);
  },

  'scattered edits get no layer, as they would all be inside it'() {
    const { dots, change, play, stats } = desk();
    play(() => dots.splice(0, 40).map((dot) => change(dot, { x: dot.x + 1 })), 12);
    equal(stats.filter(({ drawn }) => drawn).length, 0);
  },

  ...sweep('large flat shapes get no layer, however far the view is zoomed out', [0.25, 0.5, 1], (scale) => {
    const { scene, root, add, stats } = modelledScene({ size: { width: 1200, height: 800 }, pixelRatio: 1 });
    const side = 200 / scale;
    for (let i = 0; i < 35; i++)
      add(root, { x: side * (i % 7), y: side * Math.floor(i / 7), draw: square('teal', 0.9 * side) });
    holdClock();
    for (let x = 0; x < 12; x++) {
      scene.setView({ x: 4 * x, scale });
      scene.scheduler.flush();
    }
    equal(stats.filter(({ drawn }) => drawn).length, 0);
  }),

  'a scene that is cheap to draw gets no bitmap'() {
    const { scene, root, add, change } = modelledScene({ size: SIZE, background: 'ivory' });
    const card = add(root, { draw: square('teal') });
    scene.scheduler.flush();
    return countingBitmaps((pixels) => {
      for (let frame = 1; frame < 20; frame++) {
        scene.setView({ x: -frame });
        change(card, { y: frame });
        scene.scheduler.flush();
        assert(pixels() < 999, `${pixels()} pixels in bitmaps`);
      }
    });
  },

  ...each('the bitmaps keep to their budget, and are let go', ['settling', 'not settling'], (way) => {
    const staged = desk(way === 'settling' ? {} : { settle: false, mode: 'clip' });
    const { root, add, addDrawing, change } = staged;
    // Each would gain from a layer as large as the canvas.
    const sheets = Array.from({ length: 12 }, () => add(root, {}));
    for (const sheet of sheets)
      for (let i = 0; i < 300; i++)
        addDrawing(sheet, { x: (i * 37) % 470, y: (i * 11) % 320 }, (ctx) => ctx.fillText('Sheet', 0, 0));
    return countingBitmaps(async (pixels) => {
      const canvases = [];
      const step = () => sheets.map((sheet, i) => change(sheet, { x: sheet.x + (i % 3) + 1 }));
      staged.play(step, 10, () => canvases.push(pixels() / (SIZE.width * SIZE.height)));
      const most = Math.max(...canvases);
      assert(most > 2 && most <= 4.6, `as many pixels as ${most} canvases`);
      staged.releaseClock();
      await until(() => pixels() < 999, 'the bitmaps are let go');
    });
  }),

  'the overlay tells what is drawn from what is put together'() {
    const { scene, canvas, play, stats, buttons } = during('drag');
    const callbacks = [];
    window.requestAnimationFrame = (callback) => callbacks.push(callback);
    flashRepaints(scene.scheduler);
    const { item } = buttons[0];
    item.invalidate();
    play('drag', 1);
    callbacks.at(-1)(performance.now());
    const { data, width } = snapshot(canvas.nextElementSibling);
    const isPinkAt = ({ x, y }) => {
      const at = 4 * (Math.round(y) * width + Math.round(x));
      assert(data[at + 3] > 0, `no tint at ${x}, ${y}`);
      return data[at] > data[at + 2];
    };
    const { rects, drawn } = stats.at(-1);
    const composed = Region.fromRects(rects).subtract(Region.fromRects(drawn).inflate(2));
    assert(composed.area > 160 * 100, `${composed.area} pixels are only put together`);
    equal([isPinkAt(item.toCanvas({ x: 0, y: 0 })), isPinkAt([...composed][0])], [true, false]);
  },
};
