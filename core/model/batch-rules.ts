import type { ProblemIndex } from './problem-index.js';
import { burnInTime, isQualified, recipeOf, releaseOf, slotsTaken, type Lot, type Oven } from './problem.js';
import type { SequencedBatch } from './sequence.js';
import { downtimeMet, nextInWindow } from './spans.js';
import type { BatchFault } from './violation.js';

interface Load {
  readonly oven: Oven;
  readonly members: readonly Lot[];
}

type Rule<Subject> = (batch: Subject, index: ProblemIndex) => BatchFault | undefined;

function oneRecipe({ members }: Load): BatchFault | undefined {
  const recipes = [...new Set(members.map(recipeOf))];
  return recipes.length > 1 ? { kind: 'mixed-recipes', recipes } : undefined;
}

function qualifiedOven({ oven, members }: Load): BatchFault | undefined {
  const lot = members.find((member) => !isQualified(member, oven));
  return lot && { kind: 'not-qualified', lot: lot.id };
}

function withinCapacity({ oven: { capacity }, members }: Load): BatchFault | undefined {
  const slots = slotsTaken(members);
  return slots > capacity ? { kind: 'over-capacity', slots, capacity } : undefined;
}

function noOverexposure({ members }: Load): BatchFault | undefined {
  const burnIn = burnInTime(members);
  const lot = members.find(({ maxDuration = Infinity }) => burnIn > maxDuration);
  return lot && { kind: 'overexposed', lot: lot.id, burnIn, maxDuration: lot.maxDuration! };
}

function stepsApart({ members }: Load): BatchFault | undefined {
  if (!members.some(({ after }) => after)) return undefined;
  const ids = new Set(members.map(({ id }) => id));
  const lot = members.find(({ after }) => after && ids.has(after.lot));
  return lot && { kind: 'steps-together', lot: lot.id, previous: lot.after!.lot };
}

function wholeStart({ start }: SequencedBatch): BatchFault | undefined {
  return Number.isInteger(start) ? undefined : { kind: 'fractional-start' };
}

function rightEnd({ oven, members, start, end, pin, running }: SequencedBatch): BatchFault | undefined {
  const expected = (running ? pin?.end : undefined) ?? start + (oven.overhead ?? 0) + burnInTime(members);
  return end === expected ? undefined : { kind: 'wrong-end', end, expected };
}

function afterReleases({ members, start }: SequencedBatch): BatchFault | undefined {
  const last = members.reduce((a, b) => (releaseOf(b) > releaseOf(a) ? b : a));
  return start < releaseOf(last) ? { kind: 'before-release', lot: last.id, release: releaseOf(last) } : undefined;
}

function inLoadWindow({ start }: SequencedBatch, index: ProblemIndex): BatchFault | undefined {
  return start >= 0 && nextInWindow(index.loadWindows, start) === start ? undefined : { kind: 'outside-load-window' };
}

function byHorizon({ end }: SequencedBatch, { problem: { horizon } }: ProblemIndex): BatchFault | undefined {
  return horizon !== undefined && end > horizon ? { kind: 'past-horizon', horizon } : undefined;
}

function ovenFree({ oven, start, running, changeover, previousEnd }: SequencedBatch): BatchFault | undefined {
  const freeAt = running ? previousEnd : Math.max(previousEnd, oven.readyAt ?? 0);
  return start - changeover.time < freeAt ? { kind: 'oven-busy', freeAt, changeover: changeover.time } : undefined;
}

function clearOfDowntime(batch: SequencedBatch, index: ProblemIndex): BatchFault | undefined {
  const downtime = downtimeMet(index.downtime(batch.oven.id), batch.start - batch.changeover.time, batch.end);
  return downtime && { kind: 'meets-downtime', downtime };
}

/** A lot that the batch itself overexposes is left to rule 3. */
function unloadedInTime({ oven, members, end }: SequencedBatch, index: ProblemIndex): BatchFault | undefined {
  if (!oven.staysHot) return undefined;
  const planned = burnInTime(members);
  const burnIn = planned + nextInWindow(index.loadWindows, end) - end;
  const lot = members.find(({ maxDuration = Infinity }) => planned <= maxDuration && burnIn > maxDuration);
  return lot && { kind: 'left-hot', lot: lot.id, ...(burnIn < Infinity && { burnIn }), maxDuration: lot.maxDuration! };
}

const LOAD_RULES = [oneRecipe, qualifiedOven, withinCapacity, noOverexposure, stepsApart];
const RUNNING_RULES: readonly Rule<SequencedBatch>[] = [wholeStart, rightEnd, ovenFree];
const PLANNED_RULES = [
  ...LOAD_RULES,
  ...RUNNING_RULES,
  afterReleases,
  inLoadWindow,
  byHorizon,
  clearOfDowntime,
  unloadedInTime,
];

/** Why these lots cannot share this oven, whenever they start. */
export const loadFaults = (oven: Oven, members: readonly Lot[]): BatchFault[] =>
  LOAD_RULES.flatMap((rule) => rule({ oven, members }) ?? []);

/** The rules that need no other batch but the one before it, as far as they apply: 2 to 5, 10 and part of 8. */
export const batchFaults = (batch: SequencedBatch, index: ProblemIndex): BatchFault[] =>
  (batch.running ? RUNNING_RULES : PLANNED_RULES).flatMap((rule) => rule(batch, index) ?? []);
