import { classicCase } from '../classic-cases.js';
import type { Generator } from '../plug-ins.js';

/** Plans of hundreds or thousands of batches. */
export default (() => [
  classicCase('shop', 2_000, 4, 1),
  classicCase('spread', 2_000, 3, 0.75),
  classicCase('shop', 50_000, 48, 1),
  classicCase('spread', 50_000, 48, 0.75),
  classicCase('spread', 50_000, 4, 1),
]) satisfies Generator;
