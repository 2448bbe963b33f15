import type { BurnStep } from '../plant/steps.js';
import type { Instant } from '../time/instant.js';
import type { Entry, EntryOf, OfStep } from './entry.js';
import type { Replay, Stay } from './replay.js';
import { timeAtTemperature } from './run.js';

export interface Hold {
  readonly at: Instant;
  readonly by: string;
  readonly reason?: string;
  /** A list's hold ends when a list says so. The operator's ends only when someone lets go. */
  readonly listed?: true;
}

/** What the record says of one lot. A pass is its burn-in since it was last ordered burned again. */
export interface Progress {
  /** Every stay, by time. */
  readonly stays: readonly Stay[];
  readonly staysOfPass: readonly Stay[];
  readonly servedMinutes: number;
  /** Served in earlier passes. */
  readonly earlierMinutes: number;
  /** Toward the need of this pass, and what has been signed for besides. */
  readonly creditedMinutes: number;
  readonly waivedMinutes: number;
  /** The steps that it had when it was last loaded or called finished in this pass. Empty for a single one. */
  readonly notedSteps?: readonly BurnStep[];
  readonly holds: readonly Hold[];
  readonly again?: EntryOf<'again'>;
  /** The last entry of each of these kinds in this pass. Scrap is for good. */
  readonly last: Partial<Record<'scrapped' | 'sent-out' | 'tested' | 'finished' | 'signed', Entry>>;
}

/** A lot is in one oven at a time, so a stay that has ended did so by the start of the next. */
function oneAtATime(stays: readonly Stay[]): Stay[] {
  return stays
    .toSorted((a, b) => a.inAt - b.inAt)
    .map((stay, at, sorted) => {
      const outAt = sorted[at + 1]?.inAt ?? Infinity;
      if ((stay.outAt ?? outAt) <= outAt) return stay;
      const servedMinutes = Math.min(stay.servedMinutes, timeAtTemperature(stay.run, stay.inAt, outAt));
      return { ...stay, outAt, servedMinutes };
    });
}

function holdsAfter(entries: readonly Entry[]): Hold[] {
  let holds: Hold[] = [];
  for (const { kind, at, by, reason, listed } of entries) {
    if (kind === 'held') holds.push({ at, by, ...(reason && { reason }), ...(listed && { listed }) });
    else if (kind === 'let-go') holds = listed ? holds.filter((hold) => !hold.listed) : [];
  }
  return holds;
}

const total = (stays: readonly Stay[]): number => stays.reduce((sum, { servedMinutes }) => sum + servedMinutes, 0);

/** `lineage` is the lot and those that it was split from. Nothing when the record names none of them. With `isOfStep`, the hours are those of one step. */
export function progressOf(
  replay: Replay,
  lineage: readonly string[],
  isOfStep: (noted: OfStep) => boolean = () => true,
): Progress | undefined {
  if (!lineage.some((id) => replay.entriesOfLot.has(id))) return undefined;
  const entries = lineage.flatMap((id) => replay.entriesOfLot.get(id) ?? []).sort((a, b) => a.number - b.number);
  const stays = oneAtATime(lineage.flatMap((id) => replay.stays.get(id) ?? [])).filter(isOfStep);
  const again = entries.findLast((entry) => entry.kind === 'again');
  const pass = again ? entries.slice(entries.indexOf(again)) : entries;
  const staysOfPass = stays.filter(
    ({ inAt, outAt = Infinity }) => !again || (inAt >= again.after && outAt > again.after),
  );

  const forward = isOfStep({}) ? entries.findLast((entry) => entry.kind === 'brought-forward') : undefined;
  const carried = forward && pass.includes(forward) ? forward : undefined;
  const servedMinutes = (forward?.servedMinutes ?? 0) + total(stays);
  const restart = staysOfPass.findLastIndex(({ counts }) => !counts);
  const counted = staysOfPass.slice(restart + 1);
  const isCounted = (run: string | undefined): boolean => run === undefined || counted.some((it) => it.run.id === run);
  const last: Progress['last'] = { scrapped: entries.findLast(({ kind }) => kind === 'scrapped') };
  let waivedMinutes = 0;
  let noted: OfStep | undefined = carried && {};
  for (const entry of pass) {
    if (entry.kind === 'finished' || (entry.kind === 'signed' && entry.run === undefined)) {
      if (!isOfStep(entry)) continue;
      noted = entry;
    }
    if (entry.kind === 'sent-out' || entry.kind === 'tested' || entry.kind === 'finished') last[entry.kind] = entry;
    if (entry.kind !== 'signed' || !isCounted(entry.run)) continue;
    last.signed = entry;
    waivedMinutes += entry.minutes ?? Infinity;
  }
  noted = staysOfPass.at(-1) ?? noted;
  return {
    stays,
    staysOfPass,
    servedMinutes,
    earlierMinutes: servedMinutes - total(staysOfPass) - (carried?.servedMinutes ?? 0),
    creditedMinutes: total(counted) + (restart < 0 ? (carried?.creditedMinutes ?? 0) : 0),
    waivedMinutes,
    notedSteps: noted && (noted.steps ?? []),
    holds: holdsAfter(entries),
    again,
    last,
  };
}
