import type { Database } from 'better-sqlite3';
import { isTimeZone, zoneOrUtc } from '../../core/shop/time/zone.js';
import { withPlainErrors } from './storage-error.js';

export interface ZoneChange {
  readonly from: string;
  readonly to: string;
}

/**
 * No time can be shown in a zone such as `Etc/Unknown`, or one that is newer than this Electron, so the plant gets the
 * system's. Instants are stored in UTC and stay as they are. It is no undo step, which would bring the fault back.
 */
export function replaceUnknownZone(db: Database): ZoneChange | undefined {
  return withPlainErrors(db.name, () => {
    const from = db.prepare<[], string>(`SELECT value ->> '$' FROM plant_parts WHERE key = 'timeZone'`).pluck().get();
    if (from === undefined || isTimeZone(from)) return undefined;
    const to = zoneOrUtc(Intl.DateTimeFormat().resolvedOptions().timeZone);
    db.prepare(`UPDATE plant_parts SET value = json_quote(?) WHERE key = 'timeZone'`).run(to);
    return { from, to };
  });
}
