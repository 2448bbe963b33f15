import { HOUR_MS } from '../time/instant.js';
import { exampleFloor } from './floor.js';

/**
 * The example as the files of `examples/`. They name no date and no time zone, so they are of use on any day and in
 * any place: `ready` and `due` are hours from the start, and the one downtime is left out.
 */
export function exampleFiles(): Readonly<Record<string, string>> {
  const { plant, lots } = exampleFloor(0, 'UTC');
  const rows = lots.map(({ id, device, quantity, readyAt = 0, dueAt = 0, urgency, held }) =>
    [
      id,
      device,
      quantity,
      readyAt / HOUR_MS,
      dueAt / HOUR_MS,
      urgency ? 'yes' : 'no',
      held ? 'hold' : 'waiting',
    ].join(),
  );
  const ovens = plant.ovens.map((oven) => ({ ...oven, downtime: [] }));
  const plantFile = { format: 'ovenbird-plant', version: 1, ...plant, timeZone: undefined, ovens };
  return {
    'lots.csv': `lot,device,quantity,ready,due,hot,status\n${rows.join('\n')}\n`,
    'plant.json': `${JSON.stringify(plantFile, undefined, 2)}\n`,
  };
}
