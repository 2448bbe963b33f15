import { InputError } from '../../../model/input-error.js';
import type { Table } from '../table.js';
import { xlsxTables } from './xlsx.js';
import { xmlSpreadsheetTables } from './xml-spreadsheet.js';

/** The visible sheets of an XLSX or XLS workbook, or of one in the XML of Excel 2003, given as text. */
export async function workbookTables(content: Uint8Array | string, fileName: string): Promise<Table[]> {
  try {
    if (typeof content === 'string') return xmlSpreadsheetTables(content, fileName);
    return content[0] === 0x50
      ? xlsxTables(content, fileName)
      : (await import('./xls.js')).xlsTables(content, fileName);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/password|encrypt/i.test(String(error))) {
      throw new InputError(`${fileName} is protected by a password. Save a copy without one.`);
    }
    throw new InputError(`${fileName} is damaged, or is not a workbook. Export it again, or save it as CSV.`);
  }
}
