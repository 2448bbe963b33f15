import { z } from 'zod';
import type { Plan } from '../model/plan.js';
import { actionSchema, type Action } from '../shop/actions/action.js';
import type { Draft } from '../shop/planning/shop-plan.js';
import { METHODS, type Method } from '../solve/options.js';
import { request } from './request.js';

export interface PlanRequest {
  /** `plan` with no plan yet is adopted at once. Every other result waits as a proposal. */
  readonly purpose: 'plan' | 'what-if' | 'trade-off';
  /** Tried on a copy of the workspace first, and applied to the real one only on adoption. */
  readonly actions: readonly Action[];
  readonly method?: Method;
  readonly epsilon?: number;
  /** Multiplies the usual amount of work. */
  readonly effort?: number;
  readonly ignoreFreeze?: boolean;
}

export interface Proposal {
  /** Unique since launch. */
  readonly id: number;
  readonly actions: readonly Action[];
  readonly draft: Draft;
  /** Of a what-if: the floor without the change, planned at the same time and with the same search. */
  readonly baseline?: Draft;
}

export interface Planning {
  /** The request that is running, or that made the proposals. Absent when there is neither. */
  readonly request?: PlanRequest;
  readonly running: boolean;
  /** The run is for a first plan, which is adopted when it ends. */
  readonly isFirst?: boolean;
  /** The workspace version that the run started from. Once that has moved on, its proposals cannot be adopted. */
  readonly baseVersion: number;
  /** One at most, but one for each point of a trade-off. While running, the last is the best so far. */
  readonly proposals: readonly Proposal[];
  /** Why the run ended early or made no plan, in words for the operator. */
  readonly failure?: string;
}

const planRequest: z.ZodType<PlanRequest> = z.strictObject({
  purpose: z.enum(['plan', 'what-if', 'trade-off']),
  actions: z.array(actionSchema).max(50),
  method: z.enum(METHODS).optional(),
  epsilon: z.number().positive().max(10).optional(),
  effort: z.number().min(0.01).max(100).optional(),
  ignoreFreeze: z.boolean().optional(),
});

export const planningRequests = {
  /** Replies at once, and drops any earlier run and its proposals. The rest comes as pushes. */
  'planning:start': request(planRequest).replies(),
  /** Ends the run as if it had finished, with the best plan so far. */
  'planning:stop': request(z.undefined()).replies(),
  /** Applies the proposal's actions and plan as one undo step. */
  'planning:adopt': request(z.number().int()).replies(),
  'planning:discard': request(z.undefined()).replies(),
};

export interface PlanningPushes {
  'planning:changed': Planning;
  /** The run has ended, and its proposals stay as they were last sent. */
  'planning:ended': Pick<Planning, 'failure'>;
  /** `plan` replaces that of the last proposal: the problem is large, and does not travel again. */
  'planning:progress': { readonly fraction: number; readonly plan?: Plan };
}
