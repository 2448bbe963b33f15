import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { copyDatabase } from '../../../electron/store/copy-database.js';
import { thisUser } from '../../../electron/store/folder-lock.js';
import { FORWARDING_NOTE, holdsData } from '../../../electron/store/forwarding.js';
import { NOW } from '../support/folders.js';
import { sharedPc } from '../support/logins.js';
import { lot, lotIds, save } from '../support/workspaces.js';

/** The day shift has one lot and a backup of it, and Ovenbird open. */
async function pcWithDayShift() {
  const pc = sharedPc();
  const day = await pc.launch('day');
  save(day.data.store, { orders: [lot('L1')] });
  copyDatabase(day.data.databaseFile, day.data.newBackupFile('daily', NOW), day.data.newestVersion);
  return { ...pc, day, disk: join(pc.root, 'Données 数据') };
}

describe('sharing the data', () => {
  it('is offered until the login turns it down', async () => {
    const { day, launch, shared } = await pcWithDayShift();
    expect(await day.home.state()).toMatchObject({ path: day.own, offersSharing: true, isShared: false });
    day.home.dismiss();
    day.home.leave();
    expect(await (await launch('day')).home.state()).toMatchObject({ offersSharing: false, sharedPath: shared });
  });

  it('gives every login the same floor, also after a further move', async () => {
    const { day, launch, shared, disk } = await pcWithDayShift();
    await day.moveTo(shared);
    day.home.leave();
    const night = await launch('night');
    expect([night.data.path, lotIds(night.data.store), night.questions]).toEqual([shared, ['L1'], []]);
    await expect(night.moveTo(join(night.own, 'mine'))).rejects.toThrow('The other logins cannot reach');
    await night.moveTo(disk);
    save(night.data.store, { orders: [lot('L2')] });
    night.home.leave();
    const again = await launch('day');
    expect(lotIds(again.data.store)).toEqual(['L2']);
    expect(await again.home.state()).toMatchObject({ path: disk, isShared: true, ownFloor: undefined });
    const modes = ['', 'backups', 'ovenbird.sqlite', 'in-use.lock'].map((name) => statSync(join(disk, name)).mode);
    expect(modes.map((mode) => mode & 0o006)).toEqual([6, 6, 6, 6]);
  });

  it('never replaces the shared floor, and tells a login where its own one is', async () => {
    const { day, launch, shared } = await pcWithDayShift();
    const night = await launch('night');
    save(night.data.store, { orders: [lot('N1')] });
    await day.moveTo(shared);
    await expect(night.moveTo(shared)).rejects.toThrow("holds another floor's data");
    for (const { home } of [day, night]) home.leave();
    const again = await launch('night');
    expect([lotIds(again.data.store), (await again.home.state()).ownFloor]).toEqual([['L1'], night.own]);
    again.home.dismiss();
    expect([(await again.home.state()).ownFloor, holdsData(night.own)]).toEqual([undefined, true]);
  });

  it('says who has it open, and can have it closed there', async () => {
    const { day, launch, shared } = await pcWithDayShift();
    await day.moveTo(shared);
    const refused = await launch('night', 'Try Again', 'Quit');
    const message = `Ovenbird is already open under the login ${thisUser().login}.`;
    expect([refused.isIn, refused.questions]).toMatchObject([false, [{ message }, { message }]]);
    refused.home.leave();
    const night = await launch('night', 'Close It There');
    expect([lotIds(night.data.store), night.questions.length]).toEqual([['L1'], 1]);
    expect(() => day.data.store).toThrow();
  });
});

describe('moving the data', () => {
  it('takes every file along, there and back', async () => {
    const { day, launch, disk } = await pcWithDayShift();
    const others = ['any.json', join('logs', 'ovenbird.1.log'), join('damaged-1', 'ovenbird.sqlite')];
    for (const folder of ['logs', 'damaged-1', 'chromium']) mkdirSync(join(day.own, folder));
    for (const name of others) writeFileSync(join(day.own, name), name);
    await day.moveTo(disk);
    expect(others.map((name) => readFileSync(join(disk, name), 'utf8'))).toEqual(others);
    expect([lotIds(day.data.store), day.data.backups().length]).toEqual([['L1'], 1]);
    expect([join(day.own, 'ovenbird.sqlite'), join(disk, 'chromium')].filter(existsSync)).toEqual([]);

    save(day.data.store, { orders: [lot('L2')] });
    writeFileSync(join(disk, 'any.json'), 'newer');
    await day.moveTo(day.home.targetIn(day.own));
    day.home.leave();
    const { data } = await launch('day');
    expect([data.path, lotIds(data.store)]).toEqual([day.own, ['L2']]);
    expect(readFileSync(join(day.own, 'any.json'), 'utf8')).toBe('newer');
  });

  it('makes a folder of its own among other files, and never one inside itself', async () => {
    const { day, root } = await pcWithDayShift();
    expect(day.home.targetIn(root)).toBe(join(root, 'Ovenbird'));
    await expect(day.moveTo(day.home.targetIn(day.data.backupFolder))).rejects.toThrow('Choose a folder outside it');
  });

  it.each(['copy', 'note'])('leaves it where it was when the %s fails', async (step) => {
    const { day, launch, shared } = await pcWithDayShift();
    const note = join(day.own, FORWARDING_NOTE);
    const moving = day.moveTo(shared, (from, to) => {
      if (step === 'copy') throw new Error('The disk is full');
      copyDatabase(from, to, day.data.newestVersion);
      mkdirSync(note);
    });
    await expect(moving).rejects.toThrow(step === 'copy' ? 'The disk is full' : 'was not saved');
    expect([day.data.path, lotIds(day.data.store), holdsData(shared)]).toEqual([day.own, ['L1'], false]);
    const night = await launch('night');
    expect(night.data.path).toBe(night.own);
  });

  it('asks for a folder that has gone, and never starts an empty floor unasked', async () => {
    const { day, launch, disk, root } = await pcWithDayShift();
    await day.moveTo(disk);
    day.home.leave();
    const renamed = join(root, 'other disk');
    renameSync(disk, renamed);
    expect(await launch('day', 'Try Again', 'Quit')).toMatchObject({ isIn: false, questions: { length: 2 } });
    expect(readdirSync(root)).not.toContain('Données 数据');
    (await launch('day', 'Choose Folder…', renamed)).home.leave();
    const again = await launch('day');
    expect([lotIds(again.data.store), again.questions]).toEqual([['L1'], []]);
  });
});
