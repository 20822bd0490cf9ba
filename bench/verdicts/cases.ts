// What is done to a page between its two screenshots, and what the verdict should be. The labels are model-labelled.
import { ICONS, type PAGES } from './pages.ts';

export type Renderer = 'plain' | 'hinted' | 'lcd' | 'gpu';

export interface Case {
  /** `both` is a redrawn page that also has a regression. */
  kind: 'regression' | 'noise' | 'redrawn' | 'both';
  page: keyof typeof PAGES;
  ratio?: number;
  /** The elements that a regression lies in. */
  at?: string;
  style?: string;
  replace?: [old: string, now: string];
  colors?: [from: string, to: string];
  /** An element that is hovered and left again. */
  hover?: string;
  hasLateImages?: boolean;
  renderer?: Renderer;
}

type Rest = Omit<Case, 'kind' | 'page'>;

const restyle = (page: Case['page'], at: string, rule: string, rest: Rest = {}): Case => ({
  kind: 'regression',
  page,
  at,
  style: `${at} { ${rule} }`,
  ...rest,
});
const recolor = (
  page: Case['page'],
  at: string,
  property: string,
  from: string,
  to: string,
  ratio = 1,
): Case => restyle(page, at, `${property}: ${to}`, { colors: [from, to], ratio });
const retype = (page: Case['page'], at: string, old: string, now: string, rest: Rest = {}): Case => ({
  kind: 'regression',
  page,
  at,
  replace: [old, now],
  ...rest,
});
const redrawn = (edit: Case, renderer: Renderer): Case => ({ ...edit, kind: 'both', renderer });

export const CASES: Record<string, Case> = {
  'all text': recolor('shop', ':root', '--text', '#2b2622', '#453d36'),
  'all text, dark': recolor('editor', ':root', '--text', '#c8ccd4', '#b0b5bf', 1.5),
  'all text, 2×': recolor('timetable', ':root', '--text', '#333333', '#444444', 2),
  'all borders': recolor('timetable', ':root', '--line', '#dddddd', '#cccccc'),
  'all borders, rounded': recolor('shop', ':root', '--line', '#e6dfd6', '#d5cabb', 1.5),
  'all borders, dark': recolor('editor', ':root', '--line', '#33373f', '#41464f'),
  keywords: recolor('editor', 'b', 'color', '#c586d9', '#d986b8'),
  'line numbers': recolor('editor', 'i', 'color', '#636a76', '#757d8a'),
  'small text': recolor('shop', '#note1', 'color', '#857a6e', '#9d9284'),
  warnings: recolor('timetable', '.Delayed', 'color', '#b3261e', '#d0342b', 1.5),
  button: recolor('shop', '#buy2', 'background', '#b4532a', '#a54b25'),
  heading: recolor('timetable', 'th', 'background', '#f6f6f6', '#f0f0f0'),
  icon: recolor('editor', '#fold1', 'color', '#c8ccd4', '#8fb8ee', 2),
  'larger font': restyle('timetable', 'table', 'font-size: 16.5px'),
  'larger font, dark': restyle('editor', 'main', 'font-size: 13.3px', { ratio: 1.5 }),
  'bolder font': restyle('shop', 'body', 'font-weight: bold'),
  'slightly bolder font': restyle('timetable', 'body', '-webkit-text-stroke: 0.2px', { ratio: 2 }),
  italics: restyle('shop', '#sale', 'font-style: italic'),
  'border gone': restyle('shop', '#card4', 'border-color: transparent'),
  'rule gone': restyle('timetable', '#row2 td', 'border-color: transparent', { ratio: 1.5 }),
  'highlight gone': restyle('editor', '#line2', 'background: none'),
  'shadow gone': restyle('timetable', '#later', 'box-shadow: none'),
  'pale corners': restyle('shop', '#card1', 'border-radius: 6px'),
  corners: restyle('timetable', '#later', 'border-radius: 3px', { ratio: 1.5 }),
  'underline moved': restyle('timetable', '#link', 'text-underline-offset: 3px'),
  price: retype('shop', '#price0', '38.50', '38.60'),
  time: retype('timetable', '#time0', '06:18', '08:18', { ratio: 1.5 }),
  constant: retype('editor', '#code7', '1080', '1030'),
  'small digit': retype('shop', '#note2', 'in 5 days', 'in 6 days'),
  'small digit, inverse': retype('editor', '#caret', 'column 16', 'column 18'),
  semicolon: retype('editor', '#code2', 'sum = 0;', 'sum = 0:'),
  'full stop': retype('timetable', '#stop', '"stop">.', '"stop">,'),
  arrow: retype('shop', 'header', ICONS.next, ICONS.back, { ratio: 1.5 }),

  'hovered card': { kind: 'noise', page: 'shop', hover: '#card1' },
  'hovered first card': { kind: 'noise', page: 'shop', hover: '#card0' },
  'hovered last card': { kind: 'noise', page: 'shop', hover: '#card5' },
  'hovered button': { kind: 'noise', page: 'shop', hover: '#buy4' },
  'toggled switch': { kind: 'noise', page: 'timetable', hover: '#switch' },
  'late images': { kind: 'noise', page: 'shop', hasLateImages: true },
  'one level off': { kind: 'noise', page: 'shop', style: 'body { background: #faf8f3 }' },

  'hinted shop': { kind: 'redrawn', page: 'shop', renderer: 'hinted' },
  'hinted editor': { kind: 'redrawn', page: 'editor', renderer: 'hinted' },
  'hinted timetable': { kind: 'redrawn', page: 'timetable', renderer: 'hinted' },
  'LCD shop': { kind: 'redrawn', page: 'shop', renderer: 'lcd' },
  'LCD editor': { kind: 'redrawn', page: 'editor', renderer: 'lcd' },
  'LCD timetable': { kind: 'redrawn', page: 'timetable', renderer: 'lcd' },
  'GPU shop': { kind: 'redrawn', page: 'shop', renderer: 'gpu' },
  'GPU editor': { kind: 'redrawn', page: 'editor', renderer: 'gpu', ratio: 1.5 },
  'GPU timetable': { kind: 'redrawn', page: 'timetable', renderer: 'gpu', ratio: 2 },
  'a quarter pixel': { kind: 'redrawn', page: 'timetable', style: 'h1, p, td, th { text-indent: 0.25px }' },

  'LCD and a price': redrawn(retype('shop', '#price1', '24.90', '27.90'), 'lcd'),
  'LCD and a rule': redrawn(restyle('timetable', '#row2 td', 'border-color: transparent'), 'lcd'),
  'hinted and an arrow': redrawn(retype('shop', 'header', ICONS.next, ICONS.back), 'hinted'),
  'hinted and a constant': redrawn(retype('editor', '#code7', '1080', '1480'), 'hinted'),
  'GPU and a time': redrawn(retype('timetable', '#time0', '06:18', '06:13'), 'gpu'),
  'GPU and a border': redrawn(restyle('shop', '#card4', 'border-color: transparent'), 'gpu'),
};
