import type { ImportPreview } from '../../core/exchange/preview/preview.js';
import type { ImportSession } from './import-session.svelte.js';

/** What each part of the import dialog is given. */
export interface ViewProps {
  readonly session: ImportSession;
  readonly preview: ImportPreview;
}
