import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIST_LIMITS } from '../../../core/exchange/limits.js';
import { bytesOf, encoded, formatted, lotsIn, read, workbook } from './support.js';

describe('encodings', () => {
  const WORDS = {
    'windows-1252': [
      '125°C',
      'Müller',
      'Größe 5µm',
      'Prüfung ÖL',
      'café €5',
      'Señal',
      'São João',
      'HTOL – 125 °C',
      'Lot-Ø5',
      'ÉTÉ',
    ],
    'windows-1250': ['Zkouška těsnosti', 'Próba Łódź'],
    'windows-1251': ['Партия-1', 'Высокая температура'],
    gbk: ['华芯-01', '高温老化', '125℃', '125°C', '测试', '苏州A线', '深圳', '批次甲', '动态'],
    big5: ['華芯-01', '高溫老化', '125℃', '測試', '新竹A線', '許功蓋', '動態'],
    shift_jis: ['高温試験', 'ロット-1', '125℃', 'ﾛｯﾄ-01', '表示ソ', '熊本', '標準'],
    'euc-kr': ['고온시험', '로트-1', '삼성'],
  };

  test.each(Object.entries(WORDS).flatMap(([encoding, words]) => words.map((word) => [word, encoding] as const)))(
    'the one word %s is told to be %s',
    async (recipe, encoding) => {
      expect(await lotsIn(encoded(`lot,hours,recipe\r\nA1,24,${recipe}\r\n`, encoding))).toMatchObject([{ recipe }]);
    },
  );

  test('a guess is owned up to, and can be overruled', async () => {
    const bytes = encoded('lot,hours\nè1,8', 'windows-1252');
    expect((await read(bytes)).warnings[0]).toContain('read as Western');
    expect(await lotsIn(bytes, { mapping: { encoding: 'windows-1250' } })).toMatchObject([{ id: 'č1' }]);
  });

  test.each([true, false])('UTF-16 of either byte order, marked: %s', async (isMarked) => {
    const little = Buffer.from(`${isMarked ? '\ufeff' : ''}lot\thours\r\n华芯\t8\r\n`, 'utf16le');
    for (const bytes of [little, Buffer.from(little).swap16()])
      expect(await lotsIn(bytes)).toMatchObject([{ id: '华芯' }]);
  });

  test('UTF-8 with a stray byte is refused, with its line', async () => {
    const bytes = Buffer.concat([Buffer.from('lot,hours\nÄÖÜ华,8\nB'), Buffer.of(0xe9), Buffer.from(',8')]);
    await expect(read(bytes)).rejects.toThrow('line 3');
  });
});

describe.each(['xlsx', 'biff8', 'xlml', 'xlsb', 'ods'] as const)('a workbook as %s', (type) => {
  test('keeps ids as shown, and reads times by their format', async () => {
    const rows = [
      ['Lot', 'Hours', 'Ready', 'Penalty'],
      [
        formatted(4471, '000000'),
        formatted(7, '[h]:mm'),
        formatted(46086, 'yyyy-mm-dd hh:mm'),
        formatted(1200.5, '"$"#,##0'),
      ],
      [formatted(4471.1, '0.00'), formatted(0.3125, 'h:mm'), formatted(46083 + 1 / 3, 'm/d/yy'), 1.125],
      [123456789012345, formatted(24, '0.0 "h"'), 5, ''],
      ['<&>', '1h 30m', '2026-03-02 07:00', 0],
    ];
    expect(await lotsIn(workbook({ Lots: rows }, type), { timeZone: 'Asia/Shanghai' })).toEqual([
      { id: '004471', duration: 10080, release: 3960, deferCost: 1200.5 },
      { id: '4471.10', duration: 450, release: 120, deferCost: 1.125 },
      { id: '123456789012345', duration: 1440, release: 300 },
      { id: '<&>', duration: 90, release: 60, deferCost: 0 },
    ]);
  });

  test('finds its list behind a cover, and fills cells that are merged down', async () => {
    const sheets = {
      Cover: [['Weekly report'], ['Lots', 2], ['Hours', 72]],
      Queue: [['Title'], [], ['Recipe', 'Lot', 'Hours'], ['125C', 'A1', 24], [null, 'A2', 48]],
    };
    const bytes = workbook(
      sheets,
      type,
      (book) => (book.Sheets.Queue!['!merges'] = [{ s: { r: 3, c: 0 }, e: { r: 4, c: 0 } }]),
    );
    expect(await lotsIn(bytes)).toMatchObject([
      { id: 'A1', recipe: '125C' },
      { id: 'A2', recipe: '125C' },
    ]);
  });

  test('asks which of two lists is meant', async () => {
    const bytes = workbook(
      {
        Mon: [
          ['Lot', 'Hours'],
          ['A1', 1],
        ],
        Tue: [
          ['Lot', 'Hours'],
          ['B1', 1],
        ],
      },
      type,
    );
    await expect(read(bytes)).rejects.toThrow('Set mapping.sheet to "Mon" or "Tue"');
    expect(await lotsIn(bytes, { mapping: { sheet: 'tue' } })).toMatchObject([{ id: 'B1' }]);
  });

  test('refuses an error cell, and a file cut short', async () => {
    // SheetJS writes no error into an ODS, so that one has it as text.
    const error = type === 'ods' ? '#N/A' : { t: 'e', v: 0x2a };
    const bytes = workbook(
      {
        Lots: [
          ['Lot', 'Hours', 'Recipe'],
          ['A1', 1, error],
        ],
      },
      type,
    );
    await expect(read(bytes)).rejects.toThrow(`column Recipe: "#N/A" is a spreadsheet's error`);
    await expect(read(bytes.subarray(0, bytes.length * 0.6))).rejects.toThrow('is damaged');
  });
});

