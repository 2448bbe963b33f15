import { inRoot } from '../support/paths.js';

interface Layout {
  folder: string;
  /** This and `resources` are relative to the folder. */
  executable: string;
  resources: string;
}

const arch = process.arch === 'x64' ? '' : `-${process.arch}`;

const LAYOUTS: Partial<Record<NodeJS.Platform, Layout>> = {
  win32: { folder: inRoot('release', `win${arch}-unpacked`), executable: 'Ovenbird.exe', resources: 'resources' },
  darwin: {
    folder: inRoot('release', `mac${arch}`),
    executable: 'Ovenbird.app/Contents/MacOS/Ovenbird',
    resources: 'Ovenbird.app/Contents/Resources',
  },
};

/** Where electron-builder leaves the app for this machine, before it goes into any installer. */
export const UNPACKED: Layout = LAYOUTS[process.platform] ?? {
  folder: inRoot('release', `linux${arch}-unpacked`),
  executable: 'ovenbird-app',
  resources: 'resources',
};
