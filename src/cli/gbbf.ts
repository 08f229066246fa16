#!/usr/bin/env node
/** Runs the command line, and turns each way in which it can end into a message and an exit status. */
import { CommanderError } from 'commander';
import { InputError } from '../formats/input-error.ts';
import { BAD_INPUT, NO_VERDICT, Refusal, systemCause } from './failure.ts';
import { runProgram } from './program.ts';
import { tell } from './terminal.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all that it wants.
  if (error.code === 'EPIPE') return;
  tell(`Cannot write the output: ${systemCause(error)}.`);
  process.exitCode = BAD_INPUT;
});
// With nowhere to put a warning, the result is still worth printing.
process.stderr.on('error', () => undefined);

try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof Refusal || error instanceof InputError) {
    tell(error.message);
    process.exitCode = BAD_INPUT;
  } else {
    // A fault of ours, whose stack a report of it will need.
    console.error('gbbf failed:', error);
    process.exitCode = NO_VERDICT;
  }
}
