import { type FrameStats, flashRepaints, Region } from 'touchup';
import { create, forgetOnLeaving } from './dom.ts';

const PAGES = { Libraries: 'libraries/', Paint: '', Widgets: 'widgets/', Graph: 'graph/', Stress: 'stress/' };

/** A PaintScheduler, or a handle of `accelerate`. */
type Painter = { readonly canvas: HTMLCanvasElement };

/** What every demo has on top: the links, the "show repaints" switch and the share of pixels repainted. */
export class Header {
  readonly #switch = create('input', { type: 'checkbox', role: 'switch', onchange: () => this.#flash() });
  readonly #share = create('output', {
    id: 'share',
    ariaLabel: 'Share of pixels repainted',
    ariaLive: 'off',
  });
  #scheduler: Painter | undefined;
  #stopFlashing: (() => void) | undefined;

  constructor(current: keyof typeof PAGES) {
    for (const control of document.querySelectorAll('input, select')) forgetOnLeaving(control);
    const root = PAGES[current] ? '../' : './';
    const links = Object.entries(PAGES).map(([name, path]) =>
      create('a', { href: root + path, ariaCurrent: name === current ? 'page' : null }, name),
    );
    document.body.prepend(
      create(
        'header',
        {},
        create('h1', {}, 'Touchup'),
        create(
          'nav',
          { ariaLabel: 'Pages' },
          ...links,
          create('a', { href: `${root}api/index.html` }, 'API'),
        ),
        create('label', {}, this.#switch, 'Show repaints'),
        this.#share,
      ),
    );
  }

  /** The scheduler is also `window.scheduler`, for the console and the tests. */
  watch(scheduler: Painter | undefined): void {
    this.#scheduler = scheduler;
    Object.assign(window, { scheduler });
    if (!scheduler) this.#share.value = '100% repainted';
    this.#flash();
  }

  readonly report = (stats: FrameStats): void => {
    const { width = 1, height = 1 } = this.#scheduler?.canvas ?? {};
    const pixels = stats.drawn ? Region.fromRects(stats.drawn).area : stats.paintedPixels;
    const percent = (100 * pixels) / (width * height);
    this.#share.value = `${percent.toFixed(percent < 10 ? 2 : 0)}% repainted`;
    Object.assign(window, { lastFrame: stats });
  };

  #flash(): void {
    this.#stopFlashing?.();
    this.#stopFlashing = this.#switch.checked && this.#scheduler ? flashRepaints(this.#scheduler) : undefined;
  }
}
