import { type App, grid } from '../app.ts';
import { overDots } from '../dots.ts';

const PLACES = grid(20, 15, { x: 40, y: 40 }, { x: 62, y: 50 });

export default function sprites(host: HTMLElement): App {
  const source = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
  const gl = source.getContext('webgl', { preserveDrawingBuffer: true });
  if (!gl) throw new Error('This browser has no WebGL');
  gl.clearColor(0.2, 0.4, 0.8, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return overDots(host, '300 sprites', (ctx) => {
    for (const { x, y } of PLACES) ctx.drawImage(source, 0, 0, 32, 32, x, y, 32, 32);
  });
}
