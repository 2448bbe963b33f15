import type { Device } from '../../shop/plant/plant.js';
import type { ShownDifference } from '../../shop/reconcile/difference.js';
import type { Verdicts } from '../../shop/reconcile/reconcile.js';
import type { ColumnMapping, Field, Mapping } from '../lot-list/mapping.js';
import type { UnknownDevice } from '../lot-list/plant-fit.js';
import type { Corrections, Issue, Question } from '../lot-list/reading.js';

/** What the operator has said of how a table is to be read. */
export interface TableChoices<Of extends string = Field> {
  readonly mapping: Mapping<Of>;
  readonly corrections: Corrections;
}

/** All that the operator has said of the list in the import dialog. */
export interface ImportChoices extends TableChoices {
  /** To add to the plant along with the lots. */
  readonly devices: readonly Device[];
  /** Reads the list as if its header had never been seen. */
  readonly startsAfresh: boolean;
  /** On the differences between the list and the record. */
  readonly verdicts?: Verdicts;
}

export interface PreviewCell {
  /** As in the file. */
  readonly text: string;
  /** What it was taken to mean. */
  readonly meaning?: string;
  readonly issue?: string;
}

export interface PreviewRow {
  readonly number: number;
  readonly cells: readonly PreviewCell[];
  readonly isSkipped: boolean;
  readonly isBad: boolean;
}

export interface PreviewIssue extends Issue {
  readonly text: string;
  /** How many bad cells of the column have this text, this one included. */
  readonly alike: number;
}

export type ChangeKind = 'new' | 'changed' | 'reopened' | 'gone' | 'scrapped' | 'kept' | 'passed';

export interface ChangeGroup {
  readonly count: number;
  /** The first few hundred. */
  readonly lots: readonly { readonly id: string; readonly detail: string }[];
}

/** How a table was read. Its lists are cut short, so it is small whatever the file. */
export interface TablePreview<Of extends string = Field> {
  readonly fileName: string;
  readonly sheets: readonly string[];
  readonly headerRow: number;
  readonly codePage?: string;
  /** Has every column, in the list's order. */
  readonly mapping: Mapping<Of> & { columns: ColumnMapping<Of>[] };
  readonly isRemembered: boolean;
  readonly rowCount: number;
  readonly rows: readonly PreviewRow[];
  readonly issueCount: number;
  readonly issues: readonly PreviewIssue[];
  /** Every row with an issue. */
  readonly badRows: readonly number[];
  readonly questions: readonly Question[];
  readonly notes: readonly string[];
  /** What is readable, but hard to believe. */
  readonly warnings: readonly string[];
}

/** How a lot list was read, and what importing it would do. */
export interface ImportPreview extends TablePreview {
  /** Those that the plant lacks, the ones in the choices included. */
  readonly unknownDevices: readonly UnknownDevice[];
  /** They can be imported, but are not planned until their devices have hours. */
  readonly lotsWithoutHours: number;
  readonly changes: Readonly<Record<ChangeKind, ChangeGroup>>;
  readonly unchanged: number;
  /** Where the list and the record disagree, each with a few of its lots. */
  readonly differences: readonly ShownDifference[];
  /** It adds more than holds to the record, which someone has to sign. */
  readonly needsInitials: boolean;
}

export const isImportable = ({ issueCount, questions }: TablePreview<string>): boolean =>
  issueCount + questions.length === 0;
