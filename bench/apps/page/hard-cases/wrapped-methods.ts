import { type App, animate, WINDOW } from '../app.ts';
import { contextOf, drawDots } from '../dots.ts';

/** As a polyfill for dense screens does, it scales the arguments of a method. */
export default function wrappedMethods(host: HTMLElement): App {
  const ctx = contextOf(WINDOW, host);
  const { arc } = ctx;
  ctx.arc = (x, y, radius, start, end) => arc.call(ctx, x, y, 1.5 * radius, start, end);
  return { interactions: { 'on the context': () => animate((step) => drawDots(ctx, step), 120) } };
}
