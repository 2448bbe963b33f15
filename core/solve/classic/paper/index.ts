import type { PaperMethod } from '../../methods.js';
import type { Instance } from '../instance.js';
import type { Work } from '../work.js';
import { algorithmA } from './algorithm-a.js';
import { dp1 } from './dp1.js';
import { dp2 } from './dp2.js';
import { fblpt } from './fblpt.js';
import type { Outcome } from './outcome.js';
import { scheme } from './scheme.js';

export const PAPER_METHODS: Readonly<Record<PaperMethod, (instance: Instance, epsilon: number) => Work<Outcome>>> = {
  *fblpt(instance) {
    yield instance.count;
    return fblpt(instance);
  },
  dp1,
  dp2,
  approx: algorithmA,
  ptas: scheme,
};
