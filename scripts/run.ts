import { spawnSync } from 'node:child_process';

/** Runs a command line, with the project's tools on the PATH, and exits if it fails. */
export function run(command: string): void {
  console.error(`$ ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
