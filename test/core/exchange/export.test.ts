import { read as readWorkbook } from '@e965/xlsx';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exportPlan } from '../../../core/exchange/export/export-plan.js';
import { DEFAULT_EXPORT, type ExportSettings } from '../../../core/exchange/export/settings.js';
import { printout } from '../../../core/exchange/print/printout.js';
import { defaultPrint } from '../../../core/exchange/print/settings.js';
import { Format } from '../../../core/shop/common/format.js';
import type { Sheet, SheetBatch } from '../../../core/shop/release/sheet.js';

const at = (time: string) => Date.parse(`2026-10-25T${time}`);
const LOT = { boards: 2, recipe: '125°C', minutes: 60 };

/** A batch that loads and unloads at 02:30, on the night that the clocks go back. */
function batch(ids: string[], more: Partial<SheetBatch> = {}): SheetBatch {
  const [loadAt, endAt] = [at('02:30+02:00'), at('02:30+01:00')];
  const lots = ids.map((id) => ({ ...LOT, id, lot: id, testByAt: at('12:00+01:00'), lateMinutes: 0 }));
  const sizes = { slots: 2, capacity: 4, burnInMinutes: 60, changeoverMinutes: 0 };
  return {
    key: 'k',
    name: 'B1',
    oven: 'A',
    recipe: LOT.recipe,
    state: 'planned',
    ...sizes,
    loadAt,
    endAt,
    crewAt: endAt,
    lots,
    ...more,
  };
}

function report(batches: SheetBatch[], more: Partial<Sheet> = {}) {
  const cost = { total: 1, makespan: 1, deferral: 0, ovenTime: 0, changeover: 0, lateness: 0 };
  const sheet: Sheet = {
    ...{
      revision: 7,
      plantName: 'Fab',
      timeZone: 'Europe/Berlin',
      startAt: at('00:00+02:00'),
      finishAt: at('02:30+01:00'),
    },
    ...{ cost, lowerBound: 1, status: 'optimal', ovens: [{ id: 'A', slots: 4, downtime: [] }], batches },
    ...{ deferred: [{ ...LOT, id: 'D1', lot: 'D1' }], unplaced: [], offShift: [], ...more },
  };
  return { sheet, reasons: new Map([['D1', 'Running it adds ₹310, which is more.']]) };
}

const exported = (ids: string[], settings: Partial<ExportSettings> = {}) =>
  exportPlan(report([batch(ids)]), { ...DEFAULT_EXPORT, ...settings });

test('kept columns follow the others, as text and under names of their own', async () => {
  const one = batch(['K1']);
  const extra = { Customer: '=华芯', Batch: '007' };
  const kept = report([{ ...one, lots: [{ ...one.lots[0]!, extra }] }]);
  const file = (settings: Partial<ExportSettings>) =>
    exportPlan(kept, { ...DEFAULT_EXPORT, columns: ['lot'], ...settings });
  const text = async (settings: Partial<ExportSettings>) => Buffer.from(await file(settings)).toString();
  expect(await text({ encoding: 'windows-1252' })).toBe("lot,Customer,Batch (list)\r\nK1,'=??,007\r\nD1,,\r\n");
  expect(await text({ encoding: 'utf-8', keptColumns: undefined })).toBe('lot\r\nK1\r\nD1\r\n');
  expect(JSON.parse(await text({ format: 'json' })).lots[0].extra).toEqual(extra);
  expect(readWorkbook(await file({ format: 'xlsx' })).Sheets.Plan).toMatchObject({
    B2: { t: 's', v: '=华芯' },
    C2: { v: '007' },
  });
});

