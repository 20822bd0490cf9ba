// The exports of the global `Touchup`, which the build makes into one classic script.
export { flashRepaints } from '@touchup/paint';
export { accelerate, accelerateAll } from './accelerate.ts';
