/** Why a cell has no value. It is returned, not thrown, since a file can have a million such cells. */
export class Unreadable {
  /** Follows the cell's text in a message: `is not a number. Write it as 12.5`. */
  constructor(readonly reason: string) {}
}

export type Read<Value> = Value | Unreadable;

/** Full-width digits and signs as plain ones, in lower case. */
export const folded = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.replace(/[²³¹]/g, '^').normalize('NFKC').replace(/[−–‐]/g, '-')).toLowerCase();
