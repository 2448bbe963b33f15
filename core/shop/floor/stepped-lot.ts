import { defined } from '../common/rows.js';
import type { Claim, OrderData } from '../orders/order.js';
import type { Device } from '../plant/plant.js';
import { deviceSteps, mergedSteps, type BurnStep } from '../plant/steps.js';
import type { OfStep } from '../record/entry.js';
import type { Progress } from '../record/progress.js';
import { dueOut, isInOven, outAtOf } from '../record/run.js';
import { instantOf } from '../time/instant.js';
import { jobId } from './jobs.js';
import { shortMinutesOf, type ShopLot } from './lot.js';
import { isUnexplained, standingLot, type Circumstances, type LastStay } from './standing-lot.js';

/** A lot's own hours and recipe are its first step's, unless they repeat a later step, as in a list that moves on. */
function withOwnHours(steps: readonly BurnStep[], { recipe, minutes, maxMinutes }: OrderData): readonly BurnStep[] {
  const isMeant = (step: BurnStep): boolean =>
    (minutes ?? step.minutes) === step.minutes && (recipe ?? step.recipe) === step.recipe;
  if (steps.findIndex(isMeant) > 0) return steps;
  return mergedSteps(steps, [{ number: steps[0]!.number, recipe, minutes, maxMinutes }]);
}

/**
 * A lot's steps, if it has any. It keeps those that it had when it began (`noted`), so no edit of the device table
 * burns a lot again or cuts it short. A list adds to them, and the operator's own replace them.
 */
export function stepsOf(
  data: OrderData,
  isEdited: boolean,
  device: Device | undefined,
  noted: readonly BurnStep[] | undefined,
): readonly BurnStep[] | undefined {
  const usual = noted ?? deviceSteps(device) ?? [];
  const own = data.steps;
  if (!own) return usual.length > 0 ? withOwnHours(usual, data) : undefined;
  if (isEdited) return own;
  const sharesNumbers = own.some(({ number }) => usual.some((step) => step.number === number));
  return sharesNumbers ? mergedSteps(usual, own) : own.map((step, at) => ({ ...usual[at], ...step }));
}

/** The place of the step that an entry served: by its number, or where the steps are numbered anew, by its old place. */
function placeAmong(steps: readonly BurnStep[], { step, steps: then = [] }: OfStep): number {
  const placeIn = (some: readonly BurnStep[]): number => some.findIndex(({ number }) => number === step);
  return placeIn(steps) >= 0 ? placeIn(steps) : Math.min(steps.length - 1, Math.max(0, placeIn(then)));
}

function lastStayIn(progress: Progress | undefined): LastStay | undefined {
  const stay = progress?.stays.at(-1);
  return stay && { inAt: stay.inAt, outAt: stay.outAt ?? Infinity };
}

/** Each step as a lot of its own, with the hours of the loads that served it. */
function standingJobs(
  lot: ShopLot,
  steps: readonly BurnStep[],
  parts: readonly (Progress | undefined)[],
  given: Circumstances,
): ShopLot[] {
  const jobs = steps.map(({ number, recipe, minutes, maxMinutes }, at) => {
    const asked = {
      recipe: recipe ?? lot.recipe,
      minutes: minutes ?? lot.minutes,
      maxMinutes: maxMinutes ?? lot.maxMinutes,
    };
    return standingLot(
      {
        ...lot,
        ...asked,
        id: jobId(lot.id, number),
        steps,
        stepShare: 1 / steps.length,
        hasNextStep: at < steps.length - 1 || undefined,
      },
      { progress: parts[at], lastStay: lastStayIn(parts[at]), isSplit: false, deviceMinutes: given.deviceMinutes },
    );
  });
  return jobs.map((job, at): ShopLot => {
    const { number, gapMinutes = 0 } = steps[at]!;
    const stays = parts[at]?.stays ?? [];
    const open = stays.findLast(({ outAt }) => outAt === undefined);
    // The gap counts from the real unload. Nor can a lot go in while a later step, loaded out of turn, has it.
    const freeAts = jobs.flatMap(({ stage, finishedAt }, other) => {
      const last = other === at ? undefined : parts[other]?.staysOfPass.at(-1);
      const outAt = last ? (last.outAt ?? outAtOf(last.run)) : stage === 'done' && other < at ? finishedAt : undefined;
      return outAt === undefined ? [] : instantOf(outAt, other < at ? gapMinutes : 0);
    });
    const isIn = (part?: Progress): boolean =>
      !!part?.stays.some(({ outAt, run }) => outAt === undefined && isInOven(run));
    const step = defined({
      ...{ lot: lot.id, job: job.id, number, place: at + 1, of: steps.length, gapMinutes },
      runs: stays.map(({ run }) => run.id),
      follows: jobs.findLast(({ stage }, other) => other < at && stage === 'waiting')?.id,
      readyAt: freeAts.length > 0 ? Math.max(...freeAts) : undefined,
      awaitsUnload: parts.some((part, other) => other !== at && isIn(part)) || undefined,
      servedAt: open && dueOut(open.inAt, open.run.overheadMinutes, shortMinutesOf(job)),
    });
    return { ...job, step };
  });
}

