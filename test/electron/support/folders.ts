import { chmodSync, closeSync, mkdtempSync, openSync, readdirSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { DataFolder } from '../../../electron/store/data-folder.js';
import { readOnly } from '../../../electron/store/database.js';
import type { Migration } from '../../../electron/store/migrations/index.js';

export const NOW = Date.UTC(2026, 2, 2, 6);

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ovenbird-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Not yet open. It is closed when the test ends. */
export function dataFolder(path = temporaryFolder(), migrations?: readonly Migration[]) {
  const data = new DataFolder(path, migrations);
  onTestFinished(() => data.close());
  return data;
}

export function openedFolder(path?: string) {
  const data = dataFolder(path);
  data.open(NOW);
  return data;
}

/** Overwrites part of a file, as a failing disk would. */
export function scribbleOn(file: string, position: number, length: number) {
  const handle = openSync(file, 'r+');
  writeSync(handle, Buffer.alloc(length, 0xa5), 0, length, position);
  closeSync(handle);
}

/** The same to the first page of the orders. A fixed position might be a page that holds nothing. */
export function breakPage(file: string) {
  const page = readOnly(file, (db) =>
    db.prepare(`SELECT rootpage FROM sqlite_schema WHERE name = 'orders'`).pluck().get(),
  );
  scribbleOn(file, ((page as number) - 1) * 4096, 4096);
}

const NOBODY = 65_534;

/**
 * Makes the files in `folder` read-only while `work` runs, and the folder too where the system has such a thing
 * (Windows does not). Root ignores permissions, so it works as nobody meanwhile.
 */
export async function whileReadOnly<Result>(folder: string, work: () => Result) {
  const files = readdirSync(folder).map((name) => join(folder, name));
  const isRoot = process.geteuid?.() === 0;
  for (const path of [folder, ...files]) chmodSync(path, 0o555);
  if (isRoot) process.seteuid!(NOBODY);
  try {
    return await work();
  } finally {
    if (isRoot) process.seteuid!(0);
    for (const path of [folder, ...files]) chmodSync(path, 0o755);
  }
}
