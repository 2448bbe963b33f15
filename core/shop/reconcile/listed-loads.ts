import { duration, someOf } from '../common/format.js';
import { grouped, idsOf } from '../common/rows.js';
import { loadingOf, SAME_LOAD_MS } from '../floor/loading.js';
import type { ShopLot } from '../floor/lot.js';
import { loadWarnings } from '../planning/load-warnings.js';
import { RECENT_MS } from '../planning/runs-of-plan.js';
import type { PlantOven } from '../plant/plant.js';
import type { Happening, Loading } from '../record/entry.js';
import { dueOut, isInOven, lotsLeftIn, timeAtTemperature, type Run } from '../record/run.js';
import { floorToMinute, type Instant } from '../time/instant.js';
import type { Accounts, Claimed, Difference } from './difference.js';

/** Lots that the list has going into one oven at one time, and the record does not. */
export interface ListedLoad {
  readonly oven: PlantOven;
  readonly at: Instant;
  readonly claimed: readonly Claimed[];
  readonly lots: readonly ShopLot[];
  readonly loading: Loading;
  /** The recorded run that they are part of. */
  readonly into?: Run;
  /** Lots that the list has going into the same run later. */
  readonly later: ListedLoad[];
}

export const isListedRunning = ({ claimed }: ListedLoad): boolean =>
  claimed.some(({ claim }) => claim.state === 'running');

/** The load is when its last lot went in, since the heat starts no sooner. */
function clustered(claimed: readonly Claimed[]): Claimed[][] {
  const clusters: Claimed[][] = [];
  for (const next of claimed.toSorted((a, b) => a.claim.loadedAt! - b.claim.loadedAt!)) {
    const last = clusters.at(-1);
    if (last && next.claim.loadedAt! - last[0]!.claim.loadedAt! <= SAME_LOAD_MS) last.push(next);
    else clusters.push([next]);
  }
  return clusters;
}

function loadsOf(accounts: Accounts, oven: PlantOven, claimed: readonly Claimed[]): ListedLoad[] {
  const runs = accounts.runsIn(oven.id);
  // Many lists drop a lot once it is finished, so only the same list's word shows that two loads share the oven.
  const isListedWith = ({ claim }: Claimed, lots: readonly { id: string }[], inBefore = Infinity): boolean =>
    lots.some(({ id }) => {
      const other = accounts.claimed.get(id);
      if (other?.claim.state !== 'running' || other.isAbsent || other.claim.seenAt !== claim.seenAt) return false;
      // A lot that is listed elsewhere, or as going in after its run was due out, has moved on from it.
      return (other.claim.oven ?? oven.id) === oven.id && (other.claim.loadedAt ?? -Infinity) < inBefore;
    });
  const loads: ListedLoad[] = [];
  for (const cluster of clustered(claimed)) {
    const lots = cluster.map(({ lot }) => lot);
    const listedAt = floorToMinute(cluster.at(-1)!.claim.loadedAt!);
    const before = runs.findLast(({ loadedAt }) => loadedAt <= listedAt + SAME_LOAD_MS);
    const isOpen = before !== undefined && isInOven(before) && cluster[0]!.claim.state === 'running';
    const isSameLoad = isOpen && listedAt - before.loadedAt <= SAME_LOAD_MS;
    const into =
      isSameLoad || (isOpen && isListedWith(cluster[0]!, lotsLeftIn(before), before.dueOutAt)) ? before : undefined;
    // An unload is often recorded a little after the next load that it made room for.
    const freeAt =
      before?.endedAt !== undefined && before.endedAt - listedAt <= SAME_LOAD_MS ? before.endedAt : listedAt;
    const at = isSameLoad ? before.loadedAt : Math.max(listedAt, freeAt);
    const load = {
      oven,
      at,
      claimed: cluster,
      lots,
      loading: loadingOf(accounts.floor.plant, oven, lots),
      into,
      later: [],
    };
    const host = loads.findLast(isListedRunning);
    if (host && !host.into && !into && isListedWith(cluster[0]!, host.lots)) host.later.push(load);
    else loads.push(load);
  }
  return loads;
}

/** Every load that the list places in a known oven at a known time, oven by oven. A finished one must be recent. */
export function listedLoads(accounts: Accounts): ListedLoad[] {
  const placed = [...accounts.claimed.values()].filter(
    ({ lot, claim: { state, loadedAt } }) =>
      lot.claim &&
      loadedAt !== undefined &&
      (state === 'running' || (!lot.stays && loadedAt > accounts.now - RECENT_MS)),
  );
  const byOven = grouped(placed, ({ claim }) => claim.oven);
  return accounts.floor.plant.ovens.flatMap((oven) => loadsOf(accounts, oven, byOven.get(oven.id) ?? []));
}

/** By when the oven was loaded again after `at`, by either account. */
export function nextLoadAt(accounts: Accounts, loads: readonly ListedLoad[], oven: string, at: Instant): Instant {
  const listed = loads.filter((load) => load.oven.id === oven && !load.into).map((load) => load.at);
  const times = [...accounts.runsIn(oven).map(({ loadedAt }) => loadedAt), ...listed];
  return times.reduce((first, time) => (time > at ? Math.min(first, time) : first), Infinity);
}

