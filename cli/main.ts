import { CommanderError } from 'commander';
import { inspect } from 'node:util';
import { InputError } from '../core/columns/errors.ts';
import { faultOf } from './faults.ts';
import { createProgram } from './program.ts';
import { printable } from './terminal.ts';

function explain(error: unknown): string {
  return error instanceof InputError ? printable(error.message) : (faultOf(error) ?? inspect(error));
}

// Leaving through exit() lets scratch folders be removed.
for (const [signal, status] of [
  ['SIGHUP', 129],
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const) {
  process.on(signal, () => process.exit(status));
}
// Once nothing is left to do, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(
    `trusscheck: The output could not be written (${error.code ?? error.message}). Send it elsewhere.\n`,
  );
  process.exit(2);
});

createProgram((status) => (process.exitCode = status))
  .parseAsync()
  .catch((error: unknown) => {
    // Status 1 means that a member fails, so nothing else may end with it.
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof CommanderError)) process.stderr.write(`trusscheck: ${explain(error)}\n`);
  });
