import { type Entry, type InkGauge, isPortable, isVoid, roughWeight } from '@touchup/ink/internal';
import { ANTIALIAS_MARGIN, type Surface } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  encloses,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  roundOut,
} from '@touchup/region/internal';
import { isCanvas } from '../watching/images.ts';
import { inkOfCanvas } from '../watching/ink.ts';
import { idOfPath } from '../watching/paths.ts';
import { watchOf } from '../watching/watch.ts';
import type { Frame } from './frame.ts';

const NOWHERE = makeBox(0, 0, 0, 0);

/** Gives entries their ink, their weight and what else a drawing has. That is put off until a partial frame needs it. */
export class Surveyor {
  /** False once the app has used a member that may hold state unknown to the recorder. */
  mayBePortable = true;
  readonly #surface: Surface;
  readonly #gauge: InkGauge;
  #canvas: Box = NOWHERE;

  constructor(surface: Surface, gauge: InkGauge) {
    this.#surface = surface;
    this.#gauge = gauge;
  }

  /** A frame is about to be painted. The canvas may have another size than for the last. */
  begin(): void {
    this.#canvas = this.#surface.bounds;
  }

  /** Weighs a frame that is painted in full. Only its images are measured now, as they may get another size. */
  skim(frame: Frame): void {
    frame.weight = 0;
    for (const entry of frame.entries) {
      frame.weight += roughWeight(entry);
      if (entry.call === 'drawImage') this.measure(entry);
    }
  }

  /** The pixels that an entry of the shown frame may have inked. */
  inkOf(entry: Entry, shown: Frame): Box {
    if (shown.isMeasured || entry.call === 'drawImage') return entry;
    if (hasLostItsPath(entry)) place(entry, this.#canvas, EVERYWHERE, entry, false);
    else this.measure(entry);
    return entry;
  }

  /** The pixels of a source canvas are looked at only if `mayLook` agrees. */
  measure(entry: Entry, mayLook?: () => boolean): void {
    const { call, subject, subjectId } = entry;
    // A copy has an id that is a symbol, and is used once.
    const isSteady = call === 'drawImage' && typeof subjectId !== 'symbol' && isCanvas(subject);
    entry.subjectInk = mayLook && isSteady ? inkOfCanvas(subject, mayLook) : undefined;
    const gauge = this.#gauge;
    const ink = gauge.inkOf(entry);
    const reach = isVoid(ink) ? NOWHERE : roundOut(inflateBox(ink, gauge.margin));
    const pixels = entry.clip ? gauge.pixelsOf(entry, ink) : reach;
    place(entry, this.#onCanvas(pixels), reach, gauge, this.mayBePortable && isPortable(entry));
  }

  /** The pixels that an image would ink if it had ink only in this part. */
  inkOfPart(entry: Entry, part: Box): Box {
    entry.subjectInk = part;
    return this.#onCanvas(this.#gauge.pixelsOf(entry));
  }

  /** For an entry that equals one that is measured. */
  copy(entry: Entry, match: Entry): void {
    place(entry, match, match.reach, match, match.isPortable);
  }

  /** For an entry that is a measured one in another place. */
  move(entry: Entry, match: Entry, reach: Box): void {
    // Most are cut by nothing, and need no further box.
    const clip = this.#gauge.clipBounds(entry.clip);
    const pixels = encloses(clip, reach)
      ? reach
      : intersectBoxes(reach, roundOut(inflateBox(clip, ANTIALIAS_MARGIN)));
    place(entry, this.#onCanvas(pixels), reach, match, match.isPortable);
  }

  #onCanvas(pixels: Box): Box {
    const part = encloses(this.#canvas, pixels) ? pixels : intersectBoxes(pixels, this.#canvas);
    return isEmptyBox(part) ? NOWHERE : part;
  }
}

/** Whether an entry knows its Path2D only by an id that the path no longer has. */
function hasLostItsPath({ subject, subjectId }: Entry): boolean {
  return typeof subject === 'object' && subjectId !== undefined && idOfPath(watchOf(subject)) !== subjectId;
}

function place(entry: Entry, pixels: Box, reach: Box, gauged: Entry | InkGauge, portable: boolean): void {
  entry.left = pixels.left | 0;
  entry.top = pixels.top | 0;
  entry.right = pixels.right | 0;
  entry.bottom = pixels.bottom | 0;
  entry.reach = reach;
  entry.weight = gauged.weight;
  entry.multisamples = gauged.multisamples;
  entry.isPortable = portable;
}
