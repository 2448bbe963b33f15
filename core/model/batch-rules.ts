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

const LOAD_RULES = [oneRecipe, qualifiedOven, withinCapacity, noOverexposure];
const RUNNING_RULES: readonly Rule<SequencedBatch>[] = [wholeStart, rightEnd, ovenFree];
const PLANNED_RULES = [...LOAD_RULES, ...RUNNING_RULES, afterReleases, inLoadWindow, byHorizon, clearOfDowntime];

/** Why these lots cannot share this oven, whenever they start. */
export const loadFaults = (oven: Oven, members: readonly Lot[]): BatchFault[] =>
  LOAD_RULES.flatMap((rule) => rule({ oven, members }) ?? []);

/** Rules 2 to 5, as far as they apply to this batch. */
export const batchFaults = (batch: SequencedBatch, index: ProblemIndex): BatchFault[] =>
  (batch.running ? RUNNING_RULES : PLANNED_RULES).flatMap((rule) => rule(batch, index) ?? []);
