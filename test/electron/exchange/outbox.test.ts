import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { highestRevisionIn, putInOutbox } from '../../../electron/exchange/outbox.js';
import { temporaryFolder } from '../support/folders.js';

const NAME = 'plan-R0007.csv';
const put = (folder: string, text: string) => putInOutbox(folder, NAME, Buffer.from(text));

describe('the outbox', () => {
  it('takes the same file twice, and refuses another of its name', async () => {
    const folder = temporaryFolder();
    expect([await put(folder, 'day'), await put(folder, 'day')]).toEqual([join(folder, NAME), join(folder, NAME)]);
    await expect(put(folder, 'night')).rejects.toThrow(`already has a different ${NAME}`);
    expect([readdirSync(folder), readFileSync(join(folder, NAME), 'utf8')]).toEqual([[NAME], 'day']);
  });

  it('lets only one of several writers at once succeed', async () => {
    const folder = temporaryFolder();
    const texts = [...'abcdefgh'];
    const outcomes = await Promise.allSettled(texts.map((text) => put(folder, text)));
    const written = texts.filter((_, at) => outcomes[at]!.status === 'fulfilled');
    expect(written).toEqual([readFileSync(join(folder, NAME), 'utf8')]);
  });

  it('knows its highest revision, in any format', async () => {
    const folder = temporaryFolder();
    expect(await highestRevisionIn(folder)).toBe(0);
    for (const name of ['plan-R9999.csv', 'PLAN-R10002.XLSX.done', 'plan-draft-2026-03-02-0600.csv', 'R99999.csv']) {
      writeFileSync(join(folder, name), '');
    }
    expect(await highestRevisionIn(folder)).toBe(10_002);
  });
});
