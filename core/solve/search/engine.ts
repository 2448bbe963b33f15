import { checkPlan } from '../../model/check.js';
import type { Problem } from '../../model/problem.js';
import type { Engine, Findings, Searcher, Seat, Turn } from '../engine.js';
import { Random } from '../random.js';
import { Annealer } from './annealer.js';
import { toFloor } from './floor/floor.js';
import { pinnedLayout } from './floor/pins.js';
import { Prospects } from './floor/prospects.js';
import { toLayout, toSchedule } from './floor/schedule.js';
import { bridgedPins } from './start/bridges.js';
import { dispatch } from './start/dispatch.js';
import { repair } from './start/repair.js';
import { beats } from './state/score.js';
import { Timetable } from './state/timetable.js';
import { Walker, type Record } from './walker.js';

const STEPS_AN_ITERATION = 32;

function open(problem: Problem, seat: Seat): Searcher {
  const floor = toFloor(problem);
  const prospects = new Prospects(floor, pinnedLayout(floor));
  const base = bridgedPins(prospects);
  const timetable = new Timetable(floor, base);
  dispatch(timetable, prospects);
  if (seat.startFrom) {
    const byHand = { layout: timetable.layout(), score: timetable.score() };
    const valid = checkPlan(problem, seat.startFrom).valid;
    timetable.load(valid ? toLayout(seat.startFrom, floor) : base);
    if (!valid) repair(timetable, prospects, seat.startFrom);
    if (beats(byHand.score, timetable.score())) timetable.load(byHand.layout);
  }
  const walker = new Walker(timetable, prospects, new Random(seat.seed), seat.verifyMoves);
  const annealer = new Annealer(walker, prospects);
  let reported: Record | undefined;
  return {
    take(turn: Turn): Findings {
      const finished = prospects.open.length === 0;
      for (let going = !finished && reported !== undefined; going;) {
        const before = walker.steps;
        annealer.advance(turn.progress(), turn.expectedIterations() * STEPS_AN_ITERATION);
        going = turn.spend(Math.ceil((walker.steps - before) / STEPS_AN_ITERATION));
      }
      annealer.collect();
      if (annealer.best === reported) return { finished };
      reported = annealer.best;
      return { schedule: toSchedule(reported.layout, prospects), finished };
    },
  };
}

export const searchEngine: Engine = { defaultIterations: () => 3_000_000, open };
