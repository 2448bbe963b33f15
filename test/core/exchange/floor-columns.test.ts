import { expect, test } from 'vitest';
import { readingOf } from './support.js';

const at = (day: number, hour: number) => Date.UTC(2026, 2, day, hour);
const HEADER = 'lot,hours,status,hold,Equipment,Track-in time,Track-out time,tested\n';

test('rows say where and when a lot is or was in an oven', async () => {
  const rows = [
    'A,24,waiting,,O1,2026-03-01 08:00,,',
    'B,24,running,Y,O1,2026-03-01 08:00,,',
    'C,12,done,,O2,2026-03-01 08:00,2026-03-01 20:00,2026-03-02 01:00',
    'D,?,done,,O2,soon,,yes',
    'E,12,Tested,,,,,',
    'F,12,Cancelled,,,,,no',
  ];
  const { lots, issues } = await readingOf(HEADER + rows.join('\n'));
  expect(issues).toEqual([]);
  expect(lots.map(({ row: _, ...lot }) => lot)).toEqual([
    { id: 'A', state: 'waiting', data: { minutes: 1440 } },
    { id: 'B', state: 'running', data: { minutes: 1440, held: true }, oven: 'O1', loadedAt: at(1, 8) },
    {
      ...{ id: 'C', state: 'finished', data: { minutes: 720 }, oven: 'O2' },
      ...{ loadedAt: at(1, 8), unloadedAt: at(1, 20), tested: at(2, 1) },
    },
    { id: 'D', state: 'finished', data: {}, oven: 'O2', tested: true },
    { id: 'E', state: 'finished', data: { minutes: 720 }, tested: true },
    { id: 'F', state: 'scrapped', data: { minutes: 720 } },
  ]);
});

test('a fault in a running row counts where the row would hold an oven', async () => {
  const rows = ['A,24,running,,O1,soon,,', 'B,?,running,,O1,2026-03-01 08:00,,', 'C,?,running,,,,,'];
  const { issues } = await readingOf(HEADER + rows.join('\n'));
  expect(issues).toMatchObject([
    { lot: 'A', column: 5 },
    { lot: 'B', column: 1 },
  ]);
});

test('a mapping that the first release remembered does not hide them', async () => {
  const names = ['lot', 'hours', 'status', 'oven'];
  const fields = ['id', 'duration', 'status', 'ignore'] as const;
  const remembered = [{ columns: names.map((name, at) => ({ name, field: fields[at]! })) }];
  const { lots } = await readingOf(`${names.join()}\nA,24,running,O1`, { remembered });
  expect(lots).toMatchObject([{ oven: 'O1' }]);
});
