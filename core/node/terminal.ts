import { CommanderError } from 'commander';
import { InputError } from '../model/input-error.js';

/** Set as `process.exitCode`: `process.exit` would cut off output that a pipe has not yet taken. */
export const EXIT = { done: 0, unplacedLots: 1, badInput: 2, defect: 3 } as const;

export function warn(message: string): void {
  process.stderr.write(`ovenbird: warning: ${message}\n`);
}

function fail(message: string, status: number): void {
  process.stderr.write(`ovenbird: ${message}\n`);
  process.exitCode = status;
}

/** Turns whatever a command threw into a message and an exit status, with no stack trace. */
export function reportFailure(error: unknown): void {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else if (error instanceof InputError) fail(error.message, EXIT.badInput);
  else fail(`internal error: ${error instanceof Error ? error.message : String(error)}`, EXIT.defect);
}

/** A reader that stops early, such as `head`, is no fault. A full disk is. */
export function tolerateClosedPipes(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(`cannot write the result: ${error.message}`, EXIT.badInput);
  });
  process.stderr.on('error', () => undefined);
}
