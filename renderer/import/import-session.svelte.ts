import type { ColumnMapping, Mapping } from '../../core/exchange/lot-list/mapping.js';
import {
  isImportable,
  type ImportChoices,
  type ImportPreview,
  type PreviewIssue,
} from '../../core/exchange/preview/preview.js';
import type { Device } from '../../core/shop/plant/plant.js';
import type { Verdicts } from '../../core/shop/reconcile/reconcile.js';
import { messageOf, request } from '../state/bridge.js';

const NO_CHOICES: ImportChoices = {
  mapping: {},
  corrections: { cells: [], skippedRows: [] },
  devices: [],
  startsAfresh: false,
};

/** One lot list in the import dialog. Each choice has the list read again, outside the window. */
export class ImportSession {
  choices = $state.raw(NO_CHOICES);
  preview = $state.raw<ImportPreview>();
  failure = $state('');
  isReading = $state(true);
  #isBehind = false;
  #reading?: Promise<void>;

  readonly canImport = $derived(!this.failure && this.preview !== undefined && isImportable(this.preview));

  /** One reading at a time: choices made meanwhile are read together, next. */
  refresh(): Promise<void> {
    this.#isBehind = true;
    return (this.#reading ??= this.#read());
  }

  /** Resolves once the preview shows every choice made so far. */
  async settled(): Promise<void> {
    await this.#reading;
  }

  set(change: Mapping): void {
    this.#choose({ mapping: { ...this.choices.mapping, ...change } });
  }

  /** Another sheet, header or encoding has other columns and rows, so what was said of the old ones goes. */
  relocate(change: Pick<Mapping, 'sheet' | 'headerRow' | 'encoding'>): void {
    const { sheet, encoding } = this.choices.mapping;
    this.#choose({ mapping: { sheet, encoding, ...change }, corrections: NO_CHOICES.corrections });
  }

  startAfresh(): void {
    this.#choose({ ...NO_CHOICES, startsAfresh: true });
  }

  setColumn(index: number, change: Partial<ColumnMapping>): void {
    const columns = this.#columns().map((column, at): ColumnMapping => {
      if (at === index) return { ...column, ...change };
      return column.field === change.field ? { ...column, field: 'ignore' } : column;
    });
    this.set({ columns });
  }

  mend({ row, column }: PreviewIssue, text: string): void {
    const { cells, skippedRows } = this.choices.corrections;
    const others = cells.filter((cell) => cell.row !== row || cell.column !== column);
    this.#choose({ corrections: { cells: [...others, { row, column: column!, text }], skippedRows } });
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
    this.#choose({ corrections: { cells, skippedRows: all.filter((row, at) => row !== all[at - 1]) } });
  }

  undoCorrections(): void {
    this.#choose({ corrections: NO_CHOICES.corrections });
  }

  /** With no device, it is not added after all. */
  setDevice(id: string, device: Device | undefined): void {
    const others = this.choices.devices.filter((other) => other.id !== id);
    this.#choose({ devices: device ? [...others, device] : others });
  }

  settle(verdicts: Verdicts): void {
    this.#choose({ verdicts });
  }

  #columns(): readonly ColumnMapping[] {
    return this.choices.mapping.columns ?? this.preview!.mapping.columns;
  }

  #choose(change: Partial<ImportChoices>): void {
    this.choices = { ...this.choices, ...change };
    void this.refresh();
  }

  async #read(): Promise<void> {
    this.isReading = true;
    while (this.#isBehind) {
      this.#isBehind = false;
      try {
        this.preview = await request('import:preview', this.choices);
        this.failure = '';
      } catch (error) {
        this.failure = messageOf(error);
      }
    }
    this.isReading = false;
    this.#reading = undefined;
  }
}
