import { duration } from '../common/format.js';
import { grouped, idsOf, keyedById } from '../common/rows.js';
import { floorNow, type Books } from '../floor/floor-now.js';
import { inLotTerms, jobsOf } from '../floor/jobs.js';
import { shortMinutesOf } from '../floor/lot.js';
import { RunNamer } from '../planning/batch-ids.js';
import type { Happening } from '../record/entry.js';
import type { Instant } from '../time/instant.js';
import { recorded } from '../workspace/recording.js';
import { shopOf, type Workspace } from '../workspace/workspace.js';
import { Accounts, type Claimed, type Difference } from './difference.js';
import { finishedLoad, isListedRunning, listedLoads, nextLoadAt, runningLoad } from './listed-loads.js';
import { impliedEnd, listedEnd, listedOtherwise } from './listed-runs.js';

const lotsOf = (claimed: readonly Claimed[]): Claimed['lot'][] => claimed.map(({ lot }) => lot);

/** Running, by the list, with too little said of it to make a run. */
function unplaced(accounts: Accounts, claimed: readonly Claimed[]): Difference[] {
  return [...grouped(claimed, ({ claim }) => claim.oven)].map(([oven, group]) => {
    const isUnknown = oven !== undefined && !accounts.floor.plant.ovens.some(({ id }) => id === oven);
    return {
      key: `running ${oven}`,
      lots: idsOf(lotsOf(group)),
      listSays: oven === undefined ? 'Running' : `In ${oven}`,
      recordSays: accounts.whereIs(lotsOf(group)),
      kind: 'by-hand',
      outcome: isUnknown
        ? `The plant has no oven ${oven}. Add it, and this load can be accepted.`
        : 'The list gives no oven and load time. Record the load. Until then they are held.',
    };
  });
}

/** Finished, by the list alone. */
function untouched(accounts: Accounts, claimed: readonly Claimed[]): Difference[] {
  if (claimed.length === 0) return [];
  const byTime = grouped(claimed, ({ claim }) => Math.min(claim.unloadedAt ?? claim.seenAt, accounts.now));
  const words = { key: 'finished', lots: idsOf(lotsOf(claimed)), listSays: 'Finished', recordSays: 'Never loaded' };
  const accept = (): Happening[] =>
    [...byTime].map(([at, group]) => ({ kind: 'finished', lots: idsOf(lotsOf(group)), at }));
  return [{ ...words, kind: 'plain', outcome: 'Records them as finished, so that no plan takes them.', accept }];
}

/** Finished by the list, where the record knows that it, or another part of its lot, had less than the whole. */
function short(accounts: Accounts, { lot, claim }: Claimed): Difference {
  const minutes = shortMinutesOf(lot);
  const signature = minutes > 0 && lot.run !== undefined ? { run: lot.run, minutes } : {};
  return {
    key: `short ${lot.id}`,
    lots: [lot.id],
    listSays: claim.isInferred ? 'The lot is past this step' : 'Finished',
    recordSays:
      minutes > 0
        ? `${duration(minutes)} short of its ${duration(lot.needMinutes!)}`
        : `Never loaded${claim.isInferred ? '' : ', unlike the rest of its lot'}`,
    kind: 'doubtful',
    outcome: 'Accepting signs for the shortfall. Otherwise it is held: let it go to plan its hours.',
    accept: () => [{ kind: 'signed', lots: [lot.id], ...(lot.creditedMinutes ? signature : {}), at: accounts.now }],
  };
}

/** Where the lot lists and the record disagree on what is running and what is finished. */
export function differencesIn(books: Books, now: Instant): Difference[] {
  const accounts = new Accounts(books, now);
  if (accounts.claimed.size === 0) return [];
  const loads = listedLoads(accounts);
  const nextAt = (oven: string, at: Instant): Instant => nextLoadAt(accounts, loads, oven, at);
  const ofRuns = accounts.floor.runs
    .filter(({ state }) => state === 'running')
    .flatMap((run) => {
      const next = nextAt(run.oven, run.loadedAt);
      return listedEnd(accounts, run, next) ?? impliedEnd(accounts, run, next) ?? listedOtherwise(accounts, run) ?? [];
    });
  const ofLoads = loads.flatMap((load) =>
    isListedRunning(load)
      ? runningLoad(accounts, load)
      : (finishedLoad(accounts, load, nextAt(load.oven.id, load.at)) ?? []),
  );
  const covered = new Set(ofLoads.flatMap(({ lots }) => lots));
  const begun = new Set(accounts.floor.lots.flatMap(({ stays, splitFrom }) => (stays && splitFrom) || []));
  const rest = grouped(
    [...accounts.claimed.values()].filter(({ lot }) => lot.claim && !covered.has(lot.id)),
    ({ lot, claim }) => {
      if (claim.state === 'running') return 'running';
      return claim.isInferred || lot.needMinutes !== undefined || begun.has(lot.splitFrom ?? '')
        ? 'short'
        : 'untouched';
    },
  );
  return [
    ...ofRuns,
    ...ofLoads,
    ...unplaced(accounts, rest.get('running') ?? []),
    ...(rest.get('short') ?? []).map((claimed) => short(accounts, claimed)),
    ...untouched(accounts, rest.get('untouched') ?? []),
  ];
}

/** The operator's word on differences, by key. Of the rest, the plain ones are accepted. */
export type Verdicts = Readonly<Record<string, boolean>>;

export const isAccepted = ({ key, kind }: Pick<Difference, 'key' | 'kind'>, verdicts: Verdicts): boolean =>
  kind !== 'by-hand' && (Object.hasOwn(verdicts, key) ? verdicts[key]! : kind === 'plain');

/** Entries that a list gives rise to, with the last batch id that they use. */
export interface Acceptance {
  readonly happenings: readonly Happening[];
  readonly lastBatch: number;
}

export function acceptanceOf(
  workspace: Workspace,
  differences: readonly Difference[],
  verdicts: Verdicts,
  now: Instant,
): Acceptance {
  const accepted = differences.filter((difference) => isAccepted(difference, verdicts));
  if (accepted.length === 0) return { happenings: [], lastBatch: workspace.issued.batch };
  const namer = new RunNamer(shopOf(workspace, now));
  const jobs = keyedById(jobsOf(floorNow(workspace)).lots);
  const happenings = accepted
    .flatMap(({ accept }) => accept!(namer))
    .flatMap((fact) => inLotTerms(fact, jobs))
    .map((fact): Happening => ({ ...fact, listed: true }));
  return { happenings, lastBatch: namer.lastBatch };
}

export function withAcceptance(
  workspace: Workspace,
  { happenings, lastBatch }: Acceptance,
  by: string,
  now: Instant,
): Workspace {
  if (happenings.length === 0) return workspace;
  return recorded({ ...workspace, issued: { ...workspace.issued, batch: lastBatch } }, happenings, by, now);
}
