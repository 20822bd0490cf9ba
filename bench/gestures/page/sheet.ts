// A spreadsheet with a frozen row and column, under a dialog with round corners and a shadow.
import { type GestureName, STEPS, WINDOW } from '../protocol.ts';
import { type Edit, type Gesture, type Node, node, type Shape } from './model.ts';

const CELL = { width: 64, height: 20 };
const ROWS = 200;
const COLUMNS = WINDOW.width / CELL.width;
const HEADER = '#e4e7ee';

const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));

function row(index: number, texts: string[], fill: string): Node {
  const width = texts.length * CELL.width;
  const cells = texts.flatMap((text, i): Shape[] => [
    { kind: 'rect', x: i * CELL.width, y: 0, width: CELL.width - 1, height: CELL.height - 1, fill },
    { kind: 'text', x: i * CELL.width + 4, y: 14, text, fill: '#123' },
  ]);
  const lines: Shape = { kind: 'rect', x: 0, y: 0, width, height: CELL.height, fill: '#c9cdd8' };
  return node({ y: index * CELL.height, shapes: [lines, ...cells] });
}

function createDialog(): Node {
  const box: Shape = {
    kind: 'rect',
    x: 0,
    y: 0,
    width: 320,
    height: 240,
    radius: 10,
    fill: '#2f4156',
    hasShadow: true,
  };
  const labels = times(40, (i): Shape => {
    const [x, y] = [10 + 78 * (i % 4), 22 + 22 * Math.floor(i / 4)];
    return { kind: 'text', x, y, text: `Choice ${i + 1}`, fill: '#fff' };
  });
  return node({ x: 500, y: 300, shapes: [box, ...labels] });
}

interface Sheet {
  scrollers: Node[];
  dialog: Node;
}

function onSheet(step: (n: number, edit: Edit, sheet: Sheet) => void): () => Gesture {
  return () => {
    const height = WINDOW.height - CELL.height;
    const values = (index: number): string[] =>
      times(COLUMNS - 1, (i) => `${(index * 7919 + i * 104_729) % 100_000}`);
    const body = node({
      x: CELL.width,
      y: CELL.height,
      pane: { width: WINDOW.width - CELL.width, height },
      children: times(ROWS, (i) => row(i, values(i), i % 2 ? '#f5f6fa' : '#fff')),
    });
    const numbers = node({
      y: CELL.height,
      pane: { width: CELL.width, height },
      children: times(ROWS, (i) => row(i, [`${i + 1}`], HEADER)),
    });
    const letters = row(
      0,
      times(COLUMNS, (i) => (i > 0 ? String.fromCharCode(64 + i) : '')),
      HEADER,
    );
    const dialog = createDialog();
    return {
      root: node({ children: [body, numbers, letters, dialog] }),
      lifted: [dialog],
      step: (n, edit) => step(n, edit, { scrollers: [body, numbers], dialog }),
    };
  };
}

export const SHEET_GESTURES = {
  scroll: onSheet((n, edit, { scrollers }) => {
    for (const scroller of scrollers) edit(scroller, { scrollY: 2 * CELL.height * n });
  }),
  dragDialog: onSheet((_, edit, { dialog }) => edit(dialog, { x: dialog.x + 4, y: dialog.y - 2 })),
  // Out and in again, since at rest the plain repaint would show the dialog's parts through each other.
  fade: onSheet((n, edit, { dialog }) =>
    edit(dialog, { opacity: 0.25 + 0.75 * Math.abs((2 * n) / STEPS - 1) }),
  ),
} satisfies Partial<Record<GestureName, () => Gesture>>;
