import { InputError } from '../../model/input-error.js';
import { checkLimit } from '../limits.js';
import { decodeText } from './decode.js';
import { delimitedTable, splitSingleColumn, type TableScore } from './delimited.js';
import type { Table } from './table.js';

export interface ListFile {
  /** For messages alone: the content tells what kind of file it is. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface OpenedTables {
  readonly tables: readonly Table[];
  /** Set when the file is not Unicode and does not say what it is. */
  readonly codePage?: string;
}

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Simple exporters write no container: the file starts with its first record. */
const isBareXls = ([record, version = 1, length = 0, high]: Uint8Array): boolean =>
  record === 0x09 && [0, 2, 4, 8].includes(version) && [4, 6, 8, 16].includes(length) && high === 0;

/** A web archive begins with the headers of a mail message. */
function isWebArchive(bytes: Uint8Array): boolean {
  const [headers = ''] = new TextDecoder()
    .decode(bytes.subarray(0, 8000))
    .trimStart()
    .split(/\r?\n\r?\n/, 1);
  return /^[\w-]+:/.test(headers) && /^(MIME-Version:|Content-Type: *(multipart|text\/html))/im.test(headers);
}

function refuseOtherKinds(head: string, fileName: string): void {
  const controls = head.replace(/[\0\t-\r]|\P{Cc}/gu, '').length;
  const kind = head.startsWith('%PDF')
    ? 'a PDF'
    : /^(\{\s*"|\[\s*\{)/.test(head)
      ? 'JSON'
      : controls > 4 + head.length / 20 && 'not text or a workbook';
  if (kind) throw new InputError(`${fileName} is ${kind}. Give the lot list as CSV, text or a workbook.`);
}

async function open({ name, bytes }: ListFile, score: TableScore, encoding?: string): Promise<OpenedTables> {
  if (startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE) || isBareXls(bytes)) {
    return { tables: await (await import('./workbook/open-workbook.js')).workbookTables(bytes, name) };
  }
  if (isWebArchive(bytes)) return (await import('./web/open-page.js')).archiveTables({ name, bytes }, score, encoding);
  const { text, codePage } = await decodeText(bytes, name, encoding);
  const head = text.slice(0, 4000).trimStart();
  if (head.startsWith('<') && /<(\w+:)?Workbook\s/.test(head)) {
    return { tables: await (await import('./workbook/open-workbook.js')).workbookTables(text.trimStart(), name) };
  }
  if (head.startsWith('<') && /<(table|tr|html)[\s>]/i.test(text)) {
    return { tables: (await import('./web/open-page.js')).pageTables(text, name, score), codePage };
  }
  refuseOtherKinds(head, name);
  return { tables: [delimitedTable(text, name, score)], codePage };
}

/** Turns a file of any kind into tables of cells: at least one, and none empty. Its libraries load when needed. */
export async function openTables(file: ListFile, score: TableScore, encoding?: string): Promise<OpenedTables> {
  checkLimit('bytes', file.bytes.length, file.name);
  const opened = await open(file, score, encoding);
  const tables = opened.tables.filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw new InputError(`${file.name} is empty. Export the lot list again.`);
  return { ...opened, tables: tables.map((table) => splitSingleColumn(table, file.name, score)) };
}
