// Image sources that are taken away before the task ends, or that change with no call at all.
import { accelerate } from 'touchup/auto';
import {
  addHtml,
  addIframe,
  assert,
  blankContext,
  delay,
  each,
  equal,
  frames,
  loadImage,
  snapshot,
  spying,
} from '../kit/index.ts';
import { frame, newCanvas, solid, twice, warmUp } from './twice.ts';

const bitmapOf = (color) => createImageBitmap(solid(color).canvas);

async function liveVideo() {
  const source = solid('red', 64);
  const video = Object.assign(addHtml('<video muted></video>'), { srcObject: source.canvas.captureStream() });
  const timer = setInterval(() => source.fillRect(0, 0, 64, 64), 20);
  await video.play();
  await delay(100);
  clearInterval(timer);
  return video;
}

async function svgImage() {
  const image = addHtml('<svg><image width="30" height="30" /></svg>').firstChild;
  await new Promise((onload) =>
    Object.assign(image, { onload }).setAttribute('href', solid('red').canvas.toDataURL()),
  );
  return image;
}

const redImage = () => loadImage({ src: solid('red').canvas.toDataURL() });
const sent = (send) => [() => bitmapOf('red'), send];

/** How to make each, and how to take it away. */
const TAKEN = {
  'a video loses its stream': [liveVideo, (video) => Object.assign(video, { srcObject: null })],
  'a video loads again': [
    liveVideo,
    (video) => Object.assign(video, { srcObject: null, src: 'data:,' }).load(),
  ],
  'an SVG image gets another href': [svgImage, (image) => image.setAttribute('href', 'dot.png')],
  'an SVG image gets another baseVal': [svgImage, (image) => Object.assign(image.href, { baseVal: '' })],
  'an image loses its src': [redImage, (image) => image.removeAttributeNS(null, 'src')],
  'an image gets another crossOrigin': [redImage, (image) => Object.assign(image, { crossOrigin: '' })],
  'a bitmap is posted to the window': sent((bitmap) => postMessage(bitmap, '*', [bitmap])),
  'a bitmap is posted to another window': sent((bitmap) => window[0].postMessage(bitmap, '*', [bitmap])),
  'a bitmap is transferred in a Set': sent((bitmap) =>
    structuredClone(bitmap, { transfer: new Set([bitmap]) }),
  ),
  'a bitmap goes to a renderer': sent((bitmap) =>
    document.createElement('canvas').getContext('bitmaprenderer').transferFromImageBitmap(bitmap),
  ),
  'a canvas gives its bitmap away': [
    () => [new OffscreenCanvas(30, 30)].find((canvas) => [canvas.getContext('2d').fillRect(0, 0, 30, 30)]),
    (canvas) => canvas.transferToImageBitmap(),
  ],
  'a video frame is closed': [
    () => (globalThis.VideoFrame ? new VideoFrame(solid('red').canvas, { timestamp: 0 }) : bitmapOf('red')),
    (each) => each.close(),
  ],
};

function cameraUrl(name) {
  const jpegs = ['red', 'lime', 'blue'].map(
    (color) => solid(color, 8).canvas.toDataURL('image/jpeg').split(',')[1],
  );
  return `/camera/${name}?${new URLSearchParams(jpegs.map((jpeg) => ['jpeg', jpeg]))}`;
}

