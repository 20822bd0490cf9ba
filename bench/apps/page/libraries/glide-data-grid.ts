import '@glideapps/glide-data-grid/dist/index.css';
import { DataEditor, type GridCell, GridCellKind, type Item } from '@glideapps/glide-data-grid';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { type App, click, drag, listOf, pause, press, WINDOW } from '../app.ts';

function getCellContent([column, row]: Item): GridCell {
  const text = String((31_337 * (column + 2) * (row + 5)) % 99_991);
  return { kind: GridCellKind.Text, allowOverlay: false, data: text, displayData: text };
}

export default async function spreadsheet(host: HTMLElement): Promise<App> {
  const columns = listOf(30, (i) => ({ title: `Column ${i}`, width: 90 }));
  createRoot(host).render(createElement(DataEditor, { ...WINDOW, columns, rows: 10_000, getCellContent }));
  await pause(300);
  return {
    restMs: 500,
    interactions: {
      *keys() {
        yield* click({ x: 140, y: 90 });
        for (const way of ['Right', 'Down', 'Left', 'Up', 'Right', 'Down'])
          yield* press(listOf(10, () => `Arrow${way}`));
      },
      select: () => drag({ x: 230, y: 160 }, { x: 1000, y: 650 }),
      *scroll() {
        yield { move: { x: 600, y: 400 } };
        yield* listOf(60, () => ({ wheel: 34 }));
      },
    },
  };
}
