export interface Identified {
  readonly id: string;
}

export interface RowsPatch<Row> {
  readonly put: readonly Row[];
  readonly remove: readonly string[];
}

/** By UTF-16 code unit, which is the same on every machine. */
export const byId = (a: Identified, b: Identified): number => (a.id < b.id ? -1 : Number(a.id > b.id));

export const idsOf = (rows: readonly Identified[]): string[] => rows.map(({ id }) => id);

export function keyedById<Row extends Identified>(rows: readonly Row[]): Map<string, Row> {
  const keyed = new Map<string, Row>();
  for (const row of rows) keyed.set(row.id, row);
  return keyed;
}

const indexes = new WeakMap<readonly Identified[], ReadonlyMap<string, Identified>>();

/** As `keyedById`, for a long list that never changes and is asked for again and again. */
export function indexed<Row extends Identified>(rows: readonly Row[]): ReadonlyMap<string, Row> {
  if (!indexes.has(rows)) indexes.set(rows, keyedById(rows));
  return indexes.get(rows) as ReadonlyMap<string, Row>;
}

/** Adds, replaces and removes rows, and keeps them sorted by id. */
export function patchRows<Row extends Identified>(rows: readonly Row[], patch: Partial<RowsPatch<Row>>): Row[] {
  const current = keyedById(rows);
  for (const id of patch.remove ?? []) current.delete(id);
  for (const row of patch.put ?? []) current.set(row.id, row);
  return [...current.values()].sort(byId);
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function grouped<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Drops the fields that are `undefined`: a field that is not set is absent. */
export function defined<Row extends object>(row: Row): Row {
  const kept = {} as Row;
  for (const key in row) if (row[key] !== undefined) kept[key] = row[key];
  return kept;
}

/** Equal as JSON, whatever the order of the fields. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => same(item, b[at]));
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return (
    Object.keys(left).every((key) => same(left[key], right[key])) &&
    Object.keys(right).every((key) => Object.hasOwn(left, key) || right[key] === undefined)
  );
}
