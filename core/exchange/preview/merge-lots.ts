import type { LotData, LotField, ShopLot } from '../../shop/orders/lot-data.js';
import { keyedById } from '../../shop/workspace/patch.js';
import type { ListedLot, Reading } from '../lot-list/reading.js';

export interface LotChange {
  readonly before: ShopLot;
  readonly after: ShopLot;
  readonly fields: readonly LotField[];
}

/** The list disagrees with what the operator set, and the operator's values stay. */
export interface KeptEdit {
  readonly lot: ShopLot;
  readonly listed: LotData;
  readonly fields: readonly LotField[];
}

/** `here`: Ovenbird's own record says so. `list`: the list does. */
export type PassReason = 'running-here' | 'finished-here' | 'split-here' | 'running-in-list' | 'finished-in-list';

/** What importing a list would do. */
export interface Merge {
  readonly added: readonly ShopLot[];
  readonly changed: readonly LotChange[];
  readonly unchanged: number;
  readonly kept: readonly KeptEdit[];
  /** Waiting lots that the list calls finished. They go. */
  readonly finished: readonly ShopLot[];
  /** Waiting lots of an earlier list that this one lacks. The operator chooses whether they go. */
  readonly gone: readonly ShopLot[];
  /** Lots of the list that are not taken, so that none is planned twice. */
  readonly passed: readonly { readonly id: string; readonly reason: PassReason }[];
}

const RUNNING_NOTE = 'Held, since the lot list says that it is running.';
const PASS_REASONS = { running: 'running-here', done: 'finished-here', split: 'split-here' } as const;

/** A flag that is off is the same as none. */
const isSame = (a: LotData[LotField], b: LotData[LotField]): boolean =>
  a === b ||
  (!a && !b && (a === false || b === false)) ||
  (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

function withValues(lot: ShopLot, fields: readonly LotField[], values: LotData): ShopLot {
  const merged: Partial<Record<keyof ShopLot, unknown>> = {};
  for (const key of Object.keys(lot) as LotField[]) if (!fields.includes(key)) merged[key] = lot[key];
  for (const field of fields) if (values[field] !== undefined) merged[field] = values[field];
  merged.origin = 'list';
  return merged as ShopLot;
}

/** What the list says of a waiting lot, and the fields on which it speaks. */
function statement(
  lot: ShopLot,
  { state, data }: ListedLot,
  carried: readonly LotField[],
): [LotData, readonly LotField[]] {
  // It stays, so that the operator can still mark its batch loaded, but no new plan may take it.
  if (state === 'running') return [{ held: true, note: lot.note ?? RUNNING_NOTE }, ['held', 'note']];
  const endsHold = lot.note === RUNNING_NOTE && carried.includes('held') && !carried.includes('note');
  return [data, endsHold ? [...carried, 'note'] : carried];
}

/** Merges a list into the workspace's lots by id. `archived` are the ids of finished lots that have left the workspace. */
export function mergeLots(
  lots: readonly ShopLot[],
  { lots: listedLots, carried, skippedIds, issues }: Pick<Reading, 'lots' | 'carried' | 'skippedIds' | 'issues'>,
  archived: ReadonlySet<string>,
): Merge {
  const known = keyedById(lots);
  const added: ShopLot[] = [];
  const changed: LotChange[] = [];
  const kept: KeptEdit[] = [];
  const finished: ShopLot[] = [];
  const passed: Merge['passed'][number][] = [];
  let unchanged = 0;
  for (const listed of listedLots) {
    const { id } = listed;
    const state = listed.state === 'scrapped' ? 'finished' : listed.state;
    const before = known.get(id);
    if (before && before.stage !== 'waiting') passed.push({ id, reason: PASS_REASONS[before.stage] });
    else if (!before && archived.has(id)) passed.push({ id, reason: 'finished-here' });
    else if (!before && (state === 'running' || state === 'finished')) passed.push({ id, reason: `${state}-in-list` });
    else if (!before) added.push({ id, stage: 'waiting', origin: 'list', ...listed.data });
    else if (state === 'finished') finished.push(before);
    else {
      const [values, spoken] = statement(before, listed, carried);
      const differing = spoken.filter((field) => !isSame(before[field], values[field]));
      const isEdited = (field: LotField): boolean => state !== 'running' && (before.edited?.includes(field) ?? false);
      const fields = differing.filter((field) => !isEdited(field));
      if (fields.length < differing.length)
        kept.push({ lot: before, listed: values, fields: differing.filter(isEdited) });
      if (fields.length === 0 && before.origin === 'list') unchanged++;
      else changed.push({ before, after: withValues(before, fields, values), fields });
    }
  }
  const mentioned = new Set([...listedLots.map(({ id }) => id), ...skippedIds, ...issues.map(({ lot }) => lot)]);
  const gone = lots.filter(({ id, stage, origin }) => stage === 'waiting' && origin === 'list' && !mentioned.has(id));
  return { added, changed, unchanged, kept, finished, gone, passed };
}
