import { existsSync } from 'node:fs';
import { capture, isOnPath } from '../support/commands.js';
import { TaskError, withProgress } from '../support/task.js';

interface SystemPackage {
  debianName: string;
  isPresent: () => boolean | Promise<boolean>;
}

// Presence is judged by what a package provides, which holds on every distribution and across renamed packages.
const NEEDS = {
  compiler: [program('g++', 'g++'), program('make', 'make'), program('python3', 'python3')],
  unzip: [program('unzip', 'unzip')],
  electron: [
    library('libgtk-3-0', 'libgtk-3.so.0'),
    library('libnss3', 'libnss3.so'),
    library('libgbm1', 'libgbm.so.1'),
    library('libasound2', 'libasound.so.2'),
  ],
  'virtual display': [program('xvfb', 'Xvfb')],
  // On Debian `wine` is only the launcher.
  wine: [program('wine', 'wine'), program('wine64', 'wine')],
  'end-to-end tests': [program('poppler-utils', 'pdftotext'), font('fonts-noto-cjk', 'ja')],
} satisfies Record<string, SystemPackage[]>;

export type Need = keyof typeof NEEDS;

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Installs what is missing for root on Debian, and tells anyone else what to install. */
export async function ensureSystemPackages(...needs: Need[]): Promise<void> {
  if (process.platform !== 'linux') return checkOutsideLinux(needs);
  const missing: string[] = [];
  for (const { debianName, isPresent } of needs.flatMap((need) => NEEDS[need])) {
    if (!(await isPresent())) missing.push(debianName);
  }
  if (missing.length === 0) return;

  const install = ['install', '-y', '--no-install-recommends', ...missing];
  const isDebian = existsSync('/etc/debian_version');
  if (!isDebian || !isRoot()) {
    const advice = isDebian ? 'Run this, then try again' : "Install your system's equivalents of this Debian command";
    throw new TaskError(
      `Some system packages are missing. ${advice}:\n  sudo apt-get update && sudo apt-get ${install.join(' ')}`,
    );
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  await withProgress(`Installing system packages: ${missing.join(', ')}`, async () => {
    // One dead source fails the update, though the others may have all that is needed. The install will tell.
    await capture({ file: 'apt-get', args: ['update'] }, { env }).catch(() => undefined);
    await capture({ file: 'apt-get', args: install }, { env });
  });
}

/** Windows and macOS come with everything but the tools that read a PDF back. */
function checkOutsideLinux(needs: Need[]): void {
  const isWindows = process.platform === 'win32';
  if (!needs.includes('end-to-end tests') || isOnPath(isWindows ? 'pdfinfo.exe' : 'pdfinfo')) return;
  const install = isWindows ? 'winget install oschwartz10612.Poppler' : 'brew install poppler';
  throw new TaskError(`The end-to-end tests need Poppler. Run this, then try again in a new terminal:\n  ${install}`);
}

function program(debianName: string, name: string): SystemPackage {
  return { debianName, isPresent: () => isOnPath(name) };
}

function library(debianName: string, soname: string): SystemPackage {
  // A system with no linker cache to ask gets the benefit of the doubt.
  const libraries = (): Promise<string> => capture({ file: '/sbin/ldconfig', args: ['-p'] }).catch(() => soname);
  return { debianName, isPresent: async () => (await libraries()).includes(soname) };
}

function font(debianName: string, language: string): SystemPackage {
  const fonts = (): Promise<string> => capture({ file: 'fc-list', args: [`:lang=${language}`] }).catch(() => '');
  return { debianName, isPresent: async () => (await fonts()) !== '' };
}
