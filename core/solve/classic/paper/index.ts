import type { PaperMethod } from '../../methods.js';
import type { Instance } from '../instance.js';
import type { Work } from '../work.js';
import { algorithmA } from './algorithm-a.js';
import { dp1 } from './dp1.js';
import { fblpt } from './fblpt.js';
import type { Outcome } from './outcome.js';

const notBuilt = (): never => {
  throw new Error('This method is not built yet');
};

export const PAPER_METHODS: Readonly<Record<PaperMethod, (instance: Instance, epsilon: number) => Work<Outcome>>> = {
  *fblpt(instance) {
    yield instance.count;
    return fblpt(instance);
  },
  dp1,
  dp2: notBuilt,
  approx: algorithmA,
  ptas: notBuilt,
};
