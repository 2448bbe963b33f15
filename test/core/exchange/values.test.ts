import { describe, expect, test } from 'vitest';
import { lotsIn, lotWith, read } from './support.js';

describe('durations', () => {
  test.each([
    ['24', 1440],
    ['7.5', 450],
    ['7,5', 450],
    ['.5', 30],
    ['1.1', 66],
    ['0.001', 1],
    ['2.4E+01', 1440],
    ['２４', 1440],
    ['36:30', 2190],
    ['168:00:00', 10080],
    ['0:00:30', 1],
    ['1.12:00:00', 2160],
    ['1 day, 12:00:00', 2160],
    ['2 days 00:00:00', 2880],
    ['1d 02:30', 1590],
    ['90 min', 90],
    ['90m', 90],
    ['2d', 2880],
    ['1.5 days', 2160],
    ['48 Hrs.', 2880],
    ['48-hour', 2880],
    ['1h30', 90],
    ['1h30m', 90],
    ['1 hour and 30 minutes', 90],
    ['2d 4h 5min', 3125],
    ['1,5 Std', 90],
    ['PT1H30M', 90],
    ['P1DT12H', 2160],
    ['1 week', 10080],
    ['24小时', 1440],
    ['1時間30分', 90],
    ['5400 s', 90],
    ['24:00 h', 1440],
  ])('%s is %i minutes', async (hours, minutes) => expect((await lotWith({ hours })).duration).toBe(minutes));

  test.each([
    '-5',
    'n/a',
    'NaN',
    'inf',
    '24-48',
    '24/48',
    '24h 48h',
    '>24',
    '24x',
    '1½',
    '0x10',
    '12:75',
    '8:00 AM',
    'P1M',
    '#N/A',
    '1e9',
    '50%',
    '2 4',
  ])('%s is refused, with its place', (hours) =>
    expect(lotWith({ hours })).rejects.toThrow(`row 2, lot A1, column hours: "${hours}"`),
  );

  test.each([
    ['Duration (min)', 90],
    ['duration_minutes', 90],
    ['DurationMins', 90],
    ['DURATIONMIN', 90],
    ['Burn-in Time [days]', 129600],
    ['BI time (s)', 2],
    ['Time in minutes', 90],
    ['Min hours', 5400],
    ['Hours (min)', 5400],
    ['Min. duration', 5400],
    ['BI_TIME_HR', 5400],
    ['Duration (hh:mm)', 5400],
    ['Time (h:m)', 5400],
  ])('90 under %s is %i minutes', async (name, minutes) =>
    expect((await lotWith({ [name]: '90' })).duration).toBe(minutes),
  );

  test('min beside max is the least time, and the most rounds down', async () => {
    expect(await lotsIn('lot,time min,time max\nA1,24,30.01')).toMatchObject([{ duration: 1440, maxDuration: 1800 }]);
  });

  test('units come from a row under the header, or from a column', async () => {
    expect(await lotsIn('lot,duration\n,min\nA1,90')).toMatchObject([{ duration: 90 }]);
    expect(await lotsIn('lot,duration,unit\nA1,90,MIN\nA2,2,d')).toMatchObject([{ duration: 90 }, { duration: 2880 }]);
  });
});

