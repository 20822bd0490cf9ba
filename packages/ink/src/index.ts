export { measureBounds } from './measure.ts';
