// Images whose size is easily taken for a smaller one.

import { assert, each, loadImage } from '../kit/index.ts';
import { assertHeld } from './assert-held.ts';

const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="100%" height="100%" fill="teal"/></svg>`;
const svgUrl = (attributes) => `data:image/svg+xml,${encodeURIComponent(svg(attributes))}`;
const IMAGES = {
  dense: () => ({ srcset: 'dot.png 2x' }),
  'chosen by width': () => ({ sizes: '20px', srcset: 'dot.png 80w' }),
  'an SVG with only a viewBox': () => ({ src: svgUrl('viewBox="0 0 10 10"') }),
  'a wide SVG with only a viewBox': () => ({ src: svgUrl('viewBox="0 0 40 10"') }),
  'an SVG with only a width': () => ({ src: svgUrl('width="50"') }),
  'an SVG in a blob': () => ({
    src: URL.createObjectURL(new Blob([svg('viewBox="0 0 10 10"')], { type: 'image/svg+xml' })),
  }),
};

export default {
  ...each('an image drawn at its own size', Object.keys(IMAGES), async (name) => {
    const image = await loadImage(IMAGES[name]());
    assertHeld((ctx) => [ctx.drawImage(image, 0, 0), ctx.fillRect(0, 0, 1, 1)]);
  }),

  async 'a plain image has bounds'() {
    const image = await loadImage({ src: 'dot.png' });
    assert(assertHeld((ctx) => ctx.drawImage(image, 0, 0))?.width === 82, 'no tight bounds');
  },
};
