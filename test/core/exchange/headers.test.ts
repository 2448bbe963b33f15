import { describe, expect, test } from 'vitest';
import { formatted, lotsIn, plantFile, read, readingOf, workbook } from './support.js';

const one = async (header: string, row: string, options = {}) => (await lotsIn(`${header}\n${row}`, options))[0];
const MARCH_14 = 16920;

describe('a qualifier in a header is honoured', () => {
  test.each([
    ['Durée (j)', '3', 4320],
    ['Durée en jours', '3', 4320],
    ['Durée/j', '3', 4320],
    ['Dauer in Tagen', '3', 4320],
    ['Dauer [Tag(e)]', '3', 4320],
    ['Duración (días)', '3', 4320],
    ['Duration day(s)', '3', 4320],
    ['Duration (hour(s))', '3', 180],
    ['Hour(s)', '3', 180],
    ['Duration (minute(s))', '30', 30],
    ['Duration(s)', '3600', 60],
    ["Duration (')", '30', 30],
    ['Duration, min', '30', 30],
    ['Duration (calendar days)', '3', 4320],
    ['Duration (0.1 h)', '240', 1440],
    ['Duration (1/100 h)', '2400', 1440],
    ['Duration (mm:ss)', '90:30', 91],
    ['Duration (dd:hh:mm)', '1:12:30', 2190],
    ['Duration (d:hh)', '2:06', 3240],
    ['Duration (h.mm)', '1.30', 90],
    ['Duration (HHMM)', '0130', 90],
    ['Duration (hh:mm)', '36:30', 2190],
    ['Hours (min)', '3', 180],
    ['Hours (planned)', '3', 180],
    ['Hours (@125°C)', '3', 180],
    ['Processing time (p_j)', '3', 180],
    ['Hours¹', '3', 180],
    ['老化时间（天）', '3', 4320],
    ['老化时间(单位:分钟)', '30', 30],
    ['老化天数', '3', 4320],
    ['バーンイン時間(分)', '30', 30],
    ['老化时间 (Burn-in minutes)', '30', 30],
    ['Min time (min)', '30', 30],
    ['Minimum burn-in (days)', '3', 4320],
  ])('%s: %s is %i minutes', async (name, cell, duration) =>
    expect(await one(`Lot\t${name}`, `K1\t${cell}`)).toMatchObject({ duration }),
  );

  test.each([
    ['Due (UTC+8)', '2026-03-14 08:00', 0],
    ['Due UTC-5', '2026-03-13 19:00', 0],
    ['Due (GMT+05:30)', '2026-03-14 05:30', 0],
    ['Due (+0800)', '2026-03-14 08:00', 0],
    ['Due JST', '2026-03-14 09:00', 0],
    ['Due (Asia/Taipei)', '2026-03-14 08:00', 0],
    ['Due (Singapore time)', '2026-03-14 08:00', 0],
    ['交期(北京时间)', '2026-03-14 08:00', 0],
    ['Due (UTC+8)', '2026-03-14', -480],
    ['Due (UTC+8)', '2026-03-14 00:00Z', 0],
    ['Due (local time)', '2026-03-14', 0],
    ['Due (DD/MM/YYYY hh:mm, UTC+1)', '14/03/2026 01:00', 0],
    ['Due (DDMMYY)', '140326', 0],
    ['Due (MMDDYY)', '31426', 0],
    ['DUE_YYMMDD', '260314', 0],
    ['Due (MMDDYYYY)', '03142026', 0],
    ['Due (YYMMDDHHMM)', '2603140100', 60],
    ['Due (YYDDD)', '26073', 0],
    ['Due (YY/MM/DD)', '26/03/14', 0],
    ['Due (YY-MMM-DD)', '26-Mar-14', 0],
    ['Termin (TT.MM.JJ)', '14.03.26', 0],
    ['Échéance (JJ/MM/AAAA)', '14/03/2026', 0],
    ['Due (yyyy-MM-ddTHH:mm:ssZ)', '2026-03-14T00:00:00Z', 0],
    ['Due date (d_j)', '282', 0],
    ['Due (days)', '11.75', 0],
    ['Due date Taipei time', '2026-03-14 08:00', 0],
    ['Due\tTime zone', '2026-03-14 08:00\tUTC+8', 0],
    ['Customer due date', '2026-03-14', 0],
  ])('%s: %s', async (name, cell, more) =>
    expect(await one(`Lot\tHours\t${name}`, `K1\t8\t${cell}`)).toMatchObject({ due: MARCH_14 + more }),
  );

  test.each([
    ['Penalty ($K)', 1500],
    ['Penalty (kEUR)', 1500],
    ['Penalty k$', 1500],
    ["Penalty ('000)", 1500],
    ['Penalty (USD x1,000)', 1500],
    ['Penalty (in thousands)', 1500],
    ['Strafe (T€)', 1500],
    ['罚款(万元)', 15_000],
    ['Penalty ($M)', 1_500_000],
    ['Penalty in kNTD', 1500],
    ['Penalty (TWD)', 1.5],
    ['Penalty (USD per lot)', 1.5],
  ])('1.5 under %s is %d', async (name, deferCost) =>
    expect(await one(`Lot\tHours\t${name}`, 'K1\t8\t1.5')).toMatchObject({ deferCost }),
  );

  test('thousands of pieces, and a pattern for each column', async () => {
    const plant = plantFile({ devices: [{ id: 'P', hours: 8, socketsPerBoard: 100 }] });
    expect(await one('Lot,Device,Qty (Kpcs)', 'K1,P,1.2', { plant })).toMatchObject({ size: 12 });
    expect(await one('Lot,Device,Qty,UOM', 'K1,P,1.2,KPCS', { plant })).toMatchObject({ size: 12 });
    expect(await one('Lot,Hours,Ready (DD/MM/YYYY),Due (MM/DD/YYYY)', 'K1,8,04/03/2026,04/03/2026')).toMatchObject({
      release: 2520,
      due: 45_720,
    });
  });

  test('so is one in a title or a footer', async () => {
    expect(await lotsIn('All times in minutes\nLot,Duration\nK1,90')).toMatchObject([{ duration: 90 }]);
    expect(await lotsIn('Lot,Hours,Due\nK1,8,2026-03-14 08:00\nTime zone: UTC+8')).toMatchObject([{ due: MARCH_14 }]);
    expect(await lotsIn('Refreshed every 5 minutes\nLot,Duration\nK1,90')).toMatchObject([{ duration: 5400 }]);
  });
});

