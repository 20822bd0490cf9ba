/**
 * Scenes, the scheduler and regions, for a browser or a worker.
 *
 * @module touchup
 */
export * from '@touchup/ink';
export * from '@touchup/paint';
export * from '@touchup/region';
export * from '@touchup/scene';
