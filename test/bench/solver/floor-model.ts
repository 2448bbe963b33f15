import type { Schedule } from '../../../core/model/plan.js';
import { ProblemIndex } from '../../../core/model/problem-index.js';
import {
  burnInTime,
  isQualified,
  isRunning,
  makespanRate,
  ovenTimeRate,
  recipeOf,
  releaseOf,
  sizeOf,
  type Problem,
} from '../../../core/model/problem.js';

/** CP-SAT counts in whole numbers. This many to a unit of cost keeps cents, and hourly rates by the minute, exact. */
export const COST_SCALE = 6_000;

/** The batches that may run. Each is named after its longest lot, which fixes its length and leaves no symmetry. */
function candidatesOf(problem: Problem) {
  const index = ProblemIndex.of(problem);
  const pins = problem.pinned ?? [];
  const free = problem.lots
    .filter(({ id }) => !pins.some((pin) => pin.lots.includes(id)))
    .sort((a, b) => b.duration - a.duration);
  return [
    ...pins.map((pin) => {
      const lots = index.members(pin);
      return { pin, lots, burnIn: burnInTime(lots), ovens: [index.ovens.get(pin.oven)] };
    }),
    ...free.map((leader, at) => ({
      pin: undefined,
      burnIn: leader.duration,
      lots: [
        leader,
        ...free
          .slice(at + 1)
          .filter((lot) => recipeOf(lot) === recipeOf(leader) && (lot.maxDuration ?? Infinity) >= leader.duration),
      ],
      ovens: problem.ovens.filter(
        (oven) =>
          isQualified(leader, oven) &&
          sizeOf(leader) <= oven.capacity &&
          leader.duration <= (leader.maxDuration ?? Infinity),
      ),
    })),
  ];
}

/**
 * The whole model for CP-SAT, with every lot that must run placed: optional intervals on each oven, a circuit on each
 * oven when there are changeovers, and a cumulative constraint for each board type. `hint` is a valid schedule.
 */
