// Holds what a scene answers about its items to the model. `tree` has the scene, its top nodes and its pixel ratio.
import { Region } from 'touchup';
import {
  assert,
  assertSamePicture,
  blankContext,
  equal,
  fullRepaint,
  RASTERISER,
  rect,
  snapshot,
} from '../kit/index.ts';
import {
  boxAround,
  IDENTITY,
  isInClip,
  mapped,
  paintTree,
  placeAll,
  unmapped,
  viewMatrix,
} from './tree-model.ts';

const edgesOf = ({ x, y, width, height }) => [x, y, x + width, y + height];
const rectOf = ([left, top, right, bottom]) => rect(left, top, right - left, bottom - top);
const isEmpty = ({ width, height }) => !(width > 0 && height > 0);
const scaled = (box, by) => rectOf(edgesOf(box).map((edge) => edge * by));
const grown = (box, by) => rectOf(edgesOf(box).map((edge, i) => edge + (i < 2 ? -by : by)));
const combined = (boxes, first, last) =>
  rectOf([0, 1, 2, 3].map((i) => (i < 2 ? first : last)(...boxes.map((box) => edgesOf(box)[i]))));
const common = (...boxes) => combined(boxes, Math.max, Math.min);
const around = (boxes) => combined(boxes, Math.min, Math.max);
const holds = ({ x, y, width, height }, point) =>
  point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;

const placesOf = ({ scene, nodes, ratio }) => placeAll(nodes, viewMatrix(scene.view, ratio));
const outlineOf = ({ rects, matrix }) =>
  around(rects.filter((each) => !isEmpty(each)).map((each) => boxAround(matrix, each)));
/** The model has no box for random drawing code. */
const isKnown = (node) => node.background || node.box || !node.draw;

/** Of a node's own drawing and background within its clips, in device pixels. */
function ownBox({ node, matrix, clips }) {
  const box = node.background ? outlineOf(clips.at(-1)) : node.box && boxAround(matrix, node.box);
  return box ? common(box, ...clips.map(outlineOf)) : rect(0, 0, 0, 0);
}

/** Cuts the turned rect to the upright one, side by side, and sees whether anything is left. */
function areTouching(upright, turned, matrix) {
  const [left, top, right, bottom] = edgesOf(turned);
  let corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ].map(([x, y]) => mapped(matrix, { x, y }));
  edgesOf(upright).forEach((edge, side) => {
    const depth = ({ x, y }) => ((side % 2 ? y : x) - edge) * (side < 2 ? 1 : -1);
    corners = corners.flatMap((from, i) => {
      const to = corners[(i + 1) % corners.length];
      const share = depth(from) / (depth(from) - depth(to));
      const crossing = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      return [...(depth(from) > 0 ? [from] : []), ...(depth(from) > 0 === depth(to) > 0 ? [] : [crossing])];
    });
  });
  return corners.length > 0;
}

/** The places whose clips hold a point of the canvas, each with that point in its own coordinates. */
function placesOver(tree, point) {
  const device = { x: point.x * tree.ratio, y: point.y * tree.ratio };
  return placesOf(tree)
    .filter(({ clips }) => clips.every((clip) => isInClip(clip, device)))
    .map((place) => ({ ...place, local: unmapped(place.matrix, device) }));
}

const isSurelyHit = ({ node, local }) => node.background || (node.bounds && holds(node.bounds, local));

export function checkItemsAt(tree, point) {
  const over = placesOver(tree, point);
  const hits = tree.scene.itemsAt(point.x, point.y);
  // Where drawing code is hit is held against its pixels elsewhere. Here it only has to be within its clips, and in order.
  const isHit = (place) => isSurelyHit(place) || (place.node.isMeasured && hits.includes(place.node.item));
  equal(
    hits.map(({ data }) => data),
    over.filter(isHit).map(({ node }) => node.data),
    `the items at ${JSON.stringify(point)}`,
  );
  for (const { node, local } of over) {
    const [there, back] = [node.item.toLocal(point), node.item.toCanvas(local)];
    assert(Math.hypot(there.x - local.x, there.y - local.y) < 1e-6, `toLocal of ${node.data}`);
    assert(Math.hypot(back.x - point.x, back.y - point.y) < 1e-6, `toCanvas of ${node.data}`);
  }
}

