const line = (ctx) => [ctx.moveTo(9, 9), ctx.lineTo(50, 19)];
const circle = (ctx, radius) => [ctx.arc(90, 90, radius, 0, 2 * Math.PI), ctx.closePath()];
const card = (ctx) => ctx.roundRect(9, 9, 180, 180, 20);
const clipped =
  (outline, square = [0, 0, 200, 200]) =>
  (ctx) => [outline(ctx), ctx.clip(), ctx.fillRect(...square)];

/** Drawings in the top left, and whether each makes a GPU multisample the canvas. */
export const FAR_AWAY = {
  'a line': [(ctx) => [line(ctx), ctx.stroke()], false],
  'a line with round caps': [
    (ctx) => [line(Object.assign(ctx, { lineCap: 'round', lineWidth: 4 })), ctx.stroke()],
    true,
  ],
  'a dashed line': [(ctx) => [ctx.setLineDash([2]), line(ctx), ctx.stroke()], true],
  'two lines': [(ctx) => [line(ctx), ctx.lineTo(9, 40), ctx.stroke()], true],
  'the outline of a closed circle': [(ctx) => [circle(ctx, 9), ctx.stroke()], false],
  'a dashed circle': [(ctx) => [ctx.setLineDash([2]), circle(ctx, 9), ctx.stroke()], true],
  strokeRect: [(ctx) => ctx.strokeRect(9, 9, 20, 20), false],
  'a turned strokeRect': [(ctx) => [ctx.rotate(0.1), ctx.strokeRect(9, 9, 20, 20)], true],
  'a small triangle': [(ctx) => ctx.fill(new Path2D('M0 0h90L9 90z')), false],
  'a large triangle': [(ctx) => ctx.fill(new Path2D('M0 0h190L9 190z')), true],
  'a large disc': [(ctx) => [circle(ctx, 80), ctx.fill()], false],
  'a small disc as a clip': [clipped((ctx) => circle(ctx, 40)), false],
  'a large disc as a clip': [clipped((ctx) => circle(ctx, 80)), true],
  'a large triangle as a clip': [clipped((ctx) => [line(ctx), ctx.lineTo(190, 190)]), false],
  'two rectangles as a clip': [clipped((ctx) => [ctx.rect(9, 9, 50, 50), ctx.rect(120, 120, 60, 60)]), true],
  'a rounded card that cuts a small square': [clipped(card, [0, 0, 30, 30]), true],
  'a rounded card that holds a small square': [clipped(card, [60, 60, 30, 30]), false],
};
