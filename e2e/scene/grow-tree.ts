// A random tree, both as a scene and as the model that the oracle paints.
import { Region } from 'touchup';
import { rect, seeded } from '../kit/index.ts';
import { exactProgram, runProgram } from '../kit/programs.ts';
import { DEFAULTS, modelledScene } from './modelled-scene.ts';
import { settleAntialiasing } from './random-scene.ts';

export const SIZE = { width: 420, height: 300 };
const CELL = 20;

export const WAYS = {
  exact: { mode: 'exact', settle: false },
  clip: { mode: 'clip' },
  settling: {},
};

/** Each returns what the model needs, and the options of the item. */
function contentMakers(random, isWild) {
  const { range, whole, pick, chance, color } = random;
  const drawn = (program, rest = {}, box = rest.bounds) => ({
    model: {
      draw: (ctx) => runProgram(program, ctx, true),
      bounds: rest.bounds,
      box,
      isMeasured: !rest.bounds,
    },
    options: {
      draw: (ctx) => runProgram(program, ctx),
      paint: undefined,
      bounds: undefined,
      opaque: undefined,
      ...rest,
    },
  });
  return {
    shape: (radius = range(4, 18)) =>
      drawn(
        [
          [pick(['fillStyle', 'strokeStyle']), color()],
          ...pick([
            [['arc', 0, 0, radius, 0, 7], ['fill']],
            [['strokeRect', -radius, -9, 2 * radius, 18]],
            [['fillText', 'Tree', -9, 0]],
          ]),
        ],
        chance(0.5) ? { bounds: rect(-20, -20, 40, 40) } : {},
      ),
    card: (box = rect(0, 0, range(20, 90), range(20, 60))) =>
      drawn(
        [
          ['fillStyle', `hsl(${whole(0, 359)} 60% 60%)`],
          ['fillRect', ...Object.values(box)],
        ],
        { opaque: box, bounds: box },
      ),
    program: () =>
      isWild
        ? drawn(exactProgram(random, 20))
        : drawn(
            [
              ['fillStyle', color()],
              ['fillRect', 0, 0, 30, 9],
            ],
            {},
            rect(0, 0, 30, 9),
          ),
    /** Keeps a square in one place on the canvas, wherever its item goes. */
    pinned: (x = whole(0, 400), y = whole(0, 280)) => drawn([['resetTransform'], ['fillRect', x, y, 19, 19]]),
    grid(columns = whole(2, 12), rows = whole(2, 14), usesRects = chance(0.5)) {
      const cells = Array.from({ length: columns * rows }, (_, i) => ({
        box: rect((i % columns) * CELL, Math.floor(i / columns) * CELL, CELL, CELL),
        color: color(),
      }));
      function draw(ctx, isWanted = () => true) {
        for (const { box, color } of cells.filter(({ box }) => isWanted(box))) {
          Object.assign(ctx, { fillStyle: color }).fillRect(box.x + 1, box.y + 1, CELL - 2, CELL - 2);
          Object.assign(ctx, { fillStyle: 'black' }).fillText('x', box.x + 6, box.y + 13);
        }
      }
      const isNear = ({ x, y, width, height }, box) =>
        x - 2 < box.x + CELL && box.x < x + width + 2 && y - 2 < box.y + CELL && box.y < y + height + 2;
      const paint = (ctx, pass) =>
        draw(ctx, usesRects ? (box) => pass.rects.some((each) => isNear(each, box)) : pass.intersects);
      const bounds = rect(0, 0, columns * CELL, rows * CELL);
      return {
        model: { draw, bounds, box: bounds, cells },
        options: { draw: undefined, paint, bounds, opaque: undefined },
      };
    },
  };
}

/**
 * Each of `actions` makes a change. With `isEditor`, items are also scaled, turned, faded, rounded and moved to other
 * parents. With `isSettled`, the lowest item makes Chromium anti-alias alike in every frame.
 */
