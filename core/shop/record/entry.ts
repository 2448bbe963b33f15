import type { Renaming } from '../plant/names.js';
import type { BurnStep } from '../plant/steps.js';
import type { Instant } from '../time/instant.js';

/** For a lot with steps: the number of the one that is meant, and all that the lot had then. With none, its first. */
export interface OfStep {
  readonly step?: number;
  readonly steps?: readonly BurnStep[];
}

/** A lot as it went into an oven. Later changes to its order or device do not change what is in there. */
export interface LoadedLot extends OfStep {
  readonly id: string;
  readonly boards: number;
  readonly boardType?: string;
  /** The burn-in that it still needed, and still tolerated. */
  readonly minutes: number;
  readonly maxMinutes?: number;
  /** What it needed in all. Absent when nothing said. */
  readonly needMinutes?: number;
}

/** What went into an oven together. */
export interface Loading {
  readonly oven: string;
  readonly recipe: string;
  /** The time at temperature that the oven was set to. */
  readonly minutes: number;
  /** The oven's ramp and handling, which is no burn-in. */
  readonly overheadMinutes: number;
  /** The oven does not cool by itself, so the burn-in goes on until the unload. */
  readonly staysHot?: true;
  readonly loads: readonly LoadedLot[];
}

/** A stay that was cut short. With `resume` its hours count toward the need; without, the lots start again. */
export interface Interruption {
  readonly servedMinutes: number;
  readonly resume: boolean;
}

interface OfRun {
  /** The run's batch id. */
  readonly run: string;
}

interface OfLots {
  readonly lots: readonly string[];
}

/** Something that happened. An entry about a lot is about its sub-lots too. */
export type Fact =
  /** `from` is the planned batch that it stands for, where it differs from that. */
  | ({ readonly kind: 'loaded'; readonly from?: string } & OfRun & Loading)
  | ({ readonly kind: 'added' } & OfRun & Pick<Loading, 'loads'>)
  | ({ readonly kind: 'taken-out' } & OfRun & OfLots & Interruption)
  | ({ readonly kind: 'extended'; readonly until: Instant } & OfRun)
  | ({ readonly kind: 'unloaded' } & OfRun)
  | ({ readonly kind: 'aborted' } & OfRun & Interruption)
  /** Someone accepts that the lots left `run` this many minutes short. With no minutes, however short. */
  | ({ readonly kind: 'signed'; readonly minutes?: number } & Partial<OfRun> & OfLots & OfStep)
  | ({ readonly kind: 'held' | 'let-go' | 'scrapped' | 'sent-out' | 'tested' } & OfLots)
  /** A list's word that the lots had a burn-in that the record does not know of. */
  | ({ readonly kind: 'finished' } & OfLots & OfStep)
  /** The lots are to be burned again. What they had up to `after` no longer counts toward their need. */
  | ({ readonly kind: 'again'; readonly after: Instant } & OfLots)
  | ({
      readonly kind: 'split';
      readonly boards: number;
      readonly parts: readonly { readonly id: string; readonly boards: number }[];
    } & OfLots)
  /** Hours from format version 1, which kept only each lot's totals. */
  | ({ readonly kind: 'brought-forward'; readonly servedMinutes: number; readonly creditedMinutes: number } & OfLots)
  /** Earlier entries mean the new name. */
  | ({ readonly kind: 'renamed' } & Renaming)
  /** It repeats the run and lots of the entry that it voids, so that the two are always found together. */
  | ({ readonly kind: 'voided'; readonly entry: number } & Partial<OfRun> & OfLots);

/** A fact with its time, before it is signed and numbered. */
export type Happening = Fact & {
  readonly at: Instant;
  readonly reason?: string;
  /** Set when it is a lot list's word, which `by` accepted. */
  readonly listed?: true;
};

/** One line of the record. It never changes: a correction or an undo is a new entry that voids it. */
export type Entry = Happening & {
  /** Counts up in the order of entering, which a wrong clock cannot upset. */
  readonly number: number;
  readonly enteredAt: Instant;
  /** Initials. Empty where no one was asked for any. */
  readonly by: string;
};

export type EntryOf<Kind extends Fact['kind']> = Entry & { readonly kind: Kind };

/** The lots that it names. An entry about a whole run names none. */
export const lotsOf = (fact: Fact): readonly string[] =>
  'loads' in fact ? fact.loads.map(({ id }) => id) : 'lots' in fact ? fact.lots : [];

export const runOf = (fact: Fact): string | undefined => ('run' in fact ? fact.run : undefined);

export function voiding(entry: Entry, at: Instant, reason?: string): Happening {
  const run = runOf(entry);
  return {
    kind: 'voided',
    entry: entry.number,
    lots: lotsOf(entry),
    at,
    ...(run !== undefined && { run }),
    ...(reason !== undefined && { reason }),
  };
}

/** Voids the entry, and says the same with a change. */
export function correction(entry: Entry, change: Partial<Happening>, now: Instant): Happening[] {
  const { number: _number, enteredAt: _enteredAt, by: _by, listed: _listed, ...was } = entry;
  return [voiding(entry, now, change.reason), { ...was, ...change } as Happening];
}

/** The entries that concern these lots: those that name one, the rest of their runs', and those about no lot. */
export function entriesAbout(record: readonly Entry[], isWanted: (lot: string) => boolean): Entry[] {
  const naming = new Set(record.filter((entry) => lotsOf(entry).some(isWanted)));
  const runs = new Set([...naming].map(runOf));
  return record.filter((entry) =>
    runOf(entry) === undefined ? naming.has(entry) || lotsOf(entry).length === 0 : runs.has(runOf(entry)),
  );
}
