import { byId, create } from '../../shared/dom.ts';

const DASHES = 'stroke-dasharray="2.5 3"';

/** Each tool's name, key and icon. */
const BUTTONS: Record<string, [label: string, key: string, icon: string]> = {
  brush: ['Brush', 'b', 'd="M20 4 10 12l2.5 2.5zM9 14c-4 0-2 4-5.5 6 5 1 8-1 7.5-4z"'],
  eraser: ['Eraser', 'e', 'd="M8 20 3.5 15.5 14 5l6.5 6.5L12 20zM8.5 10.5 15 17M12 20h8"'],
  fill: ['Fill', 'f', 'd="M9 3l9 9-7 7-7-7 7-7M4 12h14M20 16l-1 3h2z"'],
  eyedropper: ['Eyedropper', 'i', 'd="M12 7l5 5M13.5 8.5 5 17l-1 3 3-1 8.5-8.5M15 9l4-4"'],
  line: ['Line', 'l', 'd="M5 19 19 5"'],
  rectangle: ['Rectangle', 'r', 'd="M4 6h16v12H4z"'],
  ellipse: ['Ellipse', 'o', 'd="M3 12a9 7 0 0 0 18 0 9 7 0 0 0-18 0"'],
  pan: ['Pan', 'h', 'd="M8 14V6m3.5 5V4M15 11V5m3.5 3v7c0 7-9 8-12 2L4 13"'],
  selectRectangle: ['Select rectangle', 'm', `d="M4 6h16v12H4z" ${DASHES}`],
  selectEllipse: ['Select ellipse', 'c', `d="M3 12a9 7 0 0 0 18 0 9 7 0 0 0-18 0" ${DASHES}`],
  lasso: ['Lasso', 'q', 'd="M8 15C-1 11 6 4 13 4c12 1 9 12-3 11.5-5-2-5 3-1 2 1 2-1 3-3 3.5"'],
  wand: ['Magic wand', 'w', 'd="M4 20 14 10M16 3v2M21 8h-2M20 4l-1.5 1.5M11 4.5l1 1M19.5 13l-1-1"'],
  move: [
    'Move',
    'v',
    'd="M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5M9.5 18.5 12 21l2.5-2.5M5.5 9.5 3 12l2.5 2.5M18.5 9.5 21 12l-2.5 2.5"',
  ],
};

const SWATCHES = {
  Black: '#1d2230',
  White: '#ffffff',
  Red: '#e5384f',
  Orange: '#f5902b',
  Yellow: '#ffd23f',
  Green: '#12a182',
  Blue: '#4048d6',
};

/** Builds the buttons for tools and colours. Returns what each tool's key does. */
export function buildToolbox(): Record<string, () => void> {
  const shortcuts: Record<string, () => void> = {};
  for (const [value, [label, key, icon]] of Object.entries(BUTTONS)) {
    const input = create('input', {
      type: 'radio',
      name: 'tool',
      value,
      ariaLabel: label,
      ariaKeyShortcuts: key,
      checked: value === 'brush',
    });
    const button = create('label', { title: `${label} (${key.toUpperCase()})` }, input);
    button.insertAdjacentHTML(
      'beforeend',
      `<svg viewBox="0 0 24 24" aria-hidden="true"><path ${icon}/></svg>`,
    );
    byId('tools').append(button);
    shortcuts[key] = () => input.click();
  }
  for (const [name, color] of Object.entries(SWATCHES)) {
    const swatch = create('button', {
      ariaLabel: name,
      title: name,
      onclick: () => Object.assign(byId('color'), { value: color }),
    });
    swatch.style.background = color;
    byId('swatches').append(swatch);
  }
  return shortcuts;
}
