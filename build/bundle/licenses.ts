import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { readManifest } from '../support/paths.js';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Writes licenses/PACKAGE.txt for each package in the bundle. Vite's own list misses those that give only fonts. */
export function licenses(): Plugin {
  return {
    name: 'ovenbird:licenses',
    generateBundle(_options, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      const folders = sources
        .filter((source) => !source.startsWith('\0'))
        .map((source) => PACKAGE_FOLDER.exec(normalizePath(resolve(this.environment.config.root, source)))?.[0])
        .filter((folder) => folder !== undefined);

      const notices = new Map([...new Set(folders)].map(noticeOf));
      for (const [name, source] of notices) this.emitFile({ type: 'asset', fileName: `licenses/${name}.txt`, source });
    },
  };
}

function noticeOf(folder: string): [fileName: string, text: string] {
  const { name, version, license } = readManifest(folder);
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  if (texts.length === 0 && !license) throw new Error(`${name} is in the bundle, but states no licence.`);
  const heading = `${name} ${version}${license ? ` (${license})` : ''}`;
  return [`${name.replace('@', '').replace('/', '-')}-${version}`, [heading, ...texts].join('\n\n')];
}
