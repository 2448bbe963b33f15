import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { barcode } from '../../../core/exchange/print/barcode.js';

const installed = (file: string) => readFileSync(createRequire(import.meta.url).resolve(file));

beforeAll(async () => {
  await initWasm(installed('@resvg/resvg-wasm/index_bg.wasm'));
  // Handed over, or the reader would download it.
  prepareZXingModule({
    overrides: { wasmBinary: new Uint8Array(installed('zxing-wasm/reader/zxing_reader.wasm')).buffer },
  });
});

/** Prints at 300 dpi, and reads as a scanner that does not guess at the character set. */
async function scan(id: string) {
  const page = `<svg xmlns="http://www.w3.org/2000/svg" width="110mm" height="50mm">
    <g transform="translate(48 48)">${barcode(id).html}</g></svg>`;
  const image = new Resvg(page, { dpi: 300, background: 'white' }).render().asPng();
  return (await readBarcodes(image, { characterSet: 'ISO8859_1', textMode: 'Plain' })).map(({ format, text }) => [
    format,
    text,
  ]);
}

test.each([
  ['007', 'Code128'],
  ['LOT_x0041_1', 'Code128'],
  ['a^FNC1 ^065 "<&>', 'Code128'],
  ['Wx'.repeat(12), 'Code128'],
  [`${'L'.repeat(24)}^ECI000003`, 'DataMatrix'],
  ['华芯-01', 'DataMatrix'],
  ['Größe-µ1', 'DataMatrix'],
  ['ロット^1^^FNC1^', 'DataMatrix'],
  ['𠮷-7', 'DataMatrix'],
])('%s scans as itself', async (id, format) => expect(await scan(id)).toEqual([[format, id]]));

test('the longest id gets a square that is large enough to scan', async () => {
  expect(await scan('批'.repeat(200))).toEqual([['DataMatrix', '批'.repeat(200)]]);
});
