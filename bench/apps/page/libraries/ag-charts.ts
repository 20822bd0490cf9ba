import { AgCharts, AllCommunityModule, ModuleRegistry } from 'ag-charts-community';
import { type App, animate, glide, listOf, prices, WINDOW } from '../app.ts';

export default async function threeLines(container: HTMLElement): Promise<App> {
  ModuleRegistry.registerModules([AllCommunityModule]);
  const [tea, rice, salt] = listOf(3, () => prices(300));
  const data = tea.map((_, day) => ({ day, tea: tea[day], rice: rice[day], salt: salt[day] }));
  const chart = AgCharts.create({
    container,
    ...WINDOW,
    data,
    series: ['tea', 'rice', 'salt'].map((yKey) => ({ type: 'line' as const, xKey: 'day', yKey })),
  });
  await chart.waitForUpdate();
  const today = data[data.length - 1];
  const quote = (step: number): Promise<void> =>
    chart.updateDelta({ data: data.with(-1, { ...today, tea: today.tea + Math.sin(step) / 2 }) });
  return {
    restMs: 600,
    interactions: {
      tick: () => animate(quote),
      hover: () => glide({ x: 200, y: 300 }, { x: 1100, y: 420 }),
    },
  };
}
