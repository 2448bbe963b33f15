import { unzipSync, zipSync } from 'fflate';
import { LIST_LIMITS } from '../../core/exchange/limits.js';
import { workbook } from '../core/exchange/support.js';

const { bytes, cells, lots, unpackedBytes } = LIST_LIMITS;

/** `start`, and then `piece` again and again up to `size` bytes. */
const filled = (start: string, piece: string, size = bytes) =>
  Buffer.concat([Buffer.from(start), Buffer.alloc(size - 1000, piece)]);

const rows = (count: number, row: (at: number) => string) =>
  Buffer.concat(Array.from({ length: count }, (_, at) => Buffer.from(row(at))));

const xlsxWith = (path: string, content: Uint8Array) =>
  zipSync({ ...unzipSync(workbook({ L: [['Lot', 'Hours']] })), [path]: content }, { level: 1 });

const sheet = (body: Uint8Array) =>
  xlsxWith(
    'xl/worksheets/sheet1.xml',
    Buffer.concat([
      Buffer.from('<worksheet><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>'),
      body,
      Buffer.from('</worksheet>'),
    ]),
  );

/** An XLS of rows of 256 numbers, packed six bytes to a cell. */
function packedXls(rowCount: number) {
  const record = (type: number, body: Buffer) =>
    Buffer.concat([Buffer.from(Uint16Array.of(type, body.length).buffer), body]);
  const row = (at: number) =>
    record(
      0xbd,
      Buffer.concat([
        Buffer.from(Uint16Array.of(at, 0).buffer),
        Buffer.alloc(256 * 6, Uint8Array.of(0, 0, 6, 0, 0, 0)),
        Buffer.of(255, 0),
      ]),
    );
  const begin = record(0x809, Buffer.from(Uint16Array.of(0x600, 0x10, 0, 0, 0, 0, 0, 0).buffer));
  return Buffer.concat([begin, ...Array.from({ length: rowCount }, (_, at) => row(at)), record(0x0a, Buffer.alloc(0))]);
}

/** An XLSB of rows of numbers, ten bytes to a cell. */
function packedXlsb(rowCount: number, width: number) {
  const row = (at: number) =>
    Buffer.concat([
      Buffer.of(0, 25),
      Buffer.from(Uint32Array.of(at).buffer),
      Buffer.alloc(21),
      Buffer.alloc(width * 10, Uint8Array.of(13, 8, 0, 0, 0, 0, 0, 0, 0xf8, 0x3f)),
    ]);
  const first = Buffer.of(2, 12, 0, 0, 0, 0, 0, 0, 0, 0, 6, 0, 0, 0);
  const body = Array.from({ length: rowCount }, (_, at) =>
    Buffer.concat([row(at).subarray(0, 27), first, row(at).subarray(37)]),
  );
  const part = Buffer.concat([Buffer.of(0x81, 1, 0), ...body, Buffer.of(0x82, 1, 0)]);
  return zipSync({ ...unzipSync(workbook({ L: [['Lot']] }, 'xlsb')), 'xl/worksheets/sheet1.bin': part }, { level: 1 });
}

const ods = (body: Uint8Array) =>
  zipSync(
    {
      'content.xml': Buffer.concat([
        Buffer.from('<office:document-content><office:spreadsheet><table:table table:name="L">'),
        body,
        Buffer.from('</table:table></office:spreadsheet></office:document-content>'),
      ]),
    },
    { level: 1 },
  );
const odsCell = (value: number, more = '') =>
  `<table:table-cell office:value-type="float" office:value="${value}"${more}><text:p>华${value}</text:p></table:table-cell>`;

const MORE = cells / lots - 5;