export function floorModel({ CpModel, Domain, LinearExpr }, problem: Problem, hint: Schedule) {
  const index = ProblemIndex.of(problem);
  const model = new CpModel();
  const sum = (terms) =>
    LinearExpr.weightedSum(
      terms.map(([, variable]) => variable),
      terms.map(([factor]) => factor),
    );
  const within = (terms, least, most) =>
    model.addLinearConstraint(sum(terms), Math.max(least, -1e15), Math.min(most, 1e15));
  const atLeast = (terms, least) => within(terms, least, Infinity);
  const costs = [];
  const pay = (rate, variable) => rate > 0 && costs.push([Math.round(rate * COST_SCALE), variable]);

  // Unless the calendar says otherwise, a good plan ends well before the last arrival and all lots one by one.
  const longestChange = Math.max(0, ...(problem.changeovers ?? []).map(({ time = 0 }) => time));
  const serial = problem.lots.reduce((ticks, lot) => ticks + lot.duration + longestChange + 1, 0);
  const hintEnd = Math.max(0, ...hint.batches.map(({ end }) => end), ...problem.lots.map(releaseOf));
  const lastStart = Math.min(problem.horizon ?? Infinity, 2 * hintEnd + serial);
  const lastEnd = lastStart + hintEnd + serial + Math.max(...problem.ovens.map(({ overhead = 0 }) => overhead));
  const firstStart = Math.min(0, ...(problem.pinned ?? []).map(({ start }) => start));
  const windows = index.loadWindows
    .map(([from, to]) => [Math.max(0, from), Math.min(to - 1, lastStart)])
    .filter(([from, to]) => from <= to);
  const finish = model.newIntVar(0, lastEnd);
  pay(makespanRate(problem), finish);

  const batches = candidatesOf(problem).map(({ pin, lots, burnIn, ovens }) => {
    const running = pin !== undefined && isRunning(pin);
    const start = pin
      ? model.newIntVar(pin.start, pin.start)
      : model.newIntVarFromDomain(Domain.fromIntervals(windows));
    const end = model.newIntVar(firstStart, lastEnd);
    const changeover = model.newIntVar(0, running ? 0 : longestChange);
    const members = lots.map((lot) => ({ lot, joins: model.newBoolVar() }));
    const used = members[0].joins;
    const runs = ovens.map((oven) => {
      const on = model.newBoolVar();
      const length = running && pin.end !== undefined ? pin.end - pin.start : (oven.overhead ?? 0) + burnIn;
      within(
        [
          [1, end],
          [-1, start],
        ],
        length,
        length,
      ).onlyEnforceIf(on);
      pay(ovenTimeRate(problem) * length, on);
      return { oven, on, length, interval: model.newOptionalFixedSizeIntervalVar(start, length, on) };
    });
    within([[-1, used], ...runs.map(({ on }) => [1, on])], 0, 0);
    atLeast(
      [
        [1, finish],
        [-1, end],
      ],
      0,
    ).onlyEnforceIf(used);
    if (!running) {
      atLeast(
        [...runs.map(({ oven, on }) => [oven.capacity, on]), ...members.map(({ lot, joins }) => [-sizeOf(lot), joins])],
        0,
      );
      within([[1, end]], -Infinity, problem.horizon ?? Infinity).onlyEnforceIf(used);
      for (const { lot, joins } of members) {
        model.addImplication(joins, used);
        atLeast([[1, start]], releaseOf(lot)).onlyEnforceIf(joins);
        for (const { oven, on } of runs) if (!isQualified(lot, oven)) model.addImplication(on, joins.not());
      }
      const busyFrom = [
        [1, start],
        [-1, changeover],
      ];
      for (const { oven, on } of runs) {
        atLeast(busyFrom, oven.readyAt ?? 0).onlyEnforceIf(on);
        for (const [from, to] of index.downtime(oven.id)) {
          const after = model.newBoolVar();
          atLeast(busyFrom, to).onlyEnforceIf([on, after]);
          within([[1, end]], -Infinity, from).onlyEnforceIf([on, after.not()]);
        }
      }
    }
    return { running, recipe: recipeOf(lots[0]), start, end, changeover, members, used, runs };
  });

  const placesOf = (lot) =>
    batches.flatMap((batch) =>
      batch.members.filter((member) => member.lot === lot).map(({ joins }) => ({ batch, joins })),
    );
  for (const lot of problem.lots) {
    const places = placesOf(lot);
    const deferred = model.newBoolVar();
    const pinned = problem.pinned?.some((pin) => pin.lots.includes(lot.id));
    if (lot.deferCost === undefined || pinned) within([[1, deferred]], 0, 0);
    model.addExactlyOne([deferred, ...places.map(({ joins }) => joins)]);
    pay(lot.deferCost, deferred);
    if (lot.due === undefined) continue;
    const isLate = model.newBoolVar();
    const ticksLate = model.newIntVar(0, Math.max(0, lastEnd - lot.due));
    for (const { batch, joins } of places) {
      if (lot.lateFee) within([[1, batch.end]], -Infinity, lot.due).onlyEnforceIf([joins, isLate.not()]);
      if (lot.lateRate)
        atLeast(
          [
            [1, ticksLate],
            [-1, batch.end],
          ],
          -lot.due,
        ).onlyEnforceIf(joins);
    }
    pay(lot.lateFee, isLate);
    pay(lot.lateRate, ticksLate);
  }

  for (const oven of problem.ovens) {
    const here = batches.flatMap((batch) =>
      batch.runs.filter((run) => run.oven === oven).map((run) => ({ ...batch, ...run })),
    );
    model.addNoOverlap(here.map(({ interval }) => interval));
    if (!problem.changeovers?.length) continue;
    const arcs = [[0, 0, model.newBoolVar()]];
    here.forEach((batch, at) => {
      arcs.push([at + 1, at + 1, batch.on.not()], [at + 1, 0, model.newBoolVar()]);
      model.addImplication(batch.on, arcs[0][2].not());
      [undefined, ...here].forEach((before, node) => {
        if (before === batch) return;
        const follows = model.newBoolVar();
        const { time, cost } = index.changeover(
          batch.running ? undefined : (before?.recipe ?? oven.recipe),
          batch.recipe,
        );
        arcs.push([node, at + 1, follows]);
        within([[1, batch.changeover]], time, time).onlyEnforceIf(follows);
        if (before)
          atLeast(
            [
              [1, batch.start],
              [-1, before.end],
            ],
            time,
          ).onlyEnforceIf(follows);
        pay(cost, follows);
      });
    });
    model.addCircuit(arcs);
  }

  for (const [board, stock] of index.boardStock) {
    const holds = batches.flatMap(({ members, runs, running }) => {
      const wanted = members.filter(({ lot }) => lot.board === board).map(({ lot, joins }) => [sizeOf(lot), joins]);
      if (wanted.length === 0) return [];
      const total = wanted.reduce((boards, [size]) => boards + size, 0);
      const boards = model.newIntVar(0, total);
      // A running batch may exceed the stock, and then simply uses all of it.
      if (running) atLeast([[1, boards]], Math.min(stock, total));
      else within([[-1, boards], ...wanted], 0, 0);
      return runs.map(({ interval }) => ({ interval, boards }));
    });
    model.addCumulative(
      holds.map(({ interval }) => interval),
      holds.map(({ boards }) => boards),
      stock,
    );
  }
  model.minimize(sum(costs));

  for (const { members, runs, start } of batches) {
    const ids = members.map(({ lot }) => lot.id);
    const same = hint.batches.find(({ lots }) => lots.includes(ids[0]) && lots.every((id) => ids.includes(id)));
    for (const { lot, joins } of members) model.addHint(joins, same?.lots.includes(lot.id) ?? false);
    for (const { oven, on } of runs) model.addHint(on, same?.oven === oven.id);
    if (same) model.addHint(start, same.start);
  }

  const read = (value): Schedule => ({
    batches: batches
      .filter(({ used }) => value(used))
      .map(({ runs, start, end, members }) => ({
        oven: runs.find(({ on }) => value(on)).oven.id,
        start: value(start),
        end: value(end),
        lots: members.filter(({ joins }) => value(joins)).map(({ lot }) => lot.id),
      }))
      .sort((a, b) => a.start - b.start || a.end - b.end),
    deferred: problem.lots.filter((lot) => !placesOf(lot).some(({ joins }) => value(joins))).map(({ id }) => id),
    unplaced: [],
  });
  return { model, read };
}