export function growTree(
  seed,
  way,
  pixelRatio,
  { hasView = false, isEditor = false, isSettled = true } = {},
) {
  const random = seeded(seed);
  const { range, whole, pick, chance, color } = random;
  const background = pick([undefined, 'ivory']);
  const modelled = modelledScene({ ...WAYS[way], background, size: SIZE, pixelRatio });
  const { scene, root, join, change } = modelled;
  const contents = contentMakers(random, way === 'exact');
  const allUnder = ({ children }) => children.flatMap((node) => [node, ...allUnder(node)]);
  const nodes = () => allUnder(root).slice(1);
  const panes = () => nodes().filter(({ isPane }) => isPane);
  const length = (max) => (chance(0.5) ? whole(0, max) : range(0, max));
  const step = () => (chance(0.75) ? whole(-12, 12) / (pixelRatio * scene.view.scale) : range(-9, 9));
  const paneColor = () => pick([undefined, 'white', `hsl(${whole(0, 359)} 50% 80%)`, color()]);
  const content = () =>
    contents[chance(0.01) ? 'pinned' : pick(['shape', 'shape', 'shape', 'card', 'program', 'grid'])]();

  function someClip(depth) {
    const box = rect(length(9), length(9), 40 + length(220 / depth), 40 + length(180 / depth));
    if (chance(0.7)) return { model: [box], option: box, isRect: true };
    const region = chance(0.5)
      ? Region.fromRoundRect(box, 14)
      : Region.fromRect(box).xor(rect(20, 20, 25, 90));
    return { model: [...region], option: region };
  }
  function add(
    parent,
    model,
    options,
    at = {
      x: length(parent === root ? 330 : 150) - 20,
      y: length(parent === root ? 230 : 120) - 20,
      z: whole(0, 2),
    },
  ) {
    const node = modelled.add(parent, at, model, options);
    if (isEditor && node.data > 0 && chance(node.isPane ? 0.6 : 0.15)) restyle(node);
    return node;
  }
  const leave = (node) => node.parent.children.splice(node.parent.children.indexOf(node), 1);
  const addLeaf = (parent, { model, options } = content()) =>
    add(parent, { ...model, isPlain: !options.paint }, options);
  function restyle(node) {
    const style = {
      scale: () => pick([1, 0.5, 2, range(0.4, 1.6), range(0.4, 1.6)]),
      rotation: () => pick([0, (whole(-2, 2) * Math.PI) / 2, range(-0.4, 0.4), range(-7, 7)]),
      opacity: () => pick([1, 0.5, range(0, 1), range(0, 1), chance(0.3) ? 0 : 1]),
      cornerRadius: () => (node.hasRectClip ? pick([0, 8, range(0, 40)]) : 0),
    };
    for (const name of [pick(Object.keys(style)), pick(Object.keys(style))]) {
      const value = style[name]();
      node.isPlain &&= value === DEFAULTS[name];
      change(node, { [name]: value });
    }
  }
  function reparent(node, parent = pick([root, ...panes(), pick(nodes())])) {
    if (parent === node || allUnder(node).includes(parent)) return;
    leave(node);
    join(parent, node);
    parent.item.add(node.item);
  }
  function addPane(parent, depth) {
    const clip = chance(0.8) ? someClip(depth) : undefined;
    const shared = {
      background: clip && paneColor(),
      scrollX: chance(0.3) ? length(40) : 0,
      scrollY: chance(0.5) ? length(40) : 0,
    };
    const own = chance(0.3) ? content() : {};
    const pane = add(
      parent,
      { ...shared, ...own.model, clip: clip?.model, hasRectClip: clip?.isRect, isPane: true },
      { ...shared, ...own.options, clip: clip?.option },
    );
    for (let i = whole(1, 5); i > 0; i--) addLeaf(pane);
    for (let i = depth < 3 ? whole(0, 2) : 0; i > 0; i--) addPane(pane, depth + 1);
  }
  const scroll = (node) =>
    change(node, { scrollX: node.scrollX + (chance(0.4) ? step() : 0), scrollY: node.scrollY + step() });
  const drag = (node) => change(node, { x: node.x + step(), y: node.y + step() });
  const inPane = (action) => () => panes().length > 0 && action(pick(panes()));
  const anywhere = (action) => () => action(pick(nodes()));
  const isFlat = (node) => node.isPlain && node.parent === root;
  const actions = [
    ...Array(5).fill(inPane(scroll)),
    ...Array(3).fill(inPane(drag)),
    anywhere(drag),
    anywhere((node) => change(node, { z: whole(0, 2) })),
    anywhere((node) => change(node, { visible: !node.visible || chance(0.5) })),
    anywhere((node) => isFlat(node) || addLeaf(node)),
    anywhere((node, { model, options } = content()) => {
      if (isFlat(node) && options.paint) return;
      node.isPlain &&= !options.paint;
      Object.assign(node, { cells: undefined, isMeasured: false }, model).item.update(options);
    }),
    anywhere((node) => {
      if (nodes().length - allUnder(node).length < 25) return;
      leave(node);
      node.item.remove();
    }),
    inPane((node) => change(node, { background: node.clip && paneColor() })),
    inPane((node, clip = chance(0.8) ? someClip(2) : undefined) => {
      if (!clip) change(node, { background: undefined });
      if (!clip?.isRect) change(node, { cornerRadius: 0 });
      Object.assign(node, { clip: clip?.model, hasRectClip: clip?.isRect });
      node.item.clip = clip?.option;
    }),
    ...Array(2).fill(() => {
      const node = pick(nodes().filter(({ cells }) => cells));
      const cell = node && Object.assign(pick(node.cells), { color: color() });
      node?.item.invalidateArea(chance(0.5) ? cell.box : Region.fromRect(cell.box));
    }),
    () => scene.itemsAt(9, 9),
    () => hasView && scene.setView({ x: scene.view.x + step(), y: scene.view.y + step() }),
    ...(isEditor
      ? [anywhere(restyle), inPane(restyle), inPane(restyle), anywhere(reparent), inPane(reparent)]
      : []),
  ];

  const draw = isSettled ? settleAntialiasing : () => {};
  add(root, { draw, isMeasured: true }, { draw }, { x: 0, y: 0, z: -Infinity });
  for (let i = 0; i < 4; i++) addPane(root, 1);
  for (let i = 0; i < 8; i++) addLeaf(root);
  if (hasView) scene.setView({ x: range(-30, 30), y: whole(-30, 30), scale: pick([0.6, 0.8, 1.3]) });
  return { ...modelled, random, actions, nodes, panes, add };
}
