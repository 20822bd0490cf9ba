// The suites that run in Chromium.
import type { Lab } from './browser.ts';
import { writeChart } from './chart.ts';
import { heapTable } from './heap.ts';
import type { Times } from './measure.ts';
import type { EditName } from './page/editing.ts';
import type { EntryName, WorldName } from './page/experiments.ts';
import { duration, figure, table } from './table.ts';

const MOVED = [1, 10, 100, 1000, 10_000];
const AMOUNTS: Partial<Record<WorldName, [title: string, amounts: number[]]>> = {
  circles: ['Circles moved', [1, 10, 100, 300, 1000, 3000, 10_000]],
  textGrid: ['Text cells changed', [1, 10, 100, 300, 600, 1296]],
  images: ['Large images moved', [1, 3, 10, 30]],
  circlesOverImages: ['Circles moved over images', [1, 10, 100, 1000]],
  list: ['List scrolled, px', [2, 100, 600, 1000]],
};

const shares = (times: Times, names: string[]): string[] =>
  names.map((name) => figure(times[name] / times.full));

export async function frames(lab: Lab, chartPath: string | undefined): Promise<void> {
  const rivals: EntryName[] = ['scene', 'sceneClip', 'zrender', 'leafer'];
  const row = table(
    'A frame as a share of a full repaint (wrong pixels)',
    ...['Moved', 'Full repaint', 'Floor', 'Scene', 'Scene, clip mode', 'zrender', 'Leafer'],
  );
  const results: Times[] = [];
  for (const moved of MOVED) {
    const { times, wrong } = await lab.run('frames', 'circles', moved, 1, ['full', 'floor', ...rivals]);
    const cells = shares(times, rivals).map(
      (share, i) => `${share} (${wrong[rivals[i]].toLocaleString('en')})`,
    );
    row(moved, duration(times.full), ...shares(times, ['floor']), ...cells);
    results.push(times);
  }
  if (chartPath) writeChart(chartPath, MOVED, results);
}

const SCENES: [title: string, world: WorldName, amount: number][] = [
  ['Board: one card is dragged', 'board', 1],
  ['Chart: a tooltip moves', 'chart', 1],
  ['5,000 icons: 10 move', 'icons', 10],
  ['10,000 circles: 1 moves', 'circles', 1],
  ['10,000 circles: all are restyled', 'restyled', 0],
  ['100,000 circles: panning', 'panned', 0],
  ['100,000 circles: zooming', 'zoomed', 0],
];

export async function scenes(lab: Lab): Promise<void> {
  const rivals: EntryName[] = ['scene', 'zrender', 'leafer'];
  const row = table(
    'Real scenes, as a share of a full repaint',
    ...['Scene and change', 'Full repaint', 'Scene', 'zrender', 'Leafer', 'Scene, first 20 frames'],
  );
  for (const [title, world, amount] of SCENES) {
    const { times, wrong } = await lab.run('frames', world, amount, 1, ['full', ...rivals], 11);
    if (wrong.scene > 0) throw new Error(`${title}: Scene has left ${wrong.scene} wrong pixels`);
    const [plain, ours] = [
      await lab.run('cold', world, amount, 'full'),
      await lab.run('cold', world, amount, 'scene'),
    ];
    row(title, duration(times.full), ...shares(times, rivals), figure(ours.early / plain.early));
  }
  const { times } = await lab.run('frames', 'panned', 0, 1, ['full', 'sceneClip']);
  row('The same panning, in clip mode', duration(times.full), ...shares(times, ['sceneClip']), '', '', '');
  const start = await lab.run('startUp', ['full', ...rivals]);
  row('Adding 10,000 circles, and their first frame', duration(start.full), ...shares(start, rivals), '');

  const startRow = table('Starting in a fresh page', 'Scene', 'Full repaint', 'Scene');
  const starts = {
    '10,000 circles': 'circles',
    '5,000 icons of two paths': 'icons',
    '5,000 different paths': 'distinctIcons',
  };
  for (const [title, world] of Object.entries(starts) as [string, WorldName][]) {
    const [plain, ours] = [await lab.run('cold', world, 0, 'full'), await lab.run('cold', world, 0, 'scene')];
    startRow(title, duration(plain.start), duration(ours.start));
  }
}

const EDITS: [title: string, name: EditName][] = [
  ['100 calls of itemsAt', 'itemsAt'],
  ["The parent's scale changes", 'scale'],
  ["The parent's opacity changes", 'opacity'],
  ['The opacities of 100 children change', 'fades'],
];

export async function editing(lab: Lab): Promise<void> {
  const row = table(
    'Shapes in one parent, as a share of a full repaint',
    'Step',
    '10,000 circles',
    '5,000 icons',
  );
  for (const [title, name] of EDITS) {
    const results = [await lab.run('editing', 'circles', name), await lab.run('editing', 'icons', name)];
    row(title, ...results.flatMap((times) => shares(times, ['scene'])));
  }
}

export async function painters(lab: Lab): Promise<void> {
  const names: EntryName[] = ['exact', 'clip', 'exactUnculled', 'clipUnculled'];
  const row = table(
    'PaintScheduler as a share of a full repaint, at ratio 1 / at ratio 2',
    ...['Damage', 'Exact', 'Clip', 'Exact, no culling', 'Clip, no culling'],
  );
  for (const [world, [title, amounts]] of Object.entries(AMOUNTS)) {
    for (const amount of amounts) {
      const at = async (ratio: number): Promise<string[]> =>
        shares(
          (await lab.run('frames', world as WorldName, amount, ratio, ['full', ...names], 11)).times,
          names,
        );
      const [single, double] = [await at(1), await at(2)];
      row(`${title}: ${amount.toLocaleString('en')}`, ...single.map((share, i) => `${share} / ${double[i]}`));
    }
  }
}

export async function scaling(lab: Lab): Promise<void> {
  const row = table('A larger model behind the same damage', 'Frame', 'Small', 'Large', 'Ratio');
  const compare = (title: string, { small, large }: Times): void =>
    row(title, duration(small), duration(large), figure(large / small));
  compare('Scene of 10,000 and of 100,000 items, 10 moved', await lab.run('offScreen'));
  compare('A scroll step in a pane of 1,000 and of 100,000 children', await lab.run('longLists'));
  compare('Brush step on 1024² and on 4096², four layers, at 100%', await lab.run('brush', false));
  compare('The same, each zoomed to fit', await lab.run('brush', true));
}

export async function fps(lab: Lab): Promise<void> {
  const row = table(
    'Frames a second on a visible canvas',
    'Moved',
    'Full repaint',
    'Scene',
    'zrender',
    'Leafer',
  );
  for (const moved of MOVED) {
    const rates: number[] = [];
    for (const name of ['full', 'scene', 'zrender', 'leafer'] as const)
      rates.push(await lab.run('framesPerSecond', name, moved));
    row(moved, ...rates.map(Math.round));
  }
}

export async function heap(lab: Lab): Promise<void> {
  await heapTable('The heap of a Scene with 10 of 10,000 moving', lab, 'heap', 25_000);
  console.log(`\nAn item of a flat scene takes ${Math.round(await lab.run('itemSize'))} bytes.`);
}
