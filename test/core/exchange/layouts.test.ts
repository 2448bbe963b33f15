import { describe, expect, test } from 'vitest';
import { readMappingFile, writeMappingFile } from '../../../core/exchange/lot-list/mapping.js';
import { bytesOf, lotsIn, lotWith, plantFile, read } from './support.js';

const TWO = [
  { id: 'A1', duration: 1440, release: 0 },
  { id: 'A2', duration: 2880, release: 0 },
];

describe('the same two lots', () => {
  test.each([
    ['old Mac line ends', 'lot,hours\rA1,24\rA2,48'],
    ['doubled line ends', 'lot,hours\r\r\nA1,24\r\r\nA2,48\r\r\n\x1a'],
    ['a separator hint', 'sep=~\nlot~hours\nA1~24\nA2~48'],
    ['bars', '| lot | hours |\n|---|--:|\n| A1 | 24 |\n| A2 | 48 |'],
    [
      'a boxed query',
      '+-----+-------+\n| lot | hours |\n+-----+-------+\n| A1  |    24 |\n| A2  |    48 |\n+-----+-------+\n(2 rows)',
    ],
    [
      'a printed query',
      'LOT   NOTE    BI HOURS\n----- ------- --------\nA1                  24\nA2    a b           48\n\n2 rows selected.',
    ],
    ['spaces', 'lot hours\nA1 24\nA2 48'],
    ['aligned spaces', 'Queue of today\n\nLot ID   BI Hours\nA1       24\nA2       48'],
    ['padding and quotes', 'lot, note, hours\n "A1" , "a, b", 24\n="A2", "c\nd", 48'],
    ['a stray quote', 'lot\tnote\thours\nA1\t"big" one\t24\nA2\t8" wafer\t48'],
    ['whole lines in quotes', '"lot,hours"\n"A1,24"\n"A2,48"'],
    ['commas in a title and notes', 'Queue, line 2, Monday, early\nlot;note;hours\nA1;a,b,c,d;24\nA2;e,f,g,h;48'],
    ['settings above', 'Lot:,all\nStatus:,waiting\n\nlot,hours\nA1,24\nA2,48'],
    ['columns of nothing', ',,\n,lot,hours,\n,A1,24,\n,A2,48,\n,,,'],
    [
      'pages',
      'Burn-in queue page 1\nlot,hours\nA1,24\nSubtotal,24\nPage 1 of 2\n\fBurn-in queue page 2\nLOT,HOURS\nA2,48\nGrand Total,72\nPrinted by:,JM\n*** End of report ***',
    ],
    ['groups', 'lot,hours\nRecipe: 125C\nA1,24\n125C Total,24\nRecipe: 150C\nA2,48\nTotal (2 lots),72'],
    ['a total in another column', 'step,lot,hours\nBI,A1,24\nBI,A2,48\nTotal,2,72'],
    ['a total with no label', 'lot,hours\nA1,24\nA2,48\n,72'],
    ['a header of two rows', 'Lot,Burn-in,\n,Hours,Shelf\nA1,24,x\nA2,48,y'],
    ['the notation of the paper', 'j,p_j,r_j\nA1,24,0\nA2,48,0'],
    ['a row number called ID', 'ID,Order,Lot No.,Hours\n1,7,A1,24\n2,7,A2,48'],
    ['German', 'Los-Nr.;Dauer (Std)\nA1;24\nA2;48\nSumme;72'],
    ['Chinese', '批号，老化时间（小时）\nA1，24\nA2，48\n合计，72'],
    ['two languages', '批號 Lot ID,時數 / Hours\nA1,24\nA2,48'],
    ['a start that is no date', 'lot,hours,start,size\nA1,24,3,QFN48\nA2,48,4,QFN48'],
    ['invisible characters', '\ufefflot,hours\n\u200bA1\u00a0,24\nA2\0\0,48'],
  ])('with %s', async (_, text) => expect(await lotsIn(text)).toEqual(TWO));
});

test("the paper's letters are not taken for units", async () => {
  expect(await lotsIn('j,p_j,d_j,s_j,w_j\nA1,2,5,3,7')).toMatchObject([
    { duration: 120, due: 300, size: 3, deferCost: 7 },
  ]);
});

test('a very long cell near the top is not tried as a name', async () =>
  expect(await lotsIn(`lot,hours,note\nA1,24,${'ab'.repeat(16_000)}\nA2,48,`)).toEqual(TWO));

