import { amongSiblings } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { type Box, denoise, makeBox } from '@touchup/region/internal';
import type { Group } from './group.ts';
import type { Item } from './item.ts';
import { scrollOnDevice } from './pane.ts';
import type { Placement } from './placement.ts';

const holds = ({ left, top, right, bottom }: Box, { x, y }: Point): boolean =>
  x >= left && x < right && y >= top && y < bottom;

/** Topmost first. The same point is given in the canvas's CSS pixels, and in the scene's units. */
export function itemsAt(placement: Placement, onCanvas: Point, inScene: Point): Item[] {
  const { pixelRatio, zoom } = placement.projection;
  const [column, row] = [onCanvas.x, onCanvas.y].map((css) => Math.floor(denoise(css * pixelRatio)));
  const pixel = makeBox(column, row, column + 1, row + 1);
  const hits: Item[] = [];

  function visit(group: Group<Item>, point: Point): void {
    const { space } = group;
    const near = group.index.search([space.toLocal(pixel, placement.reach + space.errorInSight)]);
    for (const item of near.sort((a, b) => amongSiblings(b, a))) {
      const { pane } = item;
      if (!pane?.pose) {
        if (holds(item.slot, point)) hits.push(item);
        continue;
      }
      const { x, y, scrollX, scrollY, clip, background } = pane.pose;
      const { own, content } = pane.spacesIn(space);
      if (
        own.clip &&
        !(holds(own.clip.box, { x: column, y: row }) && own.clip.region.containsPoint(column, row))
      )
        continue;
      const local = { x: point.x - x, y: point.y - y };
      const scrolled = {
        x: local.x + scrollOnDevice(scrollX, zoom) / zoom,
        y: local.y + scrollOnDevice(scrollY, zoom) / zoom,
      };
      if (pane.children) {
        pane.children.enter(content);
        visit(pane.children, scrolled);
      }
      if ((clip && background) || holds(pane.ink, local)) hits.push(item);
    }
  }

  visit(placement.root, inScene);
  return hits;
}
