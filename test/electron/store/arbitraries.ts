import fc from 'fast-check';
import { byId } from '../../../core/shop/common/rows.js';
import type { Workspace } from '../../../core/shop/workspace/workspace.js';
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

const data = row(
  {},
  { device: text, boards: whole, minutes: whole, dueAt: instant, ...lotCosts, ovens: list(text), note: text },
);

const order = row(
  { id: text, origin: fc.constantFrom('list', 'hand'), listed: data },
  {
    edits: data,
    seenAt: instant,
    removedAt: instant,
    claim: row({ state: fc.constant('running'), seenAt: instant }, { oven: text }),
  },
);

const plan = row({
  basis: row({
    startAt: instant,
    problem: row({ lots: list(row({ id: text, duration: whole }, lotCosts)), ovens: list(row({ id: text })) }),
    plant,
    endedRuns: list(text),
    method: fc.constantFrom('auto', 'dp1'),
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
  keptDeferred: list(text),
  ids: list(text),
  serial: whole,
});

const sorted = (item: typeof order) => distinct(item).map((rows) => rows.toSorted(byId));

/** New values for some parts of a workspace. They have the right shape, and need not make sense. */
export const workspaceChange = row(
  {},
  { plant, orders: sorted(order), plan: fc.option(plan, { nil: undefined }) },
) as unknown as fc.Arbitrary<Partial<Workspace>>;
