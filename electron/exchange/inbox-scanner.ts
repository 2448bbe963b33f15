import { open, readdir, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { LIST_EXTENSIONS } from '../../core/exchange/limits.js';

export interface InboxFile {
  readonly name: string;
  readonly modifiedAt: number;
  /** Changes whenever the file is written again. */
  readonly mark: string;
}

/** A file counts as fully written once this many scans in a row have found it the same. */
const STEADY_SCANS = 3;

/** Names that begin so are the lock files of Excel and the part files of copying tools. */
const isLotList = (name: string): boolean =>
  !/^[.~]/.test(name) && LIST_EXTENSIONS.includes(extname(name).slice(1).toLowerCase());

async function look(folder: string, name: string): Promise<InboxFile[]> {
  const stats = await stat(join(folder, name)).catch(() => undefined);
  if (!stats?.isFile() || stats.size === 0) return [];
  return [{ name, modifiedAt: Math.round(stats.mtimeMs), mark: `${stats.size} ${stats.mtimeMs} ${name}` }];
}

/** Looks through one folder, again and again. Change events are not used, since network shares do not send them all. */
export class InboxScanner {
  readonly folder: string;
  #scansByMark = new Map<string, number>();

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The lot lists that are fully written, newest first, and the marks of all. Rejects if the folder cannot be read. */
  async scan(): Promise<{ steady: InboxFile[]; marks: Set<string> }> {
    const files: InboxFile[] = [];
    // One at a time, so that a slow share cannot take up all of Node's file threads.
    for (const name of (await readdir(this.folder)).filter(isLotList)) files.push(...(await look(this.folder, name)));
    this.#scansByMark = new Map(files.map(({ mark }) => [mark, (this.#scansByMark.get(mark) ?? 0) + 1]));
    const steady = files.filter(({ mark }) => this.#scansByMark.get(mark)! >= STEADY_SCANS);
    return { steady: steady.sort((a, b) => b.modifiedAt - a.modifiedAt), marks: new Set(this.#scansByMark.keys()) };
  }

  /** Windows gives a copy its full size at once, and keeps it locked until it is all there. */
  async isLocked({ name }: InboxFile): Promise<boolean> {
    try {
      await (await open(join(this.folder, name))).close();
      return false;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EBUSY';
    }
  }
}
