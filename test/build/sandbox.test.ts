import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkSandbox, sandboxSwitchesForTests } from '../../build/setup/sandbox.js';
import { capture } from '../../build/support/commands.js';

vi.mock('../../build/setup/system-packages.js', () => ({ isRoot: () => false }));
vi.mock('../../build/support/commands.js', () => ({ isOnPath: () => true, capture: vi.fn() }));
afterEach(() => void vi.unstubAllGlobals());

function onLinux(unshare: () => Promise<string>) {
  vi.stubGlobal('process', Object.create(process, { platform: { value: 'linux' } }));
  vi.mocked(capture).mockImplementation(unshare);
}

describe('for a user who is not root', () => {
  test('tests keep the sandbox where it can be had', async () => {
    onLinux(async () => '');
    expect(await sandboxSwitchesForTests('electron')).toEqual([]);
  });

  test('with no user namespaces, tests go without it, and the app does not start', async () => {
    onLinux(() => Promise.reject(new Error('Operation not permitted')));
    expect(await sandboxSwitchesForTests('electron')).toEqual(['--no-sandbox']);
    await expect(checkSandbox('electron')).rejects.toThrow('sudo chown root');
  });
});
