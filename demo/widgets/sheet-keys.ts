import { type Cell, COLUMNS, ROWS } from './sheet-view.ts';

/** How far a key moves the cursor, if it does. `page` is the number of rows in sight. */
export function stepOf({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, page: number): Cell | undefined {
  const isFar = ctrlKey || metaKey;
  const [down, right, onward] = [isFar ? ROWS : 1, isFar ? COLUMNS : 1, shiftKey ? -1 : 1];
  const steps: Record<string, [row: number, column: number] | undefined> = {
    ArrowDown: [down, 0],
    ArrowUp: [-down, 0],
    ArrowRight: [0, right],
    ArrowLeft: [0, -right],
    PageDown: [page, 0],
    PageUp: [-page, 0],
    End: [isFar ? ROWS : 0, COLUMNS],
    Home: [isFar ? -ROWS : 0, -COLUMNS],
    Enter: [onward, 0],
    Tab: [0, onward],
  };
  const step = steps[key];
  return step && { row: step[0], column: step[1] };
}
