import type { AppName } from './apps/index.ts';

export interface Library {
  app: AppName;
  /** What an app on this library adds. */
  line: string;
  hint: string;
}

export const LIBRARIES: Record<string, Library> = {
  'Chart.js': { app: 'Chart.js, scatter', line: 'accelerate(chart.canvas)', hint: 'Hover over the points.' },
  Konva: {
    app: 'Konva',
    line: 'accelerate(layer.getNativeCanvasElement())',
    hint: 'Drag a shape, or pan with the background or the wheel.',
  },
  Fabric: {
    app: 'Fabric',
    line: 'accelerate(board.getElement())',
    hint: 'Drag a shape, or pan with the background or the wheel.',
  },
  p5: {
    app: 'p5',
    line: 'accelerate(p.drawingContext.canvas)',
    hint: 'The yellow disc follows the pointer.',
  },
};
