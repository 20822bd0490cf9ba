import { fullPlan, type Plan, type Surface } from '@touchup/paint/internal';
import { Region } from '@touchup/region';
import type { AutoFrameStats } from '../types.ts';

/** What became of a frame. */
export interface Outcome {
  damage: Region;
  plan: Plan;
  /** Why nothing was saved, if so. */
  reason?: string;
  /** Whether it has filled caches, or had all its items measured. */
  isWarmUp?: boolean;
}

export function paintedInFull({ canvas }: Surface, reason: string): Outcome {
  const plan = fullPlan(canvas.width, canvas.height);
  return { damage: Region.fromRect(plan.passes[0][0]), plan, reason };
}

/** Tells the surface's observers of a frame that began at `start`. */
export function report(
  surface: Surface,
  { damage, plan, reason }: Outcome,
  start: number,
  calls: number,
  replayed = calls,
): AutoFrameStats {
  return surface.report(damage, plan, start, {
    canvas: surface.canvas,
    calls,
    replayed: plan.full ? calls : Math.min(replayed, calls),
    ...(reason && { reason }),
  }) as AutoFrameStats;
}
