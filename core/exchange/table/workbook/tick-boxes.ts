import { LIST_LIMITS } from '../../limits.js';
import { tickBox, type Cell, type Row } from '../table.js';
import { extended, walkTags } from '../tags.js';

/** The usual size of a cell, in the pixels of a drawing's anchor. */
const CELL = { width: 64, height: 20 };

/** Puts the tick boxes that float over a sheet, in its drawing `vml`, into the empty cells under them. */
export function fillTickBoxes(rows: readonly Row[], vml: string): void {
  const byNumber = new Map(rows.map((row) => [row.number, row.cells as Cell[]]));
  let box: { Anchor: string; Checked: string } | undefined;
  let inside = '';
  walkTags(vml, 'xml', {
    open(name, attribute) {
      inside = name;
      if (name === 'ClientData') box = attribute('ObjectType') === 'Checkbox' ? { Anchor: '', Checked: '' } : undefined;
    },
    text(text) {
      if (box && (inside === 'Anchor' || inside === 'Checked')) box[inside] = extended(box[inside], text);
    },
    close(name) {
      inside = '';
      if (name !== 'ClientData' || !box) return;
      const [left = NaN, inset = 0, top = NaN, drop = 0, , , bottom = top, reach = 0] = box.Anchor.split(',', 8).map(
        Number,
      );
      // The square is at the left end of the control, halfway down.
      const column = left + Number(inset > CELL.width - 8);
      const middle = (top + drop / CELL.height + bottom + reach / CELL.height) / 2;
      const cells = byNumber.get(Math.floor(middle) + 1);
      if (
        !cells ||
        !Number.isInteger(column) ||
        column < 0 ||
        column > Math.min(cells.length + 20, LIST_LIMITS.columns - 1)
      )
        return;
      while (cells.length <= column) cells.push('');
      cells[column] ||= tickBox(box.Checked.trim() === '1');
    },
  });
}
