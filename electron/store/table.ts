import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database, Statement } from 'better-sqlite3';
import { storageError } from './storage-error.js';

type Cell = string | number | Buffer | null;

const LONE_SURROGATE = /\p{Surrogate}/u;

/** SQLite holds UTF-8, which would turn half a surrogate pair into U+FFFD and so change an id. */
const textCell = (text: string): Cell => (LONE_SURROGATE.test(text) ? Buffer.from(text, 'utf16le') : text);

/** How each kind of field is stored. `packed` is for large values; gzip's checksum also shows damage to them. */
const CODECS = {
  text: { write: textCell, read: (cell: Cell) => (Buffer.isBuffer(cell) ? cell.toString('utf16le') : cell) },
  number: { write: (value: number) => value, read: (cell: Cell) => cell },
  flag: { write: (value: boolean) => Number(value), read: (cell: Cell) => cell === 1 },
  json: {
    write: (value: unknown) => JSON.stringify(value),
    read: (cell: Cell) => JSON.parse(cell as string) as unknown,
  },
  packed: {
    write: (value: unknown) => gzipSync(JSON.stringify(value), { level: 1 }),
    read: (cell: Cell) => JSON.parse(gunzipSync(cell as Buffer).toString()) as unknown,
  },
} satisfies Record<string, Codec>;

interface Codec {
  write(value: never): Cell;
  read(cell: Cell): unknown;
}

interface Field {
  readonly field: string;
  readonly codec: Codec;
}

type KindOf<Value> = Value extends string
  ? 'text'
  : Value extends number
    ? 'number'
    : Value extends boolean
      ? 'flag'
      : 'json' | 'packed';

/** Names every field, so that one added to the model fails to compile until it has a column. */
export type Columns<Row> = { readonly [Field in keyof Row]-?: KindOf<NonNullable<Row[Field]>> };

const columnName = (field: string): string => `"${field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}"`;

const columnList = (fields: readonly Field[]): string => fields.map(({ field }) => columnName(field)).join();

/** Moves objects to and from the rows of one table. The field `dueAt` is the column `due_at`, and NULL when absent. */
export class Table<Row extends object> {
  readonly #db: Database;
  readonly #name: string;
  readonly #fields: readonly Field[];
  readonly #insert: string;
  readonly #select: string;
  readonly #statements = new Map<string, Statement<Cell[]>>();
  /** By the set of fields that a row has, one bit each. */
  readonly #inserts = new Map<number, Statement<Cell[]>>();

  /** With `replacing`, a new row takes the place of one with the same key. Throws if a column is missing. */
  constructor(db: Database, name: string, columns: NoInfer<Columns<Row>>, { replacing = false } = {}) {
    this.#db = db;
    this.#name = name;
    this.#fields = Object.entries(columns).map(([field, kind]) => ({
      field,
      codec: CODECS[kind as keyof typeof CODECS],
    }));
    this.#insert = `${replacing ? 'REPLACE' : 'INSERT'} INTO ${name}`;
    this.#select = `SELECT ${columnList(this.#fields)} FROM ${name}`;
    db.prepare(this.#select);
  }

  /** Fields without a column are left out. So are absent ones, which take the column's default. */
  insert(row: Row): void {
    const values = row as Record<string, never>;
    const cells: Cell[] = [];
    let shape = 0;
    for (const { field, codec } of this.#fields) {
      const value = values[field];
      shape = shape * 2 + Number(value !== undefined);
      if (value !== undefined) cells.push(codec.write(value));
    }
    let statement = this.#inserts.get(shape);
    if (!statement) {
      const present = this.#fields.filter(({ field }) => values[field] !== undefined);
      statement = this.#db.prepare(`${this.#insert} (${columnList(present)}) VALUES (${cells.map(() => '?').join()})`);
      this.#inserts.set(shape, statement);
    }
    statement.run(...cells);
  }

  /** `clause` is the SQL that follows the table's name. */
  select(clause: string, ...parameters: Cell[]): Row[] {
    const rows = this.#prepared(`${this.#select} ${clause}`)
      .raw()
      .all(...parameters) as Cell[][];
    try {
      return rows.map((cells) => this.#rowOf(cells));
    } catch (error) {
      throw storageError('damaged', this.#db.name, error);
    }
  }

  delete(clause: string, ...parameters: Cell[]): void {
    this.#prepared(`DELETE FROM ${this.#name} ${clause}`).run(...parameters);
  }

  #prepared(sql: string): Statement<Cell[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#db.prepare<Cell[]>(sql)));
    return statement;
  }

  #rowOf(cells: readonly Cell[]): Row {
    const row: Record<string, unknown> = {};
    this.#fields.forEach(({ field, codec }, at) => {
      if (cells[at] !== null) row[field] = codec.read(cells[at]!);
    });
    return row as Row;
  }
}
