// Drawings that use methods which the page has replaced or added.

import { assert, each, withProperty } from '../kit/index.ts';
import { assertHeld } from './assert-held.ts';

/** Each gets the native method, and returns what the page puts in its place. */
const POLYFILLS = {
  'by other methods': () =>
    function (x, y, width, height) {
      this.beginPath();
      this.rect(x, y, width, height);
      return this;
    },
  'around the native method': (native) =>
    function (...args) {
      native.apply(this, args);
      return this;
    },
  'with other arguments': (native) =>
    function (x, y, width, height, radii) {
      native.call(this, x, y, width * 2, height * 2, radii);
      return this;
    },
};

const { prototype } = CanvasRenderingContext2D;

export default {
  ...each('a roundRect that returns its context', Object.keys(POLYFILLS), (name) =>
    withProperty(
      prototype,
      'roundRect',
      { value: POLYFILLS[name](prototype.roundRect), writable: true },
      () => assertHeld((ctx) => ctx.roundRect(0, 0, 60, 30, 6).fill()),
    ),
  ),

  'a method that the page has added, around a native one'() {
    const { fillRect } = prototype;
    function value(size) {
      fillRect.call(this, 0, 0, size, size);
    }
    return withProperty(prototype, 'square', { value }, () => assertHeld((ctx) => ctx.square(30)));
  },

  'a logger around a method costs no bounds'() {
    const { fillRect } = prototype;
    function value(...args) {
      return fillRect.apply(this, args);
    }
    return withProperty(prototype, 'fillRect', { value, writable: true }, () =>
      assert(assertHeld((ctx) => ctx.fillRect(0, 0, 30, 30))?.width === 32, 'no tight bounds'),
    );
  },
};
