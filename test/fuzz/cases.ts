import fc from 'fast-check';
import { anyFile } from '../core/exchange/any-bytes.js';
import { LARGE_FILES } from './large-files.js';

/** A case is the name of a large file, or a seed. */
export const fileOfCase = (name: string): Uint8Array =>
  LARGE_FILES[name]?.() ?? fc.sample(anyFile, { seed: Number(name), numRuns: 1, unbiased: true })[0]!;