describe('CSV', () => {
  test('has its documented columns', async () => {
    expect(Buffer.from(await exported(['007'])).toString()).toBe(
      '\ufeffrevision,lot,status,oven,batch,recipe,slots,load,unload,latest_unload,test_by,due,late_minutes,burn_in_minutes,device,quantity,board_type,reason,parent_lot,step\r\n' +
        '7,007,planned,A,B1,125°C,2,2026-10-25T02:30:00+02:00,2026-10-25T02:30:00+01:00,,2026-10-25T12:00:00+01:00,,0,60,,,,,,\r\n' +
        '7,D1,deferred,,,125°C,2,,,,,,,60,,,,"Running it adds ₹310, which is more.",,\r\n',
    );
  });

  test('starts no cell with a formula, whichever separator a spreadsheet splits it by', async () => {
    const text = Buffer.from(
      await exported(['=1+1', '+1', '-1', '@SUM(1)', ' =1', 'a;=1', 'a,=1', 'a\t=1', '"=1', '＝1']),
    ).toString();
    for (const delimiter of [',', ';', '\t']) {
      const cells = [...Papa.parse<string[]>(text, { delimiter }).data.flat(), ...text.split(delimiter)];
      expect(cells.filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
    }
  });

  test.each([
    ['utf-16', 'utf-16le'],
    ['gbk', 'gbk'],
    ['big5', 'big5'],
    ['shift_jis', 'shift_jis'],
  ] as const)('can be in %s', async (encoding, label) => {
    const bytes = await exported(['高1'], { encoding, separator: 'tab', columns: ['oven', 'lot', 'reason'] });
    expect(new TextDecoder(label).decode(bytes)).toMatch(
      /^oven\tlot\treason\r\nA\t高1\t\r\n\tD1\tRunning it adds .310/,
    );
  });

  test('is refused in an encoding that would lose an id', () =>
    expect(exported(['华芯-01'], { encoding: 'windows-1252' })).rejects.toThrow('cannot hold the "华" of "华芯-01"'));

  test('has one row for a lot whose run was aborted and planned again', async () => {
    const bytes = await exportPlan(report([batch(['A', 'B'], { state: 'aborted' }), batch(['A'])]), {
      ...DEFAULT_EXPORT,
      columns: ['lot', 'status'],
    });
    expect(Buffer.from(bytes).toString().split('\r\n').slice(1, 3)).toEqual(['B,aborted', 'A,planned']);
  });
});

test('XLSX has text for ids, and real dates that show their offset', async () => {
  const { Plan } = readWorkbook(
    await exported(['007', '=1+1'], { format: 'xlsx', columns: ['lot', 'load', 'unload'] }),
  ).Sheets;
  expect([Plan!.A2, Plan!.A3]).toMatchObject([
    { t: 's', v: '007' },
    { t: 's', v: '=1+1' },
  ]);
  expect(Plan!.A3.f).toBeUndefined();
  expect([Plan!.B2, Plan!.C2]).toMatchObject([
    { t: 'n', w: '2026-10-25 02:30 +02:00' },
    { t: 'n', w: '2026-10-25 02:30 +01:00' },
  ]);
});

test('XLSX keeps text that looks like its own escapes, and comes out the same each time', async () => {
  const ids = ['LOT_x0041_1', '_x005F_', '_x0041_x0042_', 'A_x000d_', '_x41_', '_x0041\u0001'];
  const bytes = await exported(ids, { format: 'xlsx', columns: ['lot'] });
  // Unescaped here as ECMA-376 has it, since the library's reader is no witness for its writer.
  const texts = [...strFromU8(unzipSync(bytes)['xl/sharedStrings.xml']!).matchAll(/<t[^>]*>([^<]*)</g)].map(
    ([, text]) => text!.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))),
  );
  expect(texts).toEqual(expect.arrayContaining(ids));
  // The outbox takes a revision a second time only if its bytes are the same.
  vi.setSystemTime('2031-01-01');
  onTestFinished(() => void vi.useRealTimers());
  expect(await exported(ids, { format: 'xlsx', columns: ['lot'] })).toEqual(bytes);
});

test('JSON has the batches and the same rows', async () => {
  expect(JSON.parse(Buffer.from(await exported(['=1'], { format: 'json' })).toString())).toMatchObject({
    ...{ format: 'ovenbird-plan', version: 1, revision: 7, time_zone: 'Europe/Berlin' },
    batches: [{ batch: 'B1', lots: ['=1'], load: '2026-10-25T02:30:00+02:00' }],
    lots: [
      { lot: '=1', unload: '2026-10-25T02:30:00+01:00' },
      { lot: 'D1', status: 'deferred' },
    ],
  });
});

describe('the printout', () => {
  function printed(plan: ReturnType<typeof report>, shiftEnd = '06:00+01:00') {
    const shift = { name: 'Night', from: at('00:00+02:00'), to: at(shiftEnd) };
    const more = { format: new Format(plan.sheet), recipes: new Map(), shift, now: shift.from, isStale: false };
    return printout({ ...plan, ...more, lots: new Map(), hueOf: () => 0 }, defaultPrint('DE'));
  }

  test('shows markup as text wherever a name stands', () => {
    const name = `"'><script>`;
    const ovens = [{ id: name, slots: 4, downtime: [] }];
    const html = printed(report([batch([name], { oven: name, recipe: name, name })], { plantName: name, ovens }));
    expect(html).not.toContain('<script');
    expect(html).toContain('&#34;&#39;&#62;&#60;script&#62;');
  });

  test("lists the shift's work alone, and tells the repeated hour apart", () => {
    expect(printed(report([batch(['A'])]))).toMatch(
      /02:30 \(UTC\+02:00\).*>Load<.*02:30 \(UTC\+01:00\).*>Unload<.*Load sheet/s,
    );
    const early = printed(report([batch(['A'])]), '02:00+02:00');
    expect(early).toContain('Nothing is to be loaded');
    expect(early).not.toContain('Load sheet');
  });

  test('has a barcode for any id', () => {
    const html = printed(report([batch(['A1', '^FNC1', '华芯-01', '😀'.repeat(100), '华'.repeat(200)])]));
    expect(html.match(/class="barcode"/g)).toHaveLength(1 + 5);
  });
});
