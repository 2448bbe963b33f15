import { InputError } from '../../../model/input-error.js';
import type { Table } from '../table.js';
import { Package } from './package.js';
import { xlsxTables } from './xlsx.js';
import { xmlSpreadsheetTables } from './xml-spreadsheet.js';

async function zippedTables(zip: Package): Promise<Table[]> {
  const main = zip.relationships('').find(({ type }) => type === 'officeDocument')?.path;
  const path = [main, 'xl/workbook.xml', 'xl/workbook.bin'].find(
    (one) => one && zip.has(one) && !/^(word|ppt)\//.test(one),
  );
  if (path?.endsWith('.bin')) return (await import('./xlsb.js')).xlsbTables(zip, path);
  if (path) return xlsxTables(zip, path);
  if (zip.has('content.xml')) return (await import('./ods.js')).odsTables(zip);
  throw new InputError(
    `${zip.fileName} is an archive, or a document that is no workbook. Save the list as XLSX or CSV.`,
  );
}

/** The visible sheets of a workbook of any kind, or of one in the XML of Excel 2003, given as text. */
export async function workbookTables(content: Uint8Array | string, fileName: string): Promise<Table[]> {
  try {
    if (typeof content === 'string') return xmlSpreadsheetTables(content, fileName);
    return content[0] === 0x50
      ? await zippedTables(new Package(content, fileName))
      : (await import('./xls.js')).xlsTables(content, fileName);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/password|encrypt/i.test(String(error))) {
      throw new InputError(`${fileName} is protected by a password. Save a copy without one.`);
    }
    throw new InputError(`${fileName} is damaged, or is not a workbook. Export it again, or save it as CSV.`);
  }
}
