import { checkFunction, checkObject } from '@touchup/region/internal';
import type { Canvas, ElementCanvas, SchedulerOptions } from '../types.ts';
import { FrameLoop } from './frame-loop.ts';
import { type Painter, PainterPicture } from './painter.ts';

/** Collects damage to a canvas, and repaints only that, once per animation frame. */
export class PaintScheduler<C extends Canvas = ElementCanvas> extends FrameLoop<C> {
  /** Takes over the size and the 2D context of a canvas, and asks for a first, full frame. */
  constructor(canvas: C, options: SchedulerOptions<C>) {
    const paint = checkFunction('paint', checkObject('options', options).paint);
    super(canvas, options, (host) => new PainterPicture(host, paint as Painter));
  }
}
