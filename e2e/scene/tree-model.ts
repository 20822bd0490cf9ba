// The oracle for trees: plain objects, a recursive painter and a recursive hit test. A node has the options of an item,
// with `clip` as a list of rects, `draw` for all of its content, and `children` in the order in which they were added.
// Each matrix leads to device pixels.
import { blankContext } from '../kit/index.ts';

/** Whatever floating point does to a half, it goes up. */
const nearest = (device) => Math.round(Number(device.toFixed(6)));
const inOrder = (nodes) => nodes.filter(({ visible }) => visible).sort((a, b) => a.z - b.z);
const zoomOf = ([a, b]) => Math.hypot(a, b);

// A DOMMatrix would round to single precision.
export const IDENTITY = [1, 0, 0, 1, 0, 0];
export const mapped = ([a, b, c, d, e, f], { x, y }) => ({ x: e + a * x + c * y, y: f + b * x + d * y });
const moved = (matrix, x, y) => [...matrix.slice(0, 4), ...Object.values(mapped(matrix, { x, y }))];

export function unmapped([a, b, , , e, f], { x, y }) {
  const squared = a * a + b * b;
  return { x: (a * (x - e) + b * (y - f)) / squared, y: (a * (y - f) - b * (x - e)) / squared };
}

/** Turned, and then scaled. No matrix here has a skew. */
export function turned([a, b, , , e, f], rotation, scale) {
  const [angle, zoom] = [Math.atan2(b, a) + rotation, Math.hypot(a, b) * scale];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((share) =>
    Math.abs(share) < 1e-9 ? 0 : share * zoom,
  );
  return [cos, sin, -sin, cos, e, f];
}

export const viewMatrix = ({ x, y, scale }, ratio) => moved(turned(IDENTITY, 0, ratio * scale), -x, -y);

/** The upright rect around a transformed one. */
export function boxAround(matrix, { x, y, width, height }) {
  const corners = [0, width].flatMap((dx) =>
    [0, height].map((dy) => mapped(matrix, { x: x + dx, y: y + dy })),
  );
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { x: left, y: top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

function snap({ x, y, width, height }) {
  const [left, top] = [nearest(x), nearest(y)];
  return { x: left, y: top, width: nearest(x + width) - left, height: nearest(y + height) - top };
}

/** A clip is rects with a corner radius, under a matrix. An upright one is in whole device pixels. */
function clipOf({ clip, cornerRadius: radius }, matrix) {
  const isUpright = matrix[0] === 0 || matrix[1] === 0;
  if (!isUpright) return { rects: clip, radius, matrix };
  const rects = clip.map((rect) => snap(boxAround(matrix, rect)));
  return { rects, radius: radius * zoomOf(matrix), matrix: IDENTITY };
}

function place(node, outer) {
  const matrix = turned(moved(outer, node.x, node.y), node.rotation, node.scale);
  const zoom = zoomOf(matrix);
  const inner = moved(matrix, -nearest(node.scrollX * zoom) / zoom, -nearest(node.scrollY * zoom) / zoom);
  return { matrix, inner, clip: node.clip && clipOf(node, matrix) };
}

function trace(ctx, { rects, radius, matrix }) {
  ctx.setTransform(...matrix);
  ctx.beginPath();
  for (const { x, y, width, height } of rects)
    if (radius > 0) ctx.roundRect(x, y, width, height, radius);
    else ctx.rect(x, y, width, height);
}

/** With `steps`, plain top items get their transform from it, and not at once. */
export function paintTree(target, nodes, matrix, steps = undefined) {
  const { width, height } = target.canvas;
  function under(ctx, clips, draw) {
    ctx.save();
    for (const clip of clips) {
      trace(ctx, clip);
      ctx.clip();
    }
    ctx.beginPath();
    ctx.resetTransform();
    draw();
    ctx.restore();
  }
  function paintOpaque(ctx, node, outer, outerClips) {
    const at = place(node, outer);
    const clips = at.clip ? [...outerClips, at.clip] : outerClips;
    if (node.background)
      under(ctx, clips, () =>
        Object.assign(ctx, { fillStyle: node.background }).fillRect(0, 0, width, height),
      );
    under(ctx, clips, () => {
      if (steps && node.isPlain && nodes.includes(node)) {
        steps(ctx);
        ctx.translate(node.x, node.y);
      } else ctx.setTransform(...at.matrix);
      node.draw?.(ctx);
    });
    for (const child of inOrder(node.children)) paintNode(ctx, child, at.inner, clips);
  }
  function paintNode(ctx, node, outer, clips) {
    if (node.opacity === 1) return paintOpaque(ctx, node, outer, clips);
    const layer = blankContext(width, height);
    paintOpaque(layer, node, outer, clips);
    under(ctx, [], () => Object.assign(ctx, { globalAlpha: node.opacity }).drawImage(layer.canvas, 0, 0));
    layer.canvas.width = 0;
  }
  target.resetTransform();
  for (const node of inOrder(nodes)) paintNode(target, node, matrix, []);
}

/** The visible nodes, topmost first. Each comes with its matrix, its parent's, and all the clips that it is under. */
export function placeAll(nodes, matrix) {
  function visit(node, outer, outerClips) {
    const at = place(node, outer);
    const clips = at.clip ? [...outerClips, at.clip] : outerClips;
    const below = inOrder(node.children).flatMap((child) => visit(child, at.inner, clips));
    return [{ node, outer, matrix: at.matrix, clips }, ...below];
  }
  return inOrder(nodes)
    .flatMap((node) => visit(node, matrix, []))
    .reverse();
}

let probe = null;

/** The point is in device pixels. */
export function isInClip(clip, { x, y }) {
  probe ??= blankContext(1, 1);
  trace(probe, clip);
  return probe.isPointInPath(x, y);
}
