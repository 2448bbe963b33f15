import * as files from 'node:fs/promises';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeFileAtomically, writeNewFile } from '../../../electron/store/write-file.js';
import { temporaryFolder, whileReadOnly } from '../support/folders.js';

// A file held by Excel and a full disk cannot be had on every machine, so those two answers of the system are staged.
vi.mock('node:fs/promises', { spy: true });
afterEach(() => void vi.resetAllMocks());

const systemError = (code: string) => Object.assign(new Error(code), { code });

function folderWithOldFile() {
  const folder = temporaryFolder();
  const file = join(folder, 'plan.csv');
  writeFileSync(file, 'old');
  const holds = (content: string) =>
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['plan.csv'], content]);
  return { folder, file, holds };
}

describe('writeFileAtomically', () => {
  it('replaces the file, and leaves nothing else behind', async () => {
    const { file, holds } = folderWithOldFile();
    await writeFileAtomically(file, 'new');
    holds('new');
  });

  it('waits out a brief hold', async () => {
    const { file, holds } = folderWithOldFile();
    vi.mocked(files.rename).mockRejectedValueOnce(systemError('EPERM'));
    await writeFileAtomically(file, 'new');
    holds('new');
  });

  it('says that the file is open elsewhere', async () => {
    const { file, holds } = folderWithOldFile();
    vi.mocked(files.rename).mockRejectedValue(systemError('EPERM'));
    await expect(writeFileAtomically(file, 'new')).rejects.toThrow(/^plan\.csv was not saved\. It is open in .*Excel/);
    holds('old');
  });

  it('says that the disk is full', async () => {
    const { file, holds } = folderWithOldFile();
    const { promises } = await import('node:fs');
    vi.mocked(files.open).mockImplementationOnce(async (...args) =>
      Object.assign(await promises.open(...args), { writeFile: () => Promise.reject(systemError('ENOSPC')) }),
    );
    await expect(writeFileAtomically(file, 'new')).rejects.toThrow(/The disk is full/);
    holds('old');
  });

  it('says that the file or its folder is read-only', async () => {
    const { folder, file, holds } = folderWithOldFile();
    await expect(whileReadOnly(folder, () => writeFileAtomically(file, 'new'))).rejects.toThrow(/is read-only/);
    holds('old');
  });

  it('says that the folder has gone', async () => {
    const share = join(temporaryFolder(), 'share');
    await expect(writeFileAtomically(join(share, 'plan.csv'), 'new')).rejects.toThrow(`${share} cannot be reached`);
  });

  it('says that a folder has the name', async () => {
    const file = join(temporaryFolder(), 'plan.csv');
    mkdirSync(file);
    await expect(writeFileAtomically(file, 'new')).rejects.toThrow(/A folder has that name/);
  });
});

describe('writeNewFile', () => {
  it('replaces nothing on a file system with no hard links either', async () => {
    const { folder, file, holds } = folderWithOldFile();
    vi.mocked(files.link).mockRejectedValue(systemError('EPERM'));
    expect([await writeNewFile(file, 'new'), await writeNewFile(file, 'old')]).toEqual([false, true]);
    holds('old');
    expect(await writeNewFile(join(folder, 'next.csv'), 'new')).toBe(true);
    expect(readFileSync(join(folder, 'next.csv'), 'utf8')).toBe('new');
  });
});
