import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { figure } from '../common/format.js';
import { defined, keyedById, patchRows } from '../common/rows.js';
import { everyLot } from '../floor/floor-now.js';
import { currentJobId, jobId } from '../floor/jobs.js';
import type { ShopLot } from '../floor/lot.js';
import { mergeList, type ListRow, type LotList, type Merge } from '../orders/merge-list.js';
import { withKnownSteps } from '../orders/step-rows.js';
import { batchesToLoad } from '../planning/runs-of-plan.js';
import { hasPlan } from '../planning/shop-plan.js';
import { formerNames, withNames } from '../plant/names.js';
import type { Happening } from '../record/entry.js';
import { replayOf } from '../record/replay.js';
import type { Instant } from '../time/instant.js';
import { shopOf, withIdsKept, type Workspace } from '../workspace/workspace.js';
import type { Difference } from './difference.js';
import { differencesIn, withAcceptance, type Acceptance, type Verdicts } from './reconcile.js';
import { acceptRecordable } from './recordable.js';

/** An import that is worked out and waits for the operator's word. Plain JSON. */
export interface ListImport extends Merge, Acceptance {}

/** Under today's names. A lot that is running, in an oven that the list does not name, is taken to be where planned. */
export function inPlantTerms(workspace: Workspace, given: LotList, now: Instant): LotList {
  const list = { ...given, rows: withKnownSteps(given.rows, workspace.plant, (id) => everyLot(workspace).get(id)) };
  const { renamings } = replayOf(workspace.record);
  const as = formerNames(workspace.plant, renamings);
  const lacksOven = list.rows.some(({ state, oven }) => state === 'running' && oven === undefined);
  if (renamings.length === 0 && !lacksOven) return list;
  const shop = shopOf(workspace, now);
  const planned = new Map(
    hasPlan(shop) ? batchesToLoad(shop).flatMap(({ oven, lots }) => lots.map((id) => [id, oven])) : [],
  );
  const orders = keyedById(workspace.orders);
  const ovenOf = ({ id, state, oven, loadedAt, reached }: ListRow): string | undefined => {
    const lot = everyLot(workspace).get(id);
    const job = reached ? jobId(id, reached.step) : lot ? currentJobId(lot) : id;
    const earlier = orders.get(id)?.claim;
    const isUnplaced = state === 'running' && oven === undefined && loadedAt === undefined;
    return isUnplaced ? (planned.get(job) ?? (earlier?.state === state ? earlier.oven : undefined)) : as('oven', oven);
  };
  return {
    ...list,
    rows: list.rows.map((row) =>
      defined({
        ...row,
        data: withNames(row.data, as),
        oven: ovenOf(row),
        reached:
          row.reached &&
          defined({ ...row.reached, oven: row.state === 'running' ? ovenOf(row) : as('oven', row.reached.oven) }),
      }),
    ),
  };
}

/** Holds, scrap and tests, on which the list is the authority. Only a row that says so ends a hold. */
function statementsOf({ rows, carried }: LotList, lots: ReadonlyMap<string, ShopLot>, now: Instant): Happening[] {
  const speaksOfHolds = carried.includes('held');
  const isHeld = ({ id }: ListRow): boolean => lots.get(id)!.holds?.some(({ listed }) => listed) ?? false;
  const about = (kind: 'held' | 'let-go' | 'scrapped', applies: (row: ListRow) => boolean): Happening[] => {
    const ids = rows.filter(applies).map(({ id }) => id);
    return ids.length > 0 ? [{ kind, lots: ids, at: now, listed: true }] : [];
  };
  const tests = rows.flatMap(({ id, tested, reached }): Happening | [] =>
    // The test after an earlier step is not the lot's last.
    tested &&
    lots.get(id)!.testedAt === undefined &&
    (reached?.step ?? Infinity) >= (lots.get(id)!.steps?.at(-1)!.number ?? 0)
      ? { kind: 'tested', lots: [id], at: tested === true ? now : Math.min(tested, now), listed: true }
      : [],
  );
  return [
    ...about('held', (row) => (row.state === 'held' || row.data.held === true) && !isHeld(row)),
    ...about('let-go', (row) => speaksOfHolds && row.state === 'waiting' && !row.data.held && isHeld(row)),
    ...about('scrapped', ({ id, state }) => state === 'scrapped' && !lots.get(id)!.isScrapped),
    ...tests,
  ];
}

/** Works out what the list does to the orders and the record. `list` is in the plant's terms. */
export function prepareListImport(
  workspace: Workspace,
  list: LotList,
  verdicts: Verdicts,
  now: Instant,
): { listImport: ListImport; differences: Difference[] } {
  const merge = mergeList(workspace.orders, list, now);
  const merged = { ...workspace, orders: patchRows(workspace.orders, merge) };
  const { differences, happenings, lastBatch } = acceptRecordable(merged, differencesIn(merged, now), verdicts, now);
  const statements = statementsOf(list, everyLot(merged), now);
  return { listImport: { ...merge, happenings: [...happenings, ...statements], lastBatch }, differences };
}

export interface ImportConsent {
  /** The list is the whole list, so the lots that it lacks are gone. */
  readonly isWhole: boolean;
  readonly initials: string;
}

export function applyListImport(
  workspace: Workspace,
  listImport: ListImport,
  consent: ImportConsent,
  now: Instant,
): Workspace {
  const absent = new Set(consent.isWhole ? listImport.absent : []);
  const gone = workspace.orders.filter(({ id }) => absent.has(id)).map((order) => ({ ...order, absentSince: now }));
  const put = [...listImport.put, ...gone];
  const orders = put.length > 0 ? patchRows(workspace.orders, { put }) : workspace.orders;
  const isShown = ({ absentSince, removedAt }: (typeof orders)[number]): boolean =>
    (absentSince ?? removedAt) === undefined;
  const count = orders.length > LIMITS.lots ? orders.filter(isShown).length : 0;
  if (count > LIMITS.lots) {
    throw new InputError(
      `That would make ${figure(count)} lots, and Ovenbird takes ${figure(LIMITS.lots)}. Remove some first.`,
    );
  }
  const next = withAcceptance({ ...workspace, orders }, listImport, consent.initials, now);
  return listImport.happenings.length > 0 ? withIdsKept(next, now) : next;
}
