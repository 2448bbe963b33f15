import { expect, it } from 'vitest';
import { checkPlan } from '../../../core/model/check.js';
import { InputError } from '../../../core/model/input-error.js';
import { actionSchema } from '../../../core/shop/actions/action.js';
import { applyAction } from '../../../core/shop/actions/apply.js';
import { jobsIn, jobsOf } from '../../../core/shop/floor/jobs.js';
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

function randomOverride(random, shop, now) {
  const { lots, plant } = jobsOf(shop);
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
  const job = random.pick(jobsIn(lots)).id;
  const dueOut = runs.find(({ state, dueOutAt }) => state === 'running' && dueOutAt <= now)?.id ?? '';
  return random.pick([
    { type: 'load', oven, ids: [job], initials },
    { type: 'unload', run: dueOut, short: 'resume', initials },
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
    { type: 'pin', batchOf: job, pinned: random.fraction() < 0.7 },
    {
      type: 'edit-lots',
      ids: [id],
      change: random.pick([
        { mustRun: true },
        { boards: 30 },
        { recipe: '150C' },
        { steps: [1, 2].map((number) => ({ number, minutes: 120, gapMinutes: 90 })) },
      ]),
    },
    { type: 'remove-lots', ids: [id] },
    { type: 'add-lot', id: `N${random.below(99)}`, data: { minutes: random.below(3) * 600 } },
    { type: 'split-lot', id, boards: [2, random.between(1, 6)], initials },
    { type: 'split-large-lots', initials },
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

/** One loader, ovens that stay hot, boards out of service, and two or three steps for the devices with short runs. */
function withCrewRules(workspace) {
  const { ovens, boards, devices } = workspace.plant;
  const laterSteps = [
    { hours: 6, gapHours: 3 },
    { recipe: '85C', hours: 4 },
  ];
  const downtime = [{ count: 8, from: START + 30 * HOUR_MS, to: START + 50 * HOUR_MS }];
  const plant = {
    ...workspace.plant,
    loaders: 1,
    ovens: ovens.map((oven, at) => ({ ...oven, staysHot: at % 2 === 0 })),
    boards: boards.map((stock, at) => (at % 2 === 0 ? { ...stock, downtime } : stock)),
    devices: devices.map((device) =>
      device.hours > 24 ? device : { ...device, laterSteps: laterSteps.slice(0, device.hours < 24 ? 2 : 1) },
    ),
  };
  return { ...workspace, plant };
}

/** No step is planned that is done or in an oven, nor before every earlier one is out and its gap has passed. */
function expectStepsInTurn(shop, now) {
  const { batches } = sheetOf(shop, now);
  const plannedFor = ({ id }) =>
    batches.find(({ state, lots }) => state === 'planned' && lots.some((lot) => lot.id === id));
  for (const { jobs = [] } of shop.lots) {
    jobs.forEach((job, at) => {
      const batch = plannedFor(job);
      if (!batch) return;
      expect(['done', 'running']).not.toContain(job.stage);
      for (const before of job.stage === 'waiting' ? jobs.slice(0, at) : []) {
        const run = shop.runs.find(({ id }) => id === before.run);
        const outAt =
          before.stage === 'waiting'
            ? plannedFor(before).endAt
            : (before.outAt ?? run?.outBy ?? Math.max(run?.dueOutAt ?? 0, run ? now : 0));
        expect(batch.loadAt).toBeGreaterThanOrEqual(
          outAt + (before === jobs[at - 1] ? job.step.gapMinutes * 60_000 : 0),
        );
      }
    });
  }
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
  if (seed % 2 === 1) workspace = withCrewRules(workspace);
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
    expectStepsInTurn(shop(), now);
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
