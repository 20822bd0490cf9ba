export * from '@touchup/ink';
export * from '@touchup/paint';
export * from '@touchup/region';
export * from '@touchup/scene';
