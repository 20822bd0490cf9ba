import { Scene } from 'touchup';

self.onmessage = ({ data: canvas }) => {
  const scene = new Scene(canvas, {
    pixelRatio: 2,
    onFrame({ full }) {
      if (item.x === 0) return item.update({ x: 100 });
      const copy = new OffscreenCanvas(600, 300).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      const alphas = [10, 210].map((x) => copy.getImageData(x, 10, 1, 1).data[3]);
      self.postMessage({ width: canvas.width, full, stale: scene.scheduler.verify().area, alphas });
    },
  });
  const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 20, 20) });
};