describe.each(['xlsx', 'biff8', 'xlml', 'xlsb'] as const)("a cell's format in %s", (type) => {
  const lotOf = async (name: string, value: number, format: string) => {
    const hours = name === 'Duration' ? [] : ['Hours'];
    const rows = [
      ['Lot', name, ...hours],
      ['K1', formatted(value, format), ...hours.map(() => 8)],
    ];
    return (await lotsIn(workbook({ L: rows }, type)))[0];
  };

  test.each([
    ['Duration', 45, '0" min"', { duration: 45 }],
    ['Duration', 1.5, '0\\ "days"', { duration: 2160 }],
    ['Duration', 45, 'General"分"', { duration: 45 }],
    ['Duration', 130, '00\\:00', { duration: 90 }],
    ['Due', 2, '0" d"', { due: 2880 }],
    ['Due', 20260314, '0000\\-00\\-00', { due: MARCH_14 }],
    ['Due', 46095.375, 'yyyy-mm-dd hh:mm "JST"', { due: MARCH_14 }],
    ['Penalty', 1.5, '0.0"k"', { deferCost: 1500 }],
    ['Penalty ($K)', 1500, '0.0,', { deferCost: 1500 }],
    ['Penalty', 1500, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)', { deferCost: 1500 }],
    ['Penalty', 1500, '#,##0.00\\ [$€-407]', { deferCost: 1500 }],
    ['Boards', 3, '0" boards"', { size: 3 }],
  ])('%s: %d as %s', async (name, value, format, lot) => expect(await lotOf(name, value, format)).toMatchObject(lot));

  test.each([
    ['Duration', '0" shifts"'],
    ['Duration', '0%'],
    ['Due', '"WW"0'],
    ['Boards', '0" trays"'],
  ])('%s as %s is refused', (name, format) => expect(lotOf(name, 3, format)).rejects.toThrow(`column ${name}`));
});

