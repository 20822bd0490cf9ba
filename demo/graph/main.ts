// A node editor on one Scene. Nothing here says which pixels to repaint.
import { type Point, type Rect, Scene, type SceneItem } from 'touchup';
import { byId, create } from '../shared/dom.ts';
import { Header } from '../shared/header.ts';
import { clamp } from '../shared/math.ts';
import { CARD, Graph, WORLD } from './graph.ts';
import { closest, pointOf, watchPointers } from './input.ts';
import { ACCENT, type Drag, fillBox, fillLabel, type Target, targetOf } from './items.ts';

const [TOOLBAR, ROW, FADE_MS, PAPER] = [44, 30, 200, '#f4f5f8'];
const HELP = [
  'Drag the paper to select.',
  'Scroll, or use two fingers, to pan.',
  'Pinch, or Ctrl+scroll, to zoom.',
  'Click a selected card to rename it.',
  'Group puts the selection in a frame.',
];
const sized = (width: number, height: number): Rect => ({ x: 0, y: 0, width, height });

const header = new Header('Graph');
const canvas = byId<HTMLCanvasElement>('canvas');
const input = byId('name');
const scene = new Scene(canvas, { background: 'white', beforeFrame, onFrame: header.report });
header.watch(scene.scheduler);

const pane = scene.add({ y: TOOLBAR, clip: sized(0, 0), cornerRadius: 10, background: PAPER });
const graph = new Graph(pane.add({}));
pane.data = { onClick: () => graph.select([]) } satisfies Target;
const band = pane.add({ hit: false });
const map = pane.add({ clip: WORLD, background: 'white', cornerRadius: 300 });
map.data = { onClick: centre, onDrag: (_, to) => centre(to) } satisfies Target;
const picture = map.add({ bounds: WORLD, draw: drawMap });
const lens = map.add({ hit: false, clip: WORLD, background: '#4048d699' });
const sidebar = scene.add({ y: TOOLBAR, clip: sized(0, 0), background: 'white' });
sidebar.data = { onDrag: (from, to) => scrollSidebar(from.y - to.y) } satisfies Target;
const rows = graph.cards.map((card, i) =>
  addButton(sidebar, { x: 6, y: i * ROW }, 104, targetOf(card).name ?? '', () => show(card)),
);
const actions = {
  Group: () => graph.group(),
  '−': () => zoomBy(0.8),
  '+': () => zoomBy(1.25),
  Export: exportPng,
  Help: () => fadeTo(1),
};
const toolbar = scene.add({ x: 6, y: 8 });
let toolbarEnd = 0;
for (const [name, action] of Object.entries(actions)) {
  const width = name.length > 1 ? 64 : 32;
  addButton(toolbar, { x: toolbarEnd, y: 0 }, width, name, action);
  toolbarEnd += width + 6;
}
const veil = scene.add({ opacity: 0, hit: false, clip: sized(0, 0), background: '#1d223066' });
veil.data = { onClick: () => fadeTo(0), onDrag() {} } satisfies Target;
const dialog = veil.add({ clip: sized(290, 190), cornerRadius: 14, background: 'white' });
dialog.draw = (ctx) => {
  for (const [i, line] of HELP.entries()) fillLabel(ctx, line, 20, 28 + 24 * i);
};
addButton(dialog, { x: 206, y: 148 }, 64, 'Close', () => fadeTo(0));
let fade = { from: 0, to: 0, start: 0 };

function addButton(
  parent: SceneItem,
  place: Point,
  width: number,
  name: string,
  onClick: () => void,
): SceneItem {
  const data: Target = { name, onClick };
  function draw(ctx: CanvasRenderingContext2D): void {
    fillBox(ctx, sized(width, ROW - 3), data.isHovered ? '#d9dbf8' : PAPER);
    fillLabel(ctx, data.name ?? '', 11, ROW / 2 - 1, undefined, width - 18);
  }
  return parent.add({ ...place, data, draw });
}

/** Setting an option to what it is costs nothing, so the layout is simply stated before each frame. */
function beforeFrame(): void {
  const { width, height } = scene.scheduler.size;
  const side = width < 500 ? 84 : 116;
  const room = sized(Math.max(0, width - side - 6), Math.max(0, height - TOOLBAR - 6));
  const mapScale = clamp(room.width / 3, 100, 200) / WORLD.width;
  const { x, y, scale } = graph.item;
  sidebar.update({ clip: sized(116, (room.height * 116) / side), scale: side / 116 });
  pane.update({ x: side, clip: room });
  map.update({
    x: room.width - WORLD.width * mapScale - 8,
    y: room.height - WORLD.height * mapScale - 8,
    scale: mapScale,
  });
  lens.update({ x: -x / scale, y: -y / scale, clip: sized(room.width / scale, room.height / scale) });
  dialog.update({ x: Math.round(width / 2) - 145, y: Math.round(height / 2) - 120 });
  const progress = Math.min(1, (performance.now() - fade.start) / FADE_MS);
  veil.update({ clip: sized(width, height), opacity: fade.from + (fade.to - fade.from) * progress });
  if (progress < 1) scene.scheduler.requestFrame();
}

