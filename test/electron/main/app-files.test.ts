import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { serveFile } from '../../../electron/main/app-files.js';
import { temporaryFolder } from '../support/folders.js';

function rendererFolder() {
  const root = temporaryFolder();
  for (const name of ['renderer', 'renderer-old']) {
    mkdirSync(join(root, name));
    writeFileSync(join(root, name, 'a b.js'), name);
  }
  writeFileSync(join(root, 'outside.js'), 'outside');
  return join(root, 'renderer');
}

describe('serveFile', () => {
  it('serves a file of the folder with its type and the policy', async () => {
    const response = await serveFile(rendererFolder(), '/a%20b.js');
    expect(await response.text()).toBe('renderer');
    expect(response.headers.get('content-type')).toMatch(/^text\/javascript/);
    expect(response.headers.get('content-security-policy')).toContain("script-src 'self';");
  });

  it.each(['/../outside.js', '/..%2Foutside.js', '/..%5Coutside.js', '/../renderer-old/a b.js', '/%', '/%00.js', '/'])(
    'has nothing at %s',
    async (path) => expect((await serveFile(rendererFolder(), path)).status).toBe(404),
  );
});