/** Files at the reader's limits, and files shaped to use the most time or memory for their size. */
export const LARGE_FILES: Record<string, () => Uint8Array> = {
  'the largest CSV': () =>
    Buffer.concat([
      Buffer.from(`lot,hours,due,note${',x'.repeat(MORE)}\r\n`),
      rows(lots, (at) => `批${at},24,2026-03-14 18:00,${at}${`,${at + 1e10}`.repeat(MORE)}\r\n`),
    ]),
  'the largest XLSX': () =>
    sheet(rows(lots, (at) => `<row>${`<c><v>${at % 1000}.${at}1</v></c>`.repeat(MORE + 2)}</row>`)),
  'the densest XLS': () => packedXls(cells / 256),
  'the densest XLSB': () => packedXlsb(lots, cells / lots),
  'the largest ODS': () => ods(rows(lots, (at) => `<table:table-row>${odsCell(at).repeat(4)}</table:table-row>`)),
  'an ODS of repeats': () =>
    ods(
      Buffer.from(
        `<table:table-row table:number-rows-repeated="${lots}">${odsCell(1, ` table:number-columns-repeated="${cells / lots}"`)}</table:table-row>`,
      ),
    ),
  'labels alone': () =>
    Buffer.concat([
      Buffer.from('lot,hours,boards\n'),
      rows(lots, (at) => `${at % 2 ? 'K' : 'Sum of '}${at},${at % 7},1\n`),
    ]),
  'aligned lines': () =>
    Buffer.concat([
      Buffer.from('Lot       Hours  Ready  Due\n'),
      rows(lots, (at) => `${`K${at}`.padEnd(10)}24            5\n`),
    ]),
  'tables in tables': () => filled('<table>', '<tr><td>a<table>'),
  'tables in a cell': () => filled('<table><tr><td>', '<table><tr><td>a<td>b</table>'),
  'style sheets': () => filled('<table><tr><td>a</table><style>', '.a .b,/*{display:none}'),
  'an archive of parts': () =>
    filled('MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n', '--b\n\n<table><td>a\n'),
  'an archive of escapes': () =>
    filled('MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<table>', '=3C'),
  'bad cells alone': () => filled('lot,hours,due,boards\n', 'A,x,x,x\n', lots * 8),
  'line ends alone': () => filled('lot,hours', '\r\n'),
  'separators alone': () => filled('lot,hours\n', ','),
  'empty rows of separators': () => filled('lot,hours\n', ',\n'),
  'quotes alone': () => filled('lot,hours\n', '"'),
  'a cell of quotes': () => filled('lot,hours\n', '"', 2 * cells),
  'open quotes': () => filled('lot,hours\n', '"a" \n'),
  'one cell of spaces': () => filled('lot,hours\nA', '\u00a0a'),
  'long cells of digits': () =>
    filled('lot,hours,due,penalty,status\n', `${Array(5).fill('1,'.repeat(9000).replaceAll(',', '.')).join()}\n`),
  'a code page throughout': () =>
    Buffer.concat([Buffer.from('lot,hours\n'), Buffer.alloc(bytes - 100, Uint8Array.of(0xe9, 0x61))]),
  'tags that never close': () => filled('<table><tr><td>', '<b>'),
  'cells that span': () => filled('<table>', '<tr><td colspan=9999 rowspan=99999>'),
  'rows that skip': () => filled('<Workbook ><Worksheet>', '<Row><Cell Index="1000"/></Row>'),
  'an XLSX of far columns': () => sheet(filled('', '<row><c r="ALK1"><v>1</v></c></row>', unpackedBytes / 2)),
  'an XLSX of empty formulas': () => sheet(filled('', '<row><c t="str"><f/></c></row>', unpackedBytes - 100_000)),
  'an XLSX of merges': () => sheet(filled('', '<mergeCell ref="A1:A9"/>', unpackedBytes - 100_000)),
  'an XLSX of texts': () =>
    xlsxWith('xl/sharedStrings.xml', filled('', '<si><t>华a&amp;</t></si>', unpackedBytes - 100_000)),
  'an XLSX that unpacks too large': () => sheet(filled('', ' ', 2 * unpackedBytes)),
};
