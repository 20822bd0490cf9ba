export * from './cases.ts';
export * from './page.ts';
export * from './pictures.ts';
export * from './random.ts';
export * from './spies.ts';
export * from './stage.ts';
