import { browsers } from './browsers.ts';
import { changes } from './changes.ts';
import { exactness } from './exactness.ts';
import { faults } from './faults.ts';
import { layout } from './layout.ts';
import { measuring } from './measuring.ts';
import { pages } from './pages.ts';
import { rasterisers } from './rasterisers.ts';
import { reach } from './reach.ts';
import { regions } from './regions.ts';
import { scenes } from './scenes.ts';
import { scheduling } from './scheduling.ts';
import { scrolling } from './scrolling.ts';

/** Cases that run inside a page, by group and name. Each throws if it fails. */
export const groups = {
  browsers,
  changes,
  exactness,
  faults,
  layout,
  measuring,
  pages,
  rasterisers,
  reach,
  regions,
  scenes,
  scheduling,
  scrolling,
};
