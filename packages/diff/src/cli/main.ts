import { readFileSync } from 'node:fs';
import { HELP, parseCommand } from './command.ts';
import { printable } from './printer.ts';
import { EXIT_TROUBLE, runDiff } from './run.ts';

// A reader that stops early, such as head, is no reason for a stack trace.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(EXIT_TROUBLE);
});

try {
  const command = parseCommand(process.argv.slice(2));
  if (command === 'help') console.log(HELP);
  else if (command === 'version') {
    console.log(
      JSON.parse(readFileSync(new URL('../../../../package.json', import.meta.url), 'utf8')).version,
    );
  } else process.exitCode = await runDiff(command);
} catch (error) {
  console.error(`touchup: ${printable((error as Error).message)}`);
  process.exitCode = EXIT_TROUBLE;
}
