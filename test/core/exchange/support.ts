import { utils, write, type BookType, type WorkBook } from '@e965/xlsx';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { readLotList, type ReadOptions } from '../../../core/exchange/lot-list/read-lot-list.js';
import { Zone } from '../../../core/shop/time/zone.js';
import { readLots, type ReadLotsOptions } from '../../../core/node/read-lots.js';

export const START = '2026-03-02T06:00';

export const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export const encoded = (text: string, encoding: string) =>
  (/^(windows|mac)/.test(encoding) ? createSinglebyteEncoder : createMultibyteEncoder)(encoding)(text);

export const read = (content: string | Uint8Array, options: ReadLotsOptions = {}) =>
  readLots(bytesOf(content), { start: START, timeZone: 'UTC', ...options });

export const readingOf = (content: string | Uint8Array, options: Partial<ReadOptions> = {}) =>
  readLotList(
    { name: 'list', bytes: bytesOf(content) },
    { zone: Zone.named('UTC'), startAt: Date.parse(`${START}Z`), ...options },
  );

export const lotsIn = async (content: string | Uint8Array, options?: ReadLotsOptions) =>
  (await read(content, options)).lots;

/** The one lot of a list with these further columns. Tabs keep the commas in its cells whole. */
export async function lotWith(cells: Record<string, string>, options?: ReadLotsOptions) {
  const all = {
    lot: 'A1',
    ...(Object.keys(cells).some((name) => /hours|duration|time/i.test(name) && !/max|due|ready/i.test(name))
      ? {}
      : { hours: '24' }),
    ...cells,
  };
  return (await lotsIn(`${Object.keys(all).join('\t')}\n${Object.values(all).join('\t')}\n`, options))[0]!;
}

export function workbook(
  sheets: Record<string, unknown[][]>,
  bookType: BookType = 'xlsx',
  change?: (book: WorkBook) => void,
) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change?.(book);
  // Writing ODS, SheetJS complains of every dash and space in a format, and writes them all the same.
  const { error } = console;
  console.error = () => undefined;
  try {
    return new Uint8Array(write(book, { type: 'buffer', bookType, bookSST: bookType !== 'biff5' }));
  } finally {
    console.error = error;
  }
}

export const formatted = (v: number, z: string) => ({ t: 'n', v, z });

export const plantFile = (plant: object) => bytesOf(JSON.stringify({ ovens: [{ id: 'A', slots: 48 }], ...plant }));

/** What a page says, on one line. */
export const textOf = (html: string) =>
  html
    .replace(/<style>.*?<\/style>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ')
    .trim();
