import { describe, expect, test } from 'vitest';
import { lotsIn, lotWith, plantFile, read, readingOf } from './support.js';

const idsIn = async (text: string) => (await lotsIn(text)).map(({ id }) => id).join(' ');

describe('a column is judged as a whole', () => {
  test.each([
    ['18:00', 'NULL', [2160, 1080]],
    ['1800', '5', [2160, 1085]],
    ['180000', '3000', [2160, 1110]],
  ])('times of day %s and %s', async (first, second, releases) => {
    const list = `Lot,Hours,Ready date,Ready time\nK1,8,2026-03-03,${first}\nK2,8,2026-03-03,${second}`;
    expect((await lotsIn(list)).map(({ release }) => release)).toEqual(releases);
  });

  test.each([
    ['Ready date,Ready time', '2026-03-03,18:00', '2026-03-03,evening', 'column Ready time'],
    ['Ready date,Ready time', '2026-03-03,18:00', ',18:00', 'column Ready date'],
    ['Due date,Time', '2026-03-03,18:00', '2026-03-03,25:70', 'column Time'],
    ['Due', '2026-03-14', '0', 'column Due'],
    ['Due', '20260314', '315', 'column Due'],
    ['Due date', '2026-03-14', '15', 'column Due date'],
    ['Start', '2026-03-14', 'soon', 'column Start'],
    ['Due', '12', '0314', 'column Due'],
  ])('%s: %s, then %s is a fault in that cell', (names, first, second, place) =>
    expect(read(`Lot,Hours,${names}\nK1,8,${first}\nK2,8,${second}`)).rejects.toThrow(`row 3, lot K2, ${place}`),
  );

  test('also where its first cell is far down', async () => {
    const rows = Array.from({ length: 300 }, (_, at) => `K${at},8,,`);
    const lots = await lotsIn(['Lot,Hours,Due date,Time', ...rows, 'Z1,8,2026-03-02,18:00'].join('\n'));
    expect(lots.at(-1)!.due).toBe(720);
  });

  test.each([
    '2026-03-03 06:00-14:00',
    '2026-03-03 22:00-06:00',
    '2026-03-03 06:00 - 10:00',
    '20260303 0600-1000',
    '2026-03-03 06:00 -14:00',
    '2026-03-03 22:00+1',
  ])('the shift %s is no time with an offset', (ready) => expect(lotWith({ ready })).rejects.toThrow('column ready'));

  test('a year in front of a month by name, and a point in a price, are asked about', async () => {
    await expect(lotWith({ due: '26-Mar-14' })).rejects.toThrow('mapping.dateOrder');
    await expect(read('lot,hours,penalty\nK1,7.5,2.500 €')).rejects.toThrow('mapping.decimalMark');
    await expect(read('lot,hours,qty\nK1,8,2.000\nK2,8,500')).rejects.toThrow('mapping.decimalMark');
  });
});

