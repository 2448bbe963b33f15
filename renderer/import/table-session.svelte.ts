import type { ColumnMapping, Mapping } from '../../core/exchange/lot-list/mapping.js';
import type { Corrections } from '../../core/exchange/lot-list/reading.js';
import {
  isImportable,
  type PreviewIssue,
  type TableChoices,
  type TablePreview,
} from '../../core/exchange/preview/preview.js';
import { messageOf } from '../state/bridge.js';

export const NO_CORRECTIONS: Corrections = { cells: [], skippedRows: [] };

/** What a table's rows and columns are called. */
export interface TableWords {
  /** One row. */
  readonly noun: string;
  readonly labels: Readonly<Partial<Record<string, string>>>;
  /** Columns with no field can be kept. */
  readonly keeps?: boolean;
}

/** One table in an import dialog. Each choice has it read again, outside the window. */
export class TableSession<
  Choices extends TableChoices<string> = TableChoices<string>,
  Preview extends TablePreview<string> = TablePreview<string>,
> {
  choices: Choices;
  preview = $state.raw<Preview>();
  failure = $state('');
  isReading = $state(true);
  #isBehind = false;
  #reading?: Promise<void>;

  readonly canImport = $derived(!this.failure && this.preview !== undefined && isImportable(this.preview));

  readonly #ask: (choices: never) => Promise<Preview>;

  constructor(
    readonly words: TableWords,
    choices: Choices,
    ask: (choices: Choices) => Promise<Preview>,
  ) {
    this.choices = $state.raw(choices);
    this.#ask = ask;
  }

  /** One reading at a time: choices made meanwhile are read together, next. */
  refresh(): Promise<void> {
    this.#isBehind = true;
    return (this.#reading ??= this.#read());
  }

  /** Resolves once the preview shows every choice made so far. */
  async settled(): Promise<void> {
    await this.#reading;
  }

  set(change: Mapping<string>): void {
    this.choose({ mapping: { ...this.choices.mapping, ...change } });
  }

  /** Another sheet, header or encoding has other columns and rows, so what was said of the old ones goes. */
  relocate(change: Pick<Mapping, 'sheet' | 'headerRow' | 'encoding'>): void {
    const { sheet, encoding } = this.choices.mapping;
    this.choose({ mapping: { sheet, encoding, ...change }, corrections: NO_CORRECTIONS });
  }

  setColumn(index: number, change: Partial<ColumnMapping<string>>): void {
    const columns = this.#columns().map((column, at): ColumnMapping<string> => {
      // A unit or a pattern that was said for another field does not hold for this one.
      const forgotten = change.field && { unit: undefined, written: undefined };
      if (at === index) return { ...column, ...forgotten, ...change, isOpen: undefined };
      const isDisplaced = column.field === change.field && column.field !== 'held' && column.field !== 'ignore';
      return isDisplaced ? { ...column, field: 'ignore', keep: this.words.keeps, isOpen: undefined } : column;
    });
    this.set({ columns });
  }

  mend({ row, column }: PreviewIssue, text: string): void {
    const { cells, skippedRows } = this.choices.corrections;
    const others = cells.filter((cell) => cell.row !== row || cell.column !== column);
    this.choose({ corrections: { cells: [...others, { row, column: column!, text }], skippedRows } });
  }

  /** Mends every cell of the column with the same text, in later lists too. */
  mendAlike({ column, text: from }: PreviewIssue, to: string): void {
    // The bad text may itself be what an earlier rule put there.
    const earlier = (this.#columns()[column!]!.replace ?? []).filter((rule) => rule.from !== from);
    const rules = earlier.map((rule) => (rule.to === from ? { ...rule, to } : rule));
    this.setColumn(column!, { replace: [...rules, { from, to }] });
  }

  skip(rows: readonly number[]): void {
    const { cells, skippedRows } = this.choices.corrections;
    const all = [...skippedRows, ...rows].sort((a, b) => a - b);
    this.choose({ corrections: { cells, skippedRows: all.filter((row, at) => row !== all[at - 1]) } });
  }

  undoCorrections(): void {
    this.choose({ corrections: NO_CORRECTIONS });
  }

  #columns(): readonly ColumnMapping<string>[] {
    return this.choices.mapping.columns ?? this.preview!.mapping.columns;
  }

  protected choose(change: Partial<Choices> | Partial<TableChoices<string>>): void {
    this.choices = { ...this.choices, ...change };
    void this.refresh();
  }

  async #read(): Promise<void> {
    this.isReading = true;
    while (this.#isBehind) {
      this.#isBehind = false;
      try {
        this.preview = await this.#ask(this.choices as never);
        this.failure = '';
      } catch (error) {
        this.failure = messageOf(error);
      }
    }
    this.isReading = false;
    this.#reading = undefined;
  }
}
