import { Tokenizer } from 'htmlparser2';
import { checkLimit, LIST_LIMITS } from '../limits.js';
import { cleanText, RowCollector, type Table } from './table.js';

const HIDDEN = new Set(['script', 'style', 'title']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);

const spanOf = (value: string | undefined, most: number): number =>
  Math.min(most, Math.max(1, Number.parseInt(value ?? '', 10) || 1));

/** Lays the cells of a page's tables out in rows. Tables follow one another, as the pages of a report do. */
class Grid {
  readonly collector: RowCollector;
  #number = 0;
  #cells: string[] = [];
  #open: { text: string; columns: number; rows: number } | undefined;
  /** By column: the cell from above that reaches down, and the last row that it reaches. */
  #above: ({ text: string; until: number } | undefined)[] = [];

  constructor(private readonly fileName: string) {
    this.collector = new RowCollector(fileName);
  }

  startCell(attributes: ReadonlyMap<string, string>): void {
    this.endCell();
    const columns = spanOf(attributes.get('colspan'), LIST_LIMITS.columns / 10);
    this.#open = { text: '', columns, rows: spanOf(attributes.get('rowspan'), LIST_LIMITS.rows) };
  }

  write(text: string): void {
    if (this.#open && this.#open.text.length < 100_000) this.#open.text += text;
  }

  endCell(): void {
    if (!this.#open) return;
    const { columns, rows } = this.#open;
    this.#fillFromAbove();
    for (let at = 0; at < columns; at++) {
      const text = at === 0 ? cleanText(this.#open.text.replace(/\s+/g, ' ')) : '';
      if (rows > 1) this.#above[this.#cells.length] = { text, until: this.#number + rows - 1 };
      checkLimit('columns', this.#cells.push(text), this.fileName);
    }
    this.#open = undefined;
  }

  endRow(): void {
    this.endCell();
    if (this.#cells.length === 0) return;
    this.#fillFromAbove();
    this.collector.add(++this.#number, this.#cells);
    this.#cells = [];
  }

  endTable(): void {
    this.endRow();
    this.#above = [];
  }

  #fillFromAbove(): void {
    for (let cell; (cell = this.#above[this.#cells.length]) && cell.until >= this.#number;) this.#cells.push(cell.text);
  }
}

/** Reads the tables of a web page, which is what many systems export under the name `.xls`. */
export function htmlTable(html: string, fileName: string): Table {
  const grid = new Grid(fileName);
  const attributes = new Map<string, string>();
  let tag = '';
  let attribute = '';
  let isHidden = false;
  const nameAt = (from: number, to: number): string => html.slice(from, to).toLowerCase();
  const boundary = (name: string): void => {
    if (name === 'tr') grid.endRow();
    else if (name === 'table') grid.endTable();
    else if (BREAKS.has(name)) grid.write(' ');
  };
  const opened = (): void => {
    isHidden = HIDDEN.has(tag);
    if (tag === 'td' || tag === 'th') grid.startCell(attributes);
    else boundary(tag);
  };
  const ignore = (): void => undefined;
  // Tokens are enough, and unlike the parser they keep no stack for unclosed tags to fill.
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(from, to) {
        tag = nameAt(from, to);
        attributes.clear();
      },
      onattribname: (from, to) => (attribute = nameAt(from, to)),
      onattribdata: (from, to) => attribute.endsWith('span') && attributes.set(attribute, html.slice(from, to)),
      onopentagend: opened,
      onselfclosingtag: opened,
      onclosetag(from, to) {
        const name = nameAt(from, to);
        isHidden = false;
        if (name === 'td' || name === 'th') grid.endCell();
        else boundary(name);
      },
      ontext: (from, to) => isHidden || grid.write(html.slice(from, to)),
      ontextentity: (codePoint) => isHidden || grid.write(String.fromCodePoint(codePoint)),
      onend: () => grid.endTable(),
      onattribentity: ignore,
      onattribend: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return { rows: grid.collector.rows };
}
