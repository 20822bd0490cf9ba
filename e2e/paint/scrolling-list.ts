import { box, rect, stage } from '../kit/index.ts';

/** Rows of text that scroll within `viewport`, in front of a frame that does not. */
export function scrollingList(options, viewport = rect(20, 20, 240, 160)) {
  const offset = { x: 0, y: 0 };
  const colors = Array.from({ length: 60 }, (_, row) => `hsl(${row * 47} 70% 70%)`);
  const rowAt = (row) => rect(offset.x + 30, offset.y + row * 20, 180, 20);
  const list = {
    bounds: viewport,
    draw(ctx) {
      ctx.beginPath();
      ctx.rect(viewport.x, viewport.y, viewport.width, viewport.height);
      ctx.clip();
      ctx.font = '13px sans-serif';
      colors.forEach((color, row) => {
        const { x, y, width, height } = rowAt(row);
        ctx.fillStyle = color;
        ctx.fillRect(x, y, width, height);
        ctx.fillStyle = 'black';
        ctx.fillText(`Row ${row}`, x + 4, y + 14);
      });
    },
  };
  const staged = stage([box(0, 0, 320, 8, 'navy'), list], options);
  return {
    ...staged,
    scrollBy(dx, dy) {
      offset.x += dx;
      offset.y += dy;
      staged.scheduler.scroll(viewport, dx, dy);
    },
    recolor(row) {
      colors[row] = colors[row] === 'white' ? 'purple' : 'white';
      staged.scheduler.invalidate(rowAt(row));
    },
  };
}
