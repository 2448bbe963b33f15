import type { LotData, LotField } from '../../shop/orders/lot-data.js';
import type { ListRow } from '../../shop/orders/merge-list.js';
import type { Instant } from '../../shop/time/instant.js';
import type { Row } from '../table/table.js';
import type { ListedState } from '../values/words.js';
import type { Hints } from './hints.js';
import type { ColumnMapping, Field, Mapping } from './mapping.js';

export interface Column<Of extends string = Field> extends Readonly<ColumnMapping<Of>>, Hints {
  readonly index: number;
  readonly hasDates?: boolean;
  /** It is a column of dates, so a small number in it is a fault. */
  readonly isDated?: boolean;
  /** The length of its times of day, where nothing parts their digits. */
  readonly clockDigits?: number;
}

/** The column that each field is read from. */
export type ColumnsByField = Partial<Record<Field, Column>>;

export interface ListedLot extends Pick<ListRow, 'step' | 'reached'> {
  readonly id: string;
  readonly row: number;
  readonly state: ListedState;
  /** Of a lot that is not waiting or held, as much as is readable. */
  readonly data: LotData;
  /** The oven that it is or was in. Like the times below, a waiting or held lot has none. */
  readonly oven?: string;
  readonly loadedAt?: Instant;
  readonly unloadedAt?: Instant;
  /** When it had its test after burn-in, or only that it did. */
  readonly tested?: Instant | true;
}

/** A cell or row that cannot be read. The list is not taken until it is mended or skipped. */
export interface Issue {
  readonly row: number;
  /** The column's index. Absent when the fault is the whole row's. */
  readonly column?: number;
  readonly lot?: string;
  /** A sentence that names the value and the remedy. */
  readonly reason: string;
}

/** Something that the list leaves open, and a {@link Mapping} can settle. */
export interface Question {
  readonly setting: 'sheet' | 'columns' | 'dateOrder' | 'decimalMark' | 'hotter' | 'bareDueDate';
  /** The name of the column that it is about. Its choices are then for `columnAnswer`. */
  readonly column?: string;
  readonly message: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

/** What the user has mended by hand. It holds for one file alone. */
export interface Corrections {
  readonly cells: readonly { readonly row: number; readonly column: number; readonly text: string }[];
  readonly skippedRows: readonly number[];
}

/** All that was made of a lot list. */
export interface Reading {
  readonly fileName: string;
  readonly sheets: readonly string[];
  readonly headerRow: number;
  readonly columns: readonly Column[];
  /** The rows that are lots, with corrections made. */
  readonly rows: readonly Row[];
  /** One for each row that has an id and is not skipped, or for the rows of one lot's steps. A field with an issue is absent. */
  readonly lots: readonly ListedLot[];
  /** The fields that the list has columns for: on these it speaks even where a cell is empty. */
  readonly carried: readonly LotField[];
  /** The ids in the rows that the user skipped. */
  readonly skippedIds: readonly string[];
  readonly issues: readonly Issue[];
  readonly questions: readonly Question[];
  /** What the user should know of how the list was read. */
  readonly notes: readonly string[];
  /** Reads the same list, and tomorrow's, the same way. */
  readonly mapping: Mapping;
  /** A waiting lot's due date that has no time of day, as it is written, if there is one. */
  readonly bareDueDate?: string;
  /** Whether a remembered mapping fitted the header. */
  readonly isRemembered: boolean;
  /** The code page, for a file that is not Unicode. */
  readonly codePage?: string;
}

/** A cell's text for a message. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