describe('XLS', () => {
  const record = (type: number, ...body: number[]) => [type & 255, type >> 8, body.length, 0, ...body];
  const ascii = (text: string) => [...Buffer.from(text)];
  const bare = (version: number, ...records: number[][]) =>
    Uint8Array.from([...record(0x809, 0, version, 0x10, 0, 0, 0, 0, 0), ...records.flat(), ...record(0x0a)]);
  const cell = (type: number, row: number, column: number, ...body: number[]) =>
    record(type, row, 0, column, 0, 0, 0, ...body);

  test('of Excel 95 is read, and an older one is refused by name', async () => {
    const sheets = {
      Lots: [
        ['Lot', 'Hours'],
        ['007', 24],
      ],
    };
    expect(await lotsIn(workbook(sheets, 'biff5'))).toMatchObject([{ id: '007', duration: 1440 }]);
    await expect(read(workbook(sheets, 'biff2'))).rejects.toThrow('Excel 4 or before');
  });

  test('of bare records is read in its code page', async () => {
    const text = (row: number, column: number, bytes: number[]) => cell(0x204, row, column, bytes.length, 0, ...bytes);
    const cells = [
      text(0, 0, ascii('Lot')),
      text(0, 1, ascii('Hours')),
      text(1, 0, [...encoded('華芯', 'big5')]),
      text(1, 1, ascii('8')),
    ];
    expect(await lotsIn(bare(0, record(0x42, 0xb6, 3), ...cells))).toMatchObject([{ id: '華芯', duration: 480 }]);
  });

  test('has texts that go on in the next record, packed numbers, and results of formulas', async () => {
    const strings = [
      record(0xfc, 3, 0, 0, 0, 3, 0, 0, 0, 3, 0, 0, ...ascii('Lot'), 5, 0, 0, ...ascii('Ho')),
      record(0x3c, 1, ...Buffer.from('urs', 'utf16le'), 7, 0, 0, ...ascii('Penalty')),
    ];
    const header = [0, 1, 2].map((column) => cell(0xfd, 0, column, column, 0, 0, 0));
    const id = [cell(0x06, 1, 0, 0, 0, 0, 0, 0, 0, 255, 255), record(0x207, 2, 0, 0, ...ascii('A1'))];
    // 750 hundredths, and the top half of the double 1.5.
    const numbers = cell(0xbd, 1, 1, 0xbb, 0x0b, 0, 0, 0, 0, 0, 0, 0xf8, 0x3f, 2, 0);
    expect(await lotsIn(bare(6, ...strings, ...header, ...id, numbers))).toMatchObject([
      { id: 'A1', duration: 450, deferCost: 1.5 },
    ]);
  });
});

