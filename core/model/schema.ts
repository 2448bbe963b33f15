import { z } from 'zod';
import { list, money, text, wholeNumber } from './fields.js';
import { LIMITS } from './limits.js';
import type { Plan, Schedule } from './plan.js';
import type { Problem } from './problem.js';
import { chainFaults } from './steps.js';
import { validate } from './validate.js';

const instant = wholeNumber(-LIMITS.ticks, LIMITS.ticks);
const duration = wholeNumber(0, LIMITS.ticks);
const slots = wholeNumber(1, LIMITS.slots);
const span = z
  .tuple([instant, instant], { error: 'give a pair [from, to]' })
  .refine(([from, to]) => from <= to, { error: 'put the earlier time first' });

const flag = z.boolean({ error: 'give true or false' });

const after = z.object({ lot: text, gap: duration.optional() }, { error: 'give an object such as {"lot": "L1"}' });

export const lotSchema = z.object({
  id: text,
  duration,
  release: instant.optional(),
  deferCost: money.optional(),
  size: slots.optional(),
  recipe: text.optional(),
  maxDuration: duration.optional(),
  due: instant.optional(),
  lateFee: money.optional(),
  lateRate: money.optional(),
  waitRate: money.optional(),
  ovens: list(text, LIMITS.ovens).optional(),
  board: text.optional(),
  after: after.optional(),
});

const oven = z.object({
  id: text,
  capacity: slots,
  readyAt: instant.optional(),
  overhead: duration.optional(),
  loadTime: duration.optional(),
  staysHot: flag.optional(),
  recipe: text.optional(),
  downtime: list(span).optional(),
});

const changeover = z.object({ from: text, to: text, time: duration.optional(), cost: money.optional() });

const pin = z.object({
  oven: text,
  start: instant,
  lots: list(text).refine((ids) => ids.length > 0, { error: 'name at least one lot, or remove the pin' }),
  running: flag.optional(),
  end: instant.optional(),
});

const stock = wholeNumber(0, LIMITS.slots);

// Not z.record, which drops a key named "__proto__": a board type is the user's text, whatever it spells.
const boards = z
  .custom<Record<string, number>>((value) => typeof value === 'object' && value !== null && !Array.isArray(value), {
    error: 'give an object such as {"BGA": 40}',
    abort: true,
  })
  .superRefine((counts, context) => {
    for (const [type, count] of Object.entries(counts)) {
      const message = stock.safeParse(count).error?.issues[0]?.message;
      if (message) context.addIssue({ code: 'custom', path: [type], message });
    }
  });

const boardDowntime = z.object({ type: text, count: stock, from: instant, to: instant });

const costs = z.object({ makespan: money.optional(), ovenTime: money.optional() });

const problem = z.object(
  {
    lots: list(lotSchema, LIMITS.lots),
    ovens: list(oven, LIMITS.ovens).refine((ovens) => ovens.length > 0, { error: 'give at least one oven' }),
    changeovers: list(changeover).optional(),
    loadWindows: list(span).optional(),
    loaders: wholeNumber(0, LIMITS.slots).optional(),
    boards: boards.optional(),
    boardDowntime: list(boardDowntime).optional(),
    horizon: instant.optional(),
    pinned: list(pin).optional(),
    costs: costs.optional(),
  },
  { error: 'give an object with "lots" and "ovens"' },
);

