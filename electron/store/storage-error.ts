import { closeSync, openSync } from 'node:fs';

export type StorageFault = 'full' | 'read-only' | 'busy' | 'unreachable' | 'damaged' | 'newer';

/** The disk or a stored file refused. The message is for the operator, and is shown as it is. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
  readonly fault: StorageFault;

  constructor(fault: StorageFault, message: string, options?: ErrorOptions) {
    super(message, options);
    this.fault = fault;
  }
}

/** By the code of SQLite or of the system. The first match counts. */
const FAULT_CODES: readonly (readonly [RegExp, StorageFault])[] = [
  [/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT|EFBIG)$/, 'full'],
  [/^(SQLITE_READONLY.*|SQLITE_PERM|SQLITE_CANTOPEN.*|EROFS|EACCES|EPERM)$/, 'read-only'],
  [/^(SQLITE_BUSY.*|SQLITE_LOCKED.*|EBUSY|ETXTBSY)$/, 'busy'],
  [/^(SQLITE_CORRUPT.*|SQLITE_NOTADB)$/, 'damaged'],
  // Windows reports a share that has gone as UNKNOWN.
  [/^(SQLITE_IOERR.*|E[A-Z]+|UNKNOWN)$/, 'unreachable'],
];

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code ?? '');

/** Undefined for an error that is not the disk's. */
export const faultOf = (error: unknown): StorageFault | undefined =>
  FAULT_CODES.find(([codes]) => codes.test(codeOf(error)))?.[1];

function describe(fault: StorageFault, path: string): string {
  switch (fault) {
    case 'full':
      return `The disk that holds ${path} is full. Free some space, then try again. Nothing already stored is lost.`;
    case 'read-only':
      return `Ovenbird may not write to ${path}. Ask for write access, then try again. Nothing already stored is lost.`;
    case 'busy':
      return `Another program is using ${path}. Close it, or let a virus scan or a backup finish, then try again. Nothing already stored is lost.`;
    case 'unreachable':
      return `${path} could not be read or written. Check that its drive is connected and has room, then try again.`;
    case 'damaged':
      return `${path} is damaged, or is not an Ovenbird database.`;
    case 'newer':
      return `${path} was written by a newer version of Ovenbird, and has been left as it is. Update Ovenbird to open it.`;
  }
}

export const storageError = (fault: StorageFault, path: string, cause?: unknown): StorageError =>
  new StorageError(fault, describe(fault, path), { cause });

/** Only Windows bars a file that is open. Elsewhere, closing the probe would drop this process's locks on it. */
export function isHeld(file: string, use: 'r' | 'r+' = 'r+'): boolean {
  try {
    if (process.platform === 'win32') closeSync(openSync(file, use));
    return false;
  } catch (error) {
    return codeOf(error) === 'EBUSY';
  }
}

/** Runs `work` on the database or folder at `path`, and puts any fault of the disk in plain words. */
export function withPlainErrors<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const fault = faultOf(error);
    // SQLite reports a file that another program holds as one that it cannot open, or may only read.
    const held = fault === 'read-only' && [path, `${path}-wal`, `${path}-shm`].find((file) => isHeld(file));
    if (held) throw storageError('busy', held, error);
    throw fault ? storageError(fault, path, error) : error;
  }
}
