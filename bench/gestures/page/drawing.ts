import { FONT, SHADOW, type Shape, WIRE_WIDTH } from './model.ts';

type Context = CanvasRenderingContext2D;

const CSS_FONT = `${FONT.size}px ${FONT.family}`;

/** Sets every style that it depends on, so that it needs no `save`. */
export function drawShapes(ctx: Context, shapes: Shape[]): void {
  let hasFont = false;
  for (const shape of shapes) {
    if (shape.fill) ctx.fillStyle = shape.fill;
    if (shape.kind === 'text') {
      if (!hasFont) ctx.font = CSS_FONT;
      hasFont = true;
      ctx.fillText(shape.text, shape.x, shape.y);
    } else if (shape.kind === 'rect' && !shape.radius && !shape.stroke)
      ctx.fillRect(shape.x, shape.y, shape.width, shape.height);
    else drawPath(ctx, shape);
  }
}

function drawPath(ctx: Context, shape: Exclude<Shape, { kind: 'text' }>): void {
  const hasShadow = shape.kind === 'rect' && shape.hasShadow;
  ctx.beginPath();
  if (shape.kind === 'rect') ctx.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
  else if (shape.kind === 'circle') ctx.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
  else {
    const [x, y, ...rest] = shape.points;
    ctx.moveTo(x, y);
    ctx.bezierCurveTo(...rest);
  }
  if (hasShadow)
    Object.assign(ctx, { shadowColor: SHADOW.color, shadowBlur: SHADOW.blur * devicePixelRatio });
  if (shape.fill) ctx.fill();
  if (hasShadow) Object.assign(ctx, { shadowColor: 'transparent', shadowBlur: 0 });
  if (!shape.stroke) return;
  ctx.strokeStyle = shape.stroke;
  ctx.lineWidth = shape.kind === 'wire' ? WIRE_WIDTH : 1;
  ctx.stroke();
}
