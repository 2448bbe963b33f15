import { expect, test } from 'vitest';
import { previewPlantTable } from '../../../core/exchange/plant-table/preview-plant-table.js';
import { withRows, type PlantTable } from '../../../core/exchange/plant-table/tables.js';
import { emptyPlant, newOven } from '../../../core/shop/plant/plant.js';
import { bytesOf, workbook } from './support.js';

const plant = {
  ...emptyPlant('UTC'),
  devices: [
    { id: 'P1', hours: 24, recipe: '125C', lateFee: 5 },
    { id: 'P2', hours: 8 },
  ],
  ovens: [{ ...newOven('A', 40), downtime: [{ from: 1, to: 2 }] }],
};

const preview = (table: PlantTable, content: string | Uint8Array, mapping = {}) =>
  previewPlantTable({
    file: { name: 'list', bytes: bytesOf(content) },
    table,
    plant,
    choices: { mapping, corrections: { cells: [], skippedRows: [] } },
  });

test('devices are merged by name, and keep what the table has no column for', async () => {
  const rows = [
    'Part no\tRecipe\tBurn-in (days)\tSockets/board\tPenalty ($K)\tOwner',
    'P1\t\t1,5\t60\t\tx',
    'P2\t\t8 h\t\t\t',
    '007\t150C\t7\t96\t1,2\ty',
  ];
  const { put, changes, unchanged, questions } = await preview('devices', rows.join('\n'));
  expect(put).toEqual([
    { id: 'P1', hours: 36, lateFee: 5, socketsPerBoard: 60 },
    { id: '007', recipe: '150C', hours: 168, socketsPerBoard: 96, deferCost: 1200 },
  ]);
  expect([changes.new.count, unchanged, questions]).toEqual([1, 1, []]);
  expect(changes.changed.lots).toEqual([
    { id: 'P1', detail: 'recipe 125C → none, burn-in time 24 h → 36 h, sockets per board none → 60' },
  ]);
  expect(withRows(plant.devices, put).map(({ id }) => id)).toEqual(['P1', 'P2', '007']);
});

test('the headings of the Plant screen are known, and each table finds its own sheet', async () => {
  const book = workbook({
    Devices: [
      [
        'Name',
        'Recipe',
        'Hours',
        'Most hours',
        'Board type',
        'Sockets per board',
        'Defer cost',
        'Late fee',
        'Late per hour',
        'Test within (h)',
        'Cycle time (h)',
      ],
      ['P3', 'R', 1, 2, 'B', 3, 4, 5, 6, 7, 8],
    ],
    Ovens: [
      ['Name', 'Slots', 'Handling (min)', 'Ramp', 'Set up for', 'Qualified recipes', 'Board types that fit'],
      ['A', 48, 15, 45, 'R', 'R; S', 'all'],
      ['B', 24, '', '1 h', '', '', 'B'],
      ['Zusammen', 72],
    ],
    Boards: [
      ['Board type', 'In stock'],
      ['B', 0],
    ],
  });
  expect((await preview('devices', book)).put).toEqual([
    {
      id: 'P3',
      recipe: 'R',
      hours: 1,
      maxHours: 2,
      boardType: 'B',
      socketsPerBoard: 3,
      deferCost: 4,
      lateFee: 5,
      latePerHour: 6,
      testWindowHours: 7,
      targetCycleHours: 8,
    },
  ]);
  expect((await preview('ovens', book)).put).toEqual([
    { ...plant.ovens[0], slots: 48, handlingMinutes: 15, rampMinutes: 45, recipe: 'R', recipes: ['R', 'S'] },
    { ...newOven('B', 24), rampMinutes: 60, boardTypes: ['B'] },
  ]);
  expect((await preview('boards', book)).put).toEqual([{ id: 'B', count: 0 }]);
});

test.each([
  ['devices', 'Device,Hours\nP3,soon', '"soon" is not a length of time'],
  ['devices', 'Device,Max hours\nP1,20', 'needs 24 h, but tolerates at most 20 h'],
  ['devices', 'Device,Hours\nP3,1\nP3,2', 'is also in row 2'],
  ['ovens', 'Oven,Ramp\nB,10', 'It has no slots'],
  ['boards', 'Board type,Stock\nB,2.5', 'not a whole number'],
] as const)('%s: %j is a fault', async (table, text, reason) =>
  expect((await preview(table, text)).issues).toMatchObject([{ reason: expect.stringContaining(reason) }]),
);

test.each(['Duration (shifts)', 'Time'])('%s is asked about, and read once it is answered', async (name) => {
  const text = `Device,${name}\nP3,3`;
  expect((await preview('devices', text)).questions).toMatchObject([{ column: name }]);
  const answered = await preview('devices', text, { columns: [{ name, field: 'duration', unit: 'days' }] });
  expect([answered.questions, answered.put]).toEqual([[], [{ id: 'P3', hours: 72 }]]);
});

test('hours that are hard to believe are warned of', async () =>
  expect((await preview('devices', 'Device,Hours\nP1,1440\nP2,\nP3,0')).warnings).toEqual([
    '1 device has a burn-in far from what it had: P1 (1,440 h).',
    '1 device has no hours any more: P2.',
    '1 device has no burn-in at all: P3.',
  ]));
