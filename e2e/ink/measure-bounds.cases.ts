import { measureBounds, Region } from 'touchup';
import {
  assert,
  each,
  equal,
  fullRepaint,
  query,
  rect,
  seeded,
  sweep,
  throws,
  withProperty,
} from '../kit/index.ts';
import { randomProgram, runProgram } from '../kit/programs.ts';

const SIDE = 360;
const PROGRAMS = Number(query.get('programs'));

/** The measured bounds and the bounds of the real ink, both in device pixels. */
function measureAndDraw(draw, pixelRatio) {
  const centred = (ctx) => {
    ctx.translate(SIDE / 2 / pixelRatio, SIDE / 2 / pixelRatio);
    ctx.save();
    draw(ctx);
  };
  const bounds = measureBounds(centred, { pixelRatio });
  if (!bounds) return {};
  const measured = Object.values(bounds).map((css) => css * pixelRatio);
  const ink = Region.fromImageData(fullRepaint({ width: SIDE, height: SIDE }, centred, pixelRatio));
  return {
    measured: Region.fromRect(rect(...measured)).intersect(rect(0, 0, SIDE, SIDE)),
    ink: Region.fromRect(ink.bounds),
  };
}

const TIGHT = {
  circle: [['arc', 0, 0, 50, 0, 7], ['fill']],
  'part of a circle': [['arc', 0, 0, 80, 0.2, 1], ['stroke']],
  curve: [['moveTo', 0, 0], ['bezierCurveTo', 150, -90, -90, -90, 60, 0], ['stroke']],
  'thick outline': [
    ['lineWidth', 10],
    ['strokeRect', 0, 0, 60, 40],
  ],
  'thick rounded box': [
    ['lineWidth', 10],
    ['moveTo', 10, 0],
    ['arcTo', 60, 0, 60, 40, 10],
    ['arcTo', 60, 40, 0, 40, 10],
    ['arcTo', 0, 40, 0, 0, 10],
    ['arcTo', 0, 0, 60, 0, 10],
    ['closePath'],
    ['stroke'],
  ],
  // WebKit takes the limit for 4 until it is set to something else than 10.
  miter: [
    ['miterLimit', 9],
    ['lineWidth', 10],
    ['moveTo', 0, 0],
    ['lineTo', 60, 8],
    ['lineTo', 0, 16],
    ['stroke'],
  ],
  text: [
    ['font', 'italic 30px serif'],
    ['fillText', 'fjÅ', 0, 0],
  ],
  clipped: [['rect', 0, 0, 20, 20], ['clip'], ['fillRect', -99, -99, 999, 999]],
  shadow: [
    ['scale', 3, 3],
    ['shadowColor', 'black'],
    ['shadowOffsetX', 30],
    ['fillRect', 0, 0, 9, 9],
  ],
  blur: [
    ['filter', 'blur(3px)'],
    ['fillRect', 0, 0, 40, 40],
  ],
};

/** Where there is no `ctx.filter`, as in WebKit, a filter is only a property, and the ink is known. */
const FILTERS = { 'a url() filter': 'url(#glow)', 'a filter in ems': 'blur(1em)' };

const UNKNOWABLE = {
  'whole-canvas compositing': (ctx) =>
    runProgram(
      [
        ['globalCompositeOperation', 'source-in'],
        ['fillRect', 0, 0, 1, 1],
      ],
      ctx,
    ),
  "the canvas's size": (ctx) => ctx.fillRect(0, 0, ctx.canvas.width, 5),
  'raw pixels': (ctx) => ctx.putImageData(ctx.createImageData(2, 2), 0, 0),
};

export default {
  ...sweep('random programs put no ink outside the bounds', [1, 1.5, 2], (pixelRatio) => {
    const failures = [];
    let inked = 0;
    for (let seed = 0; seed < PROGRAMS; seed++) {
      const program = randomProgram(seeded(seed * 10 + pixelRatio * 2));
      const { measured, ink } = measureAndDraw((ctx) => runProgram(program, ctx, true), pixelRatio);
      if (!measured) continue;
      if (!ink.isEmpty) inked++;
      if (!measured.contains(ink))
        failures.push(JSON.stringify([seed, measured.bounds, ink.bounds, program]));
    }
    assert(
      failures.length === 0,
      `${failures.length} failures:\n${failures
        .sort((a, b) => a.length - b.length)
        .slice(0, 4)
        .join('\n')}`,
    );
    assert(inked > PROGRAMS * 0.7, `only ${inked} programs had ink and bounds`);
  }),

  ...each('bounds are within 7 pixels of the ink', Object.keys(TIGHT), (name) => {
    const { measured, ink } = measureAndDraw((ctx) => runProgram(TIGHT[name], ctx), 1);
    assert(
      measured.contains(ink) && ink.inflate(7).contains(measured),
      JSON.stringify([measured.bounds, ink.bounds]),
    );
  }),

  ...each('undefined, not a guess', Object.keys(UNKNOWABLE), (name) =>
    equal(measureBounds(UNKNOWABLE[name]), undefined),
  ),

  ...each('undefined where filters work', Object.keys(FILTERS), (name) => {
    const bounds = measureBounds((ctx) => Object.assign(ctx, { filter: FILTERS[name] }).fillRect(0, 0, 1, 1));
    equal(bounds, 'filter' in CanvasRenderingContext2D.prototype ? undefined : rect(-1, -1, 3, 3));
  }),

  'no ink gives zeros, and the context answers as a real one'() {
    const bounds = measureBounds((ctx) => {
      ctx.fillStyle = 'red';
      ctx.rect(0, 0, 5, 5);
      equal(
        [ctx.fillStyle, ctx.isPointInPath(2, 2), ctx instanceof CanvasRenderingContext2D],
        ['#ff0000', true, true],
      );
      equal(
        measureBounds((inner) => inner.fillRect(1, 1, 2, 2)),
        rect(0, 0, 4, 4),
      );
    });
    equal(bounds, rect(0, 0, 0, 0));
    throws(() => measureBounds((ctx) => ctx.arc(0, 0, -1, 0, 1)), /IndexSizeError/);
    throws(() => measureBounds('draw'), /TypeError: draw .*"draw"/);
  },

  'without ctx.filter': () =>
    withProperty(CanvasRenderingContext2D.prototype, 'filter', undefined, () => {
      const bounds = measureBounds((ctx) => {
        ctx.filter = 'blur(20px)';
        ctx.fillRect(0, 0, 10, 10);
      });
      equal(bounds, { x: -1, y: -1, width: 12, height: 12 });
    }),
};