function checkReferences(given: Problem, context: z.RefinementCtx): void {
  const fault = (path: PropertyKey[], message: string): void => context.addIssue({ code: 'custom', path, message });
  const distinct = (keys: string[], path: (at: number) => PropertyKey[], remedy: string): Set<string> => {
    const seen = new Set<string>();
    keys.forEach((key, at) => (seen.has(key) ? fault(path(at), remedy) : seen.add(key)));
    return seen;
  };
  const ids = (entries: readonly { id: string }[]): string[] => entries.map(({ id }) => id);
  const lotIds = distinct(ids(given.lots), (at) => ['lots', at, 'id'], 'another lot has this id; make it unique');
  const ovenIds = distinct(ids(given.ovens), (at) => ['ovens', at, 'id'], 'another oven has this id; make it unique');
  const pairs = (given.changeovers ?? []).map(({ from, to }) => JSON.stringify([from, to]));
  distinct(pairs, (at) => ['changeovers', at, 'to'], 'this pair of recipes is listed twice; keep one');

  const noOven = 'no oven has this id; name one from "ovens"';
  given.lots.forEach(({ ovens }, at) => {
    ovens?.forEach((id, nth) => ovenIds.has(id) || fault(['lots', at, 'ovens', nth], noOven));
  });
  for (const { at, remedy } of chainFaults(given.lots)) fault(['lots', at, 'after', 'lot'], remedy);
  given.ovens.forEach(({ loadTime = 0, overhead = 0 }, at) => {
    if (loadTime > overhead) fault(['ovens', at, 'loadTime'], `it is part of the overhead; give at most ${overhead}`);
  });
  given.boardDowntime?.forEach(({ type, from, to }, at) => {
    if (!Object.hasOwn(given.boards ?? {}, type)) fault(['boardDowntime', at, 'type'], 'give its stock in "boards"');
    if (to < from) fault(['boardDowntime', at, 'to'], 'put it after "from"');
  });
  given.pinned?.forEach((entry, at) => {
    if (!ovenIds.has(entry.oven)) fault(['pinned', at, 'oven'], noOven);
    if (entry.end !== undefined && entry.end < entry.start) fault(['pinned', at, 'end'], 'put the end after the start');
    entry.lots.forEach((id, nth) => {
      if (!lotIds.has(id)) fault(['pinned', at, 'lots', nth], 'no lot has this id; name one from "lots"');
    });
  });
}

export const problemSchema: z.ZodType<Problem> = problem.superRefine(checkReferences, {
  when: ({ issues }) => issues.length === 0,
});

const schedule = z.object({
  batches: list(z.object({ oven: text, start: z.number(), end: z.number(), lots: list(text) })),
  deferred: list(text).default([]),
  unplaced: list(z.object({ lot: text, reason: z.string() })).default([]),
});

export const scheduleSchema: z.ZodType<Schedule> = schedule;

const part = z.number().min(0);

export const planSchema: z.ZodType<Plan> = schedule.extend({
  cost: z.object({ total: part, makespan: part, deferral: part, ovenTime: part, changeover: part, lateness: part }),
  lowerBound: part,
  status: z.enum(['optimal', 'feasible']),
  lookAhead: z.object({ until: part, futures: part }).optional(),
});

export const parseProblem = (input: unknown): Problem => validate(problemSchema, input, 'The problem is not valid');

export const parsePlan = (input: unknown): Plan => validate(planSchema, input, 'The plan is not valid');

/** Fields of a valid problem that Ovenbird does not read, such as `lots[].defercost`: most often a slip of the pen. */
export function unknownFields(input: Problem): string[] {
  const found = new Set<string>();
  const scan = (prefix: string, entries: readonly object[], known: z.ZodObject): void => {
    for (const entry of entries) {
      for (const key of Object.keys(entry)) if (!Object.hasOwn(known.shape, key)) found.add(prefix + key);
    }
  };
  scan('', [input], problem);
  scan('lots[].', input.lots, lotSchema);
  scan(
    'lots[].after.',
    input.lots.flatMap((entry) => entry.after ?? []),
    after,
  );
  scan('ovens[].', input.ovens, oven);
  scan('changeovers[].', input.changeovers ?? [], changeover);
  scan('boardDowntime[].', input.boardDowntime ?? [], boardDowntime);
  scan('pinned[].', input.pinned ?? [], pin);
  scan('costs.', [input.costs ?? {}], costs);
  return [...found];
}
