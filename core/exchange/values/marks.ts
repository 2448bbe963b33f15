import type { Cell } from '../table/table.js';
import { Unreadable } from './unreadable.js';

// What people and programs put in a cell in place of a value, or beside one.

const NOTHING = /^(?:[-–—]{1,3}|\(?null\)?|<null>|\\N|\(blank\)|\(empty\)|\(leer\)|\(vide\)|\(空白\))$/i;
const NO_NAME = /^[(<]?(?:n[/.]a\.?|<na>|nan|none|nil|undefined|not (?:assigned|set)|无|無|なし|없음)[)>]?$/i;
const NOT_YET = /^(?:tb[acd]|\?+|？+|unknown|待定|未定|\[object \w+\]|(?:same as|see|siehe) .+|[〃" ]+)$/i;
const DITTO =
  /^(?:[-–]? ?(?:["“”„″〃»＂]{1,2}|''|’’|,,|\/\/) ?[-–]?|[↑⇧^々仝]+|同上?|上に同じ|同前|상동|동상|[-–]do[-–]|(?:do|dto|dgl|desgl|id|ibid)\.|(?:ditto|dito|idem|ídem)\.?|same|(?:same as|as|see) above|(?:wie|siehe) oben|[sw]\. ?o\.|то же)$/i;
/** In any language an error is a `#` and a word: `#N/A`, `#¡VALOR!`, `#ЗНАЧ!`. An id such as `#12` has digits. */
const ERROR = /^(?:#[¡¿]?\p{L}[\p{L}/_. ]+(?:\/0)?[!?！]?|#{3,}|(?:err|fehler|erreur) ?:5\d\d)$/iu;
const FOOTNOTE = /(?<=\S) ?(?:⁽?[¹²³⁰⁴-⁹]+⁾?|[†‡※]+\d?)$/;

const IS_ERROR = new Unreadable("is a spreadsheet's error. Mend the cell there, or type the value");
const IS_UNSAVED = new Unreadable(
  'is not a number or a text, but a formula whose result was never saved. Open the workbook in a spreadsheet program, and save it',
);
const IS_DITTO = new Unreadable('repeats the cell above it, which is empty. Type the value');

/** How reports and databases write that there is no value. */
export const isNothing = (cell: Cell): boolean => cell === '' || (typeof cell === 'string' && NOTHING.test(cell));

/** Where a name is wanted, these too mean that there is none. Where a number is, they are faults. */
export const isNoName = (text: string): boolean => NO_NAME.test(text);

export const isNotYetKnown = (text: string): boolean => NOT_YET.test(text);

export const isDitto = (cell: Cell): boolean => typeof cell === 'string' && cell.length < 14 && DITTO.test(cell);

/** Why a cell can have no value of any kind. */
export function faultIn(cell: Cell): Unreadable | undefined {
  if (typeof cell !== 'string') return cell.kind === 'formula' ? IS_UNSAVED : undefined;
  return ERROR.test(cell) ? IS_ERROR : isDitto(cell) ? IS_DITTO : undefined;
}

/** `A1¹` is `A1`, but `10³` may be a power, and stays as it is. */
export function withoutFootnote(cell: Cell): Cell {
  if (typeof cell !== 'string' || cell.length > 200) return cell;
  return FOOTNOTE.test(cell) && !/(?<![\d.,])10[¹²³⁰⁴-⁹]+$/.test(cell) ? cell.replace(FOOTNOTE, '') : cell;
}
