import { InputError } from '../../../model/input-error.js';
import { decodeText } from '../decode.js';
import type { TableScore } from '../delimited.js';
import type { ListFile, OpenedTables } from '../open-tables.js';
import { RowCollector, type Table } from '../table.js';
import { archiveParts } from './archive.js';
import { htmlTable } from './html-table.js';

function withRows(tables: readonly Table[], fileName: string): Table[] {
  const filled = tables.filter(({ rows }) => rows.length > 0);
  if (filled.length > 0) return filled;
  throw new InputError(`${fileName} is a web page with no table in it. Export the list again, or save it as XLSX.`);
}

export const pageTables = (html: string, fileName: string, score: TableScore): Table[] =>
  withRows([htmlTable(html, new RowCollector(fileName), score)], fileName);

/** Each page of an archive is a sheet: a spreadsheet saves its sheets so, and a browser its frames. */
export async function archiveTables(
  { name, bytes }: ListFile,
  score: TableScore,
  encoding?: string,
): Promise<OpenedTables> {
  const parts = archiveParts(bytes, name);
  const styleSheets = parts
    .filter(({ type }) => type === 'text/css')
    .slice(0, 20)
    .map((part) => new TextDecoder().decode(part.bytes));
  const collector = new RowCollector(name);
  const pages: Table[] = [];
  let codePage: string | undefined;
  for (const part of parts.filter(({ type }) => type === 'text/html').slice(0, 50)) {
    const decoded = await decodeText(part.bytes, name, encoding, part.charset);
    codePage ??= decoded.codePage;
    pages.push({
      ...htmlTable(decoded.text, collector, score, styleSheets),
      sheet: part.name || `Page ${pages.length + 1}`,
    });
  }
  const tables = withRows(pages, name);
  return { tables: tables.length > 1 ? tables : [{ ...tables[0]!, sheet: undefined }], codePage };
}
