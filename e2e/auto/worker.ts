import { accelerate } from 'touchup/auto';
import { useLowOverheads } from './prices.ts';
import { crowd, HEIGHT, WIDTH } from './twice.ts';

useLowOverheads();

async function play(canvas) {
  const ctx = canvas.getContext('2d');
  for (let frame = 0; frame < 5; frame++) {
    ctx.clearRect(0, 0, WIDTH, HEIGHT);
    crowd(ctx);
    ctx.fillText(`Frame ${frame}`, 9, 20);
    if (frame < 4) await null;
  }
  return canvas.transferToImageBitmap();
}

self.onmessage = async () => {
  const expected = await play(new OffscreenCanvas(WIDTH, HEIGHT));
  const fulls = [];
  const { canvas } = accelerate(new OffscreenCanvas(WIDTH, HEIGHT), {
    onFrame: ({ full }) => fulls.push(full),
  });
  self.postMessage({ expected, actual: await play(canvas), fulls });
};