/** What a list's word on the lot says of each of its steps. */
function claimsOn(jobs: readonly ShopLot[], claim: Claim): (Claim | undefined)[] {
  const { state, seenAt, overruled, loadedAt, step, firstStep = 0 } = claim;
  const finished: Claim = defined({ state: 'finished', seenAt, overruled });
  const inferred = ({ stage }: ShopLot): Claim | undefined =>
    stage === 'waiting' ? { ...finished, isInferred: true } : undefined;
  if (step !== undefined) {
    return jobs.map((job) => {
      const { number } = job.step!;
      return number > step ? undefined : number < firstStep ? inferred(job) : number === step ? claim : finished;
    });
  }
  if (state === 'finished') {
    const isBegun = jobs.some(({ stage, needMinutes }) => stage !== 'waiting' || needMinutes !== undefined);
    const untimed = defined({ ...finished, unloadedAt: claim.unloadedAt });
    return jobs.map((job) => (job.stage === 'running' ? claim : isBegun ? inferred(job) : untimed));
  }
  const isMeant = ({ stage, outAt = -Infinity, step: own }: ShopLot): boolean =>
    stage === 'waiting' || (loadedAt === undefined ? stage === 'running' : loadedAt < (own!.servedAt ?? outAt));
  const meant = jobs.find(isMeant) ?? jobs.at(-1);
  return jobs.map((job) => (job === meant ? claim : undefined));
}

function withClaims(
  jobs: readonly ShopLot[],
  parts: readonly (Progress | undefined)[],
  { claim, lastStay }: Circumstances,
): readonly ShopLot[] {
  if (!claim) return jobs;
  const claimed = claimsOn(jobs, claim).map((listed, at): ShopLot => {
    const job = jobs[at]!;
    if (!listed) return job;
    // A row without a load time may mean any of the lot's runs, and a whole lot's row any of its parts'.
    const known =
      job.splitFrom !== undefined || (listed.loadedAt ?? listed.step) === undefined ? lastStay : lastStayIn(parts[at]);
    return { ...job, step: { ...job.step!, listed }, ...(isUnexplained(listed, job, known) && { claim: listed }) };
  });
  return claimed.some((job) => job.claim) ? claimed.map((job) => ({ ...job, held: true })) : claimed;
}

/** A lot with steps stands where its current step does: the one in an oven, or else the first that is not done. */
export function steppedLot(
  ordered: ShopLot,
  steps: readonly BurnStep[],
  circumstances: Circumstances,
  progressOfStep: (isOfStep: (noted: OfStep) => boolean) => Progress | undefined,
): ShopLot {
  const { progress, lastStay, isSplit, absentSince, removedAt } = circumstances;
  const parts = steps.map((_, at) => progress && progressOfStep((noted) => placeAmong(steps, noted) === at));
  const standing = standingJobs(ordered, steps, parts, circumstances);
  const jobs = isSplit ? standing : withClaims(standing, parts, circumstances);
  const current =
    jobs.findLast(({ stage }) => stage === 'running') ?? jobs.find(({ stage }) => stage !== 'done') ?? jobs.at(-1)!;
  const { stage, servedMinutes = 0, earlierMinutes = 0 } = current;
  const last = progress?.stays.at(-1);
  const isUntouched =
    !lastStay && !progress?.again && !progress?.servedMinutes && jobs.every((job) => job.stage === 'waiting');
  return defined({
    ...current,
    ...{ id: ordered.id, stepShare: undefined, hasNextStep: undefined, stage: isSplit ? 'split' : stage },
    jobs: isSplit ? jobs.map((job): ShopLot => ({ ...job, stage: 'split' })) : jobs,
    claim: jobs.find((job) => job.claim)?.claim,
    servedMinutes: progress?.servedMinutes || undefined,
    earlierMinutes: (progress?.servedMinutes ?? 0) - servedMinutes + earlierMinutes || undefined,
    stays: progress?.stays.length || undefined,
    run: stage === 'running' ? current.run : last?.run.id,
    outAt: last?.outAt,
    finishedAt:
      stage === 'done' ? Math.max(...jobs.map(({ finishedAt = -Infinity }) => finishedAt)) : current.finishedAt,
    signedShort: (stage === 'done' && jobs.some(({ signedShort }) => signedShort)) || undefined,
    goneAt: stage === 'running' ? undefined : (removedAt ?? (isUntouched ? absentSince : undefined)),
  });
}
