import type { Engine } from '../engine.js';
import { toInstance, toSchedule } from './instance.js';
import { algorithmA } from './paper/algorithm-a.js';

export const classicEngine: Engine = {
  defaultIterations: () => 1_000_000,
  open: (problem) => ({
    take() {
      const instance = toInstance(problem);
      const work = algorithmA(instance);
      let step = work.next();
      while (!step.done) step = work.next();
      const { loads, lowerBound } = step.value;
      return {
        schedule: toSchedule(problem, instance, loads),
        bound: { cost: lowerBound, unplaced: 0 },
        finished: true,
      };
    },
  }),
};
