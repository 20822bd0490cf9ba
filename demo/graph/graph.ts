// The document: cards, the wires between them, and frames that group them. It says what has changed, and never where.
import type { Point, Rect, SceneItem } from 'touchup';
import { ACCENT, fillBox, fillLabel, type Target, targetOf } from './items.ts';

export const CARD: Rect = { x: 0, y: 0, width: 128, height: 52 };
export const WORLD: Rect = { x: 0, y: 0, width: 50 * 190, height: 40 * 100 };
const KINDS = ['Source', 'Filter', 'Merge', 'Sort', 'Format', 'Output'];
const FRAME_PADDING = 16;

export class Graph {
  readonly cards: SceneItem[] = [];
  readonly selection = new Set<SceneItem>();
  readonly item: SceneItem;

  constructor(item: SceneItem) {
    this.item = item;
    for (let i = 0; i < 2000; i++) {
      const [column, row] = [i % 50, Math.floor(i / 50)];
      this.#addCard(i, { x: 30 + 190 * column, y: 20 + 100 * row + ((i * 37) % 29) });
      if (column > 0) this.#addWire(this.cards[i - (row > 0 && i % 7 < 2 ? 51 : 1)], this.cards[i]);
    }
    const note = item.add({ x: 130, y: 96, z: 2, rotation: -0.14, data: { kind: 'note' } });
    note.draw = (ctx) => {
      fillBox(ctx, CARD, '#ffe98a', targetOf(note).isSelected ? ACCENT : '#d9bd45', 2);
      fillLabel(ctx, 'Drag anything', 16, 26);
    };
  }

  select(items: SceneItem[]): void {
    const wanted = new Set(items);
    for (const item of new Set([...this.selection, ...wanted])) {
      if (wanted.has(item) === this.selection.has(item)) continue;
      targetOf(item).isSelected = wanted.has(item);
      this.selection[wanted.has(item) ? 'add' : 'delete'](item);
      item.invalidate();
    }
  }

  /** What is in a selected frame goes along with that. */
  get #outermost(): SceneItem[] {
    const isCarried = ({ parent }: SceneItem): boolean =>
      !!parent && (this.selection.has(parent) || isCarried(parent));
    return [...this.selection].filter((item) => !isCarried(item));
  }

  moveSelection(dx: number, dy: number): void {
    const rewire = (item: SceneItem): void => {
      for (const wire of targetOf(item).wires ?? []) wire.invalidate();
      item.children.forEach(rewire);
    };
    for (const item of this.#outermost) {
      item.update({ x: item.x + dx, y: item.y + dy });
      rewire(item);
    }
  }

  /** Puts the selection into a new frame, and selects that. */
  group(): void {
    const members = this.#outermost;
    if (members.length === 0) return;
    const corners = members
      .map((item) => item.getBounds())
      .flatMap(({ x, y, width, height }) => [
        { x, y },
        { x: x + width, y: y + height },
      ])
      .map((corner) => this.item.toLocal(corner));
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [x, y] = [Math.min(...xs) - FRAME_PADDING, Math.min(...ys) - 2 * FRAME_PADDING];
    const box = {
      x,
      y,
      width: Math.max(...xs) + FRAME_PADDING - x,
      height: Math.max(...ys) + FRAME_PADDING - y,
    };
    // Over the wires, and under the cards that are not in it.
    const frame = this.item.add({ z: 0.5, data: { kind: 'frame' } });
    frame.draw = (ctx) => {
      fillBox(ctx, box, '#4048d614', targetOf(frame).isSelected ? ACCENT : '#b4b9e8', 12);
      fillLabel(ctx, 'Frame', x + 12, y + 16, ACCENT);
    };
    for (const item of members) {
      item.update(this.placeOf(item));
      frame.add(item);
    }
    this.select([frame]);
  }

  /** In the graph. Frames are moved, and never scaled or turned. */
  placeOf({ x, y, parent }: SceneItem): Point {
    const origin = parent && parent !== this.item ? this.placeOf(parent) : { x: 0, y: 0 };
    return { x: origin.x + x, y: origin.y + y };
  }

  #addCard(index: number, place: Point): void {
    const color = `hsl(${(index % KINDS.length) * 60} 60% 55%)`;
    const data: Target = { kind: 'card', name: `${KINDS[index % KINDS.length]} ${index + 1}`, wires: [] };
    function draw(ctx: CanvasRenderingContext2D): void {
      fillBox(ctx, CARD, data.isHovered ? '#e9eafc' : 'white', data.isSelected ? ACCENT : '#c3c8d6');
      fillBox(ctx, { x: 10, y: 36, width: 40, height: 6 }, color);
      fillLabel(ctx, data.name ?? '', 10, 19, undefined, CARD.width - 20);
    }
    this.cards.push(this.item.add({ ...place, z: 1, data, draw }));
  }

  #addWire(from: SceneItem, to: SceneItem): void {
    const data: Target = { kind: 'wire' };
    const draw = (ctx: CanvasRenderingContext2D): void => {
      const [start, end] = [this.placeOf(from), this.placeOf(to)];
      const [x0, y0, x1, y1] = [
        start.x + CARD.width,
        start.y + CARD.height / 2,
        end.x,
        end.y + CARD.height / 2,
      ];
      ctx.strokeStyle = data.isHovered ? ACCENT : '#99a0b3';
      ctx.lineWidth = data.isHovered ? 4 : 2;
      ctx.moveTo(x0, y0);
      ctx.bezierCurveTo(x0 + 40, y0, x1 - 40, y1, x1, y1);
      ctx.stroke();
    };
    const wire = this.item.add({ data, draw });
    for (const card of [from, to]) targetOf(card).wires?.push(wire);
  }
}
