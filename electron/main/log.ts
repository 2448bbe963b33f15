import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';

export const LOG_LIMITS = { fileBytes: 2 ** 20, olderFiles: 4, entryLength: 10_000 } as const;

/** Writes each entry at once, so that the last words before a crash are there. It never throws. */
export class Log {
  readonly #place: string | (() => string);

  /** A folder that can move is given as a function. */
  constructor(folder: string | (() => string)) {
    this.#place = folder;
  }

  get file(): string {
    return join(this.#folder, 'ovenbird.log');
  }

  get #folder(): string {
    return typeof this.#place === 'string' ? this.#place : this.#place();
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
    const older = (age: number): string => join(this.#folder, `ovenbird.${age}.log`);
    // First, so that while another program holds the log, each entry does not push out an older one.
    renameSync(this.file, older(0));
    for (let age = LOG_LIMITS.olderFiles; age > 0; age--) {
      if (existsSync(older(age - 1))) renameSync(older(age - 1), older(age));
    }
    appendFileSync(this.file, '');
  }
}
