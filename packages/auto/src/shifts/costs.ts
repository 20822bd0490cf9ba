// What a shift saves and costs, where drawing a small shape costs 1.
import { PIXELS_PER_SHAPE } from '@touchup/paint/internal';

/** What is left of a shape's cost once it has been traced and matched. */
const SAVED_SHARE = 0.6;
const PIXELS_MOVED_PER_SHAPE = 3000;

/** Of a flat rectangle, only the pixels cost more than following it does. */
export function savingOf(call: string, weight: number, pixels: number): number {
  return (call === 'fillRect' ? 0 : weight * SAVED_SHARE) + pixels / PIXELS_PER_SHAPE;
}

export const costOfMoving = (pixels: number): number => pixels / PIXELS_MOVED_PER_SHAPE;
