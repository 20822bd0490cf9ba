// A node graph of 2,400 cards and nearly as many wires, at half size. About 800 cards are in sight, and 120 are selected.
import { seededRandom } from '../../../scripts/random.ts';
import { type GestureName, WINDOW } from '../protocol.ts';
import { type Edit, type Gesture, type Node, node, type Shape } from './model.ts';

const [COLUMNS, ROWS] = [48, 50];
const CARD = { width: 64, height: 30 };
const VIEW = { x: -100, y: -50, scale: 0.5 };
const TOOLBAR_HEIGHT = 40;
const ACCENT = '#2563eb';

function cardShapes(index: number, stroke = '#4a5160'): Shape[] {
  const port = (x: number): Shape => ({ kind: 'circle', x, y: CARD.height / 2, radius: 3, fill: '#123' });
  return [
    { kind: 'rect', x: 0, y: 0, ...CARD, radius: 6, fill: `hsl(${(index * 37) % 360}, 60%, 88%)`, stroke },
    { kind: 'text', x: 7, y: 19, text: `Step ${index}`, fill: '#123' },
    port(0),
    port(CARD.width),
  ];
}

function wireShapes(from: Node, to: Node): Shape[] {
  const [x, y, endY] = [from.x + CARD.width, from.y + CARD.height / 2, to.y + CARD.height / 2];
  return [{ kind: 'wire', points: [x, y, x + 20, y, to.x - 20, endY, to.x, endY], stroke: '#8895a7' }];
}

interface Graph {
  cards: Node[];
  selected: Node[];
  others: Node[];
  /** Each with the cards that it joins. */
  wires: Map<Node, [Node, Node]>;
}

function createGraph(): Graph {
  const random = seededRandom(1);
  const graph: Graph = { cards: [], selected: [], others: [], wires: new Map() };
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const [x, y] = [96 * column + Math.round(20 * random()), 56 * row + Math.round(16 * random())];
      const card = node({ x, y, shapes: cardShapes(graph.cards.length) });
      const from = row > 0 && column > 0 && graph.cards.at(-COLUMNS - 1);
      if (from) graph.wires.set(node({ shapes: wireShapes(from, card) }), [from, card]);
      graph.cards.push(card);
      graph[column >= 8 && column < 20 && row >= 10 && row < 20 ? 'selected' : 'others'].push(card);
    }
  }
  return graph;
}

const viewOf = (wires: Graph['wires'], ...rest: Node[]): Node =>
  node({ ...VIEW, children: [...wires.keys(), ...rest] });

function drag(): Gesture {
  const { selected, others, wires } = createGraph();
  const group = node({ children: selected });
  return {
    root: viewOf(wires, ...others, group),
    lifted: [group],
    step: (n, edit) => edit(group, { x: 8 * n, y: 4 * n }),
  };
}

function dragEach(): Gesture {
  const { selected, others, wires } = createGraph();
  const following = [...wires].filter(([, ends]) => ends.some((card) => selected.includes(card)));
  return {
    root: viewOf(wires, ...others, ...selected),
    lifted: [...following.map(([wire]) => wire), ...selected],
    step(_, edit) {
      for (const card of selected) edit(card, { x: card.x + 8, y: card.y + 4 });
      for (const [wire, ends] of following) edit(wire, { shapes: wireShapes(...ends) });
    },
  };
}

/** The cards that it takes in get another outline. */
function band(): Gesture {
  const { cards, wires } = createGraph();
  const corner = { x: 500, y: 300 };
  const shapesOf = (width: number, height: number): Shape[] => [
    { kind: 'rect', ...corner, width, height, fill: 'rgba(37, 99, 235, 0.15)', stroke: ACCENT },
  ];
  const rubberBand = node({ shapes: shapesOf(2, 2) });
  const untaken = new Map([...cards.entries()].filter(([, { x, y }]) => x >= corner.x && y >= corner.y));
  return {
    root: viewOf(wires, ...cards, rubberBand),
    lifted: [rubberBand],
    step(n, edit) {
      const [width, height] = [28 * n, 18 * n];
      edit(rubberBand, { shapes: shapesOf(width, height) });
      for (const [index, card] of untaken) {
        if (card.x + CARD.width > corner.x + width || card.y + CARD.height > corner.y + height) continue;
        untaken.delete(index);
        edit(card, { shapes: cardShapes(index, ACCENT) });
      }
    },
  };
}

type ViewStep = (view: Node, edit: Edit) => void;

const panBy =
  (dx: number, dy: number): ViewStep =>
  (view, edit) =>
    edit(view, { x: view.x - dx, y: view.y - dy });

const trackpad = panBy(5.7, 2.9);

const zoom: ViewStep = (view, edit) => {
  const factor = 1.01;
  const awayFrom = (middle: number, place: number): number => middle + (place - middle) * factor;
  edit(view, {
    scale: view.scale * factor,
    x: awayFrom(WINDOW.width / 2, view.x),
    y: awayFrom(WINDOW.height / 2, view.y),
  });
};

function inPane(view: Node): Node {
  const labels = ['Select', 'Connect', 'Group', 'Export'].map(
    (text, i): Shape => ({ kind: 'text', x: 16 + 80 * i, y: 24, text, fill: '#fff' }),
  );
  const bar: Shape = {
    kind: 'rect',
    x: 0,
    y: 0,
    width: WINDOW.width,
    height: TOOLBAR_HEIGHT,
    fill: '#2f4156',
  };
  const pane = { width: WINDOW.width, height: WINDOW.height - TOOLBAR_HEIGHT };
  return node({
    children: [node({ y: TOOLBAR_HEIGHT, pane, children: [view] }), node({ shapes: [bar, ...labels] })],
  });
}

function viewing(step: ViewStep, frame = (view: Node): Node => view): () => Gesture {
  return () => {
    const { cards, wires } = createGraph();
    const view = viewOf(wires, ...cards);
    return { root: frame(view), lifted: [], step: (_, edit) => step(view, edit) };
  };
}

/** Too cheap for a bitmap to gain much. */
function cheapPan(): Gesture {
  const tiles = Array.from({ length: 60 }, (_, i) => {
    const tile: Shape = {
      kind: 'rect',
      x: 0,
      y: 0,
      width: 300,
      height: 280,
      fill: `hsl(${i * 37}, 60%, 80%)`,
    };
    return node({ x: 340 * (i % 10), y: 320 * Math.floor(i / 10), shapes: [tile] });
  });
  const view = node({ ...VIEW, children: tiles });
  return { root: view, lifted: [], step: (_, edit) => trackpad(view, edit) };
}

export const GRAPH_GESTURES = {
  drag,
  dragEach,
  band,
  pan: viewing(panBy(6, 3)),
  trackpad: viewing(trackpad),
  zoom: viewing(zoom),
  panePan: viewing(trackpad, inPane),
  paneZoom: viewing(zoom, inPane),
  cheapPan,
} satisfies Partial<Record<GestureName, () => Gesture>>;
