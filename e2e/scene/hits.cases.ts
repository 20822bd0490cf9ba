// What is under a point. The oracle is what an item's drawing code paints on a plain canvas, when it is drawn alone.
import { Scene } from 'touchup';
import { addCanvas, assert, blankContext, equal, rect, seeded, sweep, throws } from '../kit/index.ts';
import { randomProgram, runProgram } from '../kit/programs.ts';

const SIZE = { width: 200, height: 200 };
const create = (pixelRatio = 1) => new Scene(addCanvas(), { size: SIZE, pixelRatio });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);
const namesAt = (scene, ...args) => scene.itemsAt(...args).map(({ data }) => data);

/** In solid black, and with no shadow or filter: none of those bears on a hit. */
const asGeometry = (program) => program.filter(([name]) => !/^(shadow|filter|global)|Style$/.test(name));

/** Paints the box of each text in its place. Of a text that browsers measure wrongly, any part may be hit. */
function withTextBoxes(ctx) {
  ctx.fillText = ctx.strokeText = (text, x, y) => {
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = ctx.measureText(text);
    const reach = Math.abs(width) + 2 * (fontBoundingBoxAscent + fontBoundingBoxDescent) + ctx.lineWidth;
    ctx.fillRect(x - reach, y - reach, 2 * reach, 2 * reach);
  };
  return ctx;
}

function checkProgram(random, pixelRatio, tally) {
  // Until a limit is set, WebKit cuts miters off sooner than it says.
  const program = [['miterLimit', 9], ...randomProgram(random)];
  const place = {
    x: 100,
    y: 100,
    rotation: random.pick([0, random.range(-3, 3)]),
    scale: random.pick([1, 0.6, 1.7]),
  };
  const scene = create(pixelRatio);
  scene.add(place).add({ draw: (ctx) => runProgram(program, ctx) });
  const { canvas } = scene.scheduler;
  function alphaOf(steps, adapt = (ctx) => ctx) {
    const { width, height } = canvas;
    // In software, since a GPU's samples miss much of a hairline.
    const ctx = blankContext(width, height, { willReadFrequently: true });
    ctx.scale(pixelRatio, pixelRatio);
    ctx.translate(place.x, place.y);
    ctx.rotate(place.rotation);
    ctx.scale(place.scale, place.scale);
    runProgram(steps, adapt(ctx), true);
    const { data } = ctx.getImageData(0, 0, width, height);
    return (x, y) => (x < 0 || y < 0 || x >= width || y >= height ? 255 : data[4 * (y * width + x) + 3]);
  }
  const geometry = asGeometry(program);
  const [painted, boxed] = [alphaOf(geometry), alphaOf(geometry, withTextBoxes)];
  const isUncut = !program.some(([name]) => name === 'clip' || name === 'clearRect');
  // The margin is exact but for the tips of miters, and for a pen that is stretched.
  const strokes = geometry.filter(([name]) => !/^(fill|fillRect|\w+Text|drawImage|lineJoin)$/.test(name));
  const isEven = isUncut && !program.some(([name]) => name === 'scale' || name === 'transform');
  const stroked = isEven && alphaOf([['lineJoin', 'bevel'], ...strokes]);
  // A glyph's box comes before hinting, and the corners of its stroke may stick out of it.
  const hasText = program.some(([name]) => name.endsWith('Text'));
  const within = (reach, x, y) => {
    const steps = Array.from({ length: 2 * Math.floor(reach) + 1 }, (_, i) => i - Math.floor(reach));
    return steps.flatMap((dx) =>
      steps.filter((dy) => Math.hypot(dx, dy) <= reach).map((dy) => [x + dx, y + dy]),
    );
  };
  for (let i = 0; i < 150; i++) {
    const [x, y] = [0, 0].map(() => Math.floor(random.range(50, 150) * pixelRatio));
    // A margin also lies around what has been cut off a stroke.
    const margin = isUncut ? random.pick([0, 2, 5]) : 0;
    const isHit = scene.itemsAt((x + 0.5) / pixelRatio, (y + 0.5) / pixelRatio, { margin }).length > 0;
    const what = () => `(${x}, ${y}) with a margin of ${margin}, ${JSON.stringify([place, program])}`;
    const reach = margin * pixelRatio;
    if (isHit)
      assert(
        within(reach + 2, x, y).some((at) => boxed(...at) > 0),
        `a hit far from ink at ${what()}`,
      );
    else {
      assert(
        within(hasText ? 2 : 1, x, y).some((at) => painted(...at) < 255),
        `no hit on ink at ${what()}`,
      );
      const isNearStroke = stroked && within(reach - 1.5, x, y).some((at) => stroked(...at) === 255);
      assert(!isNearStroke, `no hit by a stroke at ${what()}`);
    }
    tally[isHit ? 'hits' : 'misses']++;
  }
  scene.dispose();
  canvas.remove();
}

