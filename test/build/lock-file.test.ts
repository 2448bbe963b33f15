import { expect, test } from 'vitest';
import lock from '../../package-lock.json';

const packages = Object.entries<Record<string, unknown>>(lock.packages).filter(([path]) => path !== '');

test('every package is pinned by checksum and names no registry, so that any mirror can serve it', () => {
  expect(packages.filter(([, entry]) => 'resolved' in entry || !entry.integrity).map(([path]) => path)).toEqual([]);
});

test('the npm package needs no other package', () => {
  expect(packages.filter(([, entry]) => !entry.dev).map(([path]) => path)).toEqual([]);
});

test.each(['win32-x64', 'darwin-arm64', 'darwin-x64', 'linux-x64'])(
  'the native build tools are locked for %s',
  (system) => {
    for (const prefix of ['@esbuild/', '@rolldown/binding-', 'lightningcss-']) {
      expect(packages.map(([path]) => path)).toContainEqual(expect.stringContaining(`/${prefix}${system}`));
    }
  },
);
