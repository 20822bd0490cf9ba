/**
 * Comparing screenshots, in Node.
 *
 * @module touchup/diff
 */
export type { Change, Changes, ChangesOptions } from './changes/change.ts';
export { findChanges } from './changes/find-changes.ts';
export { type Areas, type Cluster, type Diff, type DiffOptions, diffImages } from './diff.ts';
export { readPng } from './png/read.ts';
