import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { encoded, formatted, lotsIn, read, workbook } from './support.js';

describe('a cell of a web page is what a person sees in it', () => {
  const STYLE = '<style>.k{display:none} .grid td em{visibility:hidden} @media print{.p{display:none}}</style>';
  const page = (hours: string, hold = '') =>
    `<html>${STYLE}<table class=grid><tr><th>Lot<th>Hours<th>Hold<th>Boards<tr><td>K1<td>${hours}<td>${hold}<td>2</table>`;

  test.each([
    '<span style="DISPLAY: none">016</span>16',
    '<span hidden><span>0</span>16</span>16',
    '<span class="x k">016</span><span class=p>16</span>',
    '<em>016</em>16',
    '<span class="sr-only">Hours 1</span>16',
    '16<span style="font-size:0">9',
    '16<sup><a href="#n">1</a></sup>',
    '<del>48</del> 16',
    '<input type=hidden value=9><input value=16>',
    '<select><option>8<option selected>16<option>48</select>',
    '<table><tr><td>16<td>h</table>',
    '16<!-- 9 --><script>9</script><img src=warn.png alt=9>',
    '16</td><td style="display:none">9',
  ])('%s', async (hours) =>
    expect(await lotsIn(page(hours))).toEqual([{ id: 'K1', duration: 960, release: 0, size: 2 }]),
  );

  test.each([
    ['<input type=checkbox checked>', 0],
    ['<input type=checkbox value=on>', 1],
    ['<label><input type=checkbox> On hold</label>', 1],
    ['<span role=checkbox aria-checked=true></span>', 0],
    ['<img src="a.gif" alt="Yes">', 0],
    ['<img src="img/unchecked.gif">', 1],
    ['<i class="fa fa-check"></i>', 0],
    ['<img src="spacer.gif">', 1],
  ])('a hold of %s leaves %i lots', async (hold, count) => expect(await lotsIn(page('8', hold))).toHaveLength(count));

  test.each([
    [page('8', '<img src="i/17.png">'), '"(picture)"'],
    [page('7<sup>30</sup>'), '"7^30"'],
    ['<table><tr><th>Lot<th>Hours<tr><td><s>K1</s><td><s>8</s></table>', 'struck through'],
  ])('what cannot be told is a fault', (html, message) => expect(read(html)).rejects.toThrow(message));

  test('a hidden row is left out, with a note', async () => {
    const { lots, warnings } = await read('<table><tr><th>Lot<th>Hours<tr hidden><td>K0<td>1<tr><td>K1<td>8</table>');
    expect([lots.length, warnings]).toEqual([1, ['The page hides 1 row, which is not read.']]);
  });

  test('a list is found between a menu and a side bar, and in a table for each row', async () => {
    const list = '<table><tr><th>Lot<th>Hours<tr><td>K1<td>8</table>';
    expect(await lotsIn(`<table><tr><td>Menu<td>${list}<td>Help</table>`)).toMatchObject([{ id: 'K1' }]);
    const row = (cells: string) => `<tr><td><table><tr>${cells}</table>`;
    expect(await lotsIn(`<table>${row('<th>Lot<th>Hours')}${row('<td>K1<td>8')}</table>`)).toMatchObject([
      { id: 'K1' },
    ]);
  });
});

describe('a web archive', () => {
  const part = (headers: string, body: string) => `--=_b\r\n${headers}\r\n\r\n${body}\r\n`;
  const archive = (...parts: string[]) =>
    `Subject: Queue\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary="=_b"\r\n\r\n${parts.join('')}--=_b--\r\n`;
  const sheet = (name: string, id: string) =>
    part(
      `Content-Location: file:///q/${name}\r\nContent-Type: text/html`,
      `<table><tr><td>Lot<td>Hours<tr><td>${id}<td><b class=k>9</b>8</table>`,
    );
  const styles = part('Content-Type: text/css', '.k { display: none }');

  test('is decoded part by part, in its own character set', async () => {
    const html = Buffer.from(encoded('<table><tr><td>Lot<td>Hours<tr><td>č=41<td>8</table>', 'windows-1250'));
    const page = part(
      'Content-Type: text/html; charset=windows-1250\r\nContent-Transfer-Encoding: BASE64',
      html.toString('base64'),
    );
    const picture = part('Content-Type: image/png\r\nContent-Transfer-Encoding: quoted-printable', '<table><td>x');
    expect(await lotsIn(archive(picture, page))).toMatchObject([{ id: 'č=41' }]);
  });

  test('has its style sheets applied, and its pages taken for sheets', async () => {
    expect(await lotsIn(archive(sheet('a.htm', 'K1'), styles))).toMatchObject([{ duration: 480 }]);
    await expect(read(archive(sheet('a.htm', 'K1'), sheet('b.htm', 'K2')))).rejects.toThrow('"a.htm" or "b.htm"');
  });

  test('is refused when it is cut short', () =>
    expect(read(archive(sheet('a.htm', 'K1')).slice(0, -22))).rejects.toThrow('damaged web archive'));
});