/** `inside` is any point of the area. */
export function checkItemsIn(tree, area, inside) {
  const found = tree.scene.itemsIn(area).map(({ data }) => data);
  const device = scaled(area, tree.ratio);
  const sure = new Set(
    placesOver(tree, inside)
      .filter(isSurelyHit)
      .map(({ node }) => node),
  );
  function isFound(place) {
    const { node, clips } = place;
    const shown = common(device, ...clips.map(outlineOf));
    const touches =
      !isEmpty(shown) && (node.background || (node.box && areTouching(shown, node.box, place.matrix)));
    const isExact =
      isKnown(node) && clips.every(({ rects, matrix }) => rects.length === 1 && matrix === IDENTITY);
    if (isExact) return touches;
    // Other clips leave less than their boxes have in common.
    return sure.has(node) || ((touches || !isKnown(node)) && found.includes(node.data));
  }
  equal(
    found,
    placesOf(tree)
      .filter(isFound)
      .map(({ node }) => node.data),
    `the items in ${JSON.stringify(area)}`,
  );
}

export function checkBounds(tree, node) {
  const bounds = scaled(node.item.getBounds(), tree.ratio);
  const outer = placesOf(tree).find((place) => place.node === node)?.outer;
  if (!outer) return equal(bounds, rect(0, 0, 0, 0), 'the bounds of what is hidden');
  const subtree = placeAll([node], outer);
  const what = `the bounds of ${node.data}, ${JSON.stringify(bounds)},`;
  if (subtree.every((place) => isKnown(place.node))) {
    const boxes = subtree.map(ownBox).filter((box) => !isEmpty(box));
    const expected = boxes.length > 0 ? around(boxes) : rect(0, 0, 0, 0);
    const error = Math.hypot(...edgesOf(expected).map((edge, i) => edge - edgesOf(bounds)[i]));
    return assert(error < 0.01, `${what} should be ${JSON.stringify(expected)}`);
  }
  const { data, width, height } = fullRepaint(tree.scene.scheduler.canvas, (ctx) =>
    paintTree(ctx, [node], outer),
  );
  const ink = Region.fromMask({ data: data.filter((_, i) => i % 4 === 3), width, height });
  const allowed = grown(bounds, 2);
  assert(
    ink.isEmpty ||
      edgesOf(around([ink.bounds, allowed])).every(
        (edge, i) => !(Math.abs(edge - edgesOf(allowed)[i]) > 1e-6),
      ),
    `${what} should hold ${JSON.stringify(ink.bounds)}`,
  );
}

/** Of a node, or without one of the scene. */
export function checkExport({ scene, nodes }, node, matrix) {
  const { width, height } = scene.scheduler.canvas;
  const ctx = blankContext(width, height);
  ctx.setTransform(...matrix);
  // As the browser has rounded it.
  const { a, b, c, d, e, f } = ctx.getTransform();
  (node?.item ?? scene).drawTo(ctx);
  const unplaced = node ? [{ ...node, x: 0, y: 0, rotation: 0, scale: 1 }] : nodes;
  const background = node ? undefined : scene.background;
  const expected = fullRepaint(
    ctx.canvas,
    (plain) => paintTree(plain, unplaced, [a, b, c, d, e, f]),
    1,
    background,
  );
  // On Chromium's GPU path a fade may end a batch of calls, and each batch decides for itself whether to multisample.
  // In WebKit the edge of a slanted clip depends on the size of what is drawn under it.
  const hasOtherEdges = placeAll(unplaced, matrix).some(({ node, clips }) =>
    RASTERISER === 'gpu'
      ? node.opacity < 1
      : RASTERISER === 'webkit' && clips.some((clip) => clip.matrix !== IDENTITY),
  );
  assertSamePicture(
    snapshot(ctx.canvas),
    expected,
    hasOtherEdges ? 'shifted' : 'exact',
    `drawTo of ${node?.data ?? 'the scene'}`,
  );
}
