export { type Areas, type Cluster, type Diff, type DiffOptions, diffImages } from './diff.ts';
export { readPng } from './png.ts';
