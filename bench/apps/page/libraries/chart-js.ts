import Chart, { type ChartType, type PointElement } from 'chart.js/auto';
import { type App, addCanvas, animate, listOf, pause, prices, randomIn, type Steps } from '../app.ts';

const amounts = (count: number): number[] => listOf(count, () => randomIn(10, 100));
const cloud = (count: number): { x: number; y: number }[] =>
  listOf(count, () => ({ x: Math.random(), y: Math.random() }));

export default function dashboard(host: HTMLElement): App {
  host.style.cssText = 'display: grid; grid: auto-flow 390px / repeat(3, 420px)';
  function add(type: ChartType, series: unknown[][]): Chart {
    const cell = host.appendChild(document.createElement('div'));
    cell.style.position = 'relative';
    const datasets = series.map((data, i) => ({ label: `Series ${i}`, data: data as number[] }));
    return new Chart(addCanvas(cell), { type, data: { labels: series[0].map((_, i) => `${i}`), datasets } });
  }
  const line = add('line', [60, 60, 60].map(prices));
  const charts = [
    line,
    add('bar', [12, 12, 12].map(amounts)),
    add('scatter', [200, 200].map(cloud)),
    add('doughnut', [amounts(6)]),
    add('radar', [8, 8].map(amounts)),
    add('polarArea', [amounts(7)]),
  ];

  /** The pointer rests for three frames on each of a chart's first five marks. */
  function* hover(): Steps {
    for (const chart of charts) {
      const corner = chart.canvas.getBoundingClientRect();
      for (const mark of chart.getDatasetMeta(0).data.slice(0, 5)) {
        const { x, y } = (mark as PointElement).getCenterPoint();
        yield* listOf(3, () => ({ move: { x: Math.round(corner.x + x), y: Math.round(corner.y + y) } }));
      }
    }
  }

  function receive(step: number): Promise<undefined> {
    line.data.labels?.push(`${60 + step}`);
    line.data.labels?.shift();
    for (const { data } of line.data.datasets) {
      data.push((data.at(-1) as number) + randomIn(-1, 1));
      data.shift();
    }
    line.update();
    return pause(200);
  }

  return { restMs: 1200, interactions: { hover, stream: () => animate(receive, 8) } };
}
