import { app, BrowserWindow, nativeTheme, screen, type WebContents } from 'electron';
import { STARTED_MARK } from '../../core/contract/started-mark.js';
import { ask, askToTryAgain } from './dialogs.js';
import type { Log } from './log.js';
import { ICON_FILE, PRELOAD_FILE } from './paths.js';
import type { Preference, PreferenceStore } from './preferences.js';
import { appUrl } from './protocol.js';
import { HARDENED } from './security.js';
import { fitOnScreen, placementSchema, type Placement } from './window-placement.js';

const CONTENT_SIZE = { width: 1366, height: 768 };
/** Fits above the taskbar of a 1366×768 screen at 150%. */
const LEAST_SIZE = { minWidth: 860, minHeight: 400 };

/** More crashes than this in so short a time, and reloading again would only loop. */
const CRASH_LOOP = { reloads: 3, withinMs: 60_000 };

/** Chromium's code for a load that another has replaced. */
const LOAD_ABORTED = -3;

/** The page's own `--ground`, so that the window does not flash before it paints. */
const background = (): string => (nativeTheme.shouldUseDarkColors ? '#141517' : '#f5f5f3');

/** The app's one window. It holds no state that is not also in the main process, so it can always be reloaded. */
export class MainWindow {
  readonly #log: Log;
  readonly #placement: Preference<Placement>;
  #window?: BrowserWindow;
  #crashesAtMs: number[] = [];
  /** The first since the page was loaded, which is the likeliest cause of the rest. */
  #pageError?: string;

  constructor(preferences: PreferenceStore, log: Log) {
    this.#log = log;
    this.#placement = preferences.at('window', placementSchema);
  }

  /** The parent for dialogs. */
  get native(): BrowserWindow {
    if (!this.#window) throw new Error('The window is not open.');
    return this.#window;
  }

  get page(): WebContents | undefined {
    return this.#window?.webContents;
  }

  open(): void {
    const window = (this.#window = new BrowserWindow({
      ...CONTENT_SIZE,
      ...LEAST_SIZE,
      useContentSize: true,
      show: false,
      title: 'Ovenbird',
      icon: ICON_FILE,
      backgroundColor: background(),
      webPreferences: { ...HARDENED, preload: PRELOAD_FILE },
    }));
    this.#place(window);
    window.show();
    nativeTheme.on('updated', () => this.#window?.setBackgroundColor(background()));
    window.on('close', () => this.#rememberPlace(window));
    // Windows shuts down without closing the window.
    window.on('session-end', () => this.#rememberPlace(window));
    window.on('closed', () => {
      this.#window = undefined;
      // Not `window-all-closed`, which a hidden print window would hold up.
      app.quit();
    });
    window.on('unresponsive', () => void this.#offerReload(window));
    window.webContents.on('render-process-gone', (_event, { reason }) => void this.#recover(reason));
    window.webContents.on('console-message', (_event, level, message) => {
      if (level >= 3) this.#notePageError(message);
    });
    window.webContents.on('preload-error', (_event, _file, error) => this.#notePageError(String(error)));
    window.webContents.on('did-finish-load', () => void this.#checkStarted(window));
    window.webContents.on('did-fail-load', (_event, code, description) => {
      if (code !== LOAD_ABORTED) this.#pageError ??= description;
    });
    this.reload();
  }

  reload(): void {
    this.#pageError = undefined;
    this.#window?.loadURL(appUrl('index.html')).catch((error) => this.#log.error('The page did not load', error));
  }

  bringForward(): void {
    if (this.#window?.isMinimized()) this.#window.restore();
    this.#window?.focus();
  }

  #place(window: BrowserWindow): void {
    const saved = this.#placement.get();
    // Set again, because on Linux the menu bar has since taken some of the height.
    if (!saved) window.setContentSize(CONTENT_SIZE.width, CONTENT_SIZE.height);
    const wanted = saved ?? window.getBounds();
    const screens = screen.getAllDisplays().map(({ workArea }) => workArea);
    const fitted = fitOnScreen(wanted, [screen.getPrimaryDisplay().workArea, ...screens]);
    window.setBounds(fitted);
    if (saved?.maximized ?? (fitted.width < wanted.width || fitted.height < wanted.height)) window.maximize();
  }

  #rememberPlace(window: BrowserWindow): void {
    try {
      this.#placement.set({ ...window.getNormalBounds(), maximized: window.isMaximized() });
    } catch (error) {
      this.#log.error("The window's place could not be remembered", error);
    }
  }

  #notePageError(message: string): void {
    this.#pageError ??= message;
    this.#log.error(`Window: ${message}`);
  }

  /** A page that has started shows its own faults. One whose script never ran would stay blank. */
  async #checkStarted(window: BrowserWindow): Promise<void> {
    // It rejects for a page that has gone meanwhile, which is dealt with elsewhere.
    const check = window.webContents.executeJavaScript(`'${STARTED_MARK}' in document.documentElement.dataset`);
    if (await check.catch(() => true)) return;
    const cause = this.#pageError ?? 'One of its files did not load';
    this.#log.error(`The page did not start: ${cause}`);
    const detail =
      `${cause}\n\nAll your work is stored. If it happens again, install Ovenbird again: a virus scanner may have ` +
      `removed one of its files. The log is ${this.#log.file}.`;
    const question = { type: 'error', message: 'The window could not be shown.', detail } as const;
    if (await askToTryAgain(question, this.#log, window)) this.reload();
    else app.quit();
  }

  async #offerReload(window: BrowserWindow): Promise<void> {
    this.#log.error('The window is not responding');
    const withdrawal = new AbortController();
    window.once('responsive', () => withdrawal.abort());
    const question = { message: 'The window is not responding.', detail: 'All your work is stored.' };
    const buttons = ['Reload', 'Wait'] as const;
    const choice = await ask({ ...question, type: 'warning', buttons, signal: withdrawal.signal }, window);
    // A page that is stuck cannot unload. Once its process is gone, it is reloaded as after a crash.
    if (choice === 'Reload') window.webContents.forcefullyCrashRenderer();
  }

  async #recover(reason: string): Promise<void> {
    if (reason === 'clean-exit' || !this.#window) return;
    this.#log.error(`The window's process is gone (${reason})`);
    const nowMs = performance.now();
    this.#crashesAtMs = [...this.#crashesAtMs.filter((atMs) => atMs > nowMs - CRASH_LOOP.withinMs), nowMs];
    if (this.#crashesAtMs.length > CRASH_LOOP.reloads) {
      const message = 'The window keeps closing unexpectedly.';
      const detail = `All your work is stored. If it happens again, restart the computer. The log is ${this.#log.file}.`;
      if (!(await askToTryAgain({ type: 'error', message, detail }, this.#log, this.#window))) return app.quit();
      this.#crashesAtMs = [];
    }
    // Navigating from inside the event crashes some versions of Electron.
    setImmediate(() => this.reload());
  }
}
