import { spawn, spawnSync } from 'node:child_process';

/** Runs a command line, with the project's tools on the PATH. */
export function succeeds(command: string): boolean {
  console.error(`$ ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

/** The same, and exits if it fails. */
export function run(command: string): void {
  if (!succeeds(command)) process.exit(1);
}

/** Runs command lines side by side, and exits once all have ended if any has failed. */
export async function runTogether(...commands: string[]): Promise<void> {
  const statuses = commands.map((command) => {
    console.error(`$ ${command}`);
    return new Promise((resolve) => spawn(command, { shell: true, stdio: 'inherit' }).on('close', resolve));
  });
  if ((await Promise.all(statuses)).some((status) => status !== 0)) process.exit(1);
}
