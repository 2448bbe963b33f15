import { constants, open, readdir, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { LIST_EXTENSIONS } from '../../core/exchange/limits.js';
import { isOnNetworkShare } from '../store/network-share.js';

export interface InboxFile {
  readonly name: string;
  readonly modifiedAt: number;
  readonly bytes: number;
  /** Changes whenever the file is written again. */
  readonly mark: string;
}

export interface InboxScan {
  /** The lists that are fully written, newest first. */
  readonly whole: readonly InboxFile[];
  /** The name of the newest list, if that one may not be. */
  readonly arriving?: string;
  /** Of every list, handled or not. */
  readonly marks: ReadonlySet<string>;
}

/** How long a file has to stay the same. */
export const STEADY_MS = 3000;

/** For this long, Windows may answer with the size and time that a file on a share had before. */
export const SHARE_CACHE_MS = 10_000;

/** libuv's UV_FS_O_EXLOCK, which Node does not name. Windows then refuses a file that is open anywhere else. */
const ALONE = process.platform === 'win32' ? 0x1000_0000 : 0;

/** Names that begin so are the lock files of Excel and the part files of copying tools. */
const isLotList = (name: string): boolean =>
  !/^[.~]/.test(name) && LIST_EXTENSIONS.includes(extname(name).slice(1).toLowerCase());

async function look(folder: string, name: string): Promise<InboxFile[]> {
  const stats = await stat(join(folder, name)).catch(() => undefined);
  if (!stats?.isFile() || stats.size === 0) return [];
  return [
    { name, bytes: stats.size, modifiedAt: Math.round(stats.mtimeMs), mark: `${stats.size} ${stats.mtimeMs} ${name}` },
  ];
}

/** Looks through one folder, again and again. Change events are not used, since network shares do not send them all. */
export class InboxScanner {
  readonly folder: string;
  readonly #nowMs: () => number;
  #firstSeenMs = new Map<string, number>();
  /** The list that was last found closed. It is not opened again, since that would bar its writer for a moment. */
  #closedMark?: string;

  constructor(folder: string, nowMs = (): number => performance.now()) {
    this.folder = folder;
    this.#nowMs = nowMs;
  }

  /** Leaves out the lists whose marks are `handled`. Rejects if the folder cannot be read. */
  async scan(handled: ReadonlySet<string>): Promise<InboxScan> {
    const startedMs = this.#nowMs();
    const all: InboxFile[] = [];
    // One at a time, so that a slow share cannot take up all of Node's file threads.
    for (const name of (await readdir(this.folder)).filter(isLotList)) all.push(...(await look(this.folder, name)));
    this.#firstSeenMs = new Map(all.map(({ mark }) => [mark, this.#firstSeenMs.get(mark) ?? this.#nowMs()]));
    const marks = new Set(this.#firstSeenMs.keys());
    const files = all.filter(({ mark }) => !handled.has(mark)).sort((a, b) => b.modifiedAt - a.modifiedAt);
    if (!files[0]) return { whole: [], marks };

    const steadyMs = STEADY_MS + ((await isOnNetworkShare(this.folder)) ? SHARE_CACHE_MS : 0);
    const steady = files.filter(({ mark }) => startedMs - this.#firstSeenMs.get(mark)! >= steadyMs);
    const whole = steady[0] && (await this.#isClosed(steady[0])) ? steady : [];
    return { whole, marks, arriving: whole[0] === files[0] ? undefined : files[0].name };
  }

  /** Whether the file is still as a scan found it. */
  async isUnchanged(file: InboxFile): Promise<boolean> {
    const [current] = await look(this.folder, file.name);
    return current?.mark === file.mark && this.#endsAsListed(file, 0);
  }

  /** A writer may pause with the file open, and Windows gives a copy its full size before its content. */
  async #isClosed(file: InboxFile): Promise<boolean> {
    if (this.#closedMark !== file.mark && (await this.#endsAsListed(file, ALONE))) this.#closedMark = file.mark;
    return this.#closedMark === file.mark;
  }

  /** A read goes to the file itself, where its size may come from a cache. */
  async #endsAsListed({ name, bytes }: InboxFile, sharing: number): Promise<boolean> {
    try {
      const handle = await open(join(this.folder, name), constants.O_RDONLY | sharing);
      const { bytesRead } = await handle.read(Buffer.alloc(2), 0, 2, bytes - 1).finally(() => handle.close());
      return bytesRead === 1;
    } catch (error) {
      // Any other fault is for the import to name.
      return (error as NodeJS.ErrnoException).code !== 'EBUSY';
    }
  }
}