describe('a total is told by its arithmetic and its place', () => {
  test.each([
    ['at the end', 'K1,10,2\nK2,30,3\nÖsszesen,40,5'],
    ['of one column', 'K1,10,2\nK2,30,3\nYhteensä,,5'],
    ['with a count', 'K1,10,2\nK2,30,3\nIš viso (2 partijos),40,5'],
    ['that is a count', 'K1,10,2\nK2,30,3\n2,40,5'],
    ['with spaces in it', 'K1,10,2\nK2,30,3\n总 计,40,5'],
    ['at the top', 'Alle Lose,40,5\nK1,10,2\nK2,30,3'],
    ['with a mean below', 'K1,10,2\nK2,30,4\nGenel,40,6\nOrtalama,20,3'],
    ['of hours and minutes', 'K1,10:30,2\nK2,30:45,3\nSpolu,41:15,5'],
    ['of a mean and a sum', 'K1,10,2\nK2,30,3\nรวม,20,5'],
    ['of groups of one', 'K1,10,2\nDelsumma 125C,10,2\nK2,30,3\nDelsumma 150C,30,3\nAlla,40,5'],
    ['and a link to an empty row', 'K1,10,2\nK2,30,3\n0,0,0\n0,0,0'],
  ])('%s', async (_, rows) => expect(await idsIn(`Lot,Hours,Boards\n${rows}`)).toBe('K1 K2'));

  test('of groups, and among names', async () => {
    expect(await idsIn('Lot,Hours\nK1,1\nK2,2\nOsa A,3\nK3,4\nK4,5\nOsa B,9\nKaikki,12')).toBe('K1 K2 K3 K4');
    expect(await idsIn('Lot,Hours,Recipe\nRed,1,R\nBlue,2,R\nSkupaj,3,')).toBe('Red Blue');
    expect(await idsIn('Step,Lot,Hours\nBI,K1,1\nBI,K2,2\nUkupno,,3')).toBe('K1 K2');
  });

  test.each([
    ['Lot,Hours\nK1,24\nK2,24\nK3,48', 'K1 K2 K3'],
    ['Lot,Hours\nK1,24\nK2,24\n77-B,48', 'K1 K2 77-B'],
    ['Lot,Hours\nRed,24\nBlue,24\nGreen,48', 'Red Blue Green'],
    ['Lot,Hours\n1,1\n2,1\n3,2', '1 2 3'],
    ['Lot,Hours\nK1,24\nK2,24\nSPARE,24', 'K1 K2 SPARE'],
    ['Lot,Hours\nK1,24\nK2,24\nSPARE,48\nK3,5', 'K1 K2 SPARE K3'],
    ['Lot,Hours,Boards\nK1,24,1\nK2,24,1\nSPARE,48,7', 'K1 K2 SPARE'],
    ['Lot,Hours,Recipe\nK1,24,R\nK2,24,R\nSPARE,48,R', 'K1 K2 SPARE'],
    ['Lot,Hours,Due\nK1,24,2026-03-14\nK2,24,2026-03-14\nSPARE,48,2026-03-14', 'K1 K2 SPARE'],
    ['Lot,Hours\nK1,24\nEng run,24\nK2,8\nEng trial,8', 'K1 Eng run K2 Eng trial'],
  ])('but a lot that happens to add up stays: %j', async (text, ids) => {
    const reading = await readingOf(text);
    expect(reading.lots.map(({ id }) => id).join(' ')).toBe(ids);
  });

  test.each([
    ['Lot,Hours,Boards\nK1,10,1\nK2,20,2\nK3,30,2\nKokku,60,9', 'row 5.*sum of the rows above'],
    ['Lot,Hours,Boards\nK1,24,2\nK2,24,2\nSPARE,48,2', 'row 4.*sum of the rows above'],
    ['Lot,Hours\nK1,8\nLots on hold:\nK2,8', 'row 3.*heading'],
  ])('and a row in doubt is a fault: %j', (text, message) => expect(read(text)).rejects.toThrow(new RegExp(message)));
});

describe('aligned text is cut by position', () => {
  test.each([
    ['left', 'Lot   Hours  Ready  Due\nK1    8             5\nK2    9      1'],
    ['right', 'Lot     Hours     Ready       Due\nK1          8                   5\nK2          9         1'],
    [
      'right, under names on the left',
      'Lot  Hours     Ready     Due\nK1          8                 5\nK2          9         1',
    ],
    ['tight names', 'Lot Hours Ready Due\nK1      8         5\nK2      9     1'],
    [
      'wide characters',
      '批号    备注      时数  到达时间  交期\nK1      高温老化  8               5\nK2                9     1',
    ],
    [
      'a title and a double space',
      'Queue for  Monday\n\nLot  Note      Hours  Ready  Due\nK1   a  b      8             5\nK2             9      1',
    ],
  ])('%s', async (_, text) =>
    expect(await lotsIn(text)).toEqual([
      { id: 'K1', duration: 480, release: 0, due: 300 },
      { id: 'K2', duration: 540, release: 60 },
    ]),
  );

  test('a cell between two names is a fault', () =>
    expect(read('Lot  Hours  Ready         Due\nK1   8             5')).rejects.toThrow('does not line up'));
});

