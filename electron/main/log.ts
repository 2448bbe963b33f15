import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

export const LOG_LIMITS = { fileBytes: 2 ** 20, olderFiles: 4, entryLength: 10_000 } as const;

/** Writes each entry at once, so that the last words before a crash are there. It never throws. */
export class Log {
  readonly file: string;
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.file = join(folder, 'ovenbird.log');
  }

  info(message: string): void {
    this.#write('info ', message);
  }

  error(message: string, error?: unknown): void {
    this.#write('error', error === undefined ? message : `${message}: ${inspect(error)}`);
  }

  #write(level: string, message: string): void {
    // Indented, so that only the start of an entry begins a line.
    const text = message.slice(0, LOG_LIMITS.entryLength).replace(/\r\n?|\n/g, '\n  ');
    const entry = `${new Date().toISOString()} ${level} ${text}\n`;
    try {
      mkdirSync(this.#folder, { recursive: true });
      appendFileSync(this.file, entry);
      if (statSync(this.file).size >= LOG_LIMITS.fileBytes) this.#rotate();
    } catch {
      // A full disk must not turn one fault into two.
      console.error(entry);
    }
  }

  #rotate(): void {
    const older = (age: number): string => (age === 0 ? this.file : join(this.#folder, `ovenbird.${age}.log`));
    for (let age = LOG_LIMITS.olderFiles; age > 0; age--) {
      if (existsSync(older(age - 1))) renameSync(older(age - 1), older(age));
    }
    appendFileSync(this.file, '');
  }
}
