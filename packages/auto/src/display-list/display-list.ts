import { type DisplayItem, Player } from '@touchup/ink/internal';
import { type Area, type Context, CROWD, type Picture, startMultisampling } from '@touchup/paint/internal';
import { bandsOf, isEmptyBox, touchesBox } from '@touchup/region/internal';
import type { Clear } from './clearing.ts';
import { SourceCanvases } from './source-canvases.ts';

/** One frame: the items since the canvas was last cleared, as a picture that a surface can paint. */
export class DisplayList implements Picture<DisplayItem> {
  readonly culls = true;
  readonly startMultisampling = startMultisampling;
  readonly items: DisplayItem[] = [];
  /** Those of them that draw an image. */
  readonly images: DisplayItem[] = [];
  readonly sources = new SourceCanvases();
  readonly background: string | undefined;
  /** Whether it is all that the canvas shows: it begins with a clear, and nothing unknown has happened since. */
  describesCanvas: boolean;
  /** Whether its items have their bounds and their costs. That is put off until a partial frame needs them. */
  isMeasured = false;
  /** How many numbers its items hold, and how many of those are ops. */
  numbers = 0;
  opNumbers = 0;

  // Once it has been painted.
  /** The page's `paintCount`. */
  paintedAt = 0;
  /** Whether the page's fonts or styles have changed since. */
  isOfOlderPage = false;
  /** What it would have cost on a plain canvas. */
  cost = 0;
  replayedCalls = 0;
  replayedCost = 0;
  #isMultisampled: boolean | undefined;

  /** Without a clear, its items go on top of whatever is there. */
  constructor(clear?: Clear) {
    this.background = clear?.background;
    this.describesCanvas = !!clear;
  }

  get isCrowded(): boolean {
    return this.items.length > CROWD;
  }

  add(item: DisplayItem): void {
    this.items.push(item);
    this.numbers += item.end - item.head;
    this.opNumbers += item.end - item.start;
    if (item.call !== 'drawImage') return;
    this.images.push(item);
    this.sources.add(item);
  }

  /** Asked only of a list that is complete and measured. */
  isMultisampled(): boolean {
    this.#isMultisampled ??= this.items.some((item) => item.multisamples && !isEmptyBox(item));
    return this.#isMultisampled;
  }

  drawingsIn({ region, isFullRepaint }: Area): DisplayItem[] {
    const { items } = this;
    if (isFullRepaint) return items;
    const bands = bandsOf(region);
    const found: DisplayItem[] = [];
    for (let i = 0; i < items.length; i++)
      if (!isEmptyBox(items[i]) && touchesBox(bands, items[i])) found.push(items[i]);
    return found;
  }

  draw(ctx: Context, items: DisplayItem[]): void {
    this.replayedCalls += items.length;
    for (const { cost } of items) this.replayedCost += cost;
    Player.play(ctx, items);
  }

  /** A picture of some of its items, which draws them all whatever their bounds say. */
  unculled(items: DisplayItem[] = this.items): Picture<DisplayItem> {
    return {
      background: this.background,
      culls: false,
      drawingsIn: () => items,
      draw: Player.play,
    };
  }
}
