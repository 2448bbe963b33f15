import { app, BrowserWindow, nativeTheme, screen, type WebContents } from 'electron';
import { ask } from './dialogs.js';
import type { Log } from './log.js';
import { ICON_FILE, PRELOAD_FILE } from './paths.js';
import type { Preference, PreferenceStore } from './preferences.js';
import { appUrl } from './protocol.js';
import { HARDENED } from './security.js';
import { fitOnScreen, placementSchema, type Placement } from './window-placement.js';

const CONTENT_SIZE = { width: 1366, height: 768 };
const LEAST_SIZE = { minWidth: 960, minHeight: 600 };

/** More crashes than this in so short a time, and reloading again would only loop. */
const CRASH_LOOP = { reloads: 3, withinMs: 60_000 };

/** The page's own `--ground`, so that the window does not flash before it paints. */
const background = (): string => (nativeTheme.shouldUseDarkColors ? '#141517' : '#f5f5f3');

/** The app's one window. It holds no state that is not also in the main process, so it can always be reloaded. */
export class MainWindow {
  readonly #log: Log;
  readonly #placement: Preference<Placement>;
  #window?: BrowserWindow;
  #crashesAtMs: number[] = [];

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
      if (level >= 3) this.#log.error(`Window: ${message}`);
    });
    this.reload();
  }

  reload(): void {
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
      const choice = await ask({ type: 'error', message, detail, buttons: ['Try Again', 'Quit'] }, this.#window);
      if (choice === 'Quit') return app.quit();
      this.#crashesAtMs = [];
    }
    // Navigating from inside the event crashes some versions of Electron.
    setImmediate(() => this.reload());
  }
}
