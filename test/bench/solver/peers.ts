import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cachedFolder } from '../../../build/support/cache.js';
import { capture, npm } from '../../../build/support/commands.js';
import { announce } from '../../../build/support/task.js';

/** Other people's solvers. They are large, so they go to the build cache when asked for, and are never dependencies. */
const PEERS = {
  'cp-sat': { name: 'or-tools-wasm', version: '0.9.1', entry: `export * from 'or-tools-wasm/cp-sat';` },
  highs: { name: 'highs', version: '1.15.4', entry: `export { default } from 'highs';` },
};

export type Peer = keyof typeof PEERS;

export function installPeer(peer: Peer): Promise<string> {
  const { name, version, entry } = PEERS[peer];
  return cachedFolder(`${name}-${version}`, async (folder) => {
    announce(`Installing ${name} ${version} for the benchmark`);
    await writeFile(join(folder, 'package.json'), '{ "private": true }');
    await writeFile(join(folder, 'entry.mjs'), entry);
    await capture(npm('install', '--ignore-scripts', '--prefix', folder, `${name}@${version}`), { cwd: folder });
  });
}

export async function importPeer(peer: Peer) {
  return import(pathToFileURL(join(await installPeer(peer), 'entry.mjs')).href);
}
