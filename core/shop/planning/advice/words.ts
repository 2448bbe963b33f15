import type { Wait } from '../../../model/earliest-start.js';
import { counted, duration, figure, someOf, type Format } from '../../common/format.js';
import { instantOf, type Instant } from '../../time/instant.js';
import type { IdleTime, LateReason, LeftOutReason } from './reasons.js';
import type { Refusal } from './trial.js';

const AWAITED = {
  crew: 'the crew',
  downtime: 'the downtime to end',
  oven: 'the oven',
  loader: 'a loader',
  unload: 'a start that lets a crew unload it in time',
};

const recipeName = (recipe: string): string => recipe || 'no recipe';

const SLACK_WORDS: Readonly<Record<NonNullable<IdleTime['slack']>, string>> = {
  pinned: 'The next batch is pinned to its time.',
  arrivals: 'It waits for likely arrivals: going by recent weeks, loading sooner would cost more than it gains.',
  planned: 'The next batch could start sooner; planning again may move it up.',
};

/** Puts explanations into the operator's words. It is in the core because files and printouts give reasons too. */
export class Words {
  /** `batchName` names the batch that holds a lot. */
  constructor(
    private readonly format: Format,
    private readonly startAt: Instant,
    private readonly batchName: (lot: string) => string = (lot) => `the batch of ${lot}`,
  ) {}

  refusal(refusal: Refusal): string {
    switch (refusal.kind) {
      case 'mixed-recipes':
        return `A batch has one recipe: ${refusal.recipes.map(recipeName).join(' and ')} cannot mix.`;
      case 'over-capacity':
        return `Too full: it would need ${figure(refusal.slots)} slots, and the oven has ${figure(refusal.capacity)}.`;
      case 'not-qualified':
        return `The oven is not qualified for ${refusal.lot}.`;
      case 'overexposed':
        return `${refusal.lot} tolerates ${duration(refusal.maxDuration)}, and the batch would run ${duration(refusal.burnIn)}.`;
      case 'before-release':
        return `${refusal.lot} does not arrive until ${this.#at(refusal.release)}.`;
      case 'outside-load-window':
        return 'No crew is there to load it then.';
      case 'oven-busy':
        return `The oven is busy until ${this.#at(refusal.freeAt + refusal.changeover)}${refusal.changeover ? ', with its changeover' : ''}.`;
      case 'meets-downtime':
        return `The oven is down from ${this.#at(refusal.downtime[0])} to ${this.#at(refusal.downtime[1])}.`;
      case 'out-of-boards':
        return `Not enough boards: ${figure(refusal.inUse)} of ${refusal.board} would be in use, and the stock is ${figure(refusal.stock)}.`;
      case 'steps-together':
        return `${refusal.lot} comes after ${refusal.previous}, so they cannot share a batch.`;
      case 'step-missing':
        return `${refusal.lot} comes after ${refusal.previous}, which is in no batch. Place that first.`;
      case 'before-step':
        return `${refusal.lot} comes after ${refusal.previous}, and is not ready until ${this.#at(refusal.readyAt)}.`;
      case 'out-of-loaders':
        return `Every loader is busy then${refusal.ovens.length > 0 ? `, at ${someOf(refusal.ovens)}` : ''}.`;
      case 'left-hot':
        return `The oven stays hot until a crew comes: ${refusal.lot} tolerates ${duration(refusal.maxDuration)}, and ${
          refusal.burnIn === undefined ? 'no crew would come' : `would get ${duration(refusal.burnIn)}`
        }.`;
      case 'steps-out-of-order':
        return 'There, it would put the steps of a lot out of order. Move the later step first.';
      case 'has-to-wait':
        return `It has to wait ${this.wait(refusal.wait)}.`;
      case 'must-run':
        return 'This lot must run, so it cannot be deferred.';
      case 'already-loaded':
        return 'That batch has been loaded already.';
      case 'already-there':
        return 'The lot is in this batch already.';
      case 'in-the-past':
        return 'That time has passed.';
      case 'runs-into-pin':
        return `It would get in the way of ${this.batchName(refusal.batchOf)}, which is pinned.`;
      case 'strands-batch':
        return `It would leave no time at which ${this.batchName(refusal.batchOf)} can run.`;
      default:
        return 'That is not in the current plan. Plan again first.';
    }
  }

  leftOut(reason: LeftOutReason): string {
    const money = (amount: number): string => this.format.money(amount);
    switch (reason.kind) {
      case 'priced': {
        const prices = `Running it adds ${money(Math.max(0, reason.adds))}; deferring costs ${money(reason.deferCost)}.`;
        return reason.adds < reason.deferCost - 0.005 ? `${prices} Planning again may fit it in.` : prices;
      }
      case 'not-priced':
        return `The plan found no way to run it for less than the ${money(reason.deferCost)} that deferring costs.`;
      case 'kept-deferred':
        return `Deferred by the operator, at a cost of ${money(reason.deferCost)}.`;
      case 'no-qualified-oven':
        return 'No oven is qualified for it.';
      case 'too-large':
        return `It needs ${counted(reason.boards, 'slot')}; the largest qualified oven has ${figure(reason.most)}.`;
      case 'too-few-boards':
        return `It needs ${counted(reason.boards, 'board')} of ${reason.board}; the stock is ${figure(reason.most)}.`;
      case 'cap-below-need':
        return `It needs ${duration(reason.duration)} but tolerates only ${duration(reason.maxDuration)}.`;
      case 'step-left-out':
        return `It comes after ${reason.previous}, which is left out.`;
      case 'no-room':
        return 'No oven has a time when it, a crew and the boards are all free.';
      case 'room-now':
        return 'There is room for it now. Plan again to place it.';
    }
  }

  late(reason: LateReason): string {
    switch (reason.kind) {
      case 'loaded':
        return 'It is in the oven already, and the run ends after its due date.';
      case 'overdue':
        return 'It was overdue before this plan began.';
      case 'unavoidable':
        return `Even loaded first, it could not finish before ${this.#at(reason.earliestEnd)}${
          reason.waits.length > 0 ? `: it waits ${this.#waits(reason.waits)}` : ''
        }.`;
      case 'cheaper-late':
        return reason.adds > 0
          ? `Finishing it on time would add ${this.format.money(reason.adds)} to the plan.`
          : 'It could finish on time at no extra cost: move it, or give lateness a price and plan again.';
      case 'no-room-in-time':
        return 'Pinned batches or other lots’ boards take up every time that would finish it by then.';
    }
  }

  idle({ waits, slack }: IdleTime): string {
    const waiting = waits.length > 0 ? `Waiting ${this.#waits(waits)}.` : '';
    return [waiting, slack && SLACK_WORDS[slack]].filter(Boolean).join(' ');
  }

  wait(wait: Wait): string {
    const until = Number.isFinite(wait.until) ? ` until ${this.#at(wait.until)}` : '';
    if (wait.kind === 'lot') return `for lot ${wait.lot}${until}`;
    if (wait.kind === 'boards') return `for ${wait.board} boards${until}`;
    if (wait.kind === 'step') return `for the step before ${wait.lot}${until}`;
    return `for ${AWAITED[wait.kind]}${until}`;
  }

  /** Each cause once, at its last turn: a long wait may meet the same one night after night. */
  #waits(waits: readonly Wait[]): string {
    const last = waits.filter((wait, at) => waits.findLastIndex(({ kind }) => kind === wait.kind) === at);
    return last.map((wait) => this.wait(wait)).join(', then ');
  }

  #at(tick: number): string {
    return this.format.dayTime(instantOf(this.startAt, tick));
  }
}