export default {
  ...sweep('random drawing code is hit where it paints', [1, 1.25, 1.5, 2], (pixelRatio) => {
    const random = seeded(40 * pixelRatio);
    const tally = { hits: 0, misses: 0 };
    for (let i = 0; i < 100; i++) checkProgram(random, pixelRatio, tally);
    assert(tally.hits > 300 && tally.misses > 300, JSON.stringify(tally));
  }),

  'a wire is hit within the margin, in CSS pixels at any scale, and a fill has none'() {
    const scene = create(2);
    const graph = scene.add({ scale: 0.25 });
    graph.add({ data: 'wire', draw: (ctx) => ctx.stroke(new Path2D('M0 400H400L800 0')) });
    graph.add({ data: 'card', x: 400, y: 600, draw: square });
    equal(
      [101.9, 102.4].map((y) => namesAt(scene, 50, y)),
      [['wire'], []],
    );
    equal(namesAt(scene, 50, 108, { margin: 8 }), ['wire']);
    equal(namesAt(scene, 50, 20, { margin: 8 }), []);
    equal(
      [104.9, 105.1].map((x) => namesAt(scene, x, 152)),
      [['card'], []],
    );
  },

  'a text is hit in its box, and an outline not in its middle'() {
    const scene = create();
    const draw = (ctx) => Object.assign(ctx, { font: '40px sans-serif' }).fillText('H    H', 0, 0);
    scene.add({ data: 'text', x: 10, y: 50, draw });
    scene.add({ data: 'ring', x: 10, y: 100, draw: (ctx) => ctx.strokeRect(0, 0, 60, 60) });
    equal(
      [35, 12, 60].map((y) => namesAt(scene, 60, y)),
      [['text'], [], []],
    );
    equal(
      [11, 40].map((x) => namesAt(scene, x, 130)),
      [['ring'], []],
    );
  },

  'hit: false spares a subtree, a function decides within the box, and opacity does not count'() {
    const scene = create();
    const overlay = scene.add({ hit: false });
    overlay.add({ data: 'guide', draw: square });
    scene.add({ data: 'unseen', opacity: 0, draw: square });
    const asked = [];
    const hit = (point) => asked.push(point) && point.x < 10;
    scene.add({ data: 'half', x: 100, scale: 2, draw: square, hit });
    equal([namesAt(scene, 5, 5), scene.itemsIn(rect(0, 0, 9, 9)).length], [['unseen'], 1]);
    equal(
      [110, 130, 150].map((x) => namesAt(scene, x, 6)),
      [['half'], [], []],
    );
    equal(asked, [
      { x: 5, y: 3 },
      { x: 15, y: 3 },
    ]);
    scene.scheduler.flush();
    overlay.hit = true;
    equal([namesAt(scene, 5, 5), scene.scheduler.flush()], [['unseen', 'guide'], undefined]);
  },

  'an item with bounds is hit in all of them, and a round corner is not hit'() {
    const scene = create();
    scene.add({ data: 'loose', draw: square, bounds: rect(0, 0, 40, 40) });
    scene.add({ data: 'pane', x: 100, clip: rect(0, 0, 60, 60), cornerRadius: 20, background: 'white' });
    equal(
      [
        [35, 35],
        [103, 3],
        [110, 10],
      ].map((at) => namesAt(scene, ...at)),
      [['loose'], [], ['pane']],
    );
  },

  'a bad margin or point is named'() {
    const scene = create();
    throws(() => scene.itemsAt(0, 0, { margin: -1 }), /RangeError: margin .*-1/);
    throws(() => scene.itemsAt(NaN, 0), /RangeError: x .*NaN/);
    throws(() => scene.itemsIn({ x: 0, y: 0, width: '9', height: 9 }), /TypeError: .*width .*"9"/);
  },
};
