import { program } from 'commander';
import { checkedCost } from '../../../core/model/check.js';
import { solve } from '../../../core/node/solve.js';
import { byHandSchedule } from '../../../core/solve/by-hand.js';
import { KINDS, runningFloor } from './running-floor.js';
import { hindsightProblem, runShifts, type Planner } from './shifts.js';

const DAYS_TO_DRAIN = 28;
const list = (text: string): string[] => text.split(',');

const planners = (search: object): Record<string, Planner> => ({
  'by-hand': async (problem) => {
    const schedule = byHandSchedule(problem);
    return { ...schedule, cost: checkedCost(problem, schedule), lowerBound: 0, status: 'feasible' };
  },
  unsteadied: (problem, { startFrom }) => solve(problem, { ...search, startFrom }),
  'each-shift-alone': (problem, options) => solve(problem, { ...search, ...options, outlook: undefined }),
  'looking-ahead': (problem, options) => solve(problem, { ...search, ...options }),
});

const options = program
  .name('npm run bench:floors --')
  .description('Runs generated floors shift after shift, and prices what really happened against hindsight.')
  .option('--kinds <names>', 'kinds of floor', list, Object.keys(KINDS))
  .option('--planners <names>', 'ways to plan each shift', list, Object.keys(planners({})))
  .option('--seeds <numbers>', 'a floor of each kind for each', list, ['1'])
  .option('--days <n>', 'days of arrivals', Number, 21)
  .option('--iterations <n>', 'work for each plan (default: as in the app)', Number)
  .option('--hindsight-iterations <n>', 'work for the plan that knows every arrival', Number, 10_000_000)
  .parse()
  .opts();

const contenders = planners({ iterations: options.iterations, threads: 1 });
for (const [names, known] of [
  [options.kinds, KINDS],
  [options.planners, contenders],
]) {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown) program.error(`There is no "${unknown}". Choose from ${Object.keys(known).join(', ')}.`);
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const print = (floor: string, planner: string, ...cells: (string | number)[]): void =>
  console.log(floor.padEnd(18), planner.padEnd(17), ...cells.map((cell) => String(cell).padStart(14)));

print('Floor', 'Planner', 'Over hindsight', 'On time', 'Moved', 'Cost', 'Longest wait', 'Sent out');
const results = [];
for (const kind of options.kinds) {
  for (const seed of options.seeds) {
    const floor = runningFloor(KINDS[kind], options.days, Number(seed));
    const hindsight = await solve(hindsightProblem(floor), { iterations: options.hindsightIterations, threads: 1 });
    for (const planner of options.planners) {
      const outcome = await runShifts(floor, contenders[planner], options.days + DAYS_TO_DRAIN);
      const { cost, onTime, moved, waitHours, sentOut, starved } = outcome;
      if (starved.length > 0) program.error(`${planner} never ran ${starved.join(', ')} of ${kind} ${seed}.`);
      const shares = [cost / hindsight.cost.total - 1, onTime, moved];
      results.push({ planner, shares });
      const longestWait = `${Math.round(Math.max(...waitHours.values()))} h`;
      print(`${kind} ${seed}`, planner, ...shares.map(percent), Math.round(cost), longestWait, sentOut);
    }
  }
}
for (const planner of options.planners) {
  const own = results.filter((result) => result.planner === planner).map(({ shares }) => shares);
  print(
    'Mean',
    planner,
    ...own[0].map((_, at) => percent(own.reduce((sum, shares) => sum + shares[at], 0) / own.length)),
  );
}