describe('dates', () => {
  const MARCH_14_18H = 12 * 1440 + 720;

  test.each([
    '2026-03-14 18:00',
    '2026-03-14T18:00:00',
    '2026-03-14T18:00:00.000Z',
    '2026-03-14 19:00:00 +01:00',
    '2026-03-14T13:00-0500',
    '2026-03-15 02:00 UTC+8',
    '2026-03-14 19:00 CET',
    '2026-03-14T19:00+01:00[Europe/Berlin]',
    '2026/3/14 18:00',
    '2026.03.14 18:00',
    '14/03/2026 18:00',
    '3/14/2026 6:00:00 PM',
    '3/14/26 6 pm',
    '3/14/2026, 6:00 p.m.',
    '14.03.2026 18:00 Uhr',
    '14.3.26 18.00',
    '14-03-2026 18:00',
    '14 Mar 2026 18:00',
    '14-MAR-26 06.00.00.000000 PM',
    '14MAR2026:18:00:00',
    'March 14th, 2026 at 6:00 PM',
    'Mar 14 2026 6:00PM',
    '14-Mar-2026 18:00',
    'Sat Mar 14 18:00:00 UTC 2026',
    'Sat, 14 Mar 2026 18:00:00 GMT',
    'Sat 3/14/2026 18:00',
    '14. März 2026 18:00',
    '14 mars 2026 18h00',
    '18:00 14/03/2026',
    '2026年3月14日 18:00',
    '2026年3月14日(土) 18時00分',
    '2026/3/14 下午 06:00:00',
    '2026. 3. 14. 오후 6:00',
    '115/03/14 18:00',
    '20260314 180000',
    '20260314180000',
    '202603141800',
    '20260314T180000Z',
    '46095.75',
    '1773511200',
    '1773511200000',
    '300',
    '300 h',
    '12d 12h',
  ])('%s', async (due) => expect((await lotWith({ due })).due).toBe(MARCH_14_18H));

  test.each([
    ['2026-03-14', 16920],
    ['20260314', 16920],
    ['3/14/2026 12:00 AM', 16920],
    ['2026-03-13 24:00', 16920],
    ['-5', -300],
    ['Now', 0],
    ['2026-03-01 06:00', -1440],
    ['2026-03-02 06:00:59', 0],
    ['-', undefined],
    ['NULL', undefined],
    ['00000000', undefined],
    ['31.12.9999', undefined],
  ])('due %s is %s', async (due, minutes) => expect((await lotWith({ due })).due).toBe(minutes));

  test('a release rounds up, and is 0 when past', async () => {
    expect(await lotsIn('lot,hours,ready\nA,1,2026-03-02 06:00:01\nB,1,2026-03-01\nC,1,')).toMatchObject([
      { release: 1 },
      { release: 0 },
      { release: 0 },
    ]);
  });

  test.each([
    'BI-12.1',
    'TBD',
    'May',
    'Lot 5',
    '14-Mar',
    '3/14',
    '08:00',
    '2026-02-30',
    '31/04/2026',
    '2026-13-01',
    '2026-03-14 25:00',
    '2026-03-14 18:00 CST',
    '1900-01-01',
    'WW12',
    '260314',
    '2026-03',
    '2026-03-14 or later',
  ])('%s is refused', (due) => expect(lotWith({ due })).rejects.toThrow(`column due: "${due}"`));

  test('one date settles the order for every column', async () => {
    expect(await lotsIn('lot,hours,ready,due\nA,1,03/04/2026 06:00,\nB,1,,04/13/2026')).toMatchObject([
      { release: 2880 },
      {},
    ]);
    expect(await lotsIn('lot,hours,ready,created\nA,1,03/04/2026 06:00,27/02/2026')).toMatchObject([
      { release: 46080 },
    ]);
    expect(await lotsIn('lot,hours,ready (DD/MM/YYYY)\nA,1,03/04/2026 06:00')).toMatchObject([{ release: 46080 }]);
    expect(await lotsIn('lot,hours,ready\nA,1,03/03/2026 06:00')).toMatchObject([{ release: 1440 }]);
  });

  test.each([['03/04/2026'], ['03-04-26'], ['13/04/2026', '04/13/2026'], ['26/03/14']])('%s asks', async (...dates) => {
    const rows = dates.map((date, at) => `A${at},1,${date}`).join('\n');
    await expect(read(`lot,hours,due\n${rows}`)).rejects.toThrow('mapping.dateOrder');
  });

  test('the given order holds, and a date against it is refused', async () => {
    const mapping = { dateOrder: 'mdy' } as const;
    expect((await lotWith({ ready: '03/04/2026 06:00' }, { mapping })).release).toBe(2880);
    await expect(lotWith({ ready: '13/04/2026' }, { mapping })).rejects.toThrow('read month first');
  });

  test('a time of day in a column of its own joins its date', async () => {
    for (const header of ['Due date,Due time', 'Due date,Time', 'GLTRP,GLUZP']) {
      expect(await lotsIn(`lot,hours,${header}\nA,1,2026-03-14,18:00`)).toMatchObject([{ due: MARCH_14_18H }]);
    }
    expect(await lotsIn('lot,hours,Start date,Start time\nA,1,2026-03-02,08:30')).toMatchObject([{ release: 150 }]);
  });

  test('hours are elapsed time across a clock change, and a time that is skipped or repeated is refused', async () => {
    const berlin = { start: '2026-03-28T20:00', timeZone: 'Europe/Berlin' };
    expect((await lotWith({ ready: '2026-03-29 09:00' }, berlin)).release).toBe(720);
    expect((await lotWith({ 'Ready (UTC)': '2026-03-29 07:00' }, berlin)).release).toBe(720);
    await expect(lotWith({ ready: '2026-03-29 02:30' }, berlin)).rejects.toThrow('skipped');
    await expect(lotWith({ ready: '2026-10-25 02:30' }, berlin)).rejects.toThrow('Add +02:00 or +01:00');
  });
});

