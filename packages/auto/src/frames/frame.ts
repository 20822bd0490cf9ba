import { type Entry, Player } from '@touchup/ink/internal';
import { type Area, type Context, CROWD, type Picture, type Rank } from '@touchup/paint/internal';
import { bandsOf, isEmptyBox, touchesBox } from '@touchup/region/internal';
import type { Figure } from '../shifts/figure.ts';
import { crop } from './crop.ts';
import { Sources } from './sources.ts';

/** The entries since the canvas was last cleared, as a picture. */
export class Frame implements Picture<Entry> {
  readonly culls = true;
  readonly entries: Entry[] = [];
  /** Those of them that draw an image. */
  readonly images: Entry[] = [];
  readonly sources = new Sources();
  readonly background: string | undefined;
  /** Whether it begins by leaving nothing of the old pixels, and so is all that the canvas shows. */
  isWhole: boolean;
  /** The page's time when it was painted. */
  paintedAt = 0;
  /** Whether the page's fonts or styles have changed since. */
  isOfOlderPage = false;
  /** Whether its entries have their ink. That is put off until a partial frame needs it. */
  isMeasured = false;
  /** How many of its entries were not found in the last frame while it was recorded. */
  novelties = 0;
  /** Whether much of it has been found to be the one before, moved. */
  isPan = false;
  /** Since a shift: for those of its entries that have been moved or traced, where their pixels are. */
  figures: (Figure | undefined)[] | undefined;
  /** Whether it says little about the next: a new image covers most of the canvas, or that has changed rasterisers. */
  isExcused = false;
  /** How many numbers its entries hold. */
  numbers = 0;
  weight = 0;
  // What has been drawn of it.
  replayed = 0;
  replayedWeight = 0;
  #isMultisampled: boolean | undefined;

  /** `background` is undefined for a clear, and null for entries that go on top of whatever is there. */
  constructor(background: string | undefined | null) {
    this.background = background ?? undefined;
    this.isWhole = background !== null;
  }

  get isCrowded(): boolean {
    return this.entries.length > CROWD;
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    this.numbers += entry.end - entry.head;
    if (entry.call !== 'drawImage') return;
    this.images.push(entry);
    this.sources.add(entry);
  }

  /** Asked only of a frame that is complete and measured. */
  isMultisampled(): boolean {
    this.#isMultisampled ??= this.entries.some((entry) => entry.multisamples && !isEmptyBox(entry));
    return this.#isMultisampled;
  }

  drawingsIn({ region, rects, isWhole }: Area, below?: Rank): Entry[] {
    const { entries } = this;
    if (isWhole) return entries;
    const bands = bandsOf(region);
    const found: Entry[] = [];
    for (let i = 0, end = Math.min(entries.length, below?.serial ?? Infinity); i < end; i++)
      if (!isEmptyBox(entries[i]) && touchesBox(bands, entries[i])) found.push(...crop(entries[i], rects));
    return found;
  }

  draw(ctx: Context, entries: Entry[]): void {
    this.replayed += entries.filter(({ serial }, i) => serial !== entries[i - 1]?.serial).length;
    this.replayedWeight = entries.reduce((sum, { weight }) => sum + weight, 0);
    Player.play(ctx, entries);
  }

  /** A picture of some of its entries, which draws them wherever their ink may be. */
  asIs(entries: Entry[] = this.entries): Picture<Entry> {
    return {
      background: this.background,
      isCrowded: false,
      culls: false,
      drawingsIn: () => entries,
      draw: Player.play,
    };
  }
}
