import { spawnSync } from 'node:child_process';

/** Runs a command line, with the project's tools on the PATH. */
export function succeeds(command: string): boolean {
  console.error(`$ ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

/** The same, and exits if it fails. */
export function run(command: string): void {
  if (!succeeds(command)) process.exit(1);
}
