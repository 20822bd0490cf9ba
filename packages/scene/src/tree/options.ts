// The options that a plain drawing does not have, and how they are checked.
import { opacityOf } from '@touchup/ink/internal';
import type { PaintPass } from '@touchup/paint';
import { type Canvas, type Context, checkCssColor } from '@touchup/paint/internal';
import {
  type Box,
  checkFinite,
  checkFunction,
  checkNumber,
  encloses,
  isRegion,
  type Region,
  readUnboundedRect,
  show,
  wrongType,
} from '@touchup/region/internal';
import type { ItemOptions, View } from '../types.ts';
import { checkLength, checkScale } from './checks.ts';

export type Draw = (ctx: Context) => void;
export type Paint = (ctx: Context, pass: PaintPass) => void;
export type Hit = NonNullable<ItemOptions['hit']>;

export interface Background {
  readonly color: string;
  readonly isOpaque: boolean;
}

/** What has not changed keeps its identity, from the whole down to each field. */
export interface PaneOptions {
  readonly rotation: number;
  readonly scale: number;
  readonly opacity: number;
  readonly clip: Box | Region | undefined;
  readonly cornerRadius: number;
  readonly background: Background | undefined;
  readonly scrollX: number;
  readonly scrollY: number;
  readonly paint: Paint | undefined;
  /** Of the root alone: the view that its transform is. */
  readonly view: View | undefined;
}

export const NO_PANE_OPTIONS: PaneOptions = {
  rotation: 0,
  scale: 1,
  opacity: 1,
  clip: undefined,
  cornerRadius: 0,
  background: undefined,
  scrollX: 0,
  scrollY: 0,
  paint: undefined,
  view: undefined,
};

export function changePaneOptions(old: PaneOptions, changes: ItemOptions<Canvas>, ctx: Context): PaneOptions {
  const { rotation = old.rotation, scale = old.scale, opacity = old.opacity } = changes;
  const { cornerRadius = old.cornerRadius, scrollX = old.scrollX, scrollY = old.scrollY } = changes;
  const clip = 'clip' in changes ? readClip(changes.clip, old.clip) : old.clip;
  const background =
    'background' in changes ? readBackground(changes.background, old.background, ctx) : old.background;
  const paint = 'paint' in changes ? changes.paint : old.paint;
  const isShownAlike = rotation === old.rotation && scale === old.scale && opacity === old.opacity;
  const isCutAlike = clip === old.clip && cornerRadius === old.cornerRadius && background === old.background;
  if (isShownAlike && isCutAlike && scrollX === old.scrollX && scrollY === old.scrollY && paint === old.paint)
    return old;
  if (background && !clip)
    throw wrongType('clip', `a rect or a region for the background ${show(background.color)}`, clip);
  if (checkLength('cornerRadius', cornerRadius) > 0 && (!clip || isRegion(clip)))
    throw wrongType('clip', `a rect for the cornerRadius ${cornerRadius}`, clip);
  return {
    rotation: checkFinite('rotation', rotation),
    scale: checkScale(scale),
    opacity: checkNumber('opacity', opacity, 0, 1),
    clip,
    cornerRadius,
    background,
    scrollX: checkFinite('scrollX', scrollX),
    scrollY: checkFinite('scrollY', scrollY),
    paint: paint === undefined ? undefined : checkFunction('paint', paint),
    view: undefined,
  };
}

function readClip(clip: ItemOptions['clip'], old: PaneOptions['clip']): PaneOptions['clip'] {
  if (clip === undefined) return undefined;
  if (isRegion(clip)) return isRegion(old) && old.equals(clip) ? old : clip;
  const box = readUnboundedRect(clip, 'clip');
  return old && !isRegion(old) && encloses(old, box) && encloses(box, old) ? old : box;
}

export function readBackground(
  color: string | undefined,
  old: Background | undefined,
  ctx: Context,
): Background | undefined {
  if (color === old?.color) return old;
  if (color === undefined) return undefined;
  const opacity = opacityOf(checkCssColor('background', color, ctx));
  // The page decides what a keyword like `currentColor` is, and may change that.
  return { color, isOpaque: opacity === 'opaque' && !/currentcolor|light-dark/i.test(color) };
}
