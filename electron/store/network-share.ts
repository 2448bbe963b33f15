import { execFile } from 'node:child_process';
import { realpath, statfs } from 'node:fs/promises';
import { promisify } from 'node:util';

/** Linux's magic numbers for NFS, SMB, CIFS, SMB2, AFS and Ceph. */
const REMOTE_FILE_SYSTEMS = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x5346414f, 0x00c36400];

/** `\\server\share` and `\\?\UNC\server\share`, but not `\\?\C:\`. */
export const isUncPath = (path: string): boolean => /^[\\/]{2}(?:[?.][\\/]UNC[\\/]|(?![?.][\\/]))/i.test(path);

/** `mounts` is what macOS's `mount` prints, which marks each file system of the machine's own as `local`. */
export function isOnRemoteMount(path: string, mounts: string): boolean {
  const [nearest] = [...mounts.matchAll(/^.+? on (\/.*) \((.*)\)$/gm)]
    .filter(([, point]) => point === '/' || `${path}/`.startsWith(`${point}/`))
    .sort((a, b) => b[1]!.length - a[1]!.length);
  return nearest !== undefined && !nearest[2]!.split(', ').includes('local');
}

/** False, too, when the system will not say. */
export async function isOnNetworkShare(folder: string): Promise<boolean> {
  try {
    // The real path of a mapped drive is its share's.
    if (process.platform === 'win32') return isUncPath(folder) || isUncPath(await realpath(folder));
    if (process.platform === 'linux') return REMOTE_FILE_SYSTEMS.includes((await statfs(folder)).type >>> 0);
    return isOnRemoteMount(await realpath(folder), (await promisify(execFile)('/sbin/mount')).stdout);
  } catch {
    return false;
  }
}
