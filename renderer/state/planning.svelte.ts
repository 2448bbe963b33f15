import type { Planning, PlanRequest } from '../../core/contract/planning.js';
import type { Action } from '../../core/shop/actions/action.js';
import { app } from './app.svelte.js';
import { onPush, request } from './bridge.js';

export type PlanChoices = Pick<PlanRequest, 'method' | 'epsilon' | 'effort'>;

/** The solver's run and its proposals, as the main process reports them. */
class PlanningState {
  state = $state.raw<Planning>({ running: false, baseVersion: 0, proposals: [] });
  fraction = $state(0);
  /** The advanced choices, which last until the window closes. */
  choices = $state.raw<PlanChoices>({});
  /** What the running or finished what-if tries, in words. */
  question = $state('');

  readonly running = $derived(this.state.running);
  /** The data has changed since the run began, so its result may not replace the plan. */
  readonly outdated = $derived(this.state.baseVersion !== app.version);

  listen(): void {
    onPush('planning:changed', (state) => (this.state = state));
    onPush(
      'planning:ended',
      ({ failure }) => (this.state = { ...this.state, running: false, isFirst: false, failure }),
    );
    onPush('planning:progress', ({ fraction, plan }) => {
      this.fraction = fraction;
      const last = this.state.proposals.at(-1);
      if (!plan || !last) return;
      this.state = {
        ...this.state,
        proposals: this.state.proposals.with(-1, { ...last, draft: { ...last.draft, plan } }),
      };
    });
  }

  plan(): Promise<void> {
    return this.start({ purpose: 'plan', actions: [], ...this.choices });
  }

  whatIf(question: string, actions: readonly Action[]): Promise<void> {
    return this.start({ purpose: 'what-if', actions, effort: this.choices.effort }, question);
  }

  tradeOff(): Promise<void> {
    return this.start({ purpose: 'trade-off', actions: [] });
  }

  start(planRequest: PlanRequest, question = ''): Promise<void> {
    app.screen = 'plan';
    this.fraction = 0;
    this.question = question;
    return request('planning:start', planRequest);
  }

  stop(): Promise<void> {
    return request('planning:stop', undefined);
  }

  adopt(proposalId: number): Promise<void> {
    return request('planning:adopt', proposalId);
  }

  discard(): Promise<void> {
    return request('planning:discard', undefined);
  }
}

export const planning = new PlanningState();
