import { defined, keyedById, same } from '../common/rows.js';
import { mergedSteps, type BurnStep } from '../plant/steps.js';
import type { Instant } from '../time/instant.js';
import type { LotData, LotField } from './lot-data.js';
import { wholeLotOf, type Claim, type Order, type OrderData, type OrderField } from './order.js';

export interface ListRow {
  readonly id: string;
  readonly state: 'waiting' | 'held' | 'running' | 'finished' | 'scrapped';
  readonly data: LotData;
  readonly oven?: string;
  readonly loadedAt?: Instant;
  readonly unloadedAt?: Instant;
  readonly tested?: Instant | true;
  /** What the list's step column says, in a row that may or may not be about one step. */
  readonly step?: Pick<BurnStep, 'number' | 'gapMinutes'>;
  /** How far it has got, in a row that stands for those of its steps. */
  readonly reached?: Omit<Claim, 'seenAt'>;
}

export interface LotList {
  readonly name: string;
  readonly rows: readonly ListRow[];
  /** The fields that the list has columns for: on these it speaks even where a cell is empty. */
  readonly carried: readonly LotField[];
  /** The ids of rows that could not be read or were skipped. Their lots are left as they are. */
  readonly unread: readonly string[];
}

/** What a list does to the orders. */
export interface Merge {
  /** Those that are new or differ. */
  readonly put: readonly Order[];
  /** Lots of an earlier list that this one lacks. The operator chooses whether it is the whole list. */
  readonly absent: readonly string[];
}

/** A flag that is off is the same as none. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  same(a, b) || (!a && !b && (a === false || b === false));

/** Once a lot is under way, lists thin out or reuse its cells, so an empty one no longer clears anything. */
export function spokenFields({ state, data }: ListRow, carried: readonly OrderField[]): readonly OrderField[] {
  if (state === 'finished' || state === 'scrapped') return [];
  return state === 'running' ? carried.filter((field) => data[field] !== undefined) : carried;
}

export const orderFieldsOf = ({ carried }: LotList): OrderField[] => carried.filter((field) => field !== 'held');

function claimOf(row: ListRow, now: Instant, earlier?: Claim): Claim | undefined {
  const { state, oven, loadedAt, unloadedAt } = row.reached ?? row;
  const { step, firstStep } = row.reached ?? {};
  if (state !== 'running' && state !== 'finished') return undefined;
  const repeated =
    earlier?.state === state && earlier.loadedAt === loadedAt && earlier.step === step ? earlier : undefined;
  const seenAt = (state === 'finished' ? repeated?.seenAt : undefined) ?? now;
  return defined({ state, seenAt, oven, loadedAt, unloadedAt, step, firstStep, overruled: repeated?.overruled });
}

function newOrder(row: ListRow, now: Instant): Order {
  const { held: _held, ...listed } = row.data;
  const claim = claimOf(row, now);
  return { id: row.id, origin: 'list', seenAt: now, listed, ...(claim && { claim }) };
}

const shown = (order: Order): Order => defined({ ...order, absentSince: undefined, removedAt: undefined });

function updated(order: Order, row: ListRow, list: LotList, fields: readonly OrderField[], now: Instant): Order {
  const changed = spokenFields(row, fields).filter((field) => !isSameValue(order.listed[field], row.data[field]));
  const claim =
    list.carried.includes('held') || row.state !== 'waiting' || row.reached
      ? claimOf(row, now, order.claim)
      : order.claim;
  const isHidden = order.absentSince !== undefined || order.removedAt !== undefined;
  // Many lists drop the row of a step that is done, so a step's absence says nothing.
  const steps = row.data.steps ? mergedSteps(order.listed.steps ?? [], row.data.steps) : order.listed.steps;
  if (
    changed.length === 0 &&
    same(steps, order.listed.steps) &&
    same(claim, order.claim) &&
    order.origin === 'list' &&
    !isHidden
  )
    return order;
  const values = Object.fromEntries(changed.map((field) => [field, row.data[field]]));
  const listed: OrderData = defined({ ...order.listed, ...values, steps });
  return shown({ ...order, origin: 'list', listed, claim });
}

/** Merges a list into the orders by lot id. A row speaks for a lot and all its sub-lots. */
export function mergeList(orders: readonly Order[], list: LotList, now: Instant): Merge {
  const known = keyedById(orders);
  const fields = orderFieldsOf(list);
  const put: Order[] = [];
  for (const row of list.rows) {
    const before = known.get(row.id);
    const after = before ? updated(before, row, list, fields, now) : newOrder(row, now);
    if (after !== before) put.push(after);
  }
  const listed = new Set(list.rows.map(({ id }) => id));
  const named = new Set([...listed, ...list.unread]);
  const families = new Set(orders.flatMap(({ id, partOf }) => (partOf && named.has(id) ? wholeLotOf(known, id) : [])));
  const absent: string[] = [];
  for (const order of orders) {
    if (named.has(order.id)) continue;
    const whole = wholeLotOf(known, order.id);
    if (order.partOf === undefined ? families.has(whole) : listed.has(whole)) {
      if (order.absentSince !== undefined || order.removedAt !== undefined) put.push(shown(order));
    } else if (order.origin === 'list' && order.partOf === undefined && order.absentSince === undefined) {
      absent.push(order.id);
    }
  }
  return { put, absent };
}
