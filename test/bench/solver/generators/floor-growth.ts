import { generatedFloor } from '../../generated-floor.js';
import type { Generator } from '../plug-ins.js';

/** The same kind of floor at growing sizes, for the seconds and megabytes of `ovenbird-per-lot`. */
export default (() =>
  [400, 1_000, 2_000, 4_000].map((lots) => ({
    name: `growth-${lots}`,
    problem: generatedFloor(lots, 2),
  }))) satisfies Generator;
