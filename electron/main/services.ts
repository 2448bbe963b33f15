import type { Instant } from '../../core/shop/time/instant.js';
import type { DataFolder } from '../store/data-folder.js';
import type { FileDialogs } from './dialogs.js';
import type { JobHost } from './job-host.js';
import type { Log } from './log.js';
import type { MainWindow } from './main-window.js';
import type { PreferenceStore } from './preferences.js';
import type { Push } from './requests.js';
import type { WorkspaceService } from './workspace-service.js';

/** What the composition root hands to each part of the main process. */
export interface Services {
  readonly data: DataFolder;
  readonly workspace: WorkspaceService;
  readonly preferences: PreferenceStore;
  readonly window: MainWindow;
  readonly dialogs: FileDialogs;
  /** The utility process for reading and writing files. The solver has another, so neither waits for the other. */
  readonly files: JobHost;
  readonly log: Log;
  readonly push: Push;
  now(): Instant;
  /** Logs an error, unless it is the user's to mend, and starts the recovery if the database is damaged. */
  onError(what: string, error: unknown): void;
}
