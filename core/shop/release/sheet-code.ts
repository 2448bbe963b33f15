/** What the barcode of a load sheet names. A draft has no revision. */
export interface SheetCode {
  readonly batch: string;
  readonly revision?: number;
}

/** `SHEETB12R3`. It has no punctuation, which a scanner that is set to another keyboard layout would mistype. */
export const sheetCode = ({ batch, revision = 0 }: SheetCode): string => `SHEET${batch}R${revision}`;

/** In either case, since Caps Lock turns what a scanner types. A run of format version 1 is named like `R12-B3`. */
export function readSheetCode(text: string): SheetCode | undefined {
  const [, batch, revision] = /^SHEET([\w-]*B\d+[\w-]*)R(\d{1,9})$/.exec(text.toUpperCase()) ?? [];
  return batch === undefined ? undefined : { batch, ...(Number(revision) > 0 && { revision: Number(revision) }) };
}
