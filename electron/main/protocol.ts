import { app, protocol } from 'electron';
import { notFound, serveFile } from './app-files.js';
import { RENDERER_FOLDER } from './paths.js';

const SCHEME = 'app';
const HOST = 'ovenbird';

/** The server of `npm run dev`. An installed app ignores it. */
export const DEV_URL =
  !app.isPackaged && process.env.OVENBIRD_DEV_URL ? new URL(process.env.OVENBIRD_DEV_URL) : undefined;

const ROOT_URL = `${DEV_URL?.origin ?? `${SCHEME}://${HOST}`}/`;

/** The address of a file of the renderer, such as `index.html`. */
export const appUrl = (path: string): string => ROOT_URL + path;

export const isAppUrl = (url: string): boolean => url.startsWith(ROOT_URL);

/** Must run before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveAppScheme(): void {
  protocol.handle(SCHEME, (request) => {
    const { host, pathname } = new URL(request.url);
    return host === HOST ? serveFile(RENDERER_FOLDER, pathname) : notFound();
  });
}
