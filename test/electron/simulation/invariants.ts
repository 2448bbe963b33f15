import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { applyAction } from '../../../core/shop/actions/apply.js';
import { everyLot, floorNow } from '../../../core/shop/floor/floor-now.js';
import { plannableLots } from '../../../core/shop/planning/problem-lots.js';
import { applyListImport, prepareListImport } from '../../../core/shop/reconcile/import-list.js';
import { gapsIn, instant, recordOf, rowsOf, type Gap } from './clerk.js';
import type { Told } from './told.js';
import { credited, dueOf, isIn, leavesOf, total, type World } from './world.js';

/** The app and the truth after a step. `books` are all that the store has, replayed in full. */
export interface Scene {
  books;
  now: number;
  world: World;
  told: Told;
  gaps: Gap[];
}

const inDoubt = ({ gaps }: Scene) => new Set(gaps.flatMap(({ lots }) => lots));

/** 1. Hours served never shrink, except by a correction that names who made it. */
export function hoursNeverShrink(before, scene: Scene) {
  const { books, world } = scene;
  const lots = everyLot(books);
  const news = books.record.slice(before.record.length);
  deepStrictEqual(books.record.slice(0, before.record.length), before.record, 'the record was rewritten');
  for (const { id, servedMinutes = 0 } of everyLot(before).values()) {
    if ((lots.get(id)?.servedMinutes ?? 0) >= servedMinutes) continue;
    ok(
      news.some(({ kind, by }) => by !== '' && (kind === 'voided' || kind === 'taken-out')),
      `${id} lost hours`,
    );
  }
  const doubted = inDoubt(scene);
  for (const { id, stays } of world.leaves.filter((lot) => lots.has(lot.id) && !doubted.has(lot.id))) {
    strictEqual(lots.get(id).servedMinutes ?? 0, total(stays), `the hours of ${id}`);
  }
}

/** 2. A lot is planned for just the burn-in that it still needs. Returns how many lots it could judge. */
export function plannedForWhatIsNeeded(scene: Scene) {
  const { books, world, told, now } = scene;
  const lots = everyLot(books);
  const offered = new Map(plannableLots(floorNow(books), now).map(([{ id }, { duration }]) => [id, duration]));
  const doubted = inDoubt(scene);
  const sure = world.leaves.filter(({ id, signed }) => lots.has(id) && !doubted.has(id) && !signed);
  for (const lot of sure) {
    const { id, stays, spent } = lot;
    const { held, goneAt, isScrapped, signedShort, stage, stays: visits } = lots.get(id);
    const left = told[id].need - credited(stays.slice(spent));
    const isOut = held || goneAt !== undefined || isScrapped || signedShort || (stage === 'done' && !visits);
    strictEqual(offered.get(id), isIn(lot) || left <= 0 || isOut ? undefined : left, `what ${id} is planned for`);
  }
  return sure.length;
}

/** 2 and 5, where only the list knows: nothing that it has running or finished is planned, nor is its oven. */
export function listIsHeeded({ books, world, now }: Scene, list, problem, isTerse) {
  const offered = new Set(plannableLots(floorNow(books), now).map(([{ id }]) => id));
  for (const { id, state, oven, loaded } of list) {
    const { stays, claim, againAfter } = everyLot(books).get(id);
    // The record's word stands where it has been told more, or the operator has overruled the list.
    if (stays || againAfter || books.orders.find((order) => order.id === id).claim?.overruled) continue;
    if (state === 'running' || state === 'finished') ok(!offered.has(id), `${id} is ${state}, and is planned`);
    if (
      state !== 'running' ||
      isTerse ||
      !claim ||
      instant(loaded + world.lots.find((lot) => lot.id === id).need) <= now
    )
      continue;
    const isPinned = problem.pinned?.some((pin) => pin.oven === oven && pin.end > 0);
    ok(
      isPinned || problem.ovens.find((it) => it.id === oven).readyAt > 0,
      `${oven} is taken, and is free in the problem`,
    );
  }
}

/** 3. A lot is done only if it has had its time at temperature, or someone signed. */
export function doneIsDone({ books, world, told, gaps }: Scene) {
  const lots = everyLot(books);
  // Until these are mended the record says something that is not so.
  const misrecorded = new Set(
    gaps
      .filter(({ action }) => ['strike-out', 'take-out'].includes(action?.type) || !action)
      .flatMap((gap) => gap.lots),
  );
  for (const whole of world.lots) {
    for (const lot of leavesOf(whole).filter(({ id }) => lots.get(id)?.stage === 'done' && !misrecorded.has(id))) {
      const { id, stays, spent } = lot;
      const isSigned = stays.some(({ run }) => run.end?.kind === 'sign');
      const pass = stays.slice(lots.get(id).againAfter === undefined ? 0 : spent);
      const most = Math.max(...pass.map((_, at) => credited(pass.slice(0, at + 1))));
      ok(isSigned || most >= Math.min(told[id].need, whole.need), `${id} is done, and is short`);
    }
  }
}

/** 4. A hold ends only when someone lets go or a list says so, and what is said of a lot reaches its sub-lots. */
export function holdsHold({ books, told }: Scene) {
  const lots = everyLot(books);
  deepStrictEqual([...lots.keys()].sort(), Object.keys(told).sort());
  for (const [id, { need, heldByHand, heldByList, scrapped = false }] of Object.entries(told)) {
    const { holds, minutes, isScrapped = false } = lots.get(id);
    deepStrictEqual(
      [id, holds !== undefined, minutes, isScrapped],
      [id, Boolean(heldByHand || heldByList), need, scrapped],
    );
  }
}

