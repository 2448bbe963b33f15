import { InputError } from '../../model/input-error.js';
import { keyedById } from '../../shop/common/rows.js';
import type { FloorNow } from '../../shop/floor/floor-now.js';
import { jobsLeftOf, lotIdOf } from '../../shop/floor/jobs.js';
import { lotResolver } from '../../shop/orders/resolve-lot.js';
import { Zone } from '../../shop/time/zone.js';
import { csvText } from './csv.js';
import type { ExportSettings } from './settings.js';

/** What a subcontractor needs to know of the lots that were sent out: a row for each step left, with the hours it lacks. */
export function sentOutList(
  { plant, lots }: Pick<FloorNow, 'plant' | 'lots'>,
  ids: readonly string[],
  separator: ExportSettings['separator'],
): string {
  const known = keyedById(lots);
  const recipes = keyedById(plant.recipes);
  const resolve = lotResolver(plant);
  const jobs = ids.flatMap((id) => {
    const lot = known.get(id);
    if (lot?.stage !== 'sent-out') throw new InputError(`Lot ${id} is not on record as sent out. Send it out first.`);
    return jobsLeftOf(lot);
  });
  const rows = jobs.map((lot): Record<string, string | number | undefined> => {
    const id = lotIdOf(lot);
    const resolution = resolve(lot);
    if (!resolution.ok) throw new InputError(`Lot ${id} has no burn-in hours. Give its device hours, and save again.`);
    const { minutes, maxMinutes, recipe, boardType, dueAt } = resolution.lot;
    return {
      lot: id,
      device: lot.device,
      quantity: lot.quantity,
      hours: Math.ceil((minutes * 100) / 60) / 100,
      max_hours: maxMinutes === undefined ? undefined : Math.floor((maxMinutes * 100) / 60) / 100,
      recipe,
      temperature_c: recipes.get(recipe)?.temperatureC,
      board_type: boardType,
      due: dueAt,
      hot: lot.urgency ? 'yes' : 'no',
      sent: lot.finishedAt,
      step: lot.step?.number,
      gap_hours: lot.step && Math.ceil((lot.step.gapMinutes * 100) / 60) / 100,
    };
  });
  const columns = Object.keys(rows[0] ?? {}).map((name) => ({
    name,
    isTime: name === 'due' || name === 'sent',
    valueIn: (row: (typeof rows)[number]) => row[name],
  }));
  return csvText(rows, columns, Zone.named(plant.timeZone), separator);
}
