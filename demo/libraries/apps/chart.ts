import { Chart, type ChartDataset } from 'chart.js/auto';
import { seededRandom } from '../../../scripts/random.ts';
import { type App, type AppOptions, addCanvas, type Mount, type Point } from './app.ts';

const COLORS = ['#4048d6', '#e8176a', '#12a182', '#e59500', '#7c3fc4'];

/** 10,000 points, and a tooltip for the one under the pointer. */
export const mountScatter: Mount = (host, options) => {
  const random = seededRandom(1);
  const bell = (): number => random() + random() + random() - 1.5;
  const datasets = COLORS.map((color, series) => ({
    label: `Series ${series + 1}`,
    backgroundColor: `${color}80`,
    borderColor: color,
    data: Array.from({ length: 2000 * (options.density ?? 1) }, () => ({
      x: series + 1.6 * bell(),
      y: Math.sin(series * 2) / 2 + 1.4 * bell(),
    })),
  }));
  return mountChart(host, options, 'scatter', datasets);
};

/** Five lines of 1,000 points, likewise. */
export const mountLines: Mount = (host, options) => {
  const random = seededRandom(2);
  const datasets = COLORS.map((color, series) => {
    let y = series * 8;
    const data = Array.from({ length: 1000 * (options.density ?? 1) }, (_, x) => {
      y += 2 * random() - 1;
      return { x, y };
    });
    return {
      label: `Series ${series + 1}`,
      borderColor: color,
      backgroundColor: color,
      data,
    };
  });
  return mountChart(host, options, 'line', datasets);
};

function mountChart(
  host: HTMLElement,
  options: AppOptions,
  type: 'scatter' | 'line',
  datasets: ChartDataset<'scatter' | 'line'>[],
): App {
  const canvas = addCanvas(host, options);
  // Without parsing, the library takes each series to be sorted, and its first and last point for the ends of the axis.
  const xs = datasets.flatMap(({ data }) => data.map((point) => (point as Point).x));
  const chart = new Chart(canvas, {
    type,
    data: { datasets },
    options: {
      responsive: false,
      maintainAspectRatio: false,
      animation: false,
      parsing: false,
      interaction: { mode: 'nearest', intersect: false },
      scales: { x: { type: 'linear', suggestedMin: Math.min(...xs), suggestedMax: Math.max(...xs) } },
    },
  });
  let steps = 0;
  return {
    canvas,
    // What the library itself does when the pointer reaches another point.
    step() {
      const active = [
        { datasetIndex: (steps >> 4) % datasets.length, index: steps++ % datasets[0].data.length },
      ];
      chart.setActiveElements(active);
      chart.tooltip?.setActiveElements(active, { x: 0, y: 0 });
      chart.render();
    },
    resize: ({ width, height }) => chart.resize(width, height),
    animate: () =>
      new Promise((onComplete) => {
        chart.options.animation = { duration: 300, onComplete };
        datasets[0].data[0] = { x: 1, y: 1 };
        chart.update();
      }),
    destroy() {
      chart.destroy();
      canvas.remove();
    },
  };
}
