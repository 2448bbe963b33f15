import type { Configuration, FileSet } from 'electron-builder';
import type { Runtime } from '../setup/electron.js';
import { COMPILED_ADDON } from '../setup/sqlite.js';
import { readManifest, ROOT } from '../support/paths.js';

export const ICON_FOLDER = 'dist/icons';
export const ICON_SIZES_PIXELS = [16, 24, 32, 48, 64, 128, 256, 512, 1024];

const AUTHOR = 'The Ovenbird authors';

// The ${...} in these strings are electron-builder's macros.
export function builderConfig(runtime: Runtime): Configuration {
  // electron-builder fetches the official Electron itself, for each architecture. Any other has to be handed to it.
  const isCustom = runtime.isFallback || Boolean(process.env.ELECTRON_OVERRIDE_DIST_PATH);
  return {
    // Installers find an earlier version by this id, so it must never change.
    appId: 'app.ovenbird.planner',
    directories: { output: 'release', buildResources: ICON_FOLDER },
    artifactName: '${name}-${version}-${os}-${arch}.${ext}',
    extraMetadata: { author: { name: AUTHOR }, ...(process.platform === 'linux' && linuxMetadata()) },
    publish: null,
    electronVersion: runtime.version,
    ...(isCustom && { electronDist: runtime.folder }),

    files: ['dist/{electron,node,renderer}/**', '!dist/node/cli.js', '!dist/*/licenses', sqliteFiles(runtime)],
    asarUnpack: '**/*.node',
    // Everything but SQLite is bundled. `false` tells electron-builder neither to rebuild nor to collect packages.
    beforeBuild: async () => false,
    extraResources: [
      { from: 'LICENSE', to: 'licenses/ovenbird.txt' },
      { from: 'node_modules/better-sqlite3/LICENSE', to: 'licenses/better-sqlite3.txt' },
      ...['electron', 'node', 'renderer'].map((part) => ({ from: `dist/${part}/licenses`, to: `licenses/${part}` })),
    ],

    // Cookie encryption stays off: the app has no cookies, and the key would bring up a keychain prompt.
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      grantFileProtocolExtraPrivileges: false,
      // Changing a fuse breaks the signature, and Apple silicon runs nothing without one.
      resetAdHocDarwinSignature: true,
    },

    win: { target: ['nsis', 'portable'], icon: `${ICON_FOLDER}/256x256.png` },
    nsis: {
      oneClick: false,
      allowToChangeInstallationDirectory: true,
      artifactName: '${name}-${version}-setup.${ext}',
    },
    // Each start empties the folder that it unpacks to. `true` gives each its own: the typings say `false`, wrongly.
    portable: { artifactName: '${name}-${version}-portable.${ext}', unpackDirName: true },
    mac: {
      target: isCustom ? 'dmg' : { target: 'dmg', arch: ['arm64', 'x64'] },
      icon: `${ICON_FOLDER}/1024x1024.png`,
      category: 'public.app-category.productivity',
    },
    linux: {
      target: ['AppImage', 'deb'],
      icon: ICON_FOLDER,
      category: 'Office',
      maintainer: AUTHOR,
      // The deb puts this name on the PATH, where `ovenbird` is the command line.
      executableName: 'ovenbird-app',
      syncDesktopName: true,
    },
    deb: { recommends: ['fonts-noto-cjk'] },
  };
}

function sqliteFiles({ isFallback }: Runtime): FileSet {
  const folder = 'node_modules/better-sqlite3';
  const addon = isFallback ? COMPILED_ADDON : 'prebuilds/${platform}-${arch}.node';
  return { from: folder, to: folder, filter: ['package.json', 'lib/**', addon] };
}

function linuxMetadata(): Record<string, string> {
  // electron-builder makes no deb without a homepage. Until package.json names one, it is the installed folder.
  return { homepage: readManifest(ROOT).homepage ?? 'file:///opt/Ovenbird', desktopName: 'ovenbird.desktop' };
}
