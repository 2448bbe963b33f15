import { describe, expect, test } from 'vitest';
import { statusPage } from '../../../core/exchange/export/status-page.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { handoverOf } from '../../../core/shop/reports/handover.js';
import { ovenStatuses } from '../../../core/shop/reports/oven-status.js';
import { performanceOf } from '../../../core/shop/reports/performance.js';
import { runLogRows } from '../../../core/shop/reports/run-log.js';
import { spansOf } from '../../../core/shop/reports/spans.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { act, at, load, lot, planned, release, shop, shopAt } from './shop-fixtures.js';

const timed = (id, hours, boards, dueHour) =>
  lot(id, hours, { boards, boardType: 'T', readyAt: at(-2), dueAt: at(dueHour) });
const lots = [timed('A', 10, 2, 12), timed('B', 10, 1, 9), timed('C', 6, 4, 30), timed('D', 4, 1, 15)];
const released = release(
  planned(shop(lots, { boards: [{ id: 'T', count: 10 }] }), ['X', 0, 'A', 'B'], ['Y', 0, 'C'], ['X', 10, 'D']),
);

/** A and B go in on time and wait 2 h to come out. C goes in 2 h late, and is aborted. D is never loaded. */
let floor = load(load(released, 'A'), 'C', 2);
floor = act(floor, { type: 'abort', run: 'B2', servedMinutes: 180, resume: true, reason: 'Fan' }, 5);
floor = act(floor, { type: 'unload', run: 'B1', initials: 'CD' }, 12);
const promised = [{ revision: 1, at: at(0), batches: released.release.batches }];
const given = { books: floor, promised, period: { from: at(0), to: at(20) }, now: at(20) };

test('the figures are those worked out by hand', () => {
  const { total, spans, ovens, boardTypes, stillOpen } = performanceOf(given);
  expect(total).toEqual({
    ...{ finished: 2, withDueDate: 2, onTime: 1 / 2, cycleHours: 14 },
    ...{ use: (10 + 3) / 40, fill: (3 * 10 + 4 * 3) / (4 * 13), boards: (3 * 12 + 4 * 3) / 20 },
    ...{ loads: 2, plannedLoads: 3, asPlanned: 1 / 2, delayMinutes: 60 },
  });
  expect(spans).toMatchObject([
    { label: '2 Mar', use: 13 / 36 },
    { label: '3 Mar', use: 0, fill: undefined, onTime: undefined },
  ]);
  expect(ovens).toEqual([
    { oven: 'X', loads: 1, use: 0.5, fill: 0.75 },
    { oven: 'Y', loads: 1, use: 0.15, fill: 1 },
  ]);
  expect([boardTypes, stillOpen]).toEqual([[{ type: 'T', mean: 2.4, peak: 7, stock: 10 }], 1]);
});

test('a run counts only for its part within the period', () => {
  expect(performanceOf({ ...given, period: { from: at(8), to: at(11) } }).total).toMatchObject({
    use: 2 / 6,
    loads: 0,
    finished: 0,
  });
});

test("spans follow the plant's calendar", () => {
  const spans = (from, to) => spansOf({ from: Date.parse(from), to: Date.parse(to) }, { timeZone: 'Europe/Berlin' });
  expect(
    spans('2026-03-28T00:00+01:00', '2026-03-31T00:00+02:00').map(({ from, to }) => (to - from) / HOUR_MS),
  ).toEqual([24, 23, 24]);
  expect(
    spans('2026-01-01T12:00Z', '2026-04-01')
      .slice(0, 3)
      .map(({ label }) => label),
  ).toEqual(['1 Jan', '5 Jan', '12 Jan']);
  expect(spans('2025-12-15', '2026-12-15').map(({ label }) => label)).toMatchObject({ length: 13, 1: 'Jan 2026' });
});

test('the run log has a row for each stay, with its hours, its people and its plan', () => {
  expect(runLogRows(given)).toMatchObject([
    {
      batch: 'B1',
      lot: 'A',
      status: 'unloaded',
      served_minutes: 600,
      loaded_by: 'AB',
      unloaded_by: 'CD',
      unload: at(12),
    },
    { batch: 'B1', lot: 'B' },
    {
      lot: 'C',
      status: 'aborted',
      needed_minutes: 360,
      served_minutes: 180,
      reason: 'Fan',
      revision: 1,
      planned_load: at(0),
      load: at(2),
    },
  ]);
});

test('the handover tells what went wrong and what is left', () => {
  const held = act(load(released, 'A'), { type: 'hold', ids: ['D'], reason: 'Bent leads' }, 7);
  const lines = handoverOf(shopAt(held, 8), held.record, at(8)).parts.map((part) =>
    part.lines.map(({ lead, text }) => `${lead} | ${text}`),
  );
  expect(lines).toEqual([
    ['Due, waiting | 1 lot: D (on hold)', 'On hold | D: Bent leads'],
    ['X | Until Mon 2 Mar 16:00 · B1 · A and B', 'Y | Empty'],
    [
      'Mon 2 Mar 06:00 | Overdue: Load B2 into Y · C',
      'Mon 2 Mar 16:00 | Unload B1 from X',
      'Mon 2 Mar 16:00 | Load B3 into X · D (on hold)',
    ],
    ['Loaded | B1', 'Mon 2 Mar 13:00 | D: Held (AB). Bent leads'],
  ]);
});

describe('the status page', () => {
  const nextOf = (workspace) =>
    ovenStatuses(shopAt(workspace), at(0)).map(({ next }) => next.map((it) => it.lots.map(({ id }) => id).join()));

  test('shows what was released and is not loaded, and never a draft', () => {
    expect(nextOf(planned(shop(lots), ['X', 0, 'A']))).toEqual([[], []]);
    expect(nextOf(load(released, 'A'))).toEqual([['D'], ['C']]);
    const draft = planned({ ...released, release: undefined }, ['X', 0, 'C'], ['Y', 0, 'A', 'B', 'D']);
    expect(nextOf({ ...draft, release: released.release })).toEqual([['A,B', 'D'], ['C']]);
  });

  test("keeps users' text as text, and loads nothing", () => {
    const name = `"'></title><script src=//x>`;
    const ovens = [{ ...newOven(name, 4), downtime: [{ from: at(20), to: at(30), reason: name }] }];
    const plan = planned(
      shop([lot(name, 2, { recipe: name }), lot(`${name}2`, 2, { recipe: name })], { name, ovens }),
      [name, 0, name],
      [name, 2, `${name}2`],
    );
    const running = load(release(plan), name);
    const html = statusPage(shopAt(running, 21), at(21));
    expect(html.split('&#60;script src').length - 1).toBe(8);
    expect(html).not.toMatch(/<(script|link|img|iframe)|url\(|@import/);
    expect(html).toContain('Unload overdue');
  });
});