/** 5. No oven holds two runs, and no batch of the plan meets one. */
export function oneRunAnOven({ books, world, now }: Scene, sheet) {
  const freeAt = new Map();
  for (const { id, oven, loadedAt, endedAt, outBy } of floorNow(books).runs) {
    ok(loadedAt >= (freeAt.get(oven) ?? 0), `${id} meets the run before it`);
    freeAt.set(oven, endedAt ?? outBy ?? Infinity);
  }
  for (const run of world.runs) {
    const recorded = recordOf(books, run);
    if (!recorded || recorded.outBy !== undefined) continue;
    const until = recorded.endedAt ?? Math.max(now, Math.min(recorded.dueOutAt, instant(dueOf(run))));
    const early = sheet?.batches.find(
      ({ state, oven, loadAt }) => state === 'planned' && oven === run.oven && loadAt < until,
    );
    ok(!early, `${early?.name} is planned into ${run.oven} while that is occupied`);
  }
}

const contentOf = (oven, recipe, lots) => JSON.stringify([oven, recipe, lots.map(({ id }) => id).sort()]);

/** 6. A revision number names one plan, and a batch id one set of lots, recipe and oven, for good. */
export class Names {
  readonly #batches = new Map();
  readonly #revisions = new Map();
  #planned = new Map();

  /** `isSameLine` is false after an undo or a restore, which go back to another plan. */
  check({ books }: Scene, sheet, isSameLine: boolean) {
    const planned = sheet?.batches.filter(({ state }) => state === 'planned') ?? [];
    const loads = books.record
      .filter(({ kind }) => kind === 'loaded')
      .map(({ run, oven, recipe, loads }) => ({ name: run, oven, recipe, lots: loads }));
    for (const { name, oven, recipe, lots } of [...planned, ...loads]) {
      const content = contentOf(oven, recipe, lots);
      strictEqual(this.#batches.get(name) ?? content, content, `the meaning of ${name}`);
      this.#batches.set(name, content);
    }
    const now = new Map(
      planned.map(({ name, oven, recipe, lots, burnInMinutes }) => [
        contentOf(oven, recipe, lots) + burnInMinutes,
        name,
      ]),
    );
    for (const [content, name] of isSameLine ? now : [])
      strictEqual(this.#planned.get(content) ?? name, name, 'a batch was renamed');
    this.#planned = now;
    if (sheet?.revision === undefined) return;
    strictEqual(sheet.revision, Math.max(...this.#revisions.keys()), 'an obsolete revision is shown as released');
    for (const { name } of planned)
      ok(this.#revisions.get(sheet.revision).includes(name), `${name} is not of revision ${sheet.revision}`);
  }

  released(number, sheet) {
    ok(number > Math.max(0, ...this.#revisions.keys()), `revision ${number} was given twice`);
    this.#revisions.set(
      number,
      sheet.batches.map(({ name }) => name),
    );
  }
}

/** 7. What is released is exactly what the screen showed. Releasing gives it its number, and so its freeze. */
export function releasedAsShown(shown, released) {
  const essence = (sheet) =>
    JSON.parse(JSON.stringify(sheet, (key, value) => (key === 'revision' || key === 'fixed' ? undefined : value)));
  deepStrictEqual(essence(released), essence(shown));
}

/** 8. Importing a list and recording what happened give the same floor in either order. */
export function eitherOrder({ books, world }: Scene, isTerse: boolean) {
  const now = instant(world.now);
  function record(workspace) {
    const { action } = gapsIn(workspace, world).find((gap) => gap.action) ?? {};
    return action ? record(applyAction(workspace, { ...action, initials: 'AB' }, now).workspace) : workspace;
  }
  function list(workspace) {
    const given = {
      name: '',
      rows: rowsOf(world.list(), isTerse),
      carried: ['minutes', 'recipe', 'boards', 'held'],
      unread: [],
    };
    return applyListImport(
      workspace,
      prepareListImport(workspace, given, {}, now).listImport,
      { isWhole: true, initials: 'AB' },
      now,
    );
  }
  const start = { ...books, plan: undefined };
  // What concerns a lot that only the list knows of has to wait for the list either way.
  const ends = [record(list(start)), record(list(record(start)))];
  // A signature is for the shortfall that the signer knew of.
  const signed = world.leaves
    .filter(({ stays }) => stays.some(({ run }) => run.end?.kind === 'sign'))
    .map(({ id }) => id);
  const open = new Set([...signed, ...ends.flatMap((end) => gapsIn(end, world).flatMap(({ lots }) => lots))]);
  const [first, second] = ends.map((end) => ({
    lots: floorNow(end)
      .lots.filter(({ id }) => !open.has(id))
      .map(({ id, stage, held, servedMinutes, creditedMinutes }) => [id, stage, held, servedMinutes, creditedMinutes]),
    runs: floorNow(end)
      .runs.filter(({ lots }) => !lots.some(({ id }) => open.has(id)))
      .map(({ oven, loadedAt, endedAt }) => [oven, loadedAt, endedAt].join())
      .sort(),
  }));
  deepStrictEqual(first, second);
}

/** The workspace, which lacks the archived lots, says of the others just what a full replay does. */
export function windowIsTrue({ books }: Scene, workspace) {
  const all = everyLot(books);
  for (const lot of everyLot(workspace).values()) deepStrictEqual(lot, all.get(lot.id));
  for (const { id, stage, goneAt } of all.values()) {
    if (goneAt === undefined && (stage === 'waiting' || stage === 'running'))
      ok(everyLot(workspace).has(id), `${id} is archived`);
  }
}
