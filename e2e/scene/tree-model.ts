// The oracle for trees: plain objects, a recursive painter and a recursive hit test. A node has the options of an item,
// with `clip` as a list of rects, `draw` for all of its content, and `children` in the order in which they were added.

/** Whatever floating point does to a half, it goes up. */
const nearest = (device) => Math.round(Number(device.toFixed(6)));
const inOrder = (nodes) => nodes.filter(({ visible }) => visible).sort((a, b) => a.z - b.z);

function place(node, outer, zoom) {
  const [x, y] = [outer.x + node.x * zoom, outer.y + node.y * zoom];
  const clip = node.clip?.map((rect) => [
    nearest(x + rect.x * zoom),
    nearest(y + rect.y * zoom),
    nearest(x + (rect.x + rect.width) * zoom),
    nearest(y + (rect.y + rect.height) * zoom),
  ]);
  return { x, y, clip, inner: { x: x - nearest(node.scrollX * zoom), y: y - nearest(node.scrollY * zoom) } };
}

const cornerOf = (view, zoom) => ({ x: -view.x * zoom, y: -view.y * zoom });

export function paintTree(ctx, nodes, view, ratio) {
  const zoom = view.scale * ratio;
  function paintNode(node, outer) {
    const { x, y, clip, inner } = place(node, outer, zoom);
    ctx.save();
    ctx.resetTransform();
    ctx.beginPath();
    for (const [left, top, right, bottom] of clip ?? []) ctx.rect(left, top, right - left, bottom - top);
    if (clip) ctx.clip();
    ctx.save();
    if (clip && node.background)
      Object.assign(ctx, { fillStyle: node.background }).fillRect(0, 0, ctx.canvas.width, ctx.canvas.height);
    ctx.restore();
    ctx.save();
    if (node.isFlat) {
      // The steps that the manual gives for a flat scene, each of which a browser rounds.
      ctx.scale(ratio, ratio);
      ctx.scale(view.scale, view.scale);
      ctx.translate(-view.x, -view.y);
      ctx.translate(node.x, node.y);
    } else ctx.setTransform(zoom, 0, 0, zoom, x, y);
    ctx.beginPath();
    node.draw?.(ctx);
    ctx.restore();
    for (const child of inOrder(node.children)) paintNode(child, inner);
    ctx.restore();
  }
  for (const node of inOrder(nodes)) paintNode(node, cornerOf(view, zoom));
}

/** The nodes whose clips hold a point of the canvas, topmost first. Each comes with that point in its own coordinates. */
export function nodesOver(point, nodes, view, ratio) {
  const zoom = view.scale * ratio;
  const [x, y] = [point.x * ratio, point.y * ratio];
  function visit(node, outer) {
    const at = place(node, outer, zoom);
    if (at.clip?.every(([left, top, right, bottom]) => x < left || x >= right || y < top || y >= bottom))
      return [];
    const local = { x: (x - at.x) / zoom, y: (y - at.y) / zoom };
    return [{ node, local }, ...inOrder(node.children).flatMap((child) => visit(child, at.inner))];
  }
  return inOrder(nodes)
    .flatMap((node) => visit(node, cornerOf(view, zoom)))
    .reverse();
}

/** The rectangles of all clips, in device pixels. */
export function clipsOf(nodes, view, ratio) {
  const zoom = view.scale * ratio;
  function visit(node, outer) {
    const { clip = [], inner } = place(node, outer, zoom);
    const rects = clip.map(([x, y, right, bottom]) => ({ x, y, width: right - x, height: bottom - y }));
    return [rects, ...inOrder(node.children).flatMap((child) => visit(child, inner))];
  }
  return inOrder(nodes).flatMap((node) => visit(node, cornerOf(view, zoom)));
}
