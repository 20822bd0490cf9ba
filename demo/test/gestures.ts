import { TOOLS } from '../paint/model/tools.ts';

const DEFAULTS = { color: [0, 0, 0], size: 10, opacity: 1, tolerance: 64, combine: 'replace' };

/** Drags a tool through the centres of pixels, given as `[x, y]`, and leaves the result as a preview. */
export function press(editor, tool, points, settings = {}) {
  const [start, ...rest] = points.map(([x, y]) => ({ x: x + 0.5, y: y + 0.5, pressure: 1 }));
  const gesture = TOOLS[tool](editor, { ...DEFAULTS, ...settings }, start);
  for (const sample of rest) gesture.move?.([sample]);
  gesture.end?.();
}

export function use(editor, ...gesture) {
  press(editor, ...gesture);
  editor.commit();
}
