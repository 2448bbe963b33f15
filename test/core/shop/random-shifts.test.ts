import { expect, it } from 'vitest';
import { checkPlan } from '../../../core/model/check.js';
import { InputError } from '../../../core/model/input-error.js';
import { actionSchema } from '../../../core/shop/actions/action.js';
import { applyAction } from '../../../core/shop/actions/apply.js';
import { leftOutReasons } from '../../../core/shop/planning/advice/left-out-reasons.js';
import { floorOf, tryOverride } from '../../../core/shop/planning/advice/overrides.js';
import { generateFloor } from '../../../core/shop/example/floor.js';
import { additionsBetween, applyPatch, editBetween } from '../../../core/shop/workspace/patch.js';
import { adoptPlan, shopOf } from '../../../core/shop/workspace/workspace.js';
import { staleCauses } from '../../../core/shop/planning/staleness.js';
import { releasePlan } from '../../../core/shop/release/release.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { Random } from '../../../core/solve/random.js';
import { draftAgain, START } from './shop-fixtures.js';

function randomOverride(random, { lots, plant }, now) {
  const [lot, batchOf, oven] = [random.pick(lots).id, random.pick(lots).id, random.pick(plant.ovens).id];
  const place = { oven, at: now + random.below(120) * HOUR_MS, orLater: random.fraction() < 0.6 };
  return random.pick([
    { kind: 'lot-to-batch', lot, batchOf },
    { kind: 'lot-to-new-batch', lot, ...place },
    { kind: 'move-batch', batchOf, ...place },
    { kind: 'defer-lot', lot },
  ]);
}

function randomAction(random, { lots, plant, runs }, now) {
  const [id, oven, initials] = [random.pick(lots).id, random.pick(plant.ovens).id, 'AB'];
  const run = random.pick(runs)?.id ?? '';
  const later = now + random.between(1, 40) * HOUR_MS;
  return random.pick([
    { type: 'load', oven, ids: [id], initials },
    { type: 'load', oven, ids: [id, random.pick(lots).id], at: now - HOUR_MS, initials },
    { type: 'add-to-run', run, ids: [id], initials },
    { type: 'take-out', run, ids: [random.pick(runs)?.lots[0].id ?? id], servedMinutes: 5, resume: true, initials },
    { type: 'unload', run, short: 'resume', initials },
    { type: 'extend', run, until: later, initials },
    { type: 'abort', run, at: now, servedMinutes: 60, resume: random.fraction() < 0.5, initials },
    { type: 'correct', entry: random.between(1, 20), at: now - HOUR_MS, initials },
    { type: 'strike-out', entry: random.between(1, 20), reason: 'Wrong', initials },
    { type: random.pick(['hold', 'let-go']), ids: [id], initials },
    { type: 'pin', batchOf: id, pinned: random.fraction() < 0.7 },
    {
      type: 'edit-lots',
      ids: [id],
      change: random.pick([{ mustRun: true }, { boards: 30 }, { recipe: '150C' }]),
    },
    { type: 'remove-lots', ids: [id] },
    { type: 'add-lot', id: `N${random.below(99)}`, data: { minutes: random.below(3) * 600 } },
    { type: 'split-lot', id, boards: [2, random.between(1, 6)], initials },
    { type: 'burn-again', ids: [id], reason: 'Once more', initials },
    { type: 'free-lots', ids: [id] },
    { type: 'oven-down', oven, downtime: { from: now, to: later } },
    { type: 'oven-up', oven },
    { type: 'rename', what: 'oven', from: oven, to: `O${random.below(9)}` },
    {
      type: 'edit-plant',
      change: { boards: plant.boards.map((stock) => ({ ...stock, count: random.between(8, 30) })) },
    },
    { type: 'edit-plant', change: { ovens: plant.ovens.filter((other, at) => at < 2 || other.id !== oven) } },
  ]);
}

/** The workspace after the action, or the same one if it is refused with a reason. */
function attempt(workspace, action, now) {
  try {
    return applyAction(workspace, actionSchema.parse(action), now).workspace;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return workspace;
  }
}

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const SEEDS = Array.from({ length: Number(process.env.OVENBIRD_SEEDS ?? 12) }, (_, at) => at + 1);

it.each(SEEDS)('any day of actions keeps a valid plan, and prices overrides exactly (seed %i)', async (seed) => {
  const random = new Random(seed);
  let workspace = generateFloor({ ovens: 4, lots: 24, seed, now: START });
  let now = START;
  let overrides = 0;
  const shop = () => shopOf(workspace, now);
  const step = (next) => {
    workspace = applyPatch(
      workspace,
      throughJson({ ...editBetween(workspace, next), ...additionsBetween(workspace, next) }),
    );
    expect(workspace).toEqual(next);
    expect(checkPlan(shop().plan.basis.problem, shop().plan.plan).violations).toEqual([]);
    expect(sheetOf(shop(), now).finishAt).toBeGreaterThanOrEqual(START);
  };
  const tryOverrides = (tries) => {
    for (let left = tries; left > 0; left--) {
      const override = randomOverride(random, shop(), now);
      const { basis, plan } = shop().plan;
      const trial = tryOverride(floorOf(shop(), now), basis.startAt, override);
      const next = attempt(workspace, { type: 'override', override }, now);
      expect(next !== workspace).toBe(trial.ok);
      if (!trial.ok) continue;
      step(next);
      expect(shop().plan.plan.cost.total - plan.cost.total).toBeCloseTo(trial.costChange, 5);
      overrides++;
    }
  };

  for (let shift = 1; shift <= 6; shift++) {
    step(adoptPlan(workspace, await draftAgain(workspace, now), now));
    expect(staleCauses(shop())).toEqual([]);
    tryOverrides(20);
    const { deferred, unplaced } = workspace.plan.plan;
    expect(leftOutReasons(shop()).size).toBe(deferred.length + unplaced.length);
    const { release } = releasePlan(
      shop(),
      { number: shift, at: now, initials: 'AB', note: '' },
      workspace.issued.entry,
    );
    workspace = { ...workspace, release };
    for (let actions = 0; actions < 14; actions++) {
      now += random.below(150) * 60_000;
      step(attempt(workspace, randomAction(random, shop(), now), now));
      tryOverrides(1);
    }
  }

  expect(overrides).toBeGreaterThan(0);
});