test('ids stay as they are written', async () => {
  const ids = [
    '007',
    '7',
    '7.0',
    '1e3',
    'SEP-2',
    'a1',
    'A1',
    'TOTAL-7',
    'SUM01',
    'Run 5',
    'END',
    '#12',
    'NA',
    'true',
    '__proto__',
    'Lot 9',
    'ＡＢ１',
    '12345678901234567890',
  ];
  const lots = await lotsIn(`lot,hours\n${ids.map((id) => `${id},1`).join('\n')}`);
  expect(lots.map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['a lot twice', 'lot,hours\nB7,8\nA1,8\n B7 ,8', /row 4, lot B7, column lot: "B7" is also in row 2/],
  ['no id', 'lot,hours\nA1,8\n,12\nA2,8', /row 3, column lot: The lot has no id/],
  ['no hours', 'lot,hours,note\nA1,8,"two\nlines"\nB7', /row 4, lot B7, column hours/],
  ['a stray separator', 'lot,hours,penalty\nA1,7,5,30', /row 2, lot A1: The row has 4 cells, but the header has 3/],
  ['an open quote', 'lot,hours\n"A1,8\nA2,8', /row 2.*never closed/],
  [
    'a hole among spaces',
    'lot  boards  hours\nA1   2       8\nA2           8\nA3   2       8',
    /row 3, lot A2, column boards/,
  ],
  ['a header that changes', 'lot,hours,penalty,note,x\nA1,8,1\nlot,penalty,hours,note,x\nA2,1,8', /row 3/],
  ['two columns of one name', 'lot,hours,hours\nA1,8,9', /hours and hours \(2\) differ/],
  ['no id column', 'foo,hours\nA1,8', /hold the lot id. The columns are foo and hours/],
  ['no hours column', 'lot,foo\nA1,8', /burn-in hours or the device/],
  ['hours in an unknown unit', 'lot,duration (shifts)\nA1,8', /"shifts" in its name is not understood/],
  ['an unknown status', 'lot,hours,status\nA1,8,Z9', /"Z9" is not a status/],
  ['nothing', ' \n,,\n', /is empty/],
])('a list with %s is refused', (_, text, message) => expect(read(text)).rejects.toThrow(message));

test('a lot that needs more than it tolerates is read, with a warning', async () => {
  const { lots, warnings } = await read('lot,hours,max hours\nA1,8,6');
  expect(lots).toMatchObject([{ duration: 480, maxDuration: 360 }]);
  expect(warnings[0]).toContain('needs 8 h, but tolerates at most 6 h');
});

describe('an MES export', () => {
  const plant = plantFile({
    costs: { deferCost: 100, hotFactor: 3 },
    devices: [{ id: 'P1', hours: 48, maxHours: 60, recipe: '125C', boardType: 'QFN', socketsPerBoard: 60 }],
  });

  test.each([
    'LOTID,PARTID,CURMAINQTY,REQDTIME',
    'ContainerName,ProductName,Qty,DueDate',
    'AUFNR,MATNR,GAMNG,GLTRP',
    'LOT,PART,PIECES,DUE',
    'w.lot_id,w.device,w.quantity,w.need_by',
  ])('headed %s is filled in from the device table', async (header) =>
    expect(await lotsIn(`${header}\n001,P1,121,2026-03-03 06:00`, { plant })).toEqual([
      {
        id: '001',
        duration: 2880,
        maxDuration: 3600,
        release: 0,
        size: 3,
        recipe: '125C',
        board: 'QFN',
        deferCost: 100,
        due: 1440,
      },
    ]),
  );

  test('names the devices that it lacks', () =>
    expect(read('lot,part\nA,P1\nB,P2', { plant })).rejects.toThrow('needs these devices, with their hours: P2'));

  test('an empty penalty means must run, whatever the plant says', async () => {
    expect((await lotWith({ penalty: '' }, { plant })).deferCost).toBeUndefined();
  });

  test('held, running and finished lots are left out, with a warning', async () => {
    const rows = [
      'A,8,Queued,N,',
      'B,8,QA Hold,,',
      'C,8,WAIT,Y,',
      'D,8,,,ENG',
      'E,?,In Process,,',
      'F,,COMPLETE,,',
      'G,8,Not on hold,N,OLD',
    ];
    const { lots, warnings } = await read(['lot,hours,status,on hold,hold code', ...rows].join('\n'));
    expect(lots.map(({ id }) => id)).toEqual(['A', 'G']);
    expect(warnings.toSorted()).toEqual([
      '1 finished lot is left out: F.',
      '1 running lot is left out: E.',
      '3 held lots are left out: B, C and D.',
    ]);
  });

  test('priority drives the costs once its direction is known', async () => {
    const list = 'lot,part,priority,hot\nA,P1,1,\nB,P1,5,\nC,P1,99,\nD,P1,99,Y\nE,P1,High,';
    const costs = async (hotter?: 'lower' | 'higher') =>
      (await lotsIn(list, { plant, mapping: { hotter } })).map((lot) => lot.deferCost);
    expect(await costs('lower')).toEqual([300, 200, 100, 300, 200]);
    expect(await costs('higher')).toEqual([100, 200, 300, 300, 200]);
    expect(await costs()).toEqual([100, 100, 100, 300, 200]);
    expect((await read(list, { plant })).warnings[0]).toContain('Priority is not used');
  });
});

describe('a mapping', () => {
  const columns = [
    { name: 'Kennung', field: 'id' },
    { name: 'Soak', field: 'duration', unit: 'minutes', replace: [{ from: 'std', to: '120' }] },
    { name: 'hours', field: 'ignore' },
  ] as const;

  test('survives its file, and finds its header under any title', async () => {
    const mapping = readMappingFile(bytesOf(writeMappingFile({ columns } as never)), 'map.json');
    expect(await lotsIn('lot,list\nSOAK,hours,Kennung,boards\nstd,9,A1,2', { mapping })).toEqual([
      { id: 'A1', duration: 120, release: 0, size: 2 },
    ]);
    await expect(read('lot,hours\nA1,8', { mapping })).rejects.toThrow('There is no column "Kennung"');
  });

  test('can read a list with no header', async () => {
    const mapping = {
      headerRow: 0,
      columns: [
        { name: 'Column A', field: 'id' },
        { name: 'Column B', field: 'duration' },
      ],
    };
    expect(await lotsIn('A1,24\nA2,48', { mapping } as never)).toEqual(TWO);
  });

  test.each([
    ['[]', 'not a mapping file'],
    ['{"version":2}', 'format version 2'],
    ['{"dateOrder":"dym"}', 'give one of dmy, mdy, ymd'],
  ])('file %s is refused', (text, message) =>
    expect(() => readMappingFile(bytesOf(text), 'map.json')).toThrow(message),
  );
});
