import type { Sheet } from '../../shop/release/sheet.js';
import { Zone } from '../../shop/time/zone.js';
import { EXPORT_COLUMN_NAMES, fileColumns, type PlanRow } from './plan-rows.js';

export function jsonText(sheet: Sheet, rows: readonly PlanRow[]): string {
  const zone = Zone.named(sheet.timeZone);
  const columns = fileColumns(rows, EXPORT_COLUMN_NAMES);
  const lots = rows.map((row) => ({
    ...Object.fromEntries(
      columns.map(({ name, isTime, valueIn }) => {
        const value = valueIn(row);
        return [name, isTime && typeof value === 'number' ? zone.iso(value) : value];
      }),
    ),
    extra: row.extra,
  }));
  const content = {
    format: 'ovenbird-plan',
    version: 1,
    plant: sheet.plantName || undefined,
    revision: sheet.revision,
    time_zone: sheet.timeZone,
    currency: sheet.currency,
    start: zone.iso(sheet.startAt),
    finish: zone.iso(sheet.finishAt),
    cost: sheet.cost.total,
    lower_bound: sheet.lowerBound,
    status: sheet.status,
    batches: sheet.batches.map((batch) => ({
      batch: batch.name,
      oven: batch.oven,
      recipe: batch.recipe || undefined,
      slots: batch.slots,
      capacity: batch.capacity,
      changeover_minutes: batch.changeoverMinutes,
      load: zone.iso(batch.loadAt),
      unload: zone.iso(batch.endAt),
      lots: batch.lots.map(({ lot }) => lot),
    })),
    lots,
  };
  return `${JSON.stringify(content, undefined, 2)}\n`;
}
