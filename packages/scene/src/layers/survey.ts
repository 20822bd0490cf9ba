// What layers have to know of drawing code that has not been measured, because it has `bounds` or is a painter.
import type { Survey } from '@touchup/ink/internal';
import { type Box, boxToRect, intersectBoxes, Region } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { BackgroundPart, PainterPart } from '../draw/part.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { LayerHost } from './host.ts';
import type { Run } from './runs.ts';

/** A painter is priced by a strip across it, of this share of its height. */
const SAMPLE_SHARE = 1 / 16;
/** Where a browser's rounding may be off by more pixels than this, a drawing does not follow a move. */
const MAX_ERROR = 0.25;

/** What a painter does for one pixel, and for a strip of so many. */
export interface PainterSample {
  readonly dot: Survey;
  readonly strip: Survey;
  readonly pixels: number;
}

/** Fills in the record of a node's `draw`, if that has not been done. */
export function surveyDraw({ placement }: LayerHost, { node, draw, space }: SceneDrawing): void {
  if (node.record.blends === undefined) placement.measuring.survey(node.record, draw, space);
}

export function samplePainter({ placement, frames }: LayerHost, part: PainterPart): PainterSample {
  const { x, y, width, height } = boxToRect(intersectBoxes(part as Box, frames.surface.bounds));
  const sample = { x, y: y + (height >> 1), width, height: Math.ceil(height * SAMPLE_SHARE) };
  const [dot, strip] = [{ ...sample, width: 1, height: 1 }, sample].map((rect) =>
    placement.measuring.survey(
      part.node.record,
      part.drawFor(Region.fromRect(rect), frames.time()),
      part.space,
    ),
  );
  return { dot, strip, pixels: width * sample.height };
}

/** Whether any may do more than go over what is there. A painter is asked about its very pass. */
export const anyBlends = (host: LayerHost, drawings: readonly SceneDrawing[]): boolean =>
  drawings.some((drawing) => blends(host, drawing));

function blends(host: LayerHost, drawing: SceneDrawing): boolean {
  if (drawing instanceof BackgroundPart) return false;
  const { node, draw, space } = drawing;
  if (drawing instanceof PainterPart) return host.placement.measuring.blends(node.record, draw, space);
  surveyDraw(host, drawing);
  return !!node.record.blends;
}

/** A painter that looks at the transform does so for any pass. */
function isTransformBound(host: LayerHost, drawing: SceneDrawing): boolean {
  if (drawing instanceof BackgroundPart) return false;
  if (drawing.space.errorAt(drawing.placeX, drawing.placeY) > MAX_ERROR) return true;
  const { record } = drawing.node;
  if (!(drawing instanceof PainterPart)) surveyDraw(host, drawing);
  else if (record.blends === undefined) samplePainter(host, drawing);
  return record.isTransformBound;
}

/** The nodes of those drawings that would look otherwise in a layer of the run. */
export function findUnfit(host: LayerHost, { carrier, ground }: Run, drawings: SceneDrawing[]): SceneNode[] {
  const isUnfit = (drawing: SceneDrawing): boolean =>
    (!ground && blends(host, drawing)) || (carrier.motion !== 0 && isTransformBound(host, drawing));
  return drawings.filter(isUnfit).map(({ node }) => node);
}
