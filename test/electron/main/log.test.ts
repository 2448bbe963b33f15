import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Log, LOG_LIMITS } from '../../../electron/main/log.js';
import { temporaryFolder } from '../support/folders.js';

describe('the log', () => {
  it('stays within its size, and keeps the newest entries', () => {
    const folder = temporaryFolder();
    const log = new Log(folder);
    for (let entry = 0; entry < 1000; entry++) log.info(`entry ${entry} ${'x'.repeat(50_000)}`);
    const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
    expect(sizes).toHaveLength(LOG_LIMITS.olderFiles + 1);
    expect(Math.max(...sizes)).toBeLessThan(LOG_LIMITS.fileBytes + 2 * LOG_LIMITS.entryLength);
    expect(readFileSync(log.file, 'utf8')).toContain('entry 999 ');
  });

  it("gives an error's cause, and indents all but an entry's first line", () => {
    const log = new Log(temporaryFolder());
    log.error('Saving\nfailed', new Error('outer', { cause: new Error('inner') }));
    const text = readFileSync(log.file, 'utf8');
    expect(text).toMatch(/outer[^]*inner/);
    expect(text.match(/^\S/gm)).toHaveLength(1);
  });

  it('falls back to the console when it cannot write', () => {
    const notAFolder = join(temporaryFolder(), 'logs');
    writeFileSync(notAFolder, '');
    const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    new Log(notAFolder).info('still said');
    expect(printed).toHaveBeenCalledWith(expect.stringContaining('still said'));
  });
});
