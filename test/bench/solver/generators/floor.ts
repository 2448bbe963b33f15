import { generatedFloor } from '../../generated-floor.js';
import type { Generator } from '../plug-ins.js';

/** Whole floors, from one oven to nineteen. */
export default (() =>
  [12, 25, 50, 120, 400].map((lots) => ({
    name: `floor-${lots}`,
    problem: generatedFloor(lots, 1),
  }))) satisfies Generator;
