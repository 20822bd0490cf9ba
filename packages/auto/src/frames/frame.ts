import { type Entry, EntryList, Player } from '@touchup/ink/internal';
import { type Area, type Context, CROWD, type Picture, type Rank } from '@touchup/paint/internal';
import { bandsOf, isEmptyBox, touchesBox } from '@touchup/region/internal';

/** The entries since the canvas was last cleared, as a picture. */
export class Frame implements Picture<Entry> {
  readonly culls = true;
  readonly list = new EntryList();
  background: string | undefined;
  /** Whether it begins by leaving nothing of the old pixels, and so is all that the canvas shows. */
  isWhole = false;
  /** Whether its entries have their ink. That is put off until a partial frame needs it. */
  isMeasured = false;
  weight = 0;
  // What has been drawn of it.
  replayed = 0;
  replayedWeight = 0;

  get isCrowded(): boolean {
    return this.list.count > CROWD;
  }

  isMultisampled(): boolean {
    const { entries, count } = this.list;
    return entries.some((entry, i) => i < count && entry.multisamples && !isEmptyBox(entry));
  }

  /** Empties it, for entries that go on top of whatever is there. */
  reopen(): void {
    this.list.clear();
    this.isWhole = this.isMeasured = false;
    this.weight = this.replayed = this.replayedWeight = 0;
  }

  begin(background: string | undefined): void {
    this.reopen();
    this.isWhole = true;
    this.background = background;
  }

  drawingsIn({ region }: Area, below?: Rank): Entry[] {
    const { entries, count } = this.list;
    const bands = bandsOf(region);
    const found: Entry[] = [];
    for (let i = 0, end = Math.min(count, below?.serial ?? count); i < end; i++)
      if (!isEmptyBox(entries[i]) && touchesBox(bands, entries[i])) found.push(entries[i]);
    return found;
  }

  draw(ctx: Context, entries: Entry[]): void {
    this.replayed += entries.length;
    this.replayedWeight = entries.reduce((sum, { weight }) => sum + weight, 0);
    Player.play(ctx, entries);
  }

  get entries(): Entry[] {
    return this.list.entries.slice(0, this.list.count);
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