describe('numbers', () => {
  test.each([
    '1200.5',
    '1,200.50',
    '1.200,50',
    '1 200,5',
    '1\u202f200,50\u00a0€',
    "CHF 1'200.50",
    '$1,200.50',
    'US$ 1200.5',
    'NT$1,200.5',
    '1200,5 EUR',
    '￥1,200.5',
    'RM1,200.50',
    '1200.5元',
  ])('%s', async (penalty) => expect((await lotWith({ penalty })).deferCost).toBe(1200.5));

  test.each([
    ['$1,200', 1200],
    ['1.200 €', 1200],
    ['1,20,000', 120000],
    ['30,-', 30],
    ['$ -', 0],
    ['0', 0],
    ['0,125', 0.125],
    ['', undefined],
    ['must run', undefined],
  ])('a penalty of "%s" is %s', async (penalty, cost) => expect((await lotWith({ penalty })).deferCost).toBe(cost));

  test.each(['-30', '(30)', '-', 'n/a', '1.2k', '1,2,3', '30%'])('a penalty of %s is refused', (penalty) =>
    expect(lotWith({ penalty })).rejects.toThrow(`column penalty: "${penalty}"`),
  );

  test('1,200 and 1.200 follow the rest of the list, or are asked about', async () => {
    expect(await lotsIn('lot;hours;penalty\nA;7,5;1.200')).toMatchObject([{ deferCost: 1200 }]);
    expect(await lotsIn('lot;hours;penalty\nA;7.5;1.200')).toMatchObject([{ deferCost: 1.2 }]);
    expect(await lotsIn('lot;hours;penalty\nA;8;1.200\nB;8;950')).toMatchObject([{ deferCost: 1200 }, {}]);
    expect(await lotsIn('lot,hours,penalty\nA,1.125,"1,200"')).toMatchObject([{ duration: 68, deferCost: 1200 }]);
    expect(await lotsIn('lot,hours,qty,penalty\nA,1.250,5,1\nB,2,5,1')).toMatchObject([{ duration: 75 }, {}]);
    await expect(read('lot;hours;penalty\nA;8;1.200')).rejects.toThrow('mapping.decimalMark');
  });

  test.each(['0', '2.5', '-1', 'two', ''])('"%s" boards are refused', (boards) =>
    expect(lotWith({ boards })).rejects.toThrow('column boards'),
  );

  test('rates are for an hour unless the header says', async () => {
    expect((await lotWith({ due: '5', 'Late rate': '6' })).lateRate).toBe(0.1);
    expect((await lotWith({ due: '5', 'Late fee per day': '144' })).lateRate).toBe(0.1);
  });
});
