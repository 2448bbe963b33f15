import { addTo, byId, defined, grouped, keyedById, same } from '../../../../core/shop/common/rows.js';
import type { Edits, Order, OrderData, OrderField } from '../../../../core/shop/orders/order.js';
import { boardsOf } from '../../../../core/shop/orders/resolve-lot.js';
import { inheritance, type Division } from '../../../../core/shop/orders/sub-lot.js';
import type { Entry, Happening, LoadedLot } from '../../../../core/shop/record/entry.js';
import { timeAtTemperature, type Run } from '../../../../core/shop/record/run.js';
import { burnInOf, runsOf } from './runs.js';
import type { OldLot, OldWorkspace } from './tables.js';

type Signed = Happening & { readonly by?: string };

const RUNNING_NOTE = 'Held, since the lot list says that it is running.';
const reason = 'Carried over from format version 1';
const COSTS: readonly string[] = ['deferCost', 'lateFee', 'latePerHour'];

function dataOf(lot: OldLot): OrderData {
  const { id: _id, stage: _stage, origin: _origin, edited: _edited, held: _held, keptDeferred: _kept, ...rest } = lot;
  const { servedMinutes: _served, creditedMinutes: _credited, splitFrom: _from, finishedAt: _finished, ...data } = rest;
  return data.note === RUNNING_NOTE ? defined({ ...data, note: undefined }) : data;
}

const editsOf = (data: OrderData, fields: readonly OrderField[]): Edits | undefined =>
  fields.length > 0 ? Object.fromEntries(fields.map((field) => [field, data[field] ?? null])) : undefined;

function wholeOrder(lot: OldLot): Order {
  const data = dataOf(lot);
  const edited = lot.edited?.filter((field) => field !== 'held') ?? [];
  const listed = Object.fromEntries(Object.entries(data).filter(([field]) => !edited.includes(field as OrderField)));
  return defined({ id: lot.id, origin: lot.origin, listed, edits: editsOf(data, edited) });
}

/** A sub-lot was a copy of its parent. It keeps only what differs, so that the parent's changes reach it from now on. */
function partOrder(lot: OldLot, parent: OldLot, division: Division): Order {
  const own = dataOf(lot);
  const { data } = inheritance(dataOf(parent), division.boards, division, lot.id);
  const isOwn = (field: OrderField): boolean =>
    // Its share of the device's or plant's cost was written out, and is now worked out.
    COSTS.includes(field) && data[field] === undefined && !lot.edited?.includes(field)
      ? false
      : !same(own[field], data[field]);
  const fields = (Object.keys({ ...own, ...data }) as OrderField[]).filter(isOwn);
  return defined({ id: lot.id, origin: lot.origin, listed: {}, edits: editsOf(own, fields), partOf: parent.id });
}

/** Whether the run alone shows the lot to be done by today's rule, in which ramp and handling do not count. */
function isFullyServed(lot: OldLot, run: Run): boolean {
  const { minutes } = run.lots.find(({ id }) => id === lot.id)!;
  const isPlain = run.state === 'unloaded' && run.extendedBy === undefined && !lot.creditedMinutes;
  return isPlain && timeAtTemperature(run, run.loadedAt, run.endedAt!) >= Math.max(minutes, lot.minutes ?? 0);
}

function runFacts(run: Run, needOf: (lot: LoadedLot, run: Run) => number | undefined): Signed[] {
  const { id, oven, recipe, overheadMinutes, loadedAt, endedAt, endedBy: by, extendedBy } = run;
  const loads = run.lots.map((lot) => defined({ ...lot, needMinutes: needOf(lot, run) }));
  const facts: Signed[] = [
    {
      kind: 'loaded',
      run: id,
      oven,
      recipe,
      minutes: burnInOf(run),
      overheadMinutes,
      loads,
      at: loadedAt,
      by: run.loadedBy,
    },
  ];
  if (extendedBy !== undefined)
    facts.push({ kind: 'extended', run: id, until: run.dueOutAt, at: loadedAt, by: extendedBy });
  if (run.state === 'unloaded') facts.push({ kind: 'unloaded', run: id, at: endedAt!, by });
  // Its hours were kept only in each lot's totals, which are brought forward.
  if (run.state === 'aborted')
    facts.push({ kind: 'aborted', run: id, servedMinutes: 0, resume: true, at: endedAt!, by });
  return facts;
}

