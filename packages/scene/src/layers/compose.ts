// Puts an area together from layers, and from the drawings between them.
import type { Area, PaintJob, Picture } from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import { type Box, boxToRect, intersectBoxes, isEmptyBox, readRect } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { exposedDrawings } from '../draw/occlusion.ts';
import { BackgroundPart } from '../draw/part.ts';
import { findDrawings } from '../draw/search.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop, childrenSpan, type Span, sliceSpan, spansOverlap } from '../tree/rank.ts';
import { backgroundPartsOf } from './ground.ts';
import type { LayerHost } from './host.ts';
import type { Layer } from './layer.ts';
import { LayerPart } from './layer-part.ts';
import { isExact } from './runs.ts';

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
  const { surface } = frames;
  const { region, rects } = area;
  const bounds = readRect(region.bounds);
  const isExactly = layers.every(({ run }) => isExact(run));
  // The background is a drawing here, so that a layer can hide it.
  const picture = { ...scene, background: undefined };
  const isMultisampled = isExactly && surface.isMultisampled;
  const drawn: Box[] = [];
  for (const layer of layers) layer.copySeed();
  for (const layer of layers) {
    if (layer.fills.length === 0) continue;
    drawn.push(...layer.placesOfFills);
    layer.fill(picture, region, isMultisampled);
  }

  const stacked = backgroundPartsOf(host, host.root(), bounds).concat(stack(host, layers, area, isExactly));
  const drawings = exposedDrawings(stacked, placement, { region, time: frames.time() });
  const live = drawings.filter((each) => !(each instanceof LayerPart || each instanceof BackgroundPart));
  const canvas = surface.bounds;
  let uncovered = region;
  for (const part of stacked)
    if (part instanceof LayerPart && part.picture.ring.isOpaque && part.solid)
      uncovered = uncovered.subtract(part.solid);
  return {
    job: {
      picture,
      area,
      drawings: host.joinFaded(drawings, region),
      uncovered: uncovered === region ? rects : [...uncovered],
      isContained: drawings.every((drawing) => region.contains(boxToRect(intersectBoxes(drawing, canvas)))),
      // A GPU leaks out of a clip, and one of several rectangles is slow.
      mayClip: !isExactly && !surface.rasteriser.isOnGpu && rects.length === 1,
      isMultisampled,
    },
    live,
    drawn: drawn
      .concat(live)
      .map((box) => intersectBoxes(box, bounds))
      .filter((box) => !isEmptyBox(box))
      .map(boxToRect),
  };
}

/** The layers, and between them the drawings that touch the area. */
function stack(host: LayerHost, layers: readonly Layer[], area: Area, isExactly: boolean): SceneDrawing[] {
  const root = host.root();
  const all = childrenSpan(root);
  const gaps: Span[] = layers.map(({ run }, i) => ({
    from: i > 0 ? layers[i - 1].run.to : all.from,
    to: run.from,
  }));
  gaps.push({ from: layers.at(-1)?.run.to ?? all.from, to: all.to });
  const open = gaps.filter(({ from, to }) => bottomToTop(from, to) < 0);
  const skipsChildrenOf = ({ children }: SceneNode): boolean =>
    !isExactly && !open.some((gap) => !!children && spansOverlap(gap, children.span));
  if (skipsChildrenOf(root)) return layers.flatMap((layer) => layer.show());
  const found = findDrawings(host.placement, root, area, { skipsChildrenOf });
  // One that costs nothing inks nothing, and yet bears on how the others are rasterised.
  const unseenIn = ({ run }: Layer): SceneDrawing[] =>
    isExactly ? sliceSpan(found, run).filter(({ cost }) => cost === 0) : [];
  return gaps.flatMap((gap, i) =>
    i < layers.length
      ? sliceSpan(found, gap).concat(layers[i].show(), unseenIn(layers[i]))
      : sliceSpan(found, gap),
  );
}
