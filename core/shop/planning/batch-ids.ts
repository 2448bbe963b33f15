import type { Batch } from '../../model/plan.js';
import { ProblemIndex } from '../../model/problem-index.js';
import { burnInTime, recipeOf, type Problem } from '../../model/problem.js';
import { jobId, jobsOf } from '../floor/jobs.js';
import type { Loading } from '../record/entry.js';
import { isInOven } from '../record/run.js';
import { batchesToLoad, type NamedBatch } from './runs-of-plan.js';
import { hasPlan, type KeptPlan, type PlannedShop, type Shop } from './shop-plan.js';

// A batch id names one set of lots with their oven, recipe and hours, for good. Only its time may change.

export const batchId = (number: number): string => `B${number}`;

const keyOf = (oven: string, recipe: string, minutes: number, lots: readonly string[]): string =>
  JSON.stringify([oven, recipe, minutes, lots.toSorted()]);

function keyIn(problem: Problem, batch: Batch): string {
  const members = ProblemIndex.of(problem).members(batch);
  return keyOf(batch.oven, recipeOf(members[0]!), burnInTime(members), batch.lots);
}

/** Fills the gaps in `ids` with new ones, in the order of loading. */
export function withNewIds(
  problem: Problem,
  batches: readonly Batch[],
  known: readonly (string | undefined)[],
  lastBatch: number,
): { ids: string[]; lastBatch: number } {
  const rank = new Map(problem.ovens.map(({ id }, at) => [id, at]));
  const fresh = batches
    .filter((_, at) => known[at] === undefined)
    .sort((a, b) => a.start - b.start || rank.get(a.oven)! - rank.get(b.oven)!);
  const given = new Map(fresh.map((batch, at) => [batch, batchId(lastBatch + at + 1)]));
  return { ids: batches.map((batch, at) => known[at] ?? given.get(batch)!), lastBatch: lastBatch + fresh.length };
}

const idsByContent = (shop: Shop): Map<string, string> =>
  new Map(hasPlan(shop) ? batchesToLoad(shop).map((batch) => [keyIn(shop.plan.basis.problem, batch), batch.id]) : []);

/** The shop with another plan, in which each batch that the present one has too keeps its id. */
export function withPlan(shop: Shop, { basis, plan, pinned, keptDeferred }: KeptPlan, serial = 0): PlannedShop {
  const index = ProblemIndex.of(basis.problem);
  const kept = idsByContent(shop);
  const { runs } = jobsOf(shop);
  const runOfLot = new Map(
    [...runs.filter((run) => !isInOven(run)), ...runs.filter(isInOven)].flatMap((run) =>
      run.lots.map(({ id, takenOutAt }) => [takenOutAt === undefined ? `${run.oven}\n${id}` : '', run.id]),
    ),
  );
  const known = plan.batches.map((batch) =>
    index.pinOf(batch)?.running
      ? runOfLot.get(`${batch.oven}\n${batch.lots[0]}`)
      : kept.get(keyIn(basis.problem, batch)),
  );
  const { ids, lastBatch } = withNewIds(basis.problem, plan.batches, known, shop.lastBatch);
  return { ...shop, plan: { basis, plan, pinned, keptDeferred, ids, serial }, stakes: [], lastBatch };
}

/** The planned batch that has most of its lots in this load. */
export function batchMeantBy(
  planned: readonly NamedBatch[],
  oven: string,
  lots: readonly string[],
): string | undefined {
  const loaded = new Set(lots);
  const meant = planned.filter((batch) => 2 * batch.lots.filter((id) => loaded.has(id)).length > batch.lots.length);
  return (meant.find((batch) => batch.oven === oven) ?? meant[0])?.id;
}

/** Gives each load the id of the planned batch that it is, or else a new one. */
export class RunNamer {
  lastBatch: number;
  readonly #planned: readonly NamedBatch[];
  readonly #ids: Map<string, string>;

  constructor(shop: Shop) {
    this.lastBatch = shop.lastBatch;
    this.#planned = hasPlan(shop) ? batchesToLoad(shop) : [];
    this.#ids = idsByContent(shop);
  }

  /** `meant` is the planned batch that the operator took it for. */
  name({ oven, recipe, minutes, loads }: Loading, meant?: string): { run: string; from?: string } {
    const lots = loads.map(({ id, step }) => jobId(id, step));
    const key = keyOf(oven, recipe, minutes, lots);
    const planned = this.#ids.get(key);
    if (this.#ids.delete(key)) return { run: planned! };
    const isMeant = this.#planned.some(({ id, lots: own }) => id === meant && own.some((lot) => lots.includes(lot)));
    const from = isMeant ? meant : batchMeantBy(this.#planned, oven, lots);
    return { run: batchId(++this.lastBatch), ...(from !== undefined && { from }) };
  }
}
