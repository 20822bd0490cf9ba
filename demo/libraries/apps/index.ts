import type { Mount } from './app.ts';

/** Each library is loaded only when its app is asked for. */
export const APPS = {
  'Plain code': async () => (await import('./plain.ts')).mount,
  'Chart.js, scatter': async () => (await import('./chart.ts')).mountScatter,
  'Chart.js, lines': async () => (await import('./chart.ts')).mountLines,
  Konva: async () => (await import('./konva.ts')).mount,
  Fabric: async () => (await import('./fabric.ts')).mount,
  'Rough.js': async () => (await import('./rough.ts')).mount,
  async p5() {
    // p5 fetches its error messages from a CDN, unless it finds some stored.
    localStorage[`${navigator.language}-2.4.0`] ??= '{}';
    return (await import('./p5.ts')).mount;
  },
} satisfies Record<string, () => Promise<Mount>>;

export type AppName = keyof typeof APPS;
