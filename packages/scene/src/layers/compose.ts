// Puts an area together from layers, and from the drawings between them.
import type { Area, PaintJob, Picture } from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import { boxToRect, intersectBoxes, isEmptyBox, readRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings } from '../draw/occlusion.ts';
import { BackgroundPart } from '../draw/part.ts';
import { findDrawings } from '../draw/search.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop, childrenSpan, type Span, sliceSpan, spansOverlap } from '../tree/rank.ts';
import type { Layer } from './layer.ts';
import { LayerPart } from './layer-part.ts';
import { backgroundOf, isExact, type LayerHost } from './staging.ts';

export interface Composition {
  readonly job: PaintJob;
  /** The drawings of the job that are no layer and no background. */
  readonly live: SceneDrawing[];
  /** The places of the canvas for which drawing code runs. */
  readonly drawn: Rect[];
}

/** It fills the layers first. They are bottom to top, and have been prepared. */
export function compose(
  host: LayerHost,
  layers: readonly Layer[],
  scene: Picture<SceneDrawing>,
  area: Area,
): Composition {
  const { placement, frames } = host;
  const { region } = area;
  const bounds = readRect(region.bounds);
  const isExactly = layers.every(({ run }) => isExact(run));
  // The background is a drawing here, so that a layer can hide it.
  const picture = { ...scene, background: undefined };
  const filled = layers.flatMap((layer) => layer.placesOfFills);
  const isMultisampled = isExactly && frames.surface.isMultisampled;
  for (const layer of layers) layer.copySeed();
  for (const layer of layers) layer.fill(picture, region, isMultisampled);

  const stacked = [...backgroundOf(host, host.root(), bounds), ...stack(host, layers, area, isExactly)];
  const drawings = exposedDrawings(stacked, placement, { region, time: frames.time() });
  const live = drawings.filter((each) => !(each instanceof LayerPart || each instanceof BackgroundPart));
  const isContained = drawings.every((drawing) =>
    region.contains(boxToRect(intersectBoxes(drawing, frames.surface.bounds))),
  );
  let uncovered = region;
  for (const part of stacked)
    if (part instanceof LayerPart && part.picture.ring.isOpaque && part.solid)
      uncovered = uncovered.subtract(part.solid);
  return {
    job: {
      picture,
      area,
      drawings: host.joinFaded(drawings, region),
      uncovered: uncovered === region ? area.rects : [...uncovered],
      isContained,
      isMultisampled,
    },
    live,
    drawn: [...filled, ...live]
      .map((box) => intersectBoxes(box, bounds))
      .filter((box) => !isEmptyBox(box))
      .map(boxToRect),
  };
}

/** The layers, and between them the drawings that touch the area. */
function stack(host: LayerHost, layers: readonly Layer[], area: Area, isExactly: boolean): SceneDrawing[] {
  const root = host.root();
  const all = childrenSpan(root);
  const gapBelow = (i: number): Span => ({
    from: layers[i - 1]?.run.to ?? all.from,
    to: layers[i]?.run.from ?? all.to,
  });
  const gaps = Array.from({ length: layers.length + 1 }, (_, i) => gapBelow(i));
  const open = gaps.filter(({ from, to }) => bottomToTop(from, to) < 0);
  const skipsChildrenOf = ({ children }: SceneNode): boolean =>
    !isExactly && !open.some((gap) => !!children && spansOverlap(gap, children.span));
  const found = skipsChildrenOf(root) ? [] : findDrawings(host.placement, root, area, { skipsChildrenOf });
  // One that costs nothing inks nothing, and yet bears on how the others are rasterised.
  const unseenIn = ({ run }: Layer): SceneDrawing[] =>
    isExactly ? sliceSpan(found, run).filter(({ cost }) => cost === 0) : [];
  return gaps.flatMap((gap, i) => [
    ...sliceSpan(found, gap),
    ...(layers[i] ? [...layers[i].show(), ...unseenIn(layers[i])] : []),
  ]);
}
