/** Why a cell has no value. It is returned, not thrown, since a file can have a million such cells. */
export class Unreadable {
  /** Follows the cell's text in a message: `is not a number. Write it as 12.5`. */
  constructor(readonly reason: string) {}
}

export type Read<Value> = Value | Unreadable;

/** Full-width digits and signs as plain ones, in lower case. Raised, lowered and ringed digits join no number. */
export const folded = (text: string): string =>
  (/^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/\p{No}/gu, '^')
        .normalize('NFKC')
        .replace(/[−–‐]/g, '-')
  ).toLowerCase();

/** The words at the start of a text, in lower case and parted by single spaces: `OnHold_QA` is `on hold qa`. */
export const wordsIn = (text: string): string =>
  folded(text.slice(0, 200).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
