/**
 * A compiler specialises a function to what it has seen it call, so one wrapper for all members is slow for each. The
 * busiest have code of their own, for a call that cannot fail. Any other call takes the general way.
 */
// biome-ignore-all lint/complexity/noArguments: unlike a rest parameter, it costs nothing where it is not reached
import type { Method } from './patches.ts';
import { BUSY } from './properties.ts';
import type { Recorder } from './recorder.ts';
import { Stamp } from './stamp.ts';

class Linked extends Stamp {
  #recorder: Recorder | undefined;

  static recorderOf(ctx: unknown): Recorder | undefined {
    return typeof ctx === 'object' && ctx && #recorder in ctx ? ctx.#recorder : undefined;
  }

  /** Lets the shortcuts of a context go straight to a recorder, past its router. Undefined ends that. */
  static link(ctx: object, recorder: Recorder | undefined): void {
    (#recorder in ctx ? ctx : new Linked(ctx)).#recorder = recorder;
  }
}

export const { link } = Linked;
const { recorderOf } = Linked;

/** The recorder, for a call that needs the current path. */
function tracerOf(ctx: unknown): Recorder | undefined {
  const recorder = recorderOf(ctx);
  return recorder?.geometry.isPathForeign ? undefined : recorder;
}

const isNumber = (value: unknown): value is number => typeof value === 'number';

const SHORTCUTS: Record<string, (general: Method) => Method> = {
  beginPath: (general) =>
    function () {
      const recorder = recorderOf(this);
      return recorder ? recorder.beginPath() : general.call(this);
    },
  closePath: (general) =>
    function () {
      const recorder = tracerOf(this);
      return recorder ? recorder.closePath() : general.call(this);
    },
  moveTo: (general) =>
    function (x, y) {
      const recorder = tracerOf(this);
      return recorder && isNumber(x) && isNumber(y)
        ? recorder.moveTo(x, y)
        : Reflect.apply(general, this, arguments);
    },
  lineTo: (general) =>
    function (x, y) {
      const recorder = tracerOf(this);
      return recorder && isNumber(x) && isNumber(y)
        ? recorder.lineTo(x, y)
        : Reflect.apply(general, this, arguments);
    },
  bezierCurveTo: (general) =>
    function (a, b, c, d, x, y) {
      const recorder = tracerOf(this);
      return recorder &&
        isNumber(a) &&
        isNumber(b) &&
        isNumber(c) &&
        isNumber(d) &&
        isNumber(x) &&
        isNumber(y)
        ? recorder.bezierCurveTo(a, b, c, d, x, y)
        : Reflect.apply(general, this, arguments);
    },
  arc: (general) =>
    function (x, y, radius, start, end, anticlockwise) {
      const recorder = tracerOf(this);
      return recorder && isNumber(x) && isNumber(y) && isNumber(radius) && isNumber(start) && isNumber(end)
        ? recorder.arc(x, y, radius, start, end, !!anticlockwise)
        : Reflect.apply(general, this, arguments);
    },
  fill: (general) =>
    function () {
      const recorder = tracerOf(this);
      return recorder && arguments.length === 0
        ? recorder.fillPath(undefined, 'nonzero')
        : Reflect.apply(general, this, arguments);
    },
  stroke: (general) =>
    function () {
      const recorder = tracerOf(this);
      return recorder && arguments.length === 0
        ? recorder.strokePath(undefined)
        : Reflect.apply(general, this, arguments);
    },
  fillStyle: (general) =>
    function (value) {
      const recorder = recorderOf(this);
      return recorder && typeof value === 'string'
        ? BUSY.fillStyle.set(recorder, value)
        : general.call(this, value);
    },
  strokeStyle: (general) =>
    function (value) {
      const recorder = recorderOf(this);
      return recorder && typeof value === 'string'
        ? BUSY.strokeStyle.set(recorder, value)
        : general.call(this, value);
    },
  lineWidth: (general) =>
    function (value) {
      const recorder = recorderOf(this);
      return recorder && isNumber(value) ? BUSY.lineWidth.set(recorder, value) : general.call(this, value);
    },
};

export const withShortcut = (name: string, general: Method): Method => SHORTCUTS[name]?.(general) ?? general;
