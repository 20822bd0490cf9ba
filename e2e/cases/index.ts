import { exactness } from './exactness.ts';
import { faults } from './faults.ts';
import { layout } from './layout.ts';
import { measuring } from './measuring.ts';
import { regions } from './regions.ts';
import { scenes } from './scenes.ts';
import { scheduling } from './scheduling.ts';
import { scrolling } from './scrolling.ts';

/** Cases that run inside a page, by group and name. Each throws if it fails. */
export const groups = { exactness, faults, layout, measuring, regions, scenes, scheduling, scrolling };
