import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import * as files from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { isOnNetworkShare } from '../../../electron/store/network-share.js';
import { temporaryFolder } from '../support/folders.js';
import { watch } from '../support/inbox.js';

// A share and its cache cannot be had on every machine, so their answers are staged.
vi.mock('node:fs/promises', { spy: true });
vi.mock('../../../electron/store/network-share.js', { spy: true });
afterEach(() => void vi.resetAllMocks());

function inboxWithList() {
  const folder = temporaryFolder();
  const file = join(folder, 'mes.csv');
  writeFileSync(file, 'lot,hours\n');
  return { file, ...watch(folder) };
}

describe('the inbox', () => {
  it('offers a list 3 s after its last change, until it is handled', async () => {
    const { file, scanAt, offeredAt } = inboxWithList();
    expect(await scanAt(0)).toMatchObject({ whole: [], arriving: 'mes.csv' });
    appendFileSync(file, 'A,24\n');
    expect([await offeredAt(3), await offeredAt(5.9), await offeredAt(6)]).toEqual([[], [], ['mes.csv']]);
    const { marks, arriving } = await scanAt(7);
    expect([arriving, await scanAt(8, [...marks])]).toEqual([undefined, { whole: [], marks }]);
  });

  it("outwaits a share's cache", async () => {
    vi.mocked(isOnNetworkShare).mockResolvedValue(true);
    const { offeredAt } = inboxWithList();
    expect([await offeredAt(0), await offeredAt(12.9), await offeredAt(13)]).toEqual([[], [], ['mes.csv']]);
  });

  it('does not believe a size that the file has outgrown', async () => {
    const { file, offeredAt } = inboxWithList();
    vi.mocked(files.stat).mockResolvedValue(statSync(file));
    await offeredAt(0);
    appendFileSync(file, 'A,24\n');
    expect(await offeredAt(60)).toEqual([]);
  });

  it('notices a list that is written again after it was offered', async () => {
    const { file, scanner, scanAt } = inboxWithList();
    await scanAt(0);
    const [offered] = (await scanAt(3)).whole;
    expect(await scanner.isUnchanged(offered!)).toBe(true);
    vi.mocked(files.stat).mockResolvedValue(statSync(file));
    writeFileSync(file, 'lot,');
    expect(await scanner.isUnchanged(offered!)).toBe(false);
  });
});
