import { unzipSync, zipSync } from 'fflate';
import { InputError } from '../../model/input-error.js';
import { checkLimit } from '../limits.js';

/** Pictures, charts, pivot caches and macros can be most of a workbook, and hold no lots. */
const NEEDED = /^(\[content_types\]\.xml|_rels\/\.rels|xl\/(_rels\/)?[^/]+\.(xml|bin|rels)|xl\/worksheets\/[^/]+)$/i;
const MOST_PARTS = 10_000;

/** The parts of a zipped workbook that hold its cells. Their stated sizes are checked first, and never exceeded. */
export function unpackWorkbook(bytes: Uint8Array, fileName: string): Record<string, Uint8Array> {
  let unpackedBytes = 0;
  let count = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize, size }) {
      if (++count > MOST_PARTS) throw new RangeError('too many parts');
      if (!NEEDED.test(name.replaceAll('\\', '/')) || /calcChain|vbaProject/i.test(name)) return false;
      checkLimit('unpackedBytes', (unpackedBytes += Math.max(originalSize, size)), fileName);
      return true;
    },
  });
  if (!Object.keys(parts).some((name) => /^xl.workbook/i.test(name))) {
    throw new InputError(`${fileName} is an archive, but not an Excel workbook. Save the list as XLSX or CSV.`);
  }
  return parts;
}

export const repack = (parts: Record<string, Uint8Array>): Uint8Array => zipSync(parts, { level: 0 });
