// What layers have to know of drawing code that has not been measured, because it has `bounds` or is a painter.
import type { Survey } from '@touchup/ink/internal';
import { type Box, boxToRect, intersectBoxes, Region } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { BackgroundPart, PainterPart } from '../draw/part.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Run } from './runs.ts';
import { isExact, type LayerHost } from './staging.ts';

/** A painter is priced by a strip across it, of this share of its height. */
const SAMPLE_SHARE = 1 / 16;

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

/** The nodes of those drawings that would look otherwise in a layer of the run. */
export function findUnfit(host: LayerHost, run: Run, drawings: SceneDrawing[]): SceneNode[] {
  const unfit: SceneNode[] = [];
  for (const drawing of isExact(run) ? [] : drawings) {
    if (drawing instanceof BackgroundPart) continue;
    const { node, space, draw } = drawing;
    const { record } = node;
    if (!(drawing instanceof PainterPart)) surveyDraw(host, drawing);
    // Any of its rows may blend. But if it looks at the transform, it does so for all.
    else if (!run.isGrounded) host.placement.measuring.survey(record, draw, space);
    else if (record.blends === undefined) samplePainter(host, drawing);
    if ((record.blends && !run.isGrounded) || (record.isTransformBound && run.carrier.motion !== 0))
      unfit.push(node);
  }
  return unfit;
}
