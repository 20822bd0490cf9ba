import {
  CandlestickSeries,
  createChart,
  HistogramSeries,
  LineSeries,
  type UTCTimestamp,
} from 'lightweight-charts';
import { type App, animate, drag, glide, prices, randomIn, WINDOW } from '../app.ts';

const DAY = 24 * 60 * 60;

export default function stockChart(host: HTMLElement): App {
  const days = prices(1000).map((open, i) => {
    const close = open + randomIn(-1, 1);
    const time = ((20_000 + i) * DAY) as UTCTimestamp;
    return { time, open, close, low: Math.min(open, close) - 0.5, high: Math.max(open, close) + 0.5 };
  });
  const chart = createChart(host, WINDOW);
  const candles = chart.addSeries(CandlestickSeries);
  const trend = chart.addSeries(LineSeries);
  const volume = chart.addSeries(HistogramSeries, {}, 1);
  candles.setData(days);
  trend.setData(days.map(({ time, open }) => ({ time, value: open - 1 })));
  volume.setData(days.map(({ time }) => ({ time, value: randomIn(0, 100) })));
  const today = days[days.length - 1];
  return {
    interactions: {
      tick: () =>
        animate((step) => candles.update({ ...today, close: today.open + 0.4 * Math.sin(step) }), 120),
      crosshair: () => glide({ x: 200, y: 200 }, { x: 900, y: 400 }),
      pan: () => drag({ x: 400, y: 300 }, { x: 700, y: 300 }),
    },
  };
}
