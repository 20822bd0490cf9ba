// The spreadsheet, in software and on the GPU path.
import { type Lab, openLab } from './browser.ts';
import { cpuTimes, hasThreadTimes } from './gpu.ts';
import type { SheetName } from './page/experiments.ts';
import type { StepName } from './page/sheet.ts';
import { duration, figure, table } from './table.ts';

const STEPS: [StepName, string][] = [
  ['scroll', 'Scroll by two rows'],
  ['edit', 'Edit one cell'],
  ['drag', 'Drag the panel by 4 px'],
];
const RIVALS = { bareMove: 'Bare move', tree: 'Tree', byHand: 'By hand', konva: 'Konva', leafer: 'Leafer' };

/** `measure` returns the times of the contenders that it is given. */
async function sheetTable(
  title: string,
  ratios: number[],
  measure: (step: StepName, ratio: number, names: SheetName[]) => Promise<number[]>,
): Promise<void> {
  const row = table(title, 'Step', 'Ratio', 'Full repaint', ...Object.values(RIVALS));
  for (const [step, name] of STEPS) {
    const isMoved = step === 'scroll';
    const rivals = Object.keys(RIVALS).slice(isMoved ? 0 : 1) as SheetName[];
    for (const ratio of ratios) {
      const [full, ...times] = await measure(step, ratio, ['full', ...rivals]);
      row(name, ratio, duration(full), ...(isMoved ? [] : ['']), ...times.map((time) => figure(time / full)));
    }
  }
}

export function sheet(lab: Lab): Promise<void> {
  return sheetTable('A spreadsheet, as a share of a full repaint', [1, 2], async (step, ratio, names) => {
    const { times, wrong } = await lab.run('sheet', step, ratio, names);
    if (wrong > 0) throw new Error(`${step}: the tree has left ${wrong} wrong pixels`);
    return names.map((name) => times[name]);
  });
}

export async function sheetOnGpu(): Promise<void> {
  if (!hasThreadTimes('sheet-gpu')) return;
  const lab = await openLab('gpu');
  try {
    await sheetTable('The spreadsheet on the GPU path, by CPU time', [1], async (step, ratio, names) => {
      const tabs = await Promise.all(names.map(() => lab.openTab()));
      for (const [i, tab] of tabs.entries()) await tab.run('stageSheet', step, ratio, names[i]);
      return cpuTimes(lab, tabs, 'stepSheet').finally(() => Promise.all(tabs.map((tab) => tab.close())));
    });
  } finally {
    await lab.close();
  }
}