describe('what is not understood is asked', () => {
  test.each([
    ['Duration (shifts)', '3'],
    ['Duration (working days)', '3'],
    ['Duration shifts', '3'],
    ['Duration 班次', '3'],
    ['Hours (x10)', '3'],
    ['Hours/10', '3'],
    ['Hours\t交期(周)', '8\t11'],
    ['Hours\tDue\tTime zone', '8\t2026-03-14 08:00\tCST'],
    ['Hours (remaining)', '3'],
    ['Hours\tDue (CST)', '8\t2026-03-14 08:00'],
    ['Hours\tDue (HQ time)', '8\t2026-03-14 08:00'],
    ['Hours\tDue (WW)', '8\t11'],
    ['Hours\tDue week', '8\t11'],
    ['Hours\tTermin KW', '8\t11'],
    ['Hours\tDue (YYWW)', '8\t2611'],
    ['Hours\tDue', '8\t2611'],
    ['Hours\tDue (MM/DD)', '8\t3/14'],
    ['Hours\tDue date', '8\t14.03'],
    ['Hours\tPenalty (per unit)', '8\t3'],
    ['Hours\tPenalty per day', '8\t3'],
    ['Hours\tPenalty (%)', '8\t3'],
    ['Hours\tQty (wafers)', '8\t3'],
    ['Hours\tMinutes', '1\t30'],
    ['Days\tHours', '1\t12'],
    ['Duration (days)\tMax time', '2\t500'],
    ['Hours\tUnit', '90\tMIN'],
    ['Duration\tSetup\tUnit', '90\t10\tMIN'],
    ['Hours\tBoards\tMax', '8\t2\t9'],
  ])('%s', async (names, cells) => {
    const { questions } = await readingOf(`Lot\t${names}\nK1\t${cells}`);
    expect(questions).toMatchObject([{ setting: 'columns', column: expect.any(String) }]);
  });

  test.each([
    ['Due (WW)', '11', {}, MARCH_14 + 1440],
    ['Due (WW)', 'WW11.6', {}, MARCH_14],
    ['Due (DD.MM)', '14.03', {}, MARCH_14],
    ['Due', '2611', { written: 'YYWW' }, MARCH_14 + 1440],
    ['Due', '2611', { unit: 'minutes' }, 2611],
    ['Due (CST)', '2026-03-14 08:00', { written: 'UTC+8' }, MARCH_14],
  ])('and the answer for %s reads %s', async (name, cell, how, due) => {
    const mapping = { columns: [{ name, field: 'due', ...how }] };
    expect(await one(`Lot\tHours\t${name}`, `K1\t8\t${cell}`, { mapping })).toMatchObject({ due });
  });

  test('and the answer for shifts gives their length', async () => {
    const mapping = { columns: [{ name: 'Duration (shifts)', field: 'duration', written: '8h' }] };
    expect(await one('Lot,Duration (shifts)', 'K1,3', { mapping })).toMatchObject({ duration: 1440 });
  });

  test('also tomorrow, where the column is empty today', async () => {
    const { mapping } = await readingOf('Lot,Hours,Due (WW),QA hold\nK1,8,,');
    const { questions, lots } = await readingOf('Lot,Hours,Due (WW),QA hold\nK1,8,11,Y', { remembered: [mapping] });
    expect([questions.length, lots[0]!.state]).toEqual([1, 'held']);
  });

  test('and stays open in the mapping until it is answered', async () => {
    const list = 'Lot,Hours,Due (WW)\nK1,8,11';
    const { mapping } = await readingOf(list);
    expect((await readingOf(list, { mapping })).questions).toHaveLength(1);
  });
});

describe('a vague name', () => {
  const plant = plantFile({ devices: [{ id: 'P', hours: 12, recipe: 'R1', socketsPerBoard: 50 }] });

  test.each([
    ['Created,Time', '2026-03-01,07:45'],
    ['Time,Date', '07:45,2026-03-01'],
    ['Datum,Zeit', '01.03.2026,0745'],
    ['Test time (s)', '2.8'],
    ['Test time', '2.8'],
    ['Time (s)', '40'],
    ['Process time (s)', '4'],
    ['Date in,Time in', '2026-03-01,07:45'],
    ['Vdd,Min,Max', '3.3,3,3.6'],
    ['Queue hours', '40'],
    ['BI end time', '08:30'],
    ['BI yield (%)', '99'],
    ['Days in queue', '4'],
    ['Time', '12'],
  ])('such as %s leaves the device table alone', async (names, cells) =>
    expect(await one(`Lot,Device,${names}`, `K1,P,${cells}`, { plant })).toMatchObject({ duration: 720 }),
  );

  test.each([
    ['Time', '07:45'],
    ['Days', '4'],
    ['Spec hours', '40'],
    ['Burn-in', '1'],
    ['Program', 'FT2'],
    ['Size', '200'],
  ])('such as %s is asked about', (name, cell) =>
    expect(one(`Lot,Device,${name}`, `K1,P,${cell}`, { plant })).rejects.toThrow('override the device table'),
  );

  test.each([
    ['Time', '30', { duration: 1800 }],
    ['Due date,Time', '2026-03-14,30', { duration: 1800, due: MARCH_14 }],
    ['BI hours,Ramp time,UOM', '30,15,min', { duration: 1800 }],
    ['Duration,Unit,Setup,Unit', '2,d,15,min', { duration: 2880 }],
    ['Duration,Unit,Max duration,Unit', '2,d,50,h', { duration: 2880, maxDuration: 3000 }],
    ['Min time,Max time,Unit', '90,100,min', { duration: 90, maxDuration: 100 }],
    ['Duration (min),Max', '90,100', { duration: 90, maxDuration: 100 }],
    ['Duration (days),Max time', '2,3', { duration: 2880, maxDuration: 4320 }],
    ['Duration (days),Max time', '2,60', { duration: 2880, maxDuration: 3600 }],
    ['Duration (min),Duration (max)', '24,30', { duration: 1440, maxDuration: 1800 }],
    ['Hours,Burn-in hours', '3,24', { duration: 1440 }],
    ['Chamber hours', '30', { duration: 1800 }],
    ['Hours in oven', '30', { duration: 1800 }],
    ['Hours,Max allowed hours', '30,40', { maxDuration: 2400 }],
  ])('among %s is read by its neighbours', async (names, cells, lot) =>
    expect(await one(`Lot,${names}`, `K1,${cells}`)).toMatchObject(lot),
  );

  test.each(['Temp,Max', 'Vdd min,Max'])('%s is no most time', async (names) =>
    expect(await one(`Lot,Hours,${names}`, 'K1,8,120,130')).not.toHaveProperty('maxDuration'),
  );

  test.each(['Setup hours', 'Hours on hold', 'Test time (s)'])('%s alone gives no burn-in time', (name) =>
    expect(one(`Lot,${name}`, 'K1,3')).rejects.toThrow(name),
  );

  test('a new name is owned up to', async () =>
    expect((await read('Lot,Chamber hours\nK1,30')).warnings).toEqual([
      'The column Chamber hours is taken to be Burn-in time.',
    ]));
});

