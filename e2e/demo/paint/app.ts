// Drives the paint app as a user would. Points are `[x, y]` in the drawing's pixels.
import { drag, expectNothingStale, open, shownColor, touch } from '../../harness/driving.ts';

export const [WHITE, BLACK, RED, BLUE] = ['#ffffff', '#1d2230', '#e5384f', '#4048d6'];

export async function openPaint(page) {
  await open(page, './');
  const toPage = (points) =>
    page.evaluate((points) => {
      const { x, y } = scheduler.canvas.getBoundingClientRect();
      const corner = view.toDrawing({ x: -x, y: -y });
      const scale = view.zoom / scheduler.pixelRatio;
      return points.map(([x, y]) => [(x + 0.5 - corner.x) * scale, (y + 0.5 - corner.y) * scale]);
    }, points);
  // Tiles have no anti-aliased edges, so only the rounding of blending and resampling is allowed for.
  const check = async () =>
    expectNothingStale(page, { tolerance: await page.evaluate(() => (view.zoom < 1 ? 16 : 4)) });
  const checked =
    (action) =>
    async (...args) => {
      await action(...args);
      await check();
    };
  return {
    toPage,
    check,
    choose: (name) => page.getByRole('radio', { name, exact: true }).check(),
    click: checked((name) => page.getByRole('button', { name, exact: true }).click()),
    set: checked((name, value) => page.getByRole('slider', { name, exact: true }).fill(String(value))),
    press: checked((keys) => page.keyboard.press(keys)),
    drag: checked(async (points, beforeRelease = check) => drag(page, await toPage(points), beforeRelease)),
    /** In the page's pixels, since two fingers move the drawing. */
    touch: checked((...steps) => touch(page, steps)),
    colors: async (...points) => Promise.all((await toPage(points)).map((point) => shownColor(page, point))),
    selection: () =>
      page.evaluate(() => ({ area: editor.drawing.selection.area, ...editor.drawing.selection.bounds })),
    size: () => page.evaluate(() => [editor.drawing.width, editor.drawing.height]),
    /** Changes with any byte or property of any layer. */
    fingerprint: () =>
      page.evaluate(async () => {
        const layers = editor.drawing.layers.map(async ({ surface, ...properties }) => {
          const tiles = [...surface].sort(([a], [b]) => a - b).filter(([, { data }]) => data.some(Boolean));
          const bytes = await new Blob(tiles.flatMap(([key, { data }]) => [key, data])).arrayBuffer();
          return { ...properties, hash: new Int32Array(await crypto.subtle.digest('SHA-1', bytes)).join() };
        });
        return Promise.all(layers);
      }),
  };
}
