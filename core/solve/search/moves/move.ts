import type { Change } from '../state/change.js';
import type { Timetable } from '../state/timetable.js';
import type { Picker } from './picker.js';

/** A move handles no more lots than this one by one, so that it stays short however large the batches are. */
export const MOST_LOTS_HANDLED = 128;

export interface Workbench {
  readonly timetable: Timetable;
  readonly change: Change;
  readonly pick: Picker;
}

/**
 * Describes a random change, or returns false if its draws lead nowhere. A move keeps each batch to one recipe and
 * leaves pins alone; every other rule is checked when the change is evaluated.
 */
export type Move = (bench: Workbench) => boolean;
