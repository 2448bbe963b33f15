import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { putInOutbox } from '../../electron/exchange/outbox.js';
import { isOnNetworkShare } from '../../electron/store/network-share.js';
import { isSameFolder } from '../../electron/store/same-folder.js';
import { writeFileAtomically } from '../../electron/store/write-file.js';
import { temporaryFolder } from '../electron/support/folders.js';
import { watch } from '../electron/support/inbox.js';
import { hold, holdBriefly } from './hold.js';

function folderWith(name: string) {
  const folder = temporaryFolder();
  const file = join(folder, name);
  writeFileSync(file, 'lot,hours\n');
  return { folder, file };
}

it('the inbox does not offer a list whose writer pauses with it open', async () => {
  const { folder, file } = folderWith('MES.CSV');
  const { scanAt, offeredAt } = watch(folder);
  const close = hold(file, 'a');
  await scanAt(0);
  expect(await scanAt(600)).toMatchObject({ whole: [], arriving: 'MES.CSV' });
  appendFileSync(file, 'A,24\n');
  close();
  expect([await offeredAt(601), await offeredAt(604)]).toEqual([[], ['MES.CSV']]);
  hold(file, 'r');
  expect(await offeredAt(605)).toEqual(['MES.CSV']);
});

it('the outbox replaces no file whose name differs only in case', async () => {
  const { folder, file } = folderWith('PLAN-R0001.CSV');
  await expect(putInOutbox(folder, 'plan-R0001.csv', Buffer.from('other'))).rejects.toThrow('already has a different');
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['PLAN-R0001.CSV'], 'lot,hours\n']);
});

it('the outbox knows its own file while the MES is reading it', async () => {
  const { folder, file } = folderWith('plan-R0001.csv');
  await holdBriefly(file);
  expect(await putInOutbox(folder, 'plan-R0001.csv', Buffer.from('lot,hours\n'))).toBe(file);
});

it('an export waits out a virus scan', async () => {
  const { folder, file } = folderWith('plan.csv');
  await holdBriefly(file);
  await writeFileAtomically(file, 'new');
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['plan.csv'], 'new']);
});

it('a local folder is no share, and is the same folder in any case', async () => {
  const folder = temporaryFolder();
  expect([await isOnNetworkShare(folder), await isSameFolder(folder, folder.toUpperCase())]).toEqual([false, true]);
});
