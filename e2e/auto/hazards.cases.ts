// Each hazard in turn, in an app whose frames are being recorded and compared when it strikes.

import { addHtml, assert, blankContext, each, frames, loadImage, localFont, snapshot } from '../kit/index.ts';
import { crowd, HEIGHT, solid, twice, WIDTH } from './twice.ts';

async function pictureOf(url) {
  const ctx = blankContext(WIDTH, HEIGHT);
  ctx.drawImage(await loadImage({ src: url }), 0, 0);
  return snapshot(ctx.canvas);
}

function onCanvas(source) {
  const ctx = blankContext(WIDTH, HEIGHT, { willReadFrequently: true });
  ctx.drawImage(source, 0, 0);
  return snapshot(ctx.canvas);
}

/**
 * Each sets up what it needs and returns steps: `draw` ends every frame, `strike` then runs once in the same task,
 * and `between` runs once between two frames.
 */
const HAZARDS = {
  'a source canvas changes'({ ctx }) {
    const source = solid('red');
    return { draw: () => ctx.drawImage(source.canvas, 9, 9), between: () => source.clearRect(0, 0, 9, 9) };
  },
  'a source canvas gets ink where it had none'({ ctx }) {
    const source = blankContext(200, 200);
    source.fillRect(90, 90, 9, 9);
    return { draw: () => ctx.drawImage(source.canvas, 9.5, 9), between: () => source.fillRect(0, 0, 9, 9) };
  },
  'one scratch canvas is drawn twice in a frame'({ ctx }) {
    const source = solid('red');
    function strike() {
      ctx.drawImage(source.canvas, 9, 9);
      Object.assign(source, { fillStyle: 'blue' }).fillRect(0, 0, 30, 30);
      ctx.drawImage(source.canvas, 50, 9);
      source.canvas.width = 1;
    }
    return { strike };
  },
  async 'an image gets another source'({ ctx }) {
    const image = await loadImage({ src: solid('red').canvas.toDataURL() });
    const between = () =>
      new Promise((onload) => Object.assign(image, { onload, src: solid('blue').canvas.toDataURL() }));
    return { draw: () => ctx.drawImage(image, 9, 9), between };
  },
  'a WebGL source changes'({ ctx }) {
    const gl = document.createElement('canvas').getContext('webgl', { preserveDrawingBuffer: true });
    // Where the browser has no WebGL, a bitmap renderer is the source that cannot be watched.
    const renderer = gl ? undefined : document.createElement('canvas').getContext('bitmaprenderer');
    async function show(red) {
      gl?.clearColor(red, 0, 1, 1);
      gl?.clear(gl.COLOR_BUFFER_BIT);
      renderer?.transferFromImageBitmap(await createImageBitmap(solid(red ? 'red' : 'blue').canvas));
    }
    return show(0).then(() => ({
      draw: () => ctx.drawImage((gl ?? renderer).canvas, 9, 9, 30, 30),
      between: () => show(1),
    }));
  },
  'a Path2D, a gradient and a pattern change'({ ctx }) {
    const path = new Path2D('M9 9h30v30z');
    const gradient = ctx.createLinearGradient(0, 0, 99, 0);
    gradient.addColorStop(0, 'red');
    const tile = solid('teal');
    tile.clearRect(0, 0, 9, 9);
    const pattern = ctx.createPattern(tile.canvas, 'repeat');
    function draw() {
      ctx.save();
      ctx.fill(path);
      Object.assign(ctx, { fillStyle: gradient }).fillRect(50, 9, 30, 30);
      Object.assign(ctx, { fillStyle: pattern }).fillRect(99, 9, 30, 30);
      ctx.restore();
    }
    const change = (at) => [
      path.lineTo(at, 99),
      gradient.addColorStop(at / 99, 'blue'),
      pattern.setTransform({ e: at }),
    ];
    return { draw, between: () => change(70), strike: () => change(5) };
  },
  'a font loads'({ ctx }) {
    const face = localFont(`Late${document.fonts.size}`);
    return {
      draw() {
        // WebKit does not look a font up again while the context keeps it.
        ctx.save();
        Object.assign(ctx, { font: `14px ${face.family}, serif` }).fillText('Late', 9, 40);
        ctx.restore();
      },
      between: async () => [document.fonts.add(face), await face.load(), await frames(2)],
    };
  },
  "the page's direction changes"({ ctx, canvas }) {
    return {
      draw: () => ctx.fillText('Total', 99, 40),
      between: () => Object.assign(canvas, { dir: 'rtl' }),
    };
  },
  'an SVG filter of the page is used'({ ctx }) {
    addHtml('<svg width="0" height="0"><filter id="shift"><feOffset dx="4" /></filter></svg>');
    return {
      strike: () => [
        ctx.save(),
        Object.assign(ctx, { filter: 'url(#shift)' }).fillRect(9, 9, 60, 60),
        ctx.restore(),
      ],
    };
  },
  'a bitmap is closed': async ({ ctx }) => {
    const bitmap = await createImageBitmap(solid('red').canvas);
    function strike() {
      ctx.drawImage(bitmap, 9, 9);
      bitmap.close();
    }
    return { strike };
  },
  'a dash array is reused'({ ctx }) {
    const dashes = [4, 2];
    function strike() {
      ctx.save();
      ctx.setLineDash(dashes);
      dashes.fill(9);
      ctx.strokeRect(50, 9, 30, 30);
      ctx.restore();
    }
    return { strike };
  },
  'toDataURL and toBlob read': ({ canvas, see }) => ({
    async strike() {
      const url = canvas.toDataURL();
      canvas.getContext('2d').fillRect(0, 0, 9, 9);
      const blob = await new Promise((resolve) => canvas.toBlob(resolve));
      see('toDataURL', await pictureOf(url));
      see('toBlob', await pictureOf(URL.createObjectURL(blob)));
    },
  }),
  'createImageBitmap reads': ({ canvas, see }) => ({
    strike: async () => see('bitmap', onCanvas(await createImageBitmap(canvas))),
  }),
  'a VideoFrame reads': ({ canvas, see }) => ({
    strike() {
      const frame = globalThis.VideoFrame ? new VideoFrame(canvas, { timestamp: 0 }) : canvas;
      see('frame', onCanvas(frame));
      frame.close?.();
    },
  }),
  'a WebGL texture reads'({ canvas, see }) {
    const gl = document.createElement('canvas').getContext('webgl');
    function strike() {
      if (!gl) return see('without WebGL', onCanvas(canvas));
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      const pixels = new ImageData(WIDTH, HEIGHT);
      gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.data.buffer));
      see('texture', pixels);
    }
    return { strike };
  },
  'a native method is called on the context directly': ({ ctx }) => ({
    strike: () => CanvasRenderingContext2D.prototype.fillRect.call(ctx, 9, 9, 30, 30),
  }),
  'the size is set by attribute, in mid-frame': ({ ctx, canvas, ask }) => ({
    strike() {
      ctx.lineWidth = 5;
      canvas.setAttribute('width', WIDTH - 9);
      ask('lineWidth', () => ctx.lineWidth);
      ctx.strokeRect(9, 9, 30, 30);
    },
  }),
  'a shadow falls from off the canvas'({ ctx }) {
    let x = -90;
    function draw() {
      ctx.save();
      Object.assign(ctx, { shadowColor: 'red', shadowOffsetX: 200 }).fillRect(x++, 9, 30, 30);
      ctx.restore();
    }
    return { draw };
  },
  'a path and a save outlive their frame'({ ctx, ask }) {
    return {
      strike: () => [
        ctx.save(),
        ctx.translate(3, 3),
        ctx.rect(9, 9, 30, 30),
        Object.assign(ctx, { letterSpacing: '2px' }),
      ],
      async between() {
        ctx.stroke();
        ctx.restore();
        ask('state', () => [ctx.isPointInPath(40, 40), ctx.getTransform().e, ctx.measureText('a').width]);
      },
    };
  },
  'the context is lost and restored': ({ canvas, ctx }) => ({
    between() {
      // No page can make a browser drop a context, so this is what it does then.
      canvas.dispatchEvent(new Event('contextlost'));
      ctx.reset();
      canvas.dispatchEvent(new Event('contextrestored'));
    },
  }),
  'a member is unknown'({ ctx, ask }) {
    // A bound function passes for a native one.
    CanvasRenderingContext2D.prototype.novelty = Math.max.bind(null, 7);
    return {
      strike: () => ask('novelty', () => ctx.novelty(9)),
      between: () => ctx.drawFocusIfNeeded(document.body),
    };
  },
};

export default each('nothing changes when', Object.keys(HAZARDS), async (name) => {
  const stats = await twice(async (tools) => {
    const { ctx, show } = tools;
    const { draw, strike, between } = await HAZARDS[name](tools);
    for (let frame = 0; frame < 9; frame++) {
      ctx.clearRect(0, 0, WIDTH, HEIGHT);
      crowd(ctx);
      ctx.fillRect(200 + 3 * frame, 200, 9, 9);
      draw?.();
      if (frame === 3) await strike?.();
      await show();
      if (frame === 5) await between?.();
    }
  });
  assert(!stats[2].full && !stats.at(-1).full, `frames were full: ${stats.map(({ reason }) => reason)}`);
});
