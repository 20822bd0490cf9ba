import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs the built command, so `pnpm build` comes first. */
export const commandIn = (cwd) => (line) => {
  const args = [resolve('bin/touchup.js'), ...line.split(' ').filter(Boolean)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
};
