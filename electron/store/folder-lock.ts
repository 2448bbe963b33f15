import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { z } from 'zod';
import { discard } from './move-file.js';
import { faultOf, withPlainErrors } from './storage-error.js';

const LOCK = 'in-use.lock';
const USER = 'in-use.json';
const REQUEST = 'in-use.please-close';

/** They belong to the folder, not to the data in it. */
export const LOCK_FILES = [LOCK, USER, REQUEST];

const userSchema = z.object({ login: z.string(), computer: z.string() });

export type FolderUser = z.infer<typeof userSchema>;

export function thisUser(): FolderUser {
  try {
    return { login: userInfo().username, computer: hostname() };
  } catch {
    // An account that the system has no record of.
    return { login: 'unknown', computer: hostname() };
  }
}

/** Who last took the lock and has not given it up. After a crash, nobody holds it all the same. */
export function userOf(folder: string): FolderUser | undefined {
  try {
    return userSchema.parse(JSON.parse(readFileSync(join(folder, USER), 'utf8')));
  } catch {
    return undefined;
  }
}

export function isUsedByOtherLogin(folder: string): boolean {
  const [user, self] = [userOf(folder), thisUser()];
  return user !== undefined && (user.login !== self.login || user.computer !== self.computer);
}

/** Leaves word for the holder of the lock, and returns the function that takes it back. */
export function askToClose(folder: string): () => void {
  withPlainErrors(folder, () => writeFileSync(join(folder, REQUEST), ''));
  return () => discard(join(folder, REQUEST));
}

/**
 * Keeps a data folder to one Ovenbird, across logins. It is SQLite's lock on an empty file, which the system gives up
 * when the process ends, so no crash or power cut can leave it behind.
 */
export class FolderLock {
  readonly folder: string;
  readonly #db: Database;

  /** Undefined while another has it. */
  static take(folder: string): FolderLock | undefined {
    const file = join(folder, LOCK);
    return withPlainErrors(file, () => {
      const db = new Sqlite(file, { timeout: 0 });
      try {
        // The write changes nothing on the disk. It fails where SQLite could only open the file to read, unlocked.
        db.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE; PRAGMA user_version = 1');
      } catch (error) {
        db.close();
        if (faultOf(error) === 'busy') return undefined;
        throw error;
      }
      return new FolderLock(folder, db);
    });
  }

  private constructor(folder: string, db: Database) {
    this.folder = folder;
    this.#db = db;
    for (const name of [USER, REQUEST]) discard(join(folder, name));
    try {
      writeFileSync(join(folder, USER), JSON.stringify(thisUser()));
    } catch {
      // On a full disk the lock holds all the same, and the next login is only not told by whom.
    }
  }

  get isAskedToClose(): boolean {
    return existsSync(join(this.folder, REQUEST));
  }

  release(): void {
    if (!this.#db.open) return;
    discard(join(this.folder, USER));
    this.#db.close();
  }
}
