import { remembered } from '../common/remembered.js';
import { addTo, defined, grouped } from '../common/rows.js';
import { tickOf, type Instant } from '../time/instant.js';
import { lotsOf, runOf, type Entry, type EntryOf, type LoadedLot, type OfStep } from './entry.js';
import { dueOut, timeAtTemperature, type Run, type RunLot } from './run.js';
import { renamingsAfter, standingEntries } from './standing.js';

/** One lot's time in one run. */
export interface Stay extends OfStep {
  readonly run: Run;
  readonly inAt: Instant;
  /** Absent until its end is recorded. */
  readonly outAt?: Instant;
  readonly servedMinutes: number;
  /** False when the lot has to start again after it. */
  readonly counts: boolean;
  /** What the lot needed in all as it went in, and what an extension of the run made of that. */
  readonly needMinutes?: number;
  readonly extendedNeedMinutes?: number;
}

/** The record, sorted to its runs and lots. */
export interface Replay {
  /** By load time. */
  readonly runs: readonly Run[];
  readonly stays: ReadonlyMap<string, readonly Stay[]>;
  /** The entries that stand, in the order of entering. */
  readonly entriesOfRun: ReadonlyMap<string | undefined, readonly Entry[]>;
  readonly entriesOfLot: ReadonlyMap<string, readonly Entry[]>;
  readonly renamings: readonly EntryOf<'renamed'>[];
}

const ofKind = <Kind extends Entry['kind']>(entries: readonly Entry[], ...kinds: Kind[]): EntryOf<Kind>[] =>
  entries.filter((entry): entry is EntryOf<Kind> => kinds.includes(entry.kind as Kind));

interface Story {
  readonly run: Run;
  /** What its extension adds. */
  readonly extraMinutes: number;
  readonly end?: EntryOf<'unloaded' | 'aborted'>;
  readonly takenOut: ReadonlyMap<string, EntryOf<'taken-out'>>;
}

function storyOf(load: EntryOf<'loaded'>, entries: readonly Entry[]): Story {
  const { overheadMinutes } = load;
  const takenOut = new Map(ofKind(entries, 'taken-out').flatMap((entry) => entry.lots.map((id) => [id, entry])));
  const runLot = (lot: LoadedLot, at: Instant): RunLot =>
    defined({ ...lot, addedAt: at > load.at ? at : undefined, takenOutAt: takenOut.get(lot.id)?.at });
  const added = ofKind(entries, 'added').flatMap(({ loads, at }) => loads.map((lot) => runLot(lot, at)));
  const asSet = added.reduce(
    (latest, { addedAt = load.at, minutes }) => Math.max(latest, dueOut(addedAt, overheadMinutes, minutes)),
    dueOut(load.at, overheadMinutes, load.minutes),
  );
  const extension = ofKind(entries, 'extended').at(-1);
  const dueOutAt = Math.max(asSet, extension?.until ?? asSet);
  const end = ofKind(entries, 'unloaded', 'aborted').at(-1);
  const run = defined<Run>({
    id: load.run,
    from: load.from,
    oven: load.oven,
    recipe: load.recipe,
    lots: [...load.loads.map((lot) => runLot(lot, load.at)), ...added],
    state: end?.kind ?? 'running',
    overheadMinutes,
    staysHot: load.staysHot,
    loadedAt: load.at,
    loadedBy: load.by,
    dueOutAt,
    extendedBy: extension?.by,
    endedAt: end?.at,
    endedBy: end?.by,
  });
  return { run, extraMinutes: tickOf(asSet, dueOutAt), end, takenOut };
}

function stayOf({ run, extraMinutes, end, takenOut }: Story, lot: RunLot): Stay {
  const { addedAt: inAt = run.loadedAt, needMinutes, step, steps } = lot;
  const out = takenOut.get(lot.id) ?? end;
  const longest = timeAtTemperature(run, inAt, run.dueOutAt);
  const extendedNeedMinutes =
    extraMinutes > 0 && needMinutes !== undefined
      ? needMinutes + Math.min(extraMinutes, longest - lot.minutes)
      : undefined;
  const stay = { run, inAt, step, steps, needMinutes, extendedNeedMinutes, outAt: out?.at, counts: true };
  if (!out) return { ...stay, servedMinutes: 0 };
  if (out.kind === 'unloaded') return { ...stay, servedMinutes: timeAtTemperature(run, inAt, out.at) };
  // An abort gives the hours of the lots that were in from the start.
  const stated = out.servedMinutes - (out.kind === 'aborted' ? tickOf(run.loadedAt, inAt) : 0);
  return { ...stay, counts: out.resume, servedMinutes: Math.max(0, Math.min(stated, tickOf(inAt, out.at))) };
}

const LATEST = Number.MAX_SAFE_INTEGER;

const inTimeOrder = ({ run: a }: Story, { run: b }: Story): number =>
  a.loadedAt - b.loadedAt || (a.endedAt ?? LATEST) - (b.endedAt ?? LATEST);

/** An oven holds one run: a load shows that the one before it is out, whether or not that has been recorded yet. */
function oneRunAnOven(stories: readonly Story[]): Story[] {
  const nextLoad = new Map<string, Instant>();
  return stories
    .toReversed()
    .map((story) => {
      const { run } = story;
      const outBy = run.state === 'running' ? nextLoad.get(run.oven) : undefined;
      nextLoad.set(run.oven, run.loadedAt);
      return outBy === undefined ? story : { ...story, run: { ...run, outBy } };
    })
    .reverse();
}

const storyFor = remembered<Entry, Story>();
const staysFor = remembered<Story, Stay[]>();
const replays = new WeakMap<readonly Entry[], Replay>();

/** It goes by when things happened, so the order in which they were entered makes no difference. */
export function replayOf(record: readonly Entry[]): Replay {
  const known = replays.get(record);
  if (known) return known;
  const standing = standingEntries(record);
  const entriesOfRun = grouped(standing, runOf);
  const entriesOfLot = new Map<string, Entry[]>();
  for (const entry of standing) for (const lot of lotsOf(entry)) addTo(entriesOfLot, lot, entry);
  const stories = oneRunAnOven(
    ofKind(standing, 'loaded')
      .map((load) => storyFor(load, entriesOfRun.get(load.run)!, () => storyOf(load, entriesOfRun.get(load.run)!)))
      .sort(inTimeOrder),
  );
  const stays = new Map<string, Stay[]>();
  for (const story of stories) {
    const { lots } = story.run;
    staysFor(story, [], () => lots.map((lot) => stayOf(story, lot))).forEach((stay, at) =>
      addTo(stays, lots[at]!.id, stay),
    );
  }
  const runs = stories.map(({ run }) => run);
  const replay = { runs, stays, entriesOfRun, entriesOfLot, renamings: renamingsAfter(standing, 0) };
  replays.set(record, replay);
  return replay;
}

/** The last entry of one of these kinds that stands for the run. */
export const entryOfRun = <Kind extends Entry['kind']>(
  { entriesOfRun }: Replay,
  run: string,
  ...kinds: Kind[]
): EntryOf<Kind> | undefined => ofKind(entriesOfRun.get(run) ?? [], ...kinds).at(-1);

export const splitOf = ({ entriesOfLot }: Replay, lot: string): EntryOf<'split'> | undefined =>
  ofKind(entriesOfLot.get(lot) ?? [], 'split').at(-1);
