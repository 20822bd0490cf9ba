import type { Mount } from './app.ts';

/** Each library is loaded only when its app is asked for. */
export const APPS = {
  'Plain code': async () => (await import('./plain.ts')).mount,
  'Chart.js, scatter': async () => (await import('./chart.ts')).mountScatter,
  'Chart.js, lines': async () => (await import('./chart.ts')).mountLines,
  Konva: async () => (await import('./konva.ts')).mount,
  Fabric: async () => (await import('./fabric.ts')).mount,
  'Rough.js': async () => (await import('./rough.ts')).mount,
  p5: async () => (await import('./p5.ts')).mount,
} satisfies Record<string, () => Promise<Mount>>;

export type AppName = keyof typeof APPS;
