// The spreadsheet with no library, on the scheduler by hand, and as a Scene's tree.
import { PaintScheduler, type Rect, Region, Scene } from 'touchup';
import { addCanvas, type Contender, scheduled } from './contenders.ts';
import {
  CELL,
  COLORS,
  COLUMNS,
  cellRect,
  drawPanelText,
  PANEL,
  PANES,
  ROWS,
  SHEET,
  type Sheet,
  type StepName,
} from './sheet.ts';

export type SheetEntry = (sheet: Sheet, step: StepName, pixelRatio: number) => Contender;
type Context = CanvasRenderingContext2D;

const ALL = { x: 0, y: 0, ...SHEET };
const SCROLLED = { ...ALL, y: CELL.height, height: SHEET.height - CELL.height };

/** Draws what touches an area of whole CSS pixels, but for what the panel hides. */
function drawSheet(ctx: Context, sheet: Sheet, area: Region): void {
  const { panel } = sheet;
  for (const pane of PANES) {
    const wanted = area.intersect(pane).subtract(panel);
    if (wanted.isEmpty) continue;
    const scrollY = pane.scrolls ? sheet.scrollY : 0;
    ctx.save();
    ctx.beginPath();
    ctx.rect(pane.x, pane.y, pane.width, pane.height);
    ctx.clip();
    ctx.fillStyle = pane.color;
    for (const { x, y, width, height } of wanted) ctx.fillRect(x, y, width, height);
    ctx.translate(0, -scrollY);
    sheet.drawCells(ctx, [...wanted.translate(0, scrollY)]);
    ctx.restore();
  }
  if (!area.intersects(panel)) return;
  ctx.save();
  ctx.translate(panel.x, panel.y);
  Object.assign(ctx, { fillStyle: COLORS.panel }).fillRect(0, 0, PANEL.width, PANEL.height);
  drawPanelText(ctx);
  ctx.restore();
}

export const full: SheetEntry = (sheet, step, pixelRatio) => {
  const canvas = addCanvas(pixelRatio, SHEET);
  const ctx = canvas.getContext('2d') as Context;
  const repaintAll = (): void => drawSheet(ctx, sheet, Region.fromRect(ALL));
  ctx.scale(pixelRatio, pixelRatio);
  return { canvas, repaintAll, frame: () => [sheet.step(step), repaintAll()] };
};

/** The least that moving pixels costs: one copy of those that a scroll keeps. Its picture is not right. */
export const bareMove: SheetEntry = (sheet, step, pixelRatio) => {
  const source = full(sheet, step, pixelRatio);
  const canvas = addCanvas(pixelRatio, SHEET);
  const ctx = canvas.getContext('2d') as Context;
  const [top, dy] = [SCROLLED.y * pixelRatio, 2 * CELL.height * pixelRatio];
  const [width, height] = [canvas.width, canvas.height - top - dy];
  const frame = (): void => ctx.drawImage(source.canvas, 0, top + dy, width, height, 0, top, width, height);
  source.repaintAll();
  return { canvas, frame, repaintAll() {} };
};

export const byHand: SheetEntry = (sheet, step, pixelRatio) => {
  const scheduler = new PaintScheduler(addCanvas(pixelRatio, SHEET), {
    size: SHEET,
    pixelRatio,
    paint: (ctx, { rects }) => drawSheet(ctx, sheet, Region.fromRects(rects)),
  });
  return scheduled(scheduler, () => {
    const { panel } = sheet;
    const by = sheet.step(step);
    if (step === 'edit') return scheduler.invalidate(cellRect(sheet.edited));
    if (step === 'scroll') scheduler.scroll(SCROLLED, 0, -by);
    scheduler.invalidate(step === 'drag' ? { ...panel, x: panel.x - by } : { ...panel, y: panel.y - by });
    scheduler.invalidate(panel);
  });
};

const localClip = ({ width, height }: Omit<Rect, 'x' | 'y'>): Rect => ({ x: 0, y: 0, width, height });

export const tree: SheetEntry = (sheet, step, pixelRatio) => {
  const scene = new Scene(addCanvas(pixelRatio, SHEET), { size: SHEET, pixelRatio, mode: 'clip' });
  const bounds = localClip({ width: COLUMNS * CELL.width, height: ROWS * CELL.height });
  const panes = PANES.map((pane) =>
    scene.add({ x: pane.x, y: pane.y, clip: localClip(pane), background: pane.color }),
  );
  const [cells] = PANES.map(({ x, y }, i) =>
    panes[i].add({ x: -x, y: -y, bounds, paint: (ctx, { rects }) => sheet.drawCells(ctx, rects) }),
  );
  const { x, y } = sheet.panel;
  const panel = scene.add({ x, y, clip: localClip(PANEL), background: COLORS.panel, draw: drawPanelText });
  return scheduled(scene.scheduler, () => {
    sheet.step(step);
    if (step === 'edit') cells.invalidateArea(cellRect(sheet.edited));
    panes[0].scrollY = panes[1].scrollY = sheet.scrollY;
    panel.x = sheet.panel.x;
  });
};

/** A pane in which each row is an item, and which scrolls there and back in its middle. */
export function longList(count: number): Contender {
  const scene = new Scene(addCanvas(1, SHEET), { size: SHEET, pixelRatio: 1, mode: 'clip' });
  const list = scene.add({
    clip: localClip({ width: 300, height: 400 }),
    background: COLORS.paper,
    scrollY: 10 * count,
  });
  const bounds = localClip({ width: 300, height: 20 });
  for (let row = 0; row < count; row++)
    list.add({ y: 20 * row, bounds, draw: (ctx) => ctx.fillText(`Row ${row % 1000}`, 4, 14) });
  let turn = 0;
  return scheduled(scene.scheduler, () => {
    list.scrollY += turn++ % 200 < 100 ? 40 : -40;
  });
}
