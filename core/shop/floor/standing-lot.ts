import { defined } from '../common/rows.js';
import type { Claim } from '../orders/order.js';
import type { Progress } from '../record/progress.js';
import type { Instant } from '../time/instant.js';
import type { ShopLot } from './lot.js';

/** The last time that any part of a whole lot went into an oven, and came out: Infinity while one is still in. */
export interface LastStay {
  readonly inAt: Instant;
  readonly outAt: Instant;
}

export interface Circumstances {
  readonly progress?: Progress;
  readonly lastStay?: LastStay;
  readonly isSplit: boolean;
  readonly deviceMinutes?: number;
  readonly claim?: Claim;
  readonly absentSince?: Instant;
  readonly removedAt?: Instant;
}

const isIn = ({ stays }: Progress): boolean => stays.some(({ outAt }) => outAt === undefined);

/** A lot's own hours always apply. Its device's do not reopen it, or change it in the oven: a table edit burns no lot. */
function needOf(lot: ShopLot, progress: Progress, deviceMinutes: number | undefined): number | undefined {
  const { staysOfPass, creditedMinutes, waivedMinutes } = progress;
  const asLoaded = staysOfPass.findLast(({ needMinutes }) => needMinutes !== undefined)?.needMinutes;
  const isFixed = asLoaded !== undefined && (isIn(progress) || creditedMinutes + waivedMinutes >= asLoaded);
  const asked = lot.minutes ?? (isFixed ? asLoaded : (deviceMinutes ?? asLoaded));
  return asked === undefined ? asked : Math.max(asked, ...staysOfPass.map((stay) => stay.extendedNeedMinutes ?? 0));
}

function withProgress(lot: ShopLot, progress: Progress, { lastStay, deviceMinutes }: Circumstances): ShopLot {
  const { stays, staysOfPass, creditedMinutes, waivedMinutes, again, last, holds } = progress;
  const isBegun = staysOfPass.length > 0 || creditedMinutes > 0;
  const needMinutes = isBegun ? needOf(lot, progress, deviceMinutes) : undefined;
  const isServed = needMinutes !== undefined && creditedMinutes >= needMinutes;
  const isSigned = !isServed && waivedMinutes >= (needMinutes ?? Infinity) - creditedMinutes;
  // A list's word counts only where the record knows no better.
  const listedAt = (lastStay?.outAt ?? -Infinity) > (again?.after ?? -Infinity) ? undefined : last.finished?.at;
  const outAt = stays.at(-1)?.outAt;
  const doneAt = isServed || isSigned ? (staysOfPass.at(-1)?.outAt ?? last.signed?.at ?? outAt) : listedAt;
  const left = last.scrapped ?? last['sent-out'];
  const isDone = isServed || doneAt !== undefined;
  const stage = isIn(progress) ? 'running' : ((left?.kind as ShopLot['stage']) ?? (isDone ? 'done' : 'waiting'));
  // Spreading the lot and then adding this many fields is ten times slower.
  return Object.assign({}, lot, {
    stage,
    needMinutes,
    servedMinutes: progress.servedMinutes || undefined,
    earlierMinutes: progress.earlierMinutes || undefined,
    creditedMinutes: creditedMinutes || undefined,
    holds: holds.length > 0 ? holds : undefined,
    stays: stays.length || undefined,
    run: stays.at(-1)?.run.id,
    outAt,
    finishedAt: stage === 'running' ? undefined : (left?.at ?? doneAt),
    testedAt: last.tested?.at,
    isScrapped: last.scrapped && true,
    signedShort: (stage === 'done' && isSigned) || undefined,
    againAfter: again?.after,
  });
}

/** Whether the record has nothing that the list could mean. */
export function isUnexplained(
  { state, loadedAt, seenAt, overruled }: Claim,
  lot: ShopLot,
  lastStay?: LastStay,
): boolean {
  if (overruled || lot.stage === 'split') return false;
  // A lot that is to be burned again is still listed as finished for its first burn-in.
  if (state === 'finished') return lot.stage === 'waiting' && (loadedAt ?? -Infinity) >= (lot.againAfter ?? -Infinity);
  const { inAt = -Infinity, outAt = -Infinity } = lastStay ?? {};
  return loadedAt === undefined ? lot.stage === 'waiting' && outAt < seenAt : outAt <= loadedAt && inAt < loadedAt;
}

/** Adds to a lot as it is ordered all that has become of it. */
export function standingLot(ordered: ShopLot, circumstances: Circumstances): ShopLot {
  const { progress, lastStay, isSplit, claim, absentSince, removedAt } = circumstances;
  const recorded = progress ? withProgress(ordered, progress, circumstances) : ordered;
  const lot: ShopLot = isSplit ? { ...recorded, stage: 'split' } : recorded;
  const doubt = claim && isUnexplained(claim, lot, lastStay) ? claim : undefined;
  // Many lists drop a lot once it is loaded, so absence hides only one that nothing has been done to.
  const isUntouched = (lot.stage === 'waiting' || isSplit) && !lastStay && !progress?.again && !lot.servedMinutes;
  const standing = {
    claim: doubt,
    held: lot.holds !== undefined || (doubt && lot.stage === 'waiting') || undefined,
    goneAt: lot.stage === 'running' ? undefined : (removedAt ?? (isUntouched ? absentSince : undefined)),
  };
  // No spread, for speed, as in `withProgress`.
  return defined(Object.assign({}, lot, standing));
}
