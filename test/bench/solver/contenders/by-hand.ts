import { byHandSchedule } from '../../../../core/solve/by-hand.js';
import type { Contender } from '../plug-ins.js';

/** The supervisor's rule: when an oven frees up, fill it with the most urgent compatible lots. */
export default {
  timed: false,
  takes: () => true,
  load: async () => (problem) => ({ schedule: byHandSchedule(problem) }),
} satisfies Contender;
