import { expect, it } from 'vitest';
import { isOnNetworkShare, isOnRemoteMount, isUncPath } from '../../../electron/store/network-share.js';
import { temporaryFolder } from '../support/folders.js';

it.each([
  [String.raw`\\fab\users\ab\AppData`, true],
  ['//fab/users', true],
  [String.raw`\\?\UNC\fab\users`, true],
  [String.raw`\\?\C:\Ovenbird`, false],
  [String.raw`\\.\D:\Ovenbird`, false],
  [String.raw`C:\ProgramData`, false],
])('whether %s is on a share: %s', (path, expected) => expect(isUncPath(path)).toBe(expected));

it("goes by the nearest of macOS's mounts", () => {
  const mounts = '/dev/disk3s1 on / (apfs, local, journaled)\n//ab@fab/MES on /Volumes/MES (1) (smbfs, nodev)\n';
  const paths = ['/Volumes/MES (1)', '/Volumes/MES (1)/in', '/Volumes/MES (1) copy', '/Users/Shared'];
  expect(paths.map((path) => isOnRemoteMount(path, mounts))).toEqual([true, true, false, false]);
});

it('takes a folder of this machine for one', async () => {
  expect(await isOnNetworkShare(temporaryFolder())).toBe(false);
});
