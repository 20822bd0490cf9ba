import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { type App, drag, glide, listOf } from '../app.ts';

export default async function scatterPlot(container: HTMLElement): Promise<App> {
  const plot: TopLevelSpec = {
    mark: 'circle',
    width: 1100,
    height: 700,
    data: { values: listOf(3000, (i) => ({ across: Math.random(), up: Math.random(), group: i % 5 })) },
    params: [
      { name: 'brushed', select: 'interval' },
      { name: 'pointed', select: { type: 'point', on: 'pointerover' } },
    ],
    encoding: {
      x: { type: 'quantitative', field: 'across' },
      y: { type: 'quantitative', field: 'up' },
      size: { value: 120, condition: { param: 'pointed', empty: false, value: 400 } },
      color: { value: 'grey', condition: { param: 'brushed', type: 'nominal', field: 'group' } },
    },
  };
  await new View(parse(compile(plot).spec), { container, renderer: 'canvas', hover: true }).runAsync();
  return {
    interactions: {
      hover: () => glide({ x: 100, y: 100 }, { x: 1000, y: 600 }),
      brush: () => drag({ x: 300, y: 200 }, { x: 600, y: 440 }),
    },
  };
}
