import fc from 'fast-check';
import { byId, type Workspace } from '../../../core/shop/workspace/workspace.js';
import { NOW } from '../support/folders.js';

const AWKWARD = [
  '',
  '007',
  '1e3',
  ' 1 ',
  '__proto__',
  "'); DROP TABLE lots; --",
  'a\0b',
  '批次',
  '😀',
  '\ud83d',
  'é',
  'A',
];

const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 6 }));
const whole = fc.integer({ min: 0, max: 1e9 });
// Adding 0 turns -0, which neither JSON nor SQLite keeps, into 0.
const amount = fc.double({ min: -273, max: 1e15, noNaN: true }).map((value) => value + 0);
const instant = fc.integer({ min: NOW, max: Date.UTC(2200, 0) });
const list = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
const distinct = <T extends { id: string }>(item: fc.Arbitrary<T>) =>
  fc.uniqueArray(item, { maxLength: 4, selector: ({ id }) => id });

type Fields = Record<string, fc.Arbitrary<unknown>>;

const row = <Required extends Fields>(required: Required, optional: Fields = {}) =>
  fc.record<Record<string, unknown>>(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  ) as fc.Arbitrary<{ id: string }>;

const lotCosts = { deferCost: amount, lateFee: amount, latePerHour: amount };

const oven = row(
  {
    id: text,
    slots: whole,
    handlingMinutes: whole,
    rampMinutes: whole,
    downtime: list(row({ from: instant, to: instant }, { reason: text })),
  },
  { recipe: text, recipes: list(text), boardTypes: list(text) },
);

const device = row(
  { id: text },
  {
    recipe: text,
    hours: amount,
    maxHours: amount,
    boardType: text,
    socketsPerBoard: whole,
    testWindowHours: amount,
    ...lotCosts,
  },
);

const plant = row(
  {
    name: text,
    timeZone: text,
    costs: row({ finishPerHour: amount, ovenPerHour: amount, hotFactor: amount }, lotCosts),
    freezeHours: amount,
    testWindowHours: amount,
    ovens: distinct(oven),
    recipes: distinct(row({ id: text }, { temperatureC: amount, note: text })),
    changeovers: list(row({ from: text, to: text, minutes: whole, cost: amount })),
    devices: distinct(device),
    boards: distinct(row({ id: text, count: whole })),
    shifts: list(row({ name: text, days: list(whole), start: text, end: text })),
    holidays: list(row({ date: text }, { name: text })),
  },
  { currency: text },
);

// Nothing here is old enough to be archived, and a split lot, which depends on its sub-lots, has its own test.
const lot = row(
  { id: text, stage: fc.constantFrom('waiting', 'running', 'done'), origin: fc.constantFrom('list', 'hand') },
  {
    device: text,
    quantity: whole,
    boards: whole,
    boardType: text,
    recipe: text,
    minutes: whole,
    maxMinutes: whole,
    readyAt: instant,
    dueAt: instant,
    ...lotCosts,
    mustRun: fc.boolean(),
    urgency: amount,
    ovens: list(text),
    held: fc.boolean(),
    note: text,
    edited: list(fc.constantFrom('held', 'note')),
    keptDeferred: fc.boolean(),
    servedMinutes: whole,
    creditedMinutes: whole,
    splitFrom: text,
    finishedAt: instant,
  },
);

const run = row(
  {
    id: text,
    name: text,
    oven: text,
    recipe: text,
    lots: list(row({ id: text, boards: whole, minutes: whole }, { boardType: text, maxMinutes: whole })),
    state: fc.constantFrom('running', 'unloaded', 'aborted'),
    loadedAt: instant,
    loadedBy: text,
    dueOutAt: instant,
  },
  { extendedBy: text, endedAt: instant, endedBy: text },
);

const plan = row({
  basis: row({
    startAt: instant,
    problem: row({ lots: list(row({ id: text, duration: whole }, lotCosts)), ovens: list(row({ id: text })) }),
    plant,
    endedRuns: list(text),
    method: fc.constantFrom('auto', 'dp1'),
    byHand: row({ cost: amount, unplaced: whole }),
  }),
  plan: row({
    batches: list(row({ oven: text, start: fc.integer(), end: whole, lots: list(text) })),
    deferred: list(text),
    unplaced: list(row({ lot: text, reason: text })),
    cost: row({ total: amount, makespan: amount, deferral: amount }),
    lowerBound: amount,
    status: fc.constantFrom('optimal', 'feasible'),
  }),
  pinned: list(text),
});

const sorted = (item: typeof lot) => distinct(item).map((rows) => rows.toSorted(byId));

/** New values for some parts of a workspace. They have the right shape, and need not make sense. */
export const workspaceChange = row(
  {},
  { plant, lots: sorted(lot), runs: sorted(run), plan: fc.option(plan, { nil: undefined }) },
) as unknown as fc.Arbitrary<Partial<Workspace>>;
