import type { Rect } from '@touchup/region';
import { wrongType } from '@touchup/region/internal';
import { contextOf, globalOf, isElement, release, scratchCanvases } from '../page/canvas.ts';
import { contentSize } from '../page/element-box.ts';
import { FrameRequest } from '../page/frame-request.ts';
import { surfaces } from '../surface/surface.ts';
import type { Context, ElementCanvas, FrameStats } from '../types.ts';

const DRAWN_COLOR = '#ff2d78';
const COMPOSED_COLOR = '#0a84ff';
const FADE_MS = 450;
const FILL_ALPHA = 0.12;
/** Older frames are dropped early once this many rectangles are fading. */
const MAX_RECTS = 3000;

interface Flash {
  drawn: readonly Rect[];
  composed: readonly Rect[];
  time: number;
}

/**
 * Flashes each repainted rectangle on an overlay canvas, which causes no damage and takes no input. What is drawn is pink,
 * and what a Scene has only put together from layers is blue.
 * Returns the function that removes it; disposing of the scheduler does so too.
 */
export function flashRepaints(scheduler: { readonly canvas: ElementCanvas }): () => void {
  const observers = surfaces().get(scheduler)?.observers;
  if (!observers || !scheduler.canvas || !isElement(scheduler.canvas)) {
    throw wrongType(
      'scheduler',
      'the PaintScheduler or the accelerate handle of a canvas element',
      scheduler,
    );
  }
  const { canvas } = scheduler;
  const observer = { painted: onFrame, closed: remove };
  const view = globalOf(canvas);
  const overlay = canvas.ownerDocument.createElement('canvas');
  overlay.style.cssText = 'all:initial;position:absolute;left:0;top:0;width:0;height:0;pointer-events:none';
  overlay.ariaHidden = 'true';
  scratchCanvases().add(overlay);
  const ctx = contextOf(overlay);
  const nextFrame = new FrameRequest(canvas, fade);
  let flashes: Flash[] = [];

  function onFrame({ rects, drawn }: FrameStats): void {
    const time = view.performance.now();
    let room = MAX_RECTS;
    flashes = [{ drawn: drawn ?? rects, composed: drawn ? rects : [], time }, ...flashes].filter((flash) => {
      room -= flash.drawn.length + flash.composed.length;
      return room >= 0;
    });
    nextFrame.request();
  }

  function fade(now: number): void {
    flashes = flashes.filter(({ time }) => now - time < FADE_MS);
    placeOver(canvas, overlay);
    ctx.clearRect(0, 0, overlay.width, overlay.height);
    flashes.forEach(({ drawn, composed, time }, age) => {
      const strength = 1 - Math.max(0, now - time) / FADE_MS;
      // Only the newest frame is tinted, or tints would pile up and hide the picture.
      mark(ctx, composed, COMPOSED_COLOR, strength, age === 0);
      mark(ctx, drawn, DRAWN_COLOR, strength, age === 0);
    });
    if (flashes.length > 0) nextFrame.request();
  }

  function remove(): void {
    observers?.delete(observer);
    nextFrame.cancel();
    overlay.remove();
    release(ctx);
  }

  observers.add(observer);
  return remove;
}

function mark(
  ctx: Context,
  rects: readonly Rect[],
  color: string,
  strength: number,
  isTinted: boolean,
): void {
  ctx.fillStyle = ctx.strokeStyle = color;
  for (const { x, y, width, height } of rects) {
    ctx.globalAlpha = strength * FILL_ALPHA;
    if (isTinted) {
      ctx.clearRect(x, y, width, height);
      ctx.fillRect(x, y, width, height);
    }
    ctx.globalAlpha = strength;
    ctx.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
  }
}

/** Moves the overlay by its distance from the canvas's content, which works under any positioned ancestor. */
function placeOver(canvas: HTMLCanvasElement, overlay: HTMLCanvasElement): void {
  if (overlay.parentNode !== canvas.parentNode) canvas.after(overlay);
  if (overlay.width !== canvas.width) overlay.width = canvas.width;
  if (overlay.height !== canvas.height) overlay.height = canvas.height;
  const size = contentSize(canvas) ?? { width: 0, height: 0 };
  const px = Number.parseFloat;
  const { paddingLeft, paddingTop, zIndex } = globalOf(canvas).getComputedStyle(canvas);
  const target = canvas.getBoundingClientRect();
  const current = overlay.getBoundingClientRect();
  const isShown = target.width > 0;
  const zoom = (isShown && Math.round((target.width / canvas.offsetWidth) * 100) / 100) || 1;
  Object.assign(overlay.style, {
    display: isShown ? 'block' : 'none',
    left: `${px(overlay.style.left) + (target.x - current.x) / zoom + canvas.clientLeft + px(paddingLeft)}px`,
    top: `${px(overlay.style.top) + (target.y - current.y) / zoom + canvas.clientTop + px(paddingTop)}px`,
    width: `${size.width}px`,
    height: `${size.height}px`,
    zIndex,
  });
}