describe('a header of several rows', () => {
  test.each([
    ['groups', 'Lot,Times (minutes),,Due,\n,Ramp,Burn-in,Date,Time\nK1,15,90,2026-03-14,00:00'],
    ['groups over a whole row', ',Minutes,,\nLot,Ramp,Burn-in,Due\nK1,15,90,2026-03-14'],
    ['a temperature', 'Lot,Minutes,Due,Case temperature,\n,,,Min,Max\nK1,90,2026-03-14,120,130'],
    ['set-up in hours', 'Lot,Setup,Burn-in,Due\n,Hours,Minutes,\nK1,1,90,2026-03-14'],
    ['wrapped names', 'Lot,Burn-in,Due\nnumber,time (min),date\nK1,90,2026-03-14'],
    ['wrapped names and units', 'Lot,Burn-in,Due\nID,time,date\n,min,YYMMDD\nK1,90,260314'],
    ['a second language', 'Lot,Duration,Due date\n批号,时长(分钟),交期\nK1,90,2026-03-14'],
    ['a first language', 'ロット番号,処理時間(分),納期\nLot No,Duration,Due\nK1,90,2026-03-14'],
    ['an unknown language', 'Lot,Minutes,Due\nSố lô,Số phút,Hạn giao\nK1,90,2026-03-14'],
    ['an unknown language first', 'Erä,Kesto,Määräpäivä\nLot,Minutes,Due\nK1,90,2026-03-14'],
    ['a zone below', 'Lot,Duration,Due\n,(min),(UTC+8)\nK1,90,2026-03-14 08:00'],
    ['a title of two cells', 'Queue report,Line B\nLot,Minutes,Due\nK1,90,2026-03-14'],
    ['pages', 'Lot,Minutes,Due\n批号,分钟,交期\nK1,90,2026-03-14\nLot,Minutes,Due\n批号,分钟,交期'],
    ['spaces', 'Lot   Burn-in    Due\n      (min)      date\nK1    90         2026-03-14'],
  ])('with %s', async (_, text) =>
    expect(await lotsIn(text)).toEqual([{ id: 'K1', duration: 90, release: 0, due: MARCH_14 }]),
  );

  test('has its least and most under one name', async () =>
    expect(await lotsIn('Lot,Burn-in time (min),\n,Min,Max\nK1,90,100')).toMatchObject([
      { duration: 90, maxDuration: 100 },
    ]));

  test.each([
    ['Lot,Duration\n,shifts\nK1,3', 'shifts'],
    ['Lot,Times (shifts),\n,Ramp,Burn-in\nK1,1,3', 'shifts'],
    ['Lot,Hours\nSPARE,TBD\nK1,3', 'lot SPARE'],
  ])('swallows nothing of %j', (text, message) => expect(read(text)).rejects.toThrow(message));

  test('is found by the names that an earlier mapping has for it', async () => {
    const columns = [{ name: 'Max', field: 'maxDuration' } as const];
    expect(await lotsIn('Lot,Hours,Window,\n,,Min,Max\nK1,8,8,9', { mapping: { columns } })).toMatchObject([
      { maxDuration: 540 },
    ]);
  });
});
