import { expect, test } from '@playwright/test';
import * as XLSX from '@e965/xlsx';
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from '../../build/support/paths.js';
import { LIST_LIMITS } from '../../core/exchange/limits.js';
import { LIMITS } from '../../core/model/limits.js';
import { SHOP_LIMITS } from '../../core/shop/common/fields.js';
import { temporaryFolder } from './support/launch.js';

// The app reads files with the same code as the command line, whose heap can be capped.

const times = (count: number, entry: (at: number) => string, between = ',') =>
  Array.from({ length: count }, (_, at) => entry(at)).join(between);

const LOT = '{"id":"L","duration":1}';
const OVEN = '{"id":"A","capacity":1}';
const problem = (lots: string, ovens = OVEN) => `{"lots":[${lots}],"ovens":[${ovens}]}`;

function workbookThatUnpacksTo(bytes: number) {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['lot', 'hours']]));
  const zip = XLSX.CFB.read(XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }), { type: 'buffer' });
  const packed = XLSX.CFB.find(zip, '/xl/worksheets/sheet1.xml');
  packed.content = Buffer.concat([packed.content, Buffer.alloc(bytes, ' ')]);
  packed.size = packed.content.length;
  return XLSX.CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true });
}

const COMMANDS = {
  'problem.json': (file: string) => ['solve', file],
  'plant.json': (file: string) => ['read', inRoot('examples', 'lots.csv'), '--plant', file],
  'lots.csv': (file: string) => ['read', file],
  'lots.xlsx': (file: string) => ['read', file],
};

const CASES: [file: keyof typeof COMMANDS, what: string, content: () => string | Buffer, refusal: RegExp][] = [
  ['problem.json', 'too many bytes', () => Buffer.alloc(LIMITS.jsonBytes + 1, ' '), /larger than 64 MB/],
  ['problem.json', 'deep nesting', () => '['.repeat(LIMITS.jsonBytes), /more than 32 levels/],
  ['problem.json', 'millions of objects', () => problem(`${'{},'.repeat(2e7)}{}`), /lists and objects/],
  ['problem.json', 'millions of numbers', () => problem(`${'0,'.repeat(3e7)}0`), /at most 200,000/],
  ['problem.json', 'too many lots', () => problem(times(LIMITS.lots + 1, () => LOT)), /at most 200,000/],
  ['problem.json', 'a fault in every lot', () => problem(times(LIMITS.lots, () => '{"size":0}')), /many more faults/],
  [
    'problem.json',
    'too many ovens',
    () =>
      problem(
        LOT,
        times(LIMITS.ovens + 1, () => OVEN),
      ),
    /at most 1,000/,
  ],
  ['problem.json', 'too long a time', () => problem('{"id":"L","duration":1e11}'), /to 10,000,000,000/],
  ['problem.json', 'too high a cost', () => problem('{"id":"L","duration":1,"deferCost":1e16}'), /deferCost/],
  [
    'plant.json',
    'too many devices',
    () => `{"ovens":[],"devices":[${times(SHOP_LIMITS.devices + 1, (at) => `{"id":"D${at}"}`)}]}`,
    /at most 50,000/,
  ],
  ['plant.json', 'millions of numbers', () => `{"ovens":[${'0,'.repeat(3e7)}0]}`, /at most 1,000/],
  ['lots.csv', 'too many bytes', () => Buffer.alloc(LIST_LIMITS.bytes + 1, 'a'), /larger than 48 MB/],
  ['lots.csv', 'too many rows', () => `lot,hours\n${'L,1\n'.repeat(1e6)}`, /more than 200,000 rows/],
  ['lots.csv', 'too many columns', () => `lot,hours${',x'.repeat(2e7)}\n`, /more than 1,000 columns/],
  ['lots.csv', 'too many cells', () => `${'1,'.repeat(199)}1\n`.repeat(1e5), /more than 4,000,000 cells/],
  ['lots.xlsx', 'too much inside', () => workbookThatUnpacksTo(LIST_LIMITS.unpackedBytes), /more than 96 MB/],
];

for (const [name, what, content, refusal] of CASES) {
  test(`${name} with ${what} is refused under a 512 MB heap`, () => {
    const file = join(temporaryFolder(), name);
    writeFileSync(file, content());
    const args = ['--max-old-space-size=512', inRoot('dist', 'node', 'cli.js'), ...COMMANDS[name](file)];
    const startMs = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 100_000 });
    console.log(`Refused in ${Math.round(performance.now() - startMs)} ms`);
    rmSync(file);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(refusal) });
  });
}
