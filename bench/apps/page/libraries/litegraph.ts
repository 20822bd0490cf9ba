import { LGraph, LGraphCanvas, LiteGraph } from 'litegraph.js';
import { type App, addCanvas, animate, drag, grid, WINDOW } from '../app.ts';

/** Each four nodes in a row are wired up as one such chain. */
const CHAIN = ['basic/const', 'math/operation', 'math/abs', 'basic/watch'];

export default function nodeEditor(host: HTMLElement): App {
  const graph = new LGraph();
  const places = grid(8, 7, { x: 20, y: 50 }, { x: 158, y: 100 });
  const nodes = places.map((_, i) => LiteGraph.createNode(CHAIN[i % CHAIN.length]));
  for (const [i, node] of nodes.entries()) {
    node.pos = [places[i].x, places[i].y + 20 * (i % 2)];
    node.size[0] = 120;
    graph.add(node);
    if (i % CHAIN.length > 0) nodes[i - 1].connect(0, node, 0);
  }
  const editor = new LGraphCanvas(addCanvas(host, WINDOW), graph);
  // Its frame rate would differ between screenshots.
  editor.show_info = false;

  function feed(value: number): void {
    nodes[0].properties.value = value;
    graph.runStep();
    editor.setDirty(true, false);
  }
  return {
    interactions: {
      drag: () => drag({ x: places[18].x + 60, y: places[18].y - 15 }, { x: 700, y: 420 }),
      'live values': () => animate(feed, 120),
    },
  };
}
