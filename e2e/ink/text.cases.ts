// Text that a browser's own metrics do not hold.
import { measureBounds, Region, Scene } from 'touchup';
import {
  addCanvas,
  assertEmpty,
  assertSamePicture,
  blankContext,
  each,
  equal,
  plainBeside,
  seeded,
  snapshot,
} from '../kit/index.ts';

const TEXTS = [
  'ǺgÇ_',
  'W.',
  'f!',
  '_f',
  '  a  ',
  'fjord',
  'of أبج 12 f',
  'אבג f',
  '😀f',
  '🎉',
  'e\u0301\u0323f',
];

export default {
  ...each('random styles put no ink outside the bounds', ['ltr', 'rtl'], (direction) => {
    const { pick, whole } = seeded(direction.charCodeAt(0));
    const ctx = blankContext(600, 150, { willReadFrequently: true });
    for (const text of TEXTS.flatMap((each) => Array(20).fill(each))) {
      const styles = {
        font: `${pick(['', 'italic', 'italic bold'])} ${whole(8, 50)}px ${pick(['serif', 'sans-serif', 'monospace'])}`,
        direction,
        textBaseline: pick(['alphabetic', 'top', 'bottom']),
        textAlign: pick(['start', 'center', 'end']),
        letterSpacing: pick(['0px', '0px', '-2px', '12px', '-9px', '-0.2em']),
        wordSpacing: pick(['0px', '0px', '9px', '-20px']),
      };
      const maxWidth = pick([undefined, undefined, 30]);
      const draw = (target) => Object.assign(target, styles).fillText(text, 300, 70, maxWidth);
      ctx.reset();
      draw(ctx);
      const ink = Region.fromImageData(ctx.getImageData(0, 0, 600, 150));
      assertEmpty(ink.subtract(measureBounds(draw)), JSON.stringify([text, styles, maxWidth]));
    }
  }),

  'an overhang after a run of the other direction leaves no trace, where the page sets the direction'() {
    document.dir = 'rtl';
    const draw = (ctx) => Object.assign(ctx, { font: 'italic 60px serif' }).fillText('Wf.', 200, 70);
    const canvas = addCanvas();
    const scene = new Scene(canvas, { size: { width: 400, height: 300 }, pixelRatio: 1 });
    const item = scene.add({ draw });
    scene.scheduler.flush();
    item.y = 150;
    equal(scene.scheduler.flush().full, false);
    assertSamePicture(
      snapshot(canvas),
      plainBeside(canvas, (ctx) => [ctx.translate(0, 150), draw(ctx)]),
      'exact',
    );
  },
};
