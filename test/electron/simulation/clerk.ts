import { everyLot, floorNow } from '../../../core/shop/floor/floor-now.js';
import { entryOfRun, replayOf } from '../../../core/shop/record/replay.js';
import { NOW } from '../support/folders.js';
import type { Run, World } from './world.js';

export const instant = (minute: number) => NOW + minute * 60_000;

/** One thing that the record lacks or has wrong, with the action that mends it if that can be taken yet. */
export interface Gap {
  lots: string[];
  action?: { type: string; at?: number } & Record<string, unknown>;
}

/** The MES's rows as the reader would hand them on. A terse list has no oven or times. */
export const rowsOf = (list, isTerse = false) =>
  list.map(({ id, state, need, recipe, oven, loaded, unloaded }) => ({
    id,
    state,
    data: { minutes: need, recipe, boards: 2 },
    ...(!isTerse && oven && { oven, loadedAt: instant(loaded) }),
    ...(!isTerse && unloaded !== undefined && { unloadedAt: instant(unloaded) }),
  }));

export const recordOf = (books, { oven, at }: Run) =>
  floorNow(books).runs.find((run) => run.oven === oven && run.loadedAt === instant(at));

/** A list says neither what an oven was set to nor which sub-lot is in it, so a run made from one can be wrong. */
function isTrue(books, recorded, run: Run | undefined) {
  if (!run || entryOfRun(replayOf(books.record), recorded.id, 'loaded').minutes !== run.minutes) return false;
  if (recorded.endedAt !== undefined && recorded.endedAt !== instant(run.end?.at ?? NaN)) return false;
  return recorded.lots.every(({ id, addedAt, takenOutAt }) => {
    const stay = run.stays.find(({ lot }) => lot === id);
    return stay && addedAt === undefined && (takenOutAt === undefined || takenOutAt === instant(stay.out ?? NaN));
  });
}

function gapsOfRun(books, run: Run): Gap[] {
  const lots = run.stays.map(({ lot }) => lot);
  const recorded = recordOf(books, run);
  const known = everyLot(books);
  const ifKnown = (action) =>
    lots.every((id) => known.has(id) && known.get(id).stage !== 'split') ? action : undefined;
  const at = instant(run.at);
  if (!recorded)
    return [{ lots, action: ifKnown({ type: 'load', oven: run.oven, ids: lots, minutes: run.minutes, at }) }];
  const missing = lots.filter((id) => !recorded.lots.some((lot) => lot.id === id));
  // The run cannot grow longer for them, since they were in it from the start.
  if (missing.length > 0) return [{ lots, action: ifKnown(strike(books, recorded)) }];
  const early = run.stays.filter(
    ({ lot, out, counts }) =>
      (out !== run.end?.at || counts !== run.end?.resume) && !recorded.lots.find(({ id }) => id === lot).takenOutAt,
  );
  const gaps = early.flatMap(({ lot, out, served, counts }) => {
    const action = {
      type: 'take-out',
      run: recorded.id,
      ids: [lot],
      at: instant(out),
      servedMinutes: served,
      resume: counts,
    };
    return out === undefined ? [] : { lots, action };
  });
  if (gaps.length > 0 || !run.end || recorded.endedAt !== undefined) return gaps;
  const { kind, resume } = run.end;
  const end = { run: recorded.id, at: instant(run.end.at), reason: 'Waiver' };
  const servedMinutes = run.stays.find(({ out }) => out === run.end.at).served;
  const action =
    kind === 'abort'
      ? { type: 'abort', servedMinutes, resume }
      : { type: 'unload', short: kind === 'sign' ? 'sign' : 'resume' };
  return [{ lots, action: { ...action, ...end } }];
}

const strike = (books, { id }) => ({
  type: 'strike-out',
  entry: entryOfRun(replayOf(books.record), id, 'loaded').number,
  reason: 'Not so',
});

/** What a clerk finds on walking the floor with the record in hand. */
export function gapsIn(books, world: World): Gap[] {
  const known = everyLot(books);
  const wrong = floorNow(books).runs.filter((recorded) => {
    const run = world.runs.find(({ oven, at }) => oven === recorded.oven && instant(at) === recorded.loadedAt);
    return !isTrue(books, recorded, run);
  });
  const blocked = new Set(wrong.map(({ oven }) => oven));
  const unsplit = world.lots.filter(({ id, parts }) => parts.length > 0 && known.get(id)?.stage !== 'split');
  const unordered = world.leaves.filter(({ id, spent }) => spent > 0 && known.get(id)?.againAfter === undefined);
  const ofRuns = world.runs.flatMap((run) =>
    // Nothing is added to an oven's record while part of that is wrong.
    gapsOfRun(books, run).map((gap) => (blocked.has(run.oven) ? { lots: gap.lots } : gap)),
  );
  return [
    ...wrong.map((run) => ({
      lots: run.lots.flatMap(({ id }) => [id, `${id}/1`, `${id}/2`]),
      action: strike(books, run),
    })),
    ...unsplit.map(({ id, parts }) => ({
      lots: [id, ...parts.map((part) => part.id)],
      action:
        known.get(id)?.stage === 'waiting' && !known.get(id).stays
          ? { type: 'split-lot', id, boards: [1, 1] }
          : undefined,
    })),
    ...unordered.map(({ id, spent, stays }) => {
      const isAtItsEnd = known.get(id)?.stage === 'done' && known.get(id).outAt === instant(stays[spent - 1].out);
      return { lots: [id], action: isAtItsEnd ? { type: 'burn-again', ids: [id], reason: 'Bias was off' } : undefined };
    }),
    ...ofRuns,
  ];
}
