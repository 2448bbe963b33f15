import type { ImportPreview, TablePreview } from '../../core/exchange/preview/preview.js';
import type { ImportSession } from './import-session.svelte.js';
import type { TableSession } from './table-session.svelte.js';

/** What each part that any import dialog has is given. */
export interface TableProps {
  readonly session: TableSession;
  readonly preview: TablePreview<string>;
}

/** What each part that only a lot list has is given. */
export interface ViewProps {
  readonly session: ImportSession;
  readonly preview: ImportPreview;
}
