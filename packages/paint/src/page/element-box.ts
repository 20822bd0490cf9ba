// What CSS makes of a canvas element's size.

import type { Size } from '../types.ts';
import { globalOf } from './canvas.ts';

/** The product of every CSS `zoom` that applies to the element. */
export function cssZoom(element: Element): number {
  if (element.currentCSSZoom) return element.currentCSSZoom;
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const own = Number(element.ownerDocument.defaultView?.getComputedStyle(element).zoom) || 1;
  return parent?.nodeType ? own * cssZoom(parent) : own;
}

/** The size in device pixels, where the browser tells it. */
export function snappedSize({ target, devicePixelContentBoxSize }: ResizeObserverEntry): Size | undefined {
  if (!devicePixelContentBoxSize) return undefined;
  const [{ inlineSize, blockSize }] = devicePixelContentBoxSize;
  const { writingMode } = globalOf(target as HTMLCanvasElement).getComputedStyle(target);
  return /^(vertical|sideways)/.test(writingMode)
    ? { width: blockSize, height: inlineSize }
    : { width: inlineSize, height: blockSize };
}

/** Fractional, and before any CSS transform. Undefined if the element is not laid out. */
export function contentSize(element: HTMLCanvasElement): Size | undefined {
  if (element.getClientRects().length === 0) return undefined;
  const style = globalOf(element).getComputedStyle(element);
  const px = (property: string): number => Number.parseFloat(style.getPropertyValue(property)) || 0;
  const frame = (side: string): number =>
    style.boxSizing === 'border-box' ? px(`padding-${side}`) + px(`border-${side}-width`) : 0;
  return {
    width: Math.max(0, px('width') - frame('left') - frame('right')),
    height: Math.max(0, px('height') - frame('top') - frame('bottom')),
  };
}

/**
 * Where CSS leaves a canvas's size open, its bitmap decides, and a bitmap that follows the size would feed back.
 * Containment keeps the natural size that the page gave it, and leaves every style rule in force.
 */
export function freezeNaturalSize(element: HTMLCanvasElement, { width, height }: Size): void {
  const { containIntrinsicSize, aspectRatio } = globalOf(element).getComputedStyle(element);
  const { style } = element;
  // A detached element has no computed style, and must not show up at the size of its bitmap.
  if (/^(none)?$/.test(containIntrinsicSize || (style.containIntrinsicSize ?? 'unsupported'))) {
    setStyle(element, { contain: 'size', containIntrinsicSize: `${width}px ${height}px` });
  }
  if (style.contain === 'size' && !style.aspectRatio && aspectRatio.startsWith('auto'))
    setStyle(element, { aspectRatio: `auto ${width} / ${height}` });
}

/** Without containment: a side that has followed the bitmap, by more than its rounding, is pinned to what it was. */
export function holdSize(element: HTMLCanvasElement, before: Size): void {
  for (const side of ['width', 'height'] as const) {
    if (Math.abs((contentSize(element)?.[side] ?? before[side]) - before[side]) > 1)
      setStyle(element, { boxSizing: 'content-box', [side]: `${before[side]}px` });
  }
}

type Property = 'boxSizing' | 'width' | 'height' | 'contain' | 'containIntrinsicSize' | 'aspectRatio';

/** For each property that has been set: the page's value, and the one in its place. */
const overrides = new WeakMap<HTMLCanvasElement, Map<Property, [page: string, own: string]>>();

export function setStyle(element: HTMLCanvasElement, values: Partial<Record<Property, string>>): void {
  const { style } = element;
  const known = overrides.get(element) ?? new Map();
  overrides.set(element, known);
  for (const [name, value] of Object.entries(values) as [Property, string][]) {
    const [page, own] = known.get(name) ?? [];
    const old = own === style[name] ? page : style[name];
    style[name] = value;
    known.set(name, [old, style[name]]);
  }
}

/** Undoes `setStyle`, but where the page has set another value since. */
export function restoreStyle(element: HTMLCanvasElement): void {
  const { style } = element;
  for (const [name, [page, own]] of overrides.get(element) ?? []) if (style[name] === own) style[name] = page;
  if (overrides.delete(element) && element.getAttribute('style') === '') element.removeAttribute('style');
}
