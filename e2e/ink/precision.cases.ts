// Drawings that a browser's rounding moves or changes.

import { each } from '../kit/index.ts';
import { assertHeld } from './assert-held.ts';

const FAR = {
  timestamps(ctx) {
    ctx.translate(-1700000000, 0);
    ctx.fillRect(1700000070, 0, 100, 20);
  },
  'timestamps in milliseconds, scaled'(ctx) {
    ctx.scale(1e-3, 1);
    ctx.translate(-1700000000000, 0);
    ctx.fillRect(1700000070000, 0, 100000, 20);
  },
  'map metres'(ctx) {
    // A GPU draws nothing of the line.
    ctx.fillRect(30, 50, 1, 1);
    ctx.scale(8, -8);
    ctx.translate(-20037501, -8399745);
    ctx.moveTo(20037504.3, 8399740.1);
    ctx.lineTo(20037516.9, 8399722.6);
    ctx.lineTo(20037521.1, 8399739.3);
    ctx.stroke();
  },
  // The true turn is too sharp for a miter, but Skia ends the circle with a sliver that points elsewhere.
  'a line that turns back from a circle'(ctx) {
    ctx.translate(100, 100);
    Object.assign(ctx, { miterLimit: 13.65, lineWidth: 6.553 });
    ctx.arc(-3.939197901636362, 13.992016650736332, 3.9224720182828605, 1.7679588543251157, -7, true);
    ctx.lineTo(-8.924658093601465, 17.110722986981273);
    ctx.stroke();
  },
  'there and back'(ctx) {
    ctx.translate(1000000037, 0);
    ctx.translate(-1000000000, 0);
    ctx.fillRect(0, 0, 20, 20);
  },
};

export default {
  ...each('coordinates that single precision rounds', Object.keys(FAR), (name) => assertHeld(FAR[name])),
};