function fadeTo(opacity: number): void {
  fade = { from: veil.opacity, to: opacity, start: performance.now() };
  veil.hit = opacity > 0;
  scene.scheduler.requestFrame();
}

/** A box for each card. `graph.item.drawTo(ctx)` would do too, but text is lost at this size. */
function drawMap(ctx: CanvasRenderingContext2D): void {
  ctx.fillStyle = '#c9cdd9';
  for (const { x, y } of graph.cards.map((card) => graph.placeOf(card)))
    ctx.fillRect(x, y, CARD.width, CARD.height);
}

/** What showed at `from` goes to `to`, and grows around there. */
function moveView(from: Point, to: Point, zoom = 1): void {
  const scale = clamp(graph.item.scale * zoom, 0.1, 4);
  const [anchor, goal] = [graph.item.toLocal(from), pane.toLocal(to)];
  graph.item.update({ x: goal.x - anchor.x * scale, y: goal.y - anchor.y * scale, scale });
  input.blur();
}

function middle(): Point {
  const { x, y, width, height } = pane.getBounds();
  return { x: x + width / 2, y: y + height / 2 };
}

function zoomBy(zoom: number): void {
  moveView(middle(), middle(), zoom);
}

function centre(onMap: Point): void {
  moveView(graph.item.toCanvas(map.toLocal(onMap)), middle());
}

function show(card: SceneItem): void {
  moveView(card.toCanvas({ x: CARD.width / 2, y: CARD.height / 2 }), middle());
  graph.select([card]);
}

function scrollSidebar(by: number): void {
  const end = rows.length * ROW - (sidebar.clip as Rect).height;
  sidebar.scrollY = clamp(sidebar.scrollY + by / sidebar.scale, 0, end);
}

function rename(card: SceneItem): void {
  const { x, y } = card.toCanvas({ x: 4, y: 6 });
  Object.assign(input, { hidden: false, value: targetOf(card).name });
  Object.assign(input.style, {
    left: `${clamp(x, 0, canvas.clientWidth - 150)}px`,
    top: `${Math.max(y, TOOLBAR)}px`,
  });
  input.focus();
  input.select();
  input.onkeydown = ({ key, isComposing }) => {
    if (key === 'Escape') input.value = '';
    if (!isComposing && (key === 'Enter' || key === 'Escape')) input.blur();
  };
  input.onblur = () => {
    input.hidden = true;
    for (const item of input.value.trim() ? [card, rows[graph.cards.indexOf(card)]] : []) {
      targetOf(item).name = input.value.trim();
      item.invalidate();
    }
  };
}

/** What the pane shows of the graph, at twice the size. */
function exportPng(): void {
  const { width, height } = pane.clip as Rect;
  const image = create('canvas', { width: 2 * width, height: 2 * height });
  const ctx = image.getContext('2d') as CanvasRenderingContext2D;
  const { x, y, scale } = graph.item;
  fillBox(ctx, sized(2 * width, 2 * height), PAPER, undefined, 0);
  ctx.setTransform(2 * scale, 0, 0, 2 * scale, 2 * x, 2 * y);
  graph.item.drawTo(ctx);
  create('a', { href: image.toDataURL(), download: 'graph.png' }).click();
}

function stretchBand(start: Point, end: Point): void {
  const size = { width: Math.abs(end.x - start.x), height: Math.abs(end.y - start.y) };
  const corner = { x: Math.min(start.x, end.x), y: Math.min(start.y, end.y) };
  band.draw = (ctx) => fillBox(ctx, { ...pane.toLocal(corner), ...size }, '#4048d622', ACCENT, 0);
  graph.select(
    scene.itemsIn({ ...corner, ...size }).filter((item) => /card|note/.test(targetOf(item).kind ?? '')),
  );
}

function dragSelection(from: Point, to: Point): void {
  graph.moveSelection((to.x - from.x) / graph.item.scale, (to.y - from.y) / graph.item.scale);
  picture.invalidate();
}

function press(item: SceneItem | undefined, start: Point, { shiftKey, button }: PointerEvent): Drag {
  const { kind, isSelected } = targetOf(item);
  const handler = targetOf(closest(item, 'onDrag')).onDrag;
  if (handler) return handler;
  if (button === 1) return moveView;
  if (item && kind && kind !== 'wire') {
    targetOf(item).onClick = () =>
      kind === 'card' && isSelected && graph.selection.size === 1 && rename(item);
    if (!isSelected) graph.select([...(shiftKey ? graph.selection : []), item]);
    return dragSelection;
  }
  return (_, to) => (item === pane || kind) && stretchBand(start, to);
}

watchPointers(scene, { press, release: () => band.update({ draw: undefined }), pinch: moveView });
canvas.onwheel = (event) => {
  event.preventDefault();
  const { x, y } = pointOf(event);
  if (x < pane.x) scrollSidebar(event.deltaY);
  else if (event.ctrlKey || event.metaKey)
    moveView({ x, y }, { x, y }, 2 ** (-clamp(event.deltaY, -30, 30) / 100));
  else moveView({ x, y }, { x: x - event.deltaX, y: y - event.deltaY });
};
addEventListener('keydown', ({ key }) => key === 'Escape' && fadeTo(0));
Object.assign(window, { scene });
