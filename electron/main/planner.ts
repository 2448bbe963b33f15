import type { Planning, PlanRequest, Proposal } from '../../core/contract/planning.js';
import { InputError } from '../../core/model/input-error.js';
import { withActions } from '../../core/shop/actions/apply.js';
import type { Instant } from '../../core/shop/time/instant.js';
import { adoptPlan } from '../../core/shop/workspace/workspace.js';
import type { PlanReport } from '../solver/plan-job.js';
import { JobLostError, type JobHost } from './job-host.js';
import { failureOf, type Push } from './requests.js';
import type { WorkspaceService } from './workspace-service.js';

export interface PlannerNeeds {
  readonly workspace: WorkspaceService;
  readonly solver: JobHost;
  readonly push: Push;
  now(): Instant;
  onError(what: string, error: unknown): void;
}

const STEP_LABELS: Record<PlanRequest['purpose'], string> = {
  plan: 'Plan',
  'what-if': 'Adopt what-if',
  'trade-off': 'Adopt trade-off',
};

const STALE = 'The lots, plant or plan have changed since this plan was begun, so it was not adopted. Plan again.';

/** The solver says nothing while it prepares or proves a bound, which take longer for more lots and more effort. */
const quietSecondsFor = (lots: number, effort = 1): number => 60 + lots / 1000 + 2 * effort;

/** Runs one planning request at a time, and holds its proposals until they are adopted or discarded. */
export class Planner {
  readonly #needs: PlannerNeeds;
  #state: Planning;
  /** Of the run in progress. A run that finds another here has been replaced, and leaves the state alone. */
  #controller?: AbortController;
  /** A proposal's actions are adopted as of the moment that they were tried. */
  #startedAt: Instant = 0;
  #lastProposalId = 0;

  constructor(needs: PlannerNeeds) {
    this.#needs = needs;
    this.#state = this.#idle();
  }

  get state(): Planning {
    return this.#state;
  }

  start(request: PlanRequest): void {
    this.#abandonRun();
    this.#startedAt = this.#needs.now();
    this.#controller = new AbortController();
    const isFirst = request.purpose === 'plan' && !this.#needs.workspace.current.plan;
    this.#announce({ ...this.#idle(), request, running: true, isFirst });
    void this.#run(request, this.#controller);
  }

  stop(): void {
    this.#controller?.abort();
  }

  discard(): void {
    this.#abandonRun();
    this.#announce(this.#idle());
  }

  adopt(id: number): void {
    const proposal = this.#state.proposals.find((candidate) => candidate.id === id);
    if (!proposal) throw new InputError('That plan is no longer on offer. Plan again.');
    this.#apply(proposal);
    this.discard();
  }

  #apply({ actions, draft }: Proposal): void {
    const { workspace } = this.#needs;
    if (workspace.version !== this.#state.baseVersion) throw new InputError(STALE);
    workspace.change(STEP_LABELS[this.#state.request!.purpose], (current) =>
      adoptPlan(withActions(current, actions, this.#startedAt), draft, this.#startedAt),
    );
  }

  async #run(request: PlanRequest, controller: AbortController): Promise<void> {
    const { workspace, solver } = this.#needs;
    const job = { workspace: workspace.current, now: this.#startedAt, request };
    let failure: string | undefined;
    try {
      await solver.run('plan', job, {
        signal: controller.signal,
        quietSeconds: quietSecondsFor(job.workspace.orders.length, request.effort),
        onReport: (report) => this.#take(report),
      });
    } catch (error) {
      if (controller === this.#controller) failure = this.#explain(error, controller.signal.aborted);
    }
    if (controller !== this.#controller) return;
    this.#controller = undefined;
    this.#finish(failure);
  }

  #take(report: PlanReport): void {
    const { proposals } = this.#state;
    if (report.type === 'proposal') {
      const { type: _type, ...offer } = report;
      const proposal = { id: ++this.#lastProposalId, ...offer };
      return this.#announce({ ...this.#state, proposals: [...proposals, proposal] });
    }
    const { fraction, plan } = report;
    if (plan) {
      const last = proposals.at(-1)!;
      this.#state = { ...this.#state, proposals: proposals.with(-1, { ...last, draft: { ...last.draft, plan } }) };
    }
    this.#needs.push('planning:progress', { fraction, ...(plan && { plan }) });
  }

  #explain(error: unknown, wasStopped: boolean): string | undefined {
    this.#needs.onError('Planning', error);
    const hasPlan = this.#state.proposals.length > 0;
    if (!(error instanceof JobLostError)) return failureOf(error).message;
    // The operator asked for a stop, and got one.
    if (wasStopped) return hasPlan ? undefined : 'Planning was stopped before there was a plan.';
    const what = error.reason === 'hung' ? 'stopped answering, and was ended' : 'ended unexpectedly';
    return `The solver ${what}. ${hasPlan ? 'The best plan so far is kept.' : 'Plan again.'}`;
  }

  #finish(failure: string | undefined): void {
    const { isFirst, ...ended } = this.#state;
    const [proposal] = ended.proposals;
    let state: Planning = proposal ? { ...ended, running: false } : this.#idle();
    if (proposal && isFirst) {
      try {
        this.#apply(proposal);
        state = this.#idle();
      } catch (error) {
        // The proposal stays, so that it can be adopted once the disk has room.
        this.#needs.onError('Adopting the first plan', error);
        failure = failureOf(error).message;
      }
    }
    this.#state = { ...state, ...(failure && { failure }) };
    if (state.proposals.length > 0) this.#needs.push('planning:ended', { failure });
    else this.#announce(this.#state);
  }

  /** Ending the process frees the cores at once, whatever the solver is in the middle of. */
  #abandonRun(): void {
    if (!this.#controller) return;
    this.#controller = undefined;
    this.#needs.solver.end();
  }

  #idle(): Planning {
    return { running: false, baseVersion: this.#needs.workspace.version, proposals: [] };
  }

  #announce(state: Planning): void {
    this.#state = state;
    this.#needs.push('planning:changed', state);
  }
}
