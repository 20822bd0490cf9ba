import { browsers } from './browsers.ts';
import { changes } from './changes.ts';
import { checkpoints } from './checkpoints.ts';
import { differential } from './drop-in/differential.ts';
import { handles } from './drop-in/handles.ts';
import { hazards } from './drop-in/hazards.ts';
import { libraries } from './drop-in/libraries.ts';
import { exactness } from './exactness.ts';
import { faults } from './faults.ts';
import { layout } from './layout.ts';
import { measuring } from './measuring.ts';
import { pages } from './pages.ts';
import { paths } from './paths.ts';
import { rasterisers } from './rasterisers.ts';
import { reach } from './reach.ts';
import { regions } from './regions.ts';
import { scenes } from './scenes.ts';
import { scheduling } from './scheduling.ts';
import { scrolling } from './scrolling.ts';
import { views } from './views.ts';

/** Cases that run inside a page, by group and name. Each throws if it fails. */
export const groups = {
  browsers,
  changes,
  checkpoints,
  differential,
  exactness,
  handles,
  hazards,
  faults,
  layout,
  libraries,
  measuring,
  pages,
  paths,
  rasterisers,
  reach,
  regions,
  scenes,
  scheduling,
  scrolling,
  views,
};
