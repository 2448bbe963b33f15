import { app, type Session, type WebContents, type WebPreferences } from 'electron';
import type { Log } from './log.js';
import { DEV_URL, isAppUrl } from './protocol.js';

/** For every window, a hidden one too. Only the main window adds a preload. */
export const HARDENED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
  navigateOnDragDrop: false,
};

function mayLoad(url: string): boolean {
  const isDevSocket = DEV_URL !== undefined && url.startsWith(`ws://${DEV_URL.host}/`);
  return isAppUrl(url) || isDevSocket || url.startsWith('devtools:');
}

function lockSession(session: Session, log: Log): void {
  // With a language set, Chromium fetches its dictionary even when the checker is off.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) => {
    const cancel = !mayLoad(url);
    if (cancel) log.error(`Blocked a request for ${url.slice(0, 200)}`);
    answer({ cancel });
  });
}

function lockPage(contents: WebContents): void {
  contents.on('will-frame-navigate', (event) => {
    const isReload = event.isMainFrame && event.url === contents.getURL();
    if (!isReload) event.preventDefault();
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

/** No network, permissions, navigation or new windows, in any session or page. Must run before the app is ready. */
export function lockDown(log: Log): void {
  // These two cover what is not a request: looking for a proxy, looking up names, connecting ahead of time.
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch(
    'host-resolver-rules',
    `MAP * ~NOTFOUND${DEV_URL ? `, EXCLUDE ${DEV_URL.hostname}` : ''}`,
  );
  app.on('session-created', (session) => lockSession(session, log));
  app.on('web-contents-created', (_event, contents) => lockPage(contents));
}
