import { duration, someOf } from '../common/format.js';
import { idsOf } from '../common/rows.js';
import { shortfallsAt } from '../floor/loading.js';
import { ON_TIME_MS } from '../planning/staleness.js';
import { correction, type Happening } from '../record/entry.js';
import { entryOfRun } from '../record/replay.js';
import { lotsLeftIn, timeAtTemperature, type Run } from '../record/run.js';
import { floorToMinute, tickOf, type Instant } from '../time/instant.js';
import type { Accounts, Claimed, Difference } from './difference.js';

// What the list says of the lots of a run whose end is not recorded.

/** A sub-lot is left to its own word while it runs, since the list speaks of the whole lot's other parts too. */
const claimedIn = (accounts: Accounts, run: Run, state: Claimed['claim']['state']): Claimed[] =>
  lotsLeftIn(run).flatMap(({ id }) => {
    const claimed = accounts.claimed.get(id);
    if (claimed?.claim.state !== state || claimed.lot.run !== run.id) return [];
    // A lot that is being burned again is still listed as finished for its first burn-in.
    const isOld = (claimed.claim.loadedAt ?? -Infinity) < (claimed.lot.againAfter ?? -Infinity);
    return (state === 'running' ? claimed.isInherited : isOld) ? [] : claimed;
  });

const recordSays = (accounts: Accounts, run: Run): string =>
  `${run.id} in ${run.oven} from ${accounts.when(run.loadedAt)}, due out ${accounts.when(run.dueOutAt)}`;

/** The list calls its lots finished. `nextAt` is when its oven was loaded again. */
export function listedEnd(accounts: Accounts, run: Run, nextAt: Instant): Difference | undefined {
  const finished = claimedIn(accounts, run, 'finished');
  if (finished.length === 0) return undefined;
  const lots = idsOf(finished.map(({ lot }) => lot));
  // A lot of the run that the list does not call finished may never have had these hours, so it is left to a person.
  const isWhole = lots.length === lotsLeftIn(run).length;
  const listedAt = Math.max(...finished.map(({ claim }) => claim.unloadedAt ?? Math.min(run.dueOutAt, claim.seenAt)));
  const at = floorToMinute(Math.min(listedAt, nextAt, accounts.now));
  const isTimed = finished.some(({ claim }) => claim.unloadedAt !== undefined);
  const words = {
    key: `end ${run.id}`,
    lots,
    listSays: `Finished${isTimed ? ` on ${accounts.when(listedAt)}` : ''}`,
    recordSays: recordSays(accounts, run),
  };
  if (run.lots.some(({ addedAt = run.loadedAt, takenOutAt = addedAt }) => takenOutAt > at)) {
    return {
      ...words,
      kind: 'by-hand',
      outcome: `That is before what is recorded of ${run.id}. Unload it, or correct its times.`,
    };
  }
  const short = shortfallsAt(run, accounts.lots, at).filter(({ lot }) => isWhole || lots.includes(lot));
  const signed = short.filter(({ lot }) => lots.includes(lot));
  const most = duration(Math.max(0, ...short.map(({ minutes }) => minutes)));
  const what = isWhole
    ? `Records the unload, on ${accounts.when(at)}.`
    : `Takes them out of ${run.id}, on ${accounts.when(at)}.`;
  const takenOut = ({ id, addedAt = run.loadedAt }: Run['lots'][number]): Happening => ({
    ...{ kind: 'taken-out', run: run.id, lots: [id], at },
    ...{ servedMinutes: timeAtTemperature(run, addedAt, at), resume: true },
  });
  return {
    ...words,
    kind: short.length > 0 ? 'doubtful' : 'plain',
    outcome:
      short.length > 0
        ? `${what} That leaves ${someOf(short.map(({ lot }) => lot))} up to ${most} short${signed.length > 0 ? ', and accepting signs for it' : ''}.`
        : what,
    accept: () => [
      ...(isWhole
        ? [{ kind: 'unloaded', run: run.id, at } as const]
        : run.lots.filter(({ id }) => lots.includes(id)).map(takenOut)),
      ...signed.map(({ lot, minutes }): Happening => ({
        kind: 'signed',
        run: run.id,
        lots: [lot],
        minutes,
        at: accounts.now,
      })),
    ],
  };
}

/** The list says nothing of its end, but has its oven loaded again after it was due. It may have been cut short. */
export function impliedEnd(accounts: Accounts, run: Run, nextAt: Instant): Difference | undefined {
  if (nextAt > accounts.now || shortfallsAt(run, accounts.lots, nextAt).length > 0 || run.dueOutAt > nextAt)
    return undefined;
  return {
    key: `end ${run.id}`,
    lots: idsOf(lotsLeftIn(run)),
    listSays: `${run.oven} was loaded again on ${accounts.when(nextAt)}`,
    recordSays: recordSays(accounts, run),
    kind: 'doubtful',
    outcome: 'Records the unload for when it was due. Accept that only if it ran its full time.',
    accept: () => [
      { kind: 'unloaded', run: run.id, at: Math.max(run.dueOutAt, ...run.lots.map((lot) => lot.takenOutAt ?? 0)) },
    ],
  };
}

/** The list has its lots running too, but in another oven or from another time. */
export function listedOtherwise(accounts: Accounts, run: Run): Difference | undefined {
  const first = new Set(idsOf(run.lots.filter(({ addedAt }) => addedAt === undefined)));
  const running = claimedIn(accounts, run, 'running');
  const elsewhere = running.filter(({ claim: { oven = run.oven } }) => oven !== run.oven);
  const words = { key: `other ${run.id}`, recordSays: recordSays(accounts, run) };
  if (elsewhere.length > 0) {
    const lots = idsOf(elsewhere.map(({ lot }) => lot));
    const outcome = 'If the list is right, strike the load out and record it again.';
    return { ...words, lots, listSays: `In ${elsewhere[0]!.claim.oven}`, kind: 'by-hand', outcome };
  }
  const timed = running.filter(({ lot, claim }) => claim.loadedAt !== undefined && first.has(lot.id));
  const at = floorToMinute(Math.max(...timed.map(({ claim }) => claim.loadedAt!)));
  if (timed.length === 0 || Math.abs(at - run.loadedAt) <= ON_TIME_MS) return undefined;
  // A list from before the lots were last taken out speaks of that earlier run.
  if (timed.some(({ lot }) => lot.stays! > 1) && at < run.loadedAt) return undefined;
  return {
    ...words,
    lots: idsOf(timed.map(({ lot }) => lot)),
    listSays: `In ${run.oven} since ${accounts.when(at)}`,
    kind: 'doubtful',
    outcome: `Corrects the load time, and so the unload, by ${duration(tickOf(run.loadedAt, at))}.`,
    accept: () => correction(entryOfRun(accounts.replay, run.id, 'loaded')!, { at }, accounts.now),
  };
}