/** A workbook with some of its parts changed or added. */
function repacked(bytes: Uint8Array, changes: Record<string, (text: string) => string>) {
  const parts = unzipSync(bytes);
  for (const [name, change] of Object.entries(changes))
    parts[name] = strToU8(change(strFromU8(parts[name] ?? new Uint8Array())));
  return zipSync(parts);
}

describe('XLSX', () => {
  const BOOK = workbook({ L: [['Lot', 'Hours', 'Hold']] });
  const withRows = (rows: string[], more = {}) =>
    repacked(BOOK, {
      'xl/worksheets/sheet1.xml': (xml) =>
        xml.replace(
          '</sheetData>',
          `${rows.map((cells, at) => `<row><c t="str"><v>K${at}</v></c>${cells}</row>`).join('')}$&`,
        ),
      ...more,
    });
  const RECALCULATE = {
    'xl/workbook.xml': (xml: string) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&'),
  };

  test.each([
    '<c t="inlineStr"><v>16</v><is><t>16</t></is></c>',
    '<c t="inlineStr"><is><r><t>16</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></is></c>',
    '<c t="inlineStr"><is><r><rPr><strike/></rPr><t>48</t></r><r><t>16</t></r></is></c>',
  ])('%s is 16 hours', async (cell) => expect(await lotsIn(withRows([cell]))).toMatchObject([{ duration: 960 }]));

  test('that holds only placeholders is to be opened and saved', async () => {
    const zero = '<c><f>D2*8</f><v>0</v></c>';
    await expect(read(withRows([zero, zero], RECALCULATE))).rejects.toThrow(
      /lot K0, column Hours.*Open the workbook.*save it/,
    );
    await expect(read(withRows(['<c><v>8</v></c><c t="str"><f>X()</f><v></v></c>'], RECALCULATE))).rejects.toThrow(
      'column Hold',
    );
    expect(await lotsIn(withRows([zero, '<c><f>D3*8</f><v>8</v></c>'], RECALCULATE))).toHaveLength(2);
  });

  test('has tick boxes that float over its cells', async () => {
    const box = (row: number, checked: string) =>
      `<v:shape><x:ClientData ObjectType="Checkbox"><x:Anchor>2, 5, ${row - 1}, 18, 3, 0, ${row + 1}, 1</x:Anchor>${checked}</x:ClientData></v:shape>`;
    const bytes = withRows(['<c><v>8</v></c>', '<c><v>8</v></c>'], {
      'xl/worksheets/_rels/sheet1.xml.rels': () =>
        '<Relationships><Relationship Id="a" Type="x/vmlDrawing" Target="../drawings/d.vml"/></Relationships>',
      'xl/drawings/d.vml': () => `<xml>${box(1, '<x:Checked>1</x:Checked>')}${box(2, '')}</xml>`,
    });
    expect(await lotsIn(bytes)).toMatchObject([{ id: 'K1' }]);
  });

  test('has its parts wherever its relationships say', async () => {
    const parts = unzipSync(
      workbook({
        L: [
          ['Lot', 'Hours'],
          ['K1', formatted(1.5, '[h]:mm')],
        ],
      }),
    );
    const moved = (text: string) =>
      text
        .replace('xl/', 'book/')
        .replace('workbook.xml', 'main.xml')
        .replace('styles.xml', 'look 1.xml')
        .replace('sharedStrings.xml', 'texts.xml');
    const renamed = Object.entries(parts).map(([name, content]) => [
      moved(name),
      name.endsWith('.rels') ? strToU8(moved(strFromU8(content)).replace('look 1', '/book/look%201')) : content,
    ]);
    expect(await lotsIn(zipSync(Object.fromEntries(renamed)))).toMatchObject([{ id: 'K1', duration: 2160 }]);
  });

  test('owns up to its hidden rows', async () => {
    const bytes = workbook(
      {
        L: [
          ['Lot', 'Hours'],
          ['K1', 8],
        ],
      },
      'xlsx',
      (book) => (book.Sheets.L!['!rows'] = [{}, { hidden: true }]),
    );
    expect((await read(bytes)).warnings).toEqual(['Hidden or filtered rows are read like the others: row 2.']);
  });
});

