import { InputError } from '../model/input-error.js';
import { withImportSplit } from '../shop/actions/large-lots.js';
import { counted, someOf } from '../shop/common/format.js';
import { idsOf } from '../shop/common/rows.js';
import { mergeList, type ListRow } from '../shop/orders/merge-list.js';
import type { Arrival } from '../shop/planning/outlook.js';
import { newOven, type Plant } from '../shop/plant/plant.js';
import { acceptanceOf, differencesIn, withAcceptance } from '../shop/reconcile/reconcile.js';
import { emptyWorkspace, type Workspace } from '../shop/workspace/workspace.js';
import type { ReadList } from './lot-list.js';

type Warn = (warning: string) => void;

export function leftOutWarning(rows: readonly ListRow[], state: ListRow['state'], why = ''): string[] {
  const ids = idsOf(rows.filter((row) => row.state === state));
  const subject = counted(ids.length, `${state} lot is`, `${state} lots are`);
  return ids.length > 0 ? [`${subject} left out${why}: ${someOf(ids, 10)}.`] : [];
}

/** The one oven is the one that the running lots are in, if they are all in one. */
export function withOneOven(list: ReadList, slots: number, warn: Warn): ReadList {
  const { plant, rows } = list;
  if (rows.some(({ state, data }) => state === 'waiting' && data.ovens))
    warn('the ovens that the list names are not used, since --capacity gives only one.');
  const oven = newOven('Oven', slots);
  // With no plant, a penalty is the paper's: it is paid once, and is all that deferring costs.
  const costs = { ...plant.costs, deferral: 'subcontract' } as const;
  const named = new Set(rows.flatMap((row) => (row.state === 'running' && row.oven) || []));
  const inOneOven = (row: ListRow): ListRow => ({
    ...row,
    data: { ...row.data, ovens: undefined },
    reached: row.reached && {
      ...row.reached,
      oven: row.state === 'running' && named.size === 1 ? oven.id : row.reached.oven,
    },
    oven: row.oven && (named.size === 1 ? oven.id : row.oven),
  });
  return { ...list, plant: { ...plant, ovens: [oven], costs }, rows: rows.map(inOneOven) };
}

function runningRows(rows: readonly ListRow[], { ovens }: Plant, warn: Warn): ListRow[] {
  const known = new Set<string | undefined>(idsOf(ovens));
  const running = rows.filter(({ state }) => state === 'running');
  const placed = running.filter(({ oven, loadedAt }) => oven !== undefined && loadedAt !== undefined);
  const unplaced = running.filter(({ oven, loadedAt }) => oven === undefined || loadedAt === undefined);
  const elsewhere = placed.filter(({ oven }) => !known.has(oven));
  const strangeOvens = someOf([...new Set(elsewhere.map(({ oven }) => oven!))]);
  leftOutWarning(
    unplaced,
    'running',
    ', for lack of an oven and a load time, so the plan may use an oven that is taken',
  ).forEach(warn);
  leftOutWarning(elsewhere, 'running', `, since the plant has no oven ${strangeOvens}`).forEach(warn);
  return placed.filter(({ oven }) => known.has(oven));
}

/** The floor that a list describes: its waiting lots in the list's order, and its running lots in their ovens. */
export function listedFloor({ name, plant, rows, startAt }: ReadList, warn: Warn): Workspace {
  const taken = [...rows.filter(({ state }) => state === 'waiting'), ...runningRows(rows, plant, warn)];
  const { put: orders } = mergeList([], { name, rows: taken, carried: [], unread: [] }, startAt);
  const workspace = { ...emptyWorkspace(plant.timeZone), plant, orders };
  const differences = differencesIn(workspace, startAt);
  for (const { kind, lots, listSays, outcome, warnings = [] } of differences) {
    const subject = `${someOf(lots)} (${listSays.replace(/^In/, 'in')})`;
    if (kind === 'by-hand')
      throw new InputError(`${name}: nothing says when the oven of ${subject} is free. ${outcome}`);
    for (const warning of [...(kind === 'doubtful' ? [outcome] : []), ...warnings]) warn(`${subject}: ${warning}`);
  }
  const verdicts = Object.fromEntries(differences.map(({ key }) => [key, true]));
  const loaded = withAcceptance(workspace, acceptanceOf(workspace, differences, verdicts, startAt), '', startAt);
  return withImportSplit(loaded, '', startAt);
}

/** The rows of every state that say when their lot came. A load time stands in for a missing ready time. */
export const listedArrivals = ({ rows }: ReadList): Arrival[] =>
  rows.flatMap(({ data, loadedAt }) => {
    const at = data.readyAt ?? loadedAt;
    return at === undefined ? [] : { at, data };
  });