/** What the lot's row says beyond its runs. */
function lotFacts(lot: OldLot, runs: readonly Run[], asOf: number): Happening[] {
  const { stage, servedMinutes, creditedMinutes = 0, finishedAt = asOf } = lot;
  const lots = [lot.id];
  const last = runs.at(-1);
  const facts: Happening[] = [];
  const after = runs.findLast((run) => run.state === 'unloaded' && (stage !== 'done' || run !== last))?.endedAt;
  if (after !== undefined) facts.push({ kind: 'again', lots, after, at: after, reason });
  if (stage === 'split') return facts;
  const abortedAt = runs.findLast(({ state }) => state === 'aborted')?.endedAt ?? asOf;
  if (servedMinutes) facts.push({ kind: 'brought-forward', lots, servedMinutes, creditedMinutes, at: abortedAt });
  if (stage === 'done' && !(last && isFullyServed(lot, last)))
    facts.push({ kind: 'signed', lots, at: finishedAt, reason });
  const isListed = lot.origin === 'list' && !lot.edited?.includes('held');
  const note = lot.note === RUNNING_NOTE ? lot.note : undefined;
  if (lot.held) facts.push({ kind: 'held', lots, at: asOf, reason: note, listed: isListed || undefined });
  return facts;
}

/** A row for each lot that version 1 had forgotten, though a run names it. It counts as removed. */
function forgottenLots({ lots }: OldWorkspace, runsOfLot: ReadonlyMap<string, readonly Run[]>): OldLot[] {
  const known = keyedById(lots);
  return [...runsOfLot].flatMap(([id, runs]): OldLot | [] => {
    if (known.has(id)) return [];
    const last = runs.at(-1)!;
    const { boards, boardType } = last.lots.find((lot) => lot.id === id)!;
    const parent = known.get(id.replace(/\/\d+$/, ''));
    const splitFrom = parent?.stage === 'split' ? parent.id : undefined;
    const stage = ({ running: 'running', unloaded: 'done', aborted: 'waiting' } as const)[last.state];
    const data = splitFrom
      ? { ...dataOf(parent!), quantity: undefined }
      : { boardType, recipe: last.recipe || undefined };
    return defined({ id, ...data, boards, stage, origin: 'list', splitFrom, finishedAt: last.endedAt });
  });
}

/** The orders and the record from which today's rules work out the same floor. */
export function booksOf(workspace: OldWorkspace): { orders: Order[]; record: Entry[] } {
  const runs = [...runsOf(workspace).values()];
  const runsOfLot = new Map<string, Run[]>();
  for (const run of runs) for (const { id } of run.lots) addTo(runsOfLot, id, run);
  const known = [workspace.plan?.basis.startAt, workspace.release?.at, runs.at(-1)?.loadedAt].filter(
    (at) => at !== undefined,
  );
  // Version 1 kept no time for a hold or a split. They were so at the last moment that it has a trace of.
  const asOf = known.length > 0 ? Math.max(...known) : Date.now();
  const forgotten = new Set(forgottenLots(workspace, runsOfLot));
  const lots = keyedById([...workspace.lots, ...forgotten].sort(byId));
  const devices = keyedById(workspace.plant.devices);

  const divisions = new Map<string, Division>();
  for (const [id, parts] of grouped(lots.values(), ({ splitFrom }) => splitFrom)) {
    const parent = lots.get(id ?? '');
    if (parent?.stage !== 'split') continue;
    const shares = parts
      .toSorted((a, b) => a.id.length - b.id.length || byId(a, b))
      .map((part) => ({ id: part.id, boards: part.boards ?? 1 }));
    const boards =
      boardsOf(parent, devices.get(parent.device ?? '')) ?? shares.reduce((sum, part) => sum + part.boards, 0);
    divisions.set(parent.id, { boards, parts: shares });
  }

  const needOf = ({ id, minutes }: LoadedLot, run: Run): number | undefined => {
    const lot = lots.get(id)!;
    if (run.state === 'running') return minutes + (lot.creditedMinutes ?? 0);
    return isFullyServed(lot, run) ? minutes : undefined;
  };
  const facts: Signed[] = runs.flatMap((run) => runFacts(run, needOf));
  const orders = [...lots.values()].map((lot): Order => {
    const division = divisions.get(lot.id);
    facts.push(...lotFacts(lot, runsOfLot.get(lot.id) ?? [], asOf));
    if (division) facts.push({ kind: 'split', lots: [lot.id], ...division, at: asOf, reason });
    const ofParent = divisions.get(lot.splitFrom ?? '');
    const order = ofParent ? partOrder(lot, lots.get(lot.splitFrom!)!, ofParent) : wholeOrder(lot);
    const isGone = forgotten.has(lot) || (lot.stage === 'split' && !division);
    return isGone ? { ...order, removedAt: lot.finishedAt ?? asOf } : order;
  });
  return { orders, record: facts.map((fact, at) => defined({ by: '', ...fact, number: at + 1, enteredAt: fact.at })) };
}
