import { loadBuiltSolver } from '../built-solver.js';
import type { Contender } from '../plug-ins.js';

/** Another version of Ovenbird: the built checkout that `OVENBIRD_BASELINE` names. */
export default {
  onlyByName: true,
  timed: true,
  takes: () => true,
  load() {
    const checkout = process.env.OVENBIRD_BASELINE;
    if (!checkout) throw new Error('Set OVENBIRD_BASELINE to the folder of another built checkout.');
    return loadBuiltSolver('auto', checkout);
  },
} satisfies Contender;
