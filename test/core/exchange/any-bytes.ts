import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { prepareImport } from '../../../core/exchange/preview/prepare-import.js';
import { previewPlantTable } from '../../../core/exchange/plant-table/preview-plant-table.js';
import { deviceSchema } from '../../../core/shop/plant/plant-schema.js';
import { emptyPlant } from '../../../core/shop/plant/plant.js';
import { InputError } from '../../../core/model/input-error.js';
import { parseProblem } from '../../../core/model/schema.js';
import { lotDataSchema } from '../../../core/shop/orders/lot-schema.js';
import { emptyWorkspace } from '../../../core/shop/workspace/workspace.js';
import { mappingSchema } from '../../../core/exchange/lot-list/mapping.js';
import { bytesOf, encoded, formatted, read, workbook } from './support.js';

const HEADER = ['Lot', 'Hours', 'Ready', 'Due', 'Penalty', 'Boards', 'Status', 'Priority', 'Recipe', 'Ovens'];
const ROWS = [
  HEADER,
  ['007', 24, '2026-03-02 08:00', '14/03/2026', '$1,200.50', 2, 'wait', 1, '125°C', 'A'],
  ['高温-2', '1h 30m', 5, '14 Mar 2026 6:00 PM', '', 1, 'hold', 3, '150C', ''],
];
const SHEET = [...ROWS, [formatted(7, '000'), formatted(1.5, '[h]:mm'), formatted(46086.5, 'yyyy-mm-dd'), '', 1, 1]];
const joined = (separator: string) => ROWS.map((row) => row.map((cell) => `"${cell}"`).join(separator)).join('\r\n');
const XLSX = workbook({ Cover: [['Report']], Lots: SHEET });

const PAGE = `<style>.k, #a b{display:none}@media print{i{display:none}}</style><table id=a><tr><td><table>${ROWS.map(
  (row) =>
    `<tr>${row.map((cell) => `<td><span class=k>0</span>${cell}<sup>1</sup><b><table><td>x</table></b>`).join('')}<td><input type=checkbox checked>`,
).join('')}</table></table>`;
const ARCHIVE = `MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Transfer-Encoding: quoted-printable\n\n${PAGE.replaceAll('=', '=3D')}\n--b\nContent-Transfer-Encoding: base64\n\nPHA+\n--b--`;

const SAMPLES = [
  bytesOf(PAGE),
  bytesOf(ARCHIVE),
  bytesOf(
    'Lot,Times (min),,Due (UTC+8),\n,Ramp,Burn-in,Date,Time\nK1,5,90,2026-03-14,1800\nK2,5,",2026-03-15,600\nYhteensä,10,180,,',
  ),
  bytesOf(joined(',')),
  encoded(joined(';'), 'gbk'),
  Buffer.from(`\ufeff${joined('\t')}`, 'utf16le'),
  bytesOf(ROWS.map((row) => row.map((cell) => String(cell || '-').padEnd(24)).join('')).join('\n')),
  bytesOf(
    `<table>${ROWS.map((row) => `<tr>${row.map((cell) => `<td rowspan=1 colspan=1>${cell}`).join('')}`).join('')}</table>`,
  ),
  XLSX,
  ...(['biff8', 'biff5', 'xlml'] as const).map((type) => workbook({ Lots: SHEET }, type)),
];

const PIECES = [
  ...',;\t|"\n\r =<>/&:.-+0\0',
  '99999999',
  '1e999',
  '\ufeff',
  '__proto__',
  'Total',
  'lot',
  '2026',
  'T',
  'h',
  ' PM',
  '年',
  '#N/A',
  'sep=',
  '(',
  '😀',
  ')',
  'UTC+8',
  'YYWW',
  'hh:mm',
  'constructor',
];
const piece = fc.oneof(
  fc.constantFrom(...PIECES).map(bytesOf),
  fc.uint8Array({ maxLength: 4 }),
  fc.constant(Uint8Array.of(255, 255, 255, 127)),
);

/** Overwrites, inserts, deletes and repeats. Overwriting keeps the offsets of a binary file, so it gets further. */
const damaged = (bytes: Uint8Array) =>
  fc
    .array(
      fc.tuple(
        fc.noBias(fc.nat(bytes.length)),
        piece,
        fc.constantFrom(-1, -1, -1, 0, 3, 400),
        fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 3000),
      ),
      { maxLength: 5 },
    )
    .map((edits) =>
      edits.reduce<Uint8Array>((content, [at, insert, removed, times]) => {
        const inserted = Buffer.concat(Array(times).fill(insert));
        return Buffer.concat([
          content.subarray(0, at),
          inserted,
          content.subarray(at + (removed < 0 ? inserted.length : removed)),
        ]);
      }, bytes),
    );

