import { format } from 'prettier';
import { expect, it } from 'vitest';
import { exampleFloor } from '../../../core/shop/example/floor.js';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';

// examples/ holds the app's own example, and `npx vitest run example --update` writes it anew. The files name no date
// and no time zone, so they are of use on any day: `ready` and `due` are hours from the start, with no downtime.
const { plant, lots } = floorNow(exampleFloor(0, 'UTC'));

it('examples/lots.csv holds the example lots', async () => {
  const rows = lots.map(({ id, device, quantity, readyAt = 0, dueAt, urgency, held }) =>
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
  await expect(`lot,device,quantity,ready,due,hot,status\n${rows.join('\n')}\n`).toMatchFileSnapshot(
    '../../../examples/lots.csv',
  );
});

it('examples/plant.json holds the example plant', async () => {
  const ovens = plant.ovens.map((oven) => ({ ...oven, downtime: undefined }));
  const file = JSON.stringify({ format: 'ovenbird-plant', version: 1, ...plant, timeZone: undefined, ovens });
  await expect(await format(file, { parser: 'json', printWidth: 120 })).toMatchFileSnapshot(
    '../../../examples/plant.json',
  );
});