describe('XLSX', () => {
  const withSheet = (xml: string) =>
    zipSync(
      { ...unzipSync(workbook({ Lots: [['Lot', 'Hours', 'Penalty']] })), 'xl/worksheets/sheet1.xml': strToU8(xml) },
      { level: 0 },
    );
  const HEADER =
    '<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>1</x:v></x:c><x:c t="s"><x:v>2</x:v></x:c></x:row>';
  const withRow = (cells: string) =>
    withSheet(`<x:worksheet><x:sheetData>${HEADER}<x:row>${cells}</x:row></x:sheetData></x:worksheet>`);

  test('counts dates from 1904 where it says so, and passes over hidden sheets', async () => {
    const sheets = {
      Old: [
        ['Lot', 'Hours'],
        ['X', 1],
      ],
      Lots: [
        ['Lot', 'Hours', 'Ready'],
        ['A1', 1, formatted(44624, 'yyyy-mm-dd')],
      ],
    };
    const bytes = workbook(
      sheets,
      'xlsx',
      (book) => (book.Workbook = { WBProps: { date1904: true }, Sheets: [{ Hidden: 1 }, {}] }),
    );
    expect(await lotsIn(bytes)).toMatchObject([{ id: 'A1', release: 3960 }]);
  });

  test('joins rich text without its phonetic reading, and takes the result of a formula', async () => {
    const id =
      '<x:c t="inlineStr"><x:is><x:r><x:t>東</x:t></x:r><x:r><x:t>京</x:t></x:r><x:rPh><x:t>トウ</x:t></x:rPh></x:is></x:c>';
    expect(await lotsIn(withRow(`${id}<x:c><x:f>2*4</x:f><x:v>8</x:v></x:c>`))).toMatchObject([
      { id: '東京', duration: 480 },
    ]);
  });

  test('does not take a formula with no result for an empty penalty', () =>
    expect(read(withRow('<c><v>1</v></c><c><v>8</v></c><c><f>B2*5</f><v/></c>'))).rejects.toThrow(
      '"=B2*5" is not a number',
    ));

  test('reads days and hours as a length of time, and rows in any numbering', async () => {
    const days = workbook({
      L: [
        ['Lot', 'Hours'],
        ['A1', formatted(1.5, 'd "d" h:mm')],
      ],
    });
    expect(await lotsIn(days)).toMatchObject([{ duration: 2160 }]);
    const line = (text: string) => `<c t="str"><v>${text}</v></c></row>`;
    const column = withSheet(`<worksheet>${line('lot;hours')}<row r="999999999">${line('A1;x')}</worksheet>`);
    await expect(read(column)).rejects.toThrow('row 999999999, lot A1, column hours');
  });

  test('refuses a date that stands for hours', () =>
    expect(
      read(
        workbook({
          L: [
            ['Lot', 'Hours'],
            ['A1', formatted(46149, 'd-mmm')],
          ],
        }),
      ),
    ).rejects.toThrow('"7-May" is a date'));

  test('refuses one that unpacks too large, before unpacking it', async () => {
    const bytes = Buffer.from(withSheet('<worksheet/>'));
    const entry = bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 46;
    bytes.writeUInt32LE(LIST_LIMITS.unpackedBytes + 1, entry + 24);
    await expect(read(bytes)).rejects.toThrow('unpacks to more than 96 MB');
  });
});

describe('a web page', () => {
  test('has its tables read through layout, spans, entities and unclosed tags', async () => {
    const page = `<HTML><style>td{}</style><table><tr><td><b>Queue</b><table>
      <tr><th rowspan=2>Lot<th colspan=2>Burn-in<th rowspan=2>Recipe<tr><th>Hours<th>Max<br>hours
      <tr><td>007&nbsp;<td><font>24</font><td>30<td rowspan="2">125&deg;C<tr><td>A&amp;B<td>1<td></table></table>`;
    expect(await lotsIn(page)).toMatchObject([
      { id: '007', duration: 1440, maxDuration: 1800, recipe: '125°C' },
      { id: 'A&B', recipe: '125°C' },
    ]);
  });

  test('is decoded as it declares, also inside a web archive', async () => {
    const table = '<table><tr><td>Lot<td>Hours<tr><td>';
    expect(await lotsIn(encoded(`<meta charset="windows-1250">${table}č<td>1`, 'windows-1250'))).toMatchObject([
      { id: 'č' },
    ]);
    const archive = `MIME-Version: 1.0\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n${table}A=C3=\r\n=A9<td>1`;
    expect(await lotsIn(archive)).toMatchObject([{ id: 'Aé' }]);
  });
});

test.each([
  ['larger than 48 MB', () => new Uint8Array(LIST_LIMITS.bytes + 1)],
  ['more than 200,000', () => bytesOf(`lot,hours\n${'A1,1\n'.repeat(LIST_LIMITS.lots + 1)}`)],
  ['more than 1,000 columns', () => bytesOf('a,'.repeat(1001))],
  ['is a PDF', () => bytesOf('%PDF-1.7')],
  ['is JSON', () => bytesOf('{"lots": []}')],
  ['not text or a workbook', () => Uint8Array.from({ length: 256 }, (_, at) => (at * 7) % 256)],
  ['is an archive', () => zipSync({ 'lots.csv': bytesOf('lot') })],
])('a file is refused as: %s', (message, bytes) => expect(read(bytes())).rejects.toThrow(message));