/** The recorded run that leaves no room for it. */
const rivalOf = (accounts: Accounts, { oven, at, into }: ListedLoad): Run | undefined =>
  into
    ? undefined
    : accounts.runsIn(oven.id).find(({ loadedAt, endedAt = loadedAt + 1 }) => loadedAt <= at && at < endedAt);

const hasHours = ({ loading }: ListedLoad): boolean =>
  loading.loads.some(({ needMinutes }) => needMinutes !== undefined);

function doubtAbout(accounts: Accounts, load: ListedLoad, lots: readonly ShopLot[]): string | undefined {
  const { oven, at, into, claimed } = load;
  if (at > accounts.now) return 'That time is still to come: check the clock and the time zone.';
  if (lots.some(({ stage }) => stage !== 'waiting')) return 'That would be one more burn-in.';
  if (claimed.some(({ isInherited }) => isInherited)) return 'The list does not say which of its sub-lots went in.';
  const runs = into ? [] : accounts.runsIn(oven.id);
  const later = runs.find(({ loadedAt }) => loadedAt > at);
  if (later) return `${oven.id} has been loaded since, with ${later.id}.`;
  const open = runs.find((run) => isInOven(run) && run.dueOutAt > at);
  return open && `${open.id} is due in ${oven.id} until ${accounts.when(open.dueOutAt)}.`;
}

export function runningLoad(accounts: Accounts, load: ListedLoad): Difference {
  const { oven, at, loading, into, later } = load;
  const lots = [load, ...later].flatMap((part) => part.lots);
  const words = {
    key: `load ${oven.id} ${at}`,
    lots: idsOf(lots),
    listSays: `In ${oven.id} since ${accounts.when(load.claimed.at(-1)!.claim.loadedAt!)}`,
    recordSays: accounts.whereIs(lots),
  };
  const rival = rivalOf(accounts, load);
  if (rival)
    return { ...words, kind: 'by-hand', outcome: `${oven.id} held ${rival.id} then. Correct the times of that run.` };
  if (!into && !hasHours(load)) {
    return {
      ...words,
      kind: 'by-hand',
      outcome: `Give ${someOf(words.lots)} burn-in hours, or a device that has them.`,
    };
  }
  const doubt = doubtAbout(accounts, load, lots);
  const outcome = into
    ? `Adds to ${into.id}.`
    : `Records the load, due out ${accounts.when(dueOut(at, loading.overheadMinutes, loading.minutes))}.`;
  return {
    ...words,
    kind: doubt ? 'doubtful' : 'plain',
    outcome: doubt ? `${doubt} ${outcome}` : outcome,
    // The run before it, and its lots, are differences of their own.
    warnings: loadWarnings({ ...accounts.floor, runs: into ? [into] : [] }, loading, load.lots, at, into),
    accept(namer) {
      const first: Happening = into
        ? { kind: 'added', run: into.id, loads: loading.loads, at }
        : { kind: 'loaded', ...namer.name(loading), ...loading, at };
      const { run } = first;
      return [
        first,
        ...later.map((part): Happening => ({ kind: 'added', run, loads: part.loading.loads, at: part.at })),
      ];
    },
  };
}

/** A whole run that the record missed. Nothing when the list's times for it are of no use, and only its word is left. */
export function finishedLoad(accounts: Accounts, load: ListedLoad, nextAt: Instant): Difference | undefined {
  const { oven, at, loading, claimed } = load;
  const { overheadMinutes } = loading;
  const dueOutAt = dueOut(at, overheadMinutes, loading.minutes);
  const listedOutAt = Math.max(...claimed.map(({ claim }) => claim.unloadedAt ?? Math.min(dueOutAt, claim.seenAt)));
  const outAt = floorToMinute(Math.min(listedOutAt, nextAt, accounts.now));
  const isOpenRunsTime = accounts
    .runsIn(oven.id)
    .some((run) => isInOven(run) && run.loadedAt < outAt && at < run.dueOutAt);
  const isUnknown = loading.loads.some(({ needMinutes }) => needMinutes === undefined);
  if (outAt <= at || isUnknown || isOpenRunsTime || rivalOf(accounts, load)) return undefined;
  const served = timeAtTemperature({ ...loading, dueOutAt }, at, outAt);
  const short = loading.loads.filter(({ minutes }) => minutes > served);
  return {
    key: `run ${oven.id} ${at}`,
    lots: idsOf(load.lots),
    listSays: `Finished, in ${oven.id} from ${accounts.when(at)} to ${accounts.when(outAt)}`,
    recordSays: accounts.whereIs(load.lots),
    kind: short.length > 0 ? 'doubtful' : 'plain',
    outcome:
      short.length > 0
        ? `That is ${duration(served)} at temperature, of ${duration(loading.minutes)}. Accepting signs for the shortfall.`
        : 'Records the load and the unload.',
    accept(namer) {
      const named = namer.name(loading);
      const { run } = named;
      return [
        { kind: 'loaded', ...named, ...loading, at },
        { kind: 'unloaded', run, at: outAt },
        ...short.map(({ id, minutes }): Happening => ({
          kind: 'signed',
          run,
          lots: [id],
          minutes: minutes - served,
          at: accounts.now,
        })),
      ];
    },
  };
}
