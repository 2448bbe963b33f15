import { Grid, spanOf } from './grid.js';
import { cleanText, RowCollector, type Table } from './table.js';
import { extended, walkTags } from './tags.js';

const HIDDEN = new Set(['script', 'style', 'title']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);

/**
 * Reads the tables of a web page, which is what many systems export under the name `.xls`. They follow one another,
 * as the pages of a report do.
 */
export function htmlTable(html: string, fileName: string): Table {
  const collector = new RowCollector(fileName);
  const grid = new Grid(collector);
  let cell: { text: string; columns: number; rows: number } | undefined;
  let isHidden = false;

  // HTML lets a cell or a row be ended by the start of the next.
  function boundary(name: string): void {
    if (BREAKS.has(name) && cell) cell.text = extended(cell.text, ' ');
    if (name !== 'td' && name !== 'th' && name !== 'tr' && name !== 'table') return;
    if (cell) grid.put(cleanText(cell.text.replace(/\s+/g, ' ')), Math.max(0, cell.columns - 1), cell.rows - 1);
    cell = undefined;
    if ((name === 'tr' || name === 'table') && grid.isInRow) grid.endRow();
    if (name === 'table') grid.endTable();
  }

  walkTags(html, 'html', {
    open(name, attribute) {
      isHidden = HIDDEN.has(name);
      boundary(name);
      if (name !== 'td' && name !== 'th') return;
      cell = { text: '', columns: spanOf(attribute('colspan')), rows: spanOf(attribute('rowspan')) };
    },
    text(text) {
      if (cell && !isHidden) cell.text = extended(cell.text, text);
    },
    close(name) {
      isHidden = false;
      boundary(name);
    },
  });
  boundary('table');
  return { rows: collector.take() };
}
