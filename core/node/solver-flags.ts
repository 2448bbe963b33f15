import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Plan } from '../model/plan.js';
import type { Problem } from '../model/problem.js';
import type { Outlook } from '../solve/look-ahead/outlook.js';
import { solveOptionsSchema } from '../solve/option-schema.js';
import { DEFAULT_EPSILON, METHODS, type Method, type Progress } from '../solve/options.js';
import { now } from './clock.js';
import { solveValid } from './solve.js';
import { EXIT, warn } from './terminal.js';

export interface SolverFlags {
  readonly method: Method;
  readonly epsilon: number;
  readonly timeLimit?: number;
  readonly iterations?: number;
  readonly seed?: number;
  readonly threads?: number;
}

const METHOD_HELP = `
Methods:
  auto    any problem; the best plan that it can find, with a proven lower bound
  The others take only the classic problem (one oven; lots with a duration,
  a release and a deferral cost):
  fblpt   one release time; runs every lot, with the least makespan
  dp1     one release time; optimal
  dp2     a few release times; optimal
  approx  at most twice the optimum
  ptas    at most 1 + epsilon times the optimum; small problems

With neither limit, the search does a fixed amount of work, a few seconds' worth.
The same input, seed, threads and iterations give the same plan.
Ctrl-C stops the search and gives the best plan so far.`;

/** Starting up and reading the input count against the time limit, beyond this much. */
const FREE_START_UP_SECONDS = 0.1;
const UNPLACED_SHOWN = 10;

const numberFor =
  (option: keyof typeof solveOptionsSchema.shape) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    const remedy = solveOptionsSchema.shape[option].safeParse(value).error?.issues[0]?.message;
    if (remedy) throw new InvalidArgumentError(`Please ${remedy}.`);
    return value;
  };

export function addSolverFlags(command: Command): Command {
  return command
    .addOption(new Option('--method <name>', 'how to solve; see below').choices(METHODS).default('auto'))
    .option('--epsilon <e>', 'how far above the optimum ptas may be', numberFor('epsilon'), DEFAULT_EPSILON)
    .option('--time-limit <seconds>', 'stop after this long', numberFor('timeLimitSeconds'))
    .option('--iterations <n>', 'stop after this much work on each thread', numberFor('iterations'))
    .option('--seed <n>', 'seed of the search (default: 1)', numberFor('seed'))
    .option('--threads <n>', 'threads to search on (default: all cores, or half in a brief run)', numberFor('threads'))
    .addHelpText('after', METHOD_HELP);
}

/** One line that rewrites itself, and only on a terminal. */
function progressLine(): { show: (progress: Progress) => void; clear: () => void } {
  const write = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  let standing = '';
  return {
    show({ fraction, plan }) {
      if (plan) standing = `  cost ${plan.cost.total}, lower bound ${plan.lowerBound}`;
      write(`Planning ${Math.floor(100 * fraction)}%${standing}`);
    },
    clear: () => write(''),
  };
}

function reportUnplaced({ unplaced }: Plan): void {
  for (const { lot, reason } of unplaced.slice(0, UNPLACED_SHOWN)) warn(`lot ${lot} is unplaced: ${reason}`);
  if (unplaced.length > UNPLACED_SHOWN) warn(`${unplaced.length - UNPLACED_SHOWN} more lots are unplaced`);
  if (unplaced.length > 0) process.exitCode = EXIT.unplacedLots;
}

/** Solves a valid problem as the flags say, with progress and Ctrl-C. Warns of unplaced lots, and sets the exit status for them. */
export async function solveWithFlags(problem: Problem, flags: SolverFlags, outlook?: Outlook): Promise<Plan> {
  const { method, epsilon, timeLimit: timeLimitSeconds, iterations, seed, threads } = flags;
  const lostSeconds = Math.min(Math.max(0, process.uptime() - FREE_START_UP_SECONDS), (timeLimitSeconds ?? 0) / 2);
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const line = progressLine();
  const options = { method, epsilon, timeLimitSeconds, iterations, seed, threads, outlook };
  const controls = { signal: stopper.signal, onProgress: line.show };
  // Not `once`: npm and npx pass Ctrl-C on, so it can arrive twice, and the second must not cut off the plan.
  process.on('SIGINT', stop);
  const plan = await solveValid(problem, { ...options, ...controls }, now() - 1000 * lostSeconds).finally(() => {
    line.clear();
    if (!stopper.signal.aborted) process.off('SIGINT', stop);
  });
  if (stopper.signal.aborted) warn('stopped early; this is the best plan so far');
  reportUnplaced(plan);
  return plan;
}
