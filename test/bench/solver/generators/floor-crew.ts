import { generatedCrewFloor } from '../../generated-floor.js';
import type { Generator } from '../plug-ins.js';

/** Whole floors with steps, loaders, ovens that stay hot and boards out of service. */
export default (() =>
  [120, 400].map((lots) => ({
    name: `crew-${lots}`,
    problem: generatedCrewFloor(lots, 1),
  }))) satisfies Generator;