const damagedPart = fc
  .constantFrom(XLSX, ...(['xlsb', 'ods'] as const).map((type) => workbook({ Lots: SHEET }, type)))
  .chain((bytes) => {
    const parts = unzipSync(bytes);
    return fc
      .constantFrom(...Object.keys(parts).filter((name) => /^xl\/(?!theme)|^_rels|^(content|styles)\.xml/.test(name)))
      .chain((name) => damaged(parts[name]!).map((content) => zipSync({ ...parts, [name]: content }, { level: 0 })));
  });

const cell = fc.oneof(
  fc.constantFrom(...ROWS.flat().map(String)),
  fc
    .array(fc.oneof(fc.constantFrom(...PIECES), fc.nat(3000).map(String)), { maxLength: 7 })
    .map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const oddTable = fc
  .tuple(
    fc.shuffledSubarray(
      [...HEADER.slice(2), 'Device', 'Qty', 'Max hours', 'Due time', 'Late rate', 'Hot', 'Note', 'Unit'],
      { maxLength: 3 },
    ),
    fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 }),
  )
  .map(([names, rows]) =>
    bytesOf(
      [['Lot', 'Hours', ...names], ...rows.map((row, at) => [`L${at}`, '8', ...row])]
        .map((row) => row.join('\t'))
        .join('\n'),
    ),
  );

const QUALIFIERS = [
  '',
  'min',
  'x1000',
  'k',
  'WW',
  'DD.MM',
  'YYDDD',
  'MMDDYYHHMM',
  'd:hh',
  'h.mm',
  '0.0 h',
  '1/10',
  'UTC-14',
  'Taipei',
];
const oddHeader = fc
  .array(
    fc.tuple(
      fc.constantFrom(...HEADER.slice(1), 'Time', 'Max', 'Unit', 'Due time', 'Loaded', 'Oven', 'Time zone'),
      fc.oneof(fc.constantFrom(...QUALIFIERS), cell),
      fc.oneof(fc.nat(400_000).map(String), cell),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((columns) => {
    const names = columns.map(([name, aside]) => `${name} (${aside})`);
    return bytesOf(`Lot\tBI hours\t${names.join('\t')}\nK1\t8\t${columns.map(([, , value]) => value).join('\t')}`);
  });

export const anyFile = fc.oneof(
  { arbitrary: oddHeader, weight: 4 },
  fc.uint8Array({ maxLength: 300 }),
  ...SAMPLES.map(damaged),
  { arbitrary: damagedPart, weight: 6 },
  { arbitrary: oddTable, weight: 5 },
);

const AS_DEVICES = { columns: [{ name: 'Lot', field: 'id' as const }] };
const CHOICES = { mapping: {}, corrections: { cells: [], skippedRows: [] }, devices: [], startsAfresh: false };

/** Reads the bytes as the command line and as the app would. Throws unless each gives valid lots or a clear error. */
export async function readsCleanly(bytes: Uint8Array): Promise<'lots' | 'refusal'> {
  const refusal = (error: unknown) => {
    if (!(error instanceof InputError) || !error.message.startsWith('list') || error.message.length > 20_000)
      throw error;
  };
  const request = {
    file: { name: 'list', bytes },
    choices: CHOICES,
    remembered: [],
    now: Date.UTC(2026, 2, 2),
  };
  const prepared = await prepareImport({ ...request, workspace: emptyWorkspace('Europe/Berlin') }).catch(refusal);
  for (const { listed: data } of prepared?.lotImport.put ?? []) lotDataSchema.parse(data);
  if (prepared) mappingSchema.parse(prepared.preview.mapping);
  const devices = await previewPlantTable({
    file: { name: 'list', bytes },
    table: 'devices',
    choices: { ...CHOICES, mapping: AS_DEVICES },
    plant: emptyPlant('UTC'),
  }).catch(refusal);
  if (devices?.issueCount === 0) for (const device of devices.put) deviceSchema.parse(device);
  const list = await read(bytes, { fileName: 'list', timeZone: 'Europe/Berlin' }).catch(refusal);
  if (list)
    parseProblem({ lots: list.lots.map(({ ovens: _ovens, ...lot }) => lot), ovens: [{ id: 'A', capacity: 1 }] });
  return list ? 'lots' : 'refusal';
}