test.each([
  ['its parent', '', '', ' ss:StyleID="child"'],
  ['its row', '', ' ss:StyleID="child"', ''],
  ['its column', '<Column ss:Index="2" ss:StyleID="span"/>', '', ''],
])('in the XML of Excel 2003, a cell has the format of %s', async (_, column, row, cell) => {
  const text = (value: string) => `<Cell><Data ss:Type="String">${value}</Data></Cell>`;
  const xml = `<Workbook ><Style ss:ID="span"><NumberFormat ss:Format="[h]:mm"/></Style><Style ss:ID="child" ss:Parent="span"/>
    <Worksheet><Table>${column}<Row>${text('Lot')}${text('Hours')}</Row>
    <Row${row}>${text('K1')}<Cell${cell}><Data ss:Type="Number">0.5</Data></Cell></Row></Table></Worksheet></Workbook>`;
  expect(await lotsIn(xml)).toMatchObject([{ duration: 720 }]);
});

describe('ODS', () => {
  const text = (value: string) =>
    `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const typed = (attributes: string, shown: string) =>
    `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
  const number = (value: number, shown: string) => typed(`office:value-type="float" office:value="${value}"`, shown);
  const row = (cells: string, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
  const HEADER = row(['Lot', 'Duration', 'Due'].map(text).join(''));
  const ods = (rows: string, before = '') =>
    zipSync({
      'content.xml': strToU8(
        `<office:document-content><style:style style:name="gone"><style:table-properties table:display="false"/></style:style>` +
          `<office:spreadsheet>${before}<table:table table:name="L">${HEADER}${rows}</table:table></office:spreadsheet></office:document-content>`,
      ),
    });

  test('is read as a spreadsheet program writes it', async () => {
    const rows = [
      row(number(71, '0071') + typed('office:value-type="time" office:time-value="PT36H30M00S"', '36:30')),
      row(
        text('K2') +
          number(90.5, '91 min') +
          typed('office:value-type="date" office:date-value="2026-03-02T08:00:00"', '2.3.'),
      ),
      row(
        `${text('K3')}<table:table-cell office:value-type="float" office:value="2" table:number-columns-repeated="2"/>`,
      ),
      row('<table:table-cell table:number-columns-repeated="16384"/>', 'table:number-rows-repeated="1048000"'),
    ];
    const hidden = `<table:table table:name="Old" table:style-name="gone">${HEADER}${row(text('X1') + number(1, '1'))}</table:table>`;
    expect(await lotsIn(ods(rows.join(''), hidden), { timeZone: 'Asia/Taipei' })).toEqual([
      { id: '0071', duration: 2190, release: 0 },
      { id: 'K2', duration: 91, release: 0, due: 120 },
      { id: 'K3', duration: 120, release: 0, due: 120 },
    ]);
  });

  test.each([
    [row(`${text('K1')}${number(1, '1')}<table:table-cell table:formula="of:=[.B2]"/>`), 'never saved'],
    [row(text('K1') + typed('office:value-type="error"', '#N/A')), "spreadsheet's error"],
    [row(text('K1') + number(0, '#DIV/0!')), "spreadsheet's error"],
    [row(text('K1'), 'table:number-rows-repeated="900000"'), 'more than 200,000'],
    [row(typed('table:number-columns-repeated="9000"', 'x')), 'more than 1,000 columns'],
  ])('is refused for a formula with no result, and past the limits', (rows, message) =>
    expect(read(ods(rows))).rejects.toThrow(message),
  );
});
