// The spreadsheet in Konva and Leafer. Each has nodes only for the rows in sight, and reuses those that scroll away.
import Konva from 'konva';
import * as leaferUi from 'leafer-ui';
import { addCanvas } from './contenders.ts';
import { CELL, COLORS, PANEL, PANEL_LINES, PANES, SHEET, type Sheet, type StepName } from './sheet.ts';
import type { SheetEntry } from './sheet-contenders.ts';

type Props = Record<string, number | string>;

/** What the sheet needs of a library. */
interface Library<Node> {
  group(parent: Node | undefined, props: Props, clip?: { width: number; height: number }): Node;
  rect(parent: Node, props: Props): void;
  text(parent: Node, props: Props): Node;
  set(node: Node, props: Props): void;
}

/** Builds the nodes, and returns the function that takes a step. */
function buildSheet<Node>(library: Library<Node>, sheet: Sheet, step: StepName): () => void {
  const text = (parent: Node, x: number, y: number, text: string): Node =>
    library.text(parent, { x, y, text, fontSize: 13, fontFamily: 'sans-serif', fill: COLORS.ink });
  const panes = PANES.map(({ x, y, width, height, color, scrolls }) => {
    const pane = library.group(undefined, { x, y }, { width, height });
    library.rect(pane, { width, height, fill: color });
    const content = library.group(pane, { y: -y });
    const firstColumn = x / CELL.width;
    const rows = Array.from({ length: height / CELL.height }, () => {
      const node = library.group(content, {});
      library.rect(node, { y: CELL.height - 1, width, height: 1, fill: COLORS.line });
      const texts = Array.from({ length: width / CELL.width }, (_, i) =>
        text(node, i * CELL.width + 4, 3, ''),
      );
      return { node, texts, row: -1 };
    });
    for (let right = CELL.width; right <= width; right += CELL.width)
      library.rect(pane, { x: right - 1, width: 1, height, fill: COLORS.line });
    function follow(): void {
      const top = y + (scrolls ? sheet.scrollY : 0);
      library.set(content, { y: -top });
      for (let row = top / CELL.height; row < top / CELL.height + rows.length; row++) {
        const slot = rows[row % rows.length];
        if (slot.row === row) continue;
        slot.row = row;
        library.set(slot.node, { y: row * CELL.height });
        for (const [i, node] of slot.texts.entries())
          library.set(node, { text: sheet.textAt(row, firstColumn + i) });
      }
    }
    follow();
    return { rows, follow };
  });
  const panel = library.group(undefined, { x: sheet.panel.x, y: sheet.panel.y });
  library.rect(panel, { ...PANEL, fill: COLORS.panel });
  for (const [i, line] of PANEL_LINES.entries()) text(panel, 12, 13 + 22 * i, line);
  const { row, column } = sheet.edited;
  return () => {
    sheet.step(step);
    if (step === 'scroll') for (const { follow } of panes) follow();
    else if (step === 'drag') library.set(panel, { x: sheet.panel.x });
    else library.set(panes[0].rows[row].texts[column - 1], { text: sheet.textAt(row, column) });
  };
}

/** On one layer, with no hit canvas. */
export const konva: SheetEntry = (sheet, step, pixelRatio) => {
  Object.assign(Konva, { pixelRatio, autoDrawEnabled: false });
  const stage = new Konva.Stage({
    container: document.body.appendChild(document.createElement('div')),
    ...SHEET,
  });
  const layer = new Konva.Layer({ listening: false });
  stage.add(layer);
  function added(parent: Konva.Node | undefined, node: Konva.Group | Konva.Shape): Konva.Node {
    ((parent ?? layer) as Konva.Group).add(node);
    return node;
  }
  const takeStep = buildSheet<Konva.Node>(
    {
      group: (parent, props, clip) =>
        added(parent, new Konva.Group({ ...props, clip: clip && { x: 0, y: 0, ...clip } })),
      rect: (parent, props) => added(parent, new Konva.Rect(props)),
      text: (parent, props) => added(parent, new Konva.Text(props)),
      set: (node, props) => node.setAttrs(props),
    },
    sheet,
    step,
  );
  const repaintAll = (): unknown => layer.drawScene();
  return { canvas: layer.getNativeCanvasElement(), frame: () => [takeStep(), repaintAll()], repaintAll };
};

export const leafer: SheetEntry = (sheet, step, pixelRatio) => {
  const canvas = addCanvas(pixelRatio, SHEET);
  const root = new leaferUi.Leafer({ view: canvas, ...SHEET, pixelRatio, hittable: false });
  function added(parent: leaferUi.UI | undefined, node: leaferUi.UI): leaferUi.UI {
    (parent ?? root).add(node);
    return node;
  }
  const takeStep = buildSheet<leaferUi.UI>(
    {
      group: (parent, props, clip) =>
        added(
          parent,
          clip ? new leaferUi.Box({ ...props, ...clip, overflow: 'hide' }) : new leaferUi.Group(props),
        ),
      rect: (parent, props) => added(parent, new leaferUi.Rect(props)),
      text: (parent, props) => added(parent, new leaferUi.Text({ ...props, lineHeight: 13 })),
      set: (node, props) => node.set(props),
    },
    sheet,
    step,
  );
  root.start();
  root.renderer.render();
  return {
    canvas,
    frame: () => [takeStep(), root.renderer.render()],
    repaintAll: () => root.renderer.fullRender(),
  };
};