const FADING = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8">
  <animate attributeName="fill" from="red" to="blue" dur="1s" repeatCount="indefinite" /></rect></svg>`;

const MOVING = {
  'an MJPEG stream': () => cameraUrl('live'),
  'an MJPEG stream with the name of a file': () => cameraUrl('live.jpg'),
  'an animated SVG': () => `data:image/svg+xml,${encodeURIComponent(FADING)}`,
  'an animated SVG in a blob': () => URL.createObjectURL(new Blob([FADING], { type: 'image/svg+xml' })),
};

export default {
  ...each('what was drawn stays when', Object.keys(TAKEN), async (name) => {
    const [make, take] = TAKEN[name];
    await addIframe();
    await twice(async (tools) => {
      const { ctx, ask, show } = tools;
      // The same pixels may come out of a decoder a level apart, so the picture is compared with the source's own.
      const source = await make();
      await warmUp(tools);
      const plain = blankContext(30, 30);
      frame(ctx);
      ctx.clearRect(0, 0, 30, 30);
      for (const target of [plain, ctx]) target.drawImage(source, 0, 0, 30, 30);
      ask('taking', () => void take(source));
      await null;
      const [expected, actual] = [plain, ctx].map(({ canvas }) => {
        const { data, width } = snapshot(canvas);
        return [...data.slice(4 * (9 * width + 9)).slice(0, 4)];
      });
      equal([actual, expected[3]], [expected, 255]);
      frame(ctx);
      await show();
    });
  }),

  ...each('each frame shows the present picture of', Object.keys(MOVING), async (name) => {
    const image = document.body.appendChild(await loadImage({ src: MOVING[name]() }));
    const handle = accelerate(newCanvas());
    const ctx = handle.canvas.getContext('2d');
    for (let step = 0; step < 12; step++) {
      const plain = blankContext(8, 8);
      frame(ctx);
      for (const target of [plain, ctx]) target.drawImage(image, 0, 0, 8, 8);
      assert(!handle.flush().damage.isEmpty, 'it is taken as unchanged');
      equal(
        [...snapshot(ctx.canvas).data.slice(0, 4)],
        [...snapshot(plain.canvas).data.slice(0, 4)],
        `step ${step}`,
      );
      await frames(2);
    }
    image.src = '';
  }),

  ...each('it is no damage to draw again', ['a file', 'a blob', 'a bitmap'], async (kind) => {
    const blob = await (await fetch('dot.png')).blob();
    const src = kind === 'a file' ? 'dot.png' : URL.createObjectURL(blob);
    const image = await (kind === 'a bitmap' ? createImageBitmap(blob) : loadImage({ src }));
    const handle = accelerate(newCanvas());
    const ctx = handle.canvas.getContext('2d');
    const stats = [0, 1].map(() => [frame(ctx), ctx.drawImage(image, 0, 0), handle.flush()][2]);
    equal(stats[1].paintedPixels, 0);
  }),

  'sprites from one canvas with another kind of context are not copied one by one'() {
    const atlas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
    atlas.getContext('bitmaprenderer');
    const handle = accelerate(newCanvas());
    const ctx = handle.canvas.getContext('2d');
    let made = 0;
    return spying(
      document,
      'createElement',
      () => made++,
      () => {
        for (let step = 0; step < 10; step++) {
          frame(ctx);
          for (let i = 0; i < 300; i++) ctx.drawImage(atlas, i, 9);
          equal(handle.flush().reason, 'an image has to be drawn at once');
        }
        assert(made < 20, `${made} canvases`);
      },
    );
  },

  'a large canvas of thin lines, drawn before the first handle, is known to be unchanged'() {
    const grid = blankContext(2048, 2048);
    grid.fillRect(700, 0, 1, 2048);
    const handle = accelerate(newCanvas());
    const ctx = handle.canvas.getContext('2d');
    const stats = [0, 1].map(() => [frame(ctx), ctx.drawImage(grid.canvas, -600, 0), handle.flush()][2]);
    equal(stats[1].paintedPixels, 0);
  },

  'a source canvas that loses its context is damage': () =>
    twice(async (tools) => {
      const source = solid('red');
      const draw = () => tools.ctx.drawImage(source.canvas, 9, 9);
      await warmUp(tools, draw);
      // No page can make a browser drop a context. This wipes it with no hook's knowledge.
      source.canvas.getAttributeNode('width').value = '30';
      source.canvas.dispatchEvent(new Event('contextlost'));
      await warmUp(tools, draw);
    }),
};