describe('marks are not values', () => {
  test.each(['同上', '〃', '"', "''", 'ditto', 'dto.', 'Same as above', '↑', '-"-'])(
    '%s repeats the cell above',
    async (mark) => {
      const lots = await lotsIn(`Lot,Hours,Recipe\nK1,8,R1\nK2,9,${mark}\nK3,7,${mark}\n`);
      expect(lots.map(({ recipe }) => recipe)).toEqual(['R1', 'R1', 'R1']);
    },
  );

  test('two bare ditto marks in a row are no pair of quotes', async () =>
    expect(await lotsIn('Lot,Recipe,Hours,Boards\nK1,R1,8,1\nK2,",",2')).toMatchObject([
      {},
      { recipe: 'R1', duration: 480, size: 2 },
    ]));

  test.each([
    '#N/D',
    '#¡VALOR!',
    '#¿NOMBRE?',
    '#ЗНАЧ!',
    '#Н/Д',
    '#DIV/0!',
    '#NV',
    '#Error',
    'Err:502',
    '####',
    'TBD',
    '〃',
  ])('%s is no recipe', (recipe) => expect(lotWith({ recipe })).rejects.toThrow('column recipe'));

  test('N/A is none, and a footnote is no digit', async () => {
    expect(await lotWith({ recipe: 'N/A' })).not.toHaveProperty('recipe');
    expect(await lotWith({ lot: 'K1†', hours: '24⁴', recipe: 'R1¹' })).toMatchObject({
      id: 'K1',
      duration: 1440,
      recipe: 'R1',
    });
    await expect(lotWith({ hours: '10³' })).rejects.toThrow('column hours');
    await expect(lotWith({ hours: '24①' })).rejects.toThrow('column hours');
  });

  const stateUnder = async (name: string, cell: string) => {
    const { lots, issues } = await readingOf(`Lot\tHours\t${name}\nK1\t8\t${cell}`);
    return issues.length > 0 ? 'fault' : lots[0]!.state;
  };

  test.each([
    [
      'Status',
      'waiting',
      ['Hold lifted', 'Un-hold', 'Off hold', 'Released from hold', 'QA hold cleared', '解除保留', 'Nicht gesperrt'],
    ],
    ['Status', 'held', ['Hold for release', 'Hold: no boards', 'OnHold_QA', 'Hold requested']],
    [
      'Status',
      'fault',
      ['Hold rescinded', 'Was on hold', 'Non-conformance hold', 'Hold not released', 'Ready to ship'],
    ],
    ['Hold reason', 'waiting', ['No hold', 'Not held', 'None', 'OK', '无', 'Released', 'n/a']],
    ['Hold reason', 'held', ['No boards', 'Waiting', 'Eng hold']],
    ['Hold', 'waiting', ['☐', 'No hold', '[ ]']],
    ['Hold', 'held', ['☑', '✔️', '[x]']],
    ['Hold status', 'fault', ['Active', '✗']],
    ['Quality hold', 'held', ['Y']],
    ['Hold\tCustomer hold', 'held', ['N\tY', 'Y\tN']],
    ['Household\tEver held', 'waiting', ['Y\tY']],
    ['Future hold', 'waiting', ['Y']],
  ])('under %s, these are %s: %j', async (name, state, cells) => {
    for (const cell of cells) expect([cell, await stateUnder(name, cell)]).toEqual([cell, state]);
  });
});

describe('the last check of sense', () => {
  const plant = plantFile({ devices: [{ id: 'P', hours: 24 }] });

  test.each([
    ['0,,,', '1 lot has no burn-in at all: K1.'],
    ['2424,P,,', "1 lot has a burn-in far from the device's: K1 (2,424 h, not 24 h)."],
    ['0.05,,,', '1 lot has a burn-in of only minutes: K1 (3 min).'],
    ['8,,,2062-03-14', '1 lot has a due date over a year away: K1 (2062-03-14).'],
    ['8,,2026-04-03,2026-03-04', '1 lot has a due date before the ready time: K1.'],
    ['30,P,,2026-03-14', undefined],
  ])('of %s', async (cells, warning) => {
    const { lots, warnings } = await read(`Lot,Hours,Device,Ready,Due\nK1,${cells}`, { plant });
    expect([lots.length, warnings]).toEqual([1, warning ? [warning] : []]);
  });

  test('of a last row that is named like a total, and does not add up', async () =>
    expect((await read('Lot,Hours\nK1,8\nK2,9\nKokku,30')).warnings[0]).toContain('as a total would: Kokku'));

  test('of a lot that was loaded, and has no status', async () =>
    expect((await read('Lot,Hours,Loaded\nK1,8,2026-03-01 08:00')).warnings[0]).toContain(
      'a load time, but no status',
    ));
});

test('a due date with no time is the start of its day, unless the plant or the mapping says the end', async () => {
  const list = 'Lot,Hours,Ready,Due\nK1,8,2026-03-03,2026-03-03\nK2,8,,2026-03-03 00:00';
  const plant = plantFile({ bareDueDate: 'end' });
  const times = async (options: object) => (await lotsIn(list, options)).flatMap(({ release, due }) => [release, due]);
  expect(await times({})).toEqual([1080, 1080, 0, 1080]);
  expect(await times({ plant })).toEqual([1080, 2519, 0, 1080]);
  expect(await times({ plant, mapping: { bareDueDate: 'start' } })).toEqual([1080, 1080, 0, 1080]);
  expect((await readingOf(list)).bareDueDate).toBe('2026-03-03');
  expect((await readingOf('Lot,Hours,Due\nK1,8,2026-03-03 00:00')).bareDueDate).toBeUndefined();
});

test('columns with no field are kept, unless the user says not', async () => {
  const list = 'Lot,Hours,Customer,__proto__,Shelf\nK1,8,Acme,x,\nK2,8,,,';
  const { lots, carried } = await readingOf(list);
  expect(lots.map(({ data }) => JSON.stringify(data.extra))).toEqual([
    '{"Customer":"Acme","__proto__":"x"}',
    undefined,
  ]);
  expect(carried).toContain('extra');
  const columns = [{ name: '__proto__', field: 'ignore', keep: false } as const];
  expect((await readingOf(list, { mapping: { columns } })).lots[0]!.data.extra).toEqual({ Customer: 'Acme' });
});
