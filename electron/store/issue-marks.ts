import { closeSync, fsyncSync, openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { discard } from './move-file.js';
import { withPlainErrors } from './storage-error.js';

/** The highest revision number and batch id that have been given out. */
export interface Marks {
  readonly revision: number;
  readonly batch: number;
}

const NAME = /^issued-R(\d+)-B(\d+)$/;

/**
 * Keeps the marks outside the database, so that no restore or recovery gives a number a second meaning. They are in the
 * name of an empty file, which cannot be cut short or half written, and is made before the numbers are used.
 */
export class IssueMarks {
  #known?: Marks;

  constructor(private readonly folder: string) {}

  /** Returns the marks, which are now at least these. */
  raise({ revision = 0, batch = 0 }: Partial<Marks>): Marks {
    const known = (this.#known ??= this.#read());
    const raised = { revision: Math.max(revision, known.revision), batch: Math.max(batch, known.batch) };
    if (raised.revision === known.revision && raised.batch === known.batch) return known;
    withPlainErrors(this.folder, () => {
      const older = this.#names();
      const name = `issued-R${raised.revision}-B${raised.batch}`;
      const handle = openSync(join(this.folder, name), 'a');
      try {
        fsyncSync(handle);
      } finally {
        closeSync(handle);
      }
      for (const other of older) if (other !== name) discard(join(this.folder, other));
    });
    return (this.#known = raised);
  }

  #names(): string[] {
    return withPlainErrors(this.folder, () => readdirSync(this.folder)).filter((name) => NAME.test(name));
  }

  #read(): Marks {
    const highest = (group: number): number =>
      Math.max(0, ...this.#names().map((name) => Number(NAME.exec(name)![group])));
    return { revision: highest(1), batch: highest(2) };
  }
}
