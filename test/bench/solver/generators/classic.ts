import { classicCase } from '../classic-cases.js';
import type { Generator } from '../plug-ins.js';

const SIZES = [
  ['shop', 50, 6],
  ['shop', 200, 12],
  ['shop', 1_000, 24],
  ['shop', 5_000, 96],
  ['spread', 25, 3],
  ['spread', 50, 5],
  ['spread', 100, 10],
  ['spread', 200, 10],
] as const;

export default (() => SIZES.flatMap((size) => [0.5, 1].map((span) => classicCase(...size, span)))) satisfies Generator;
