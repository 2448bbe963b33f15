import { describe, expect, it } from 'vitest';
import { leftOutReasons } from '../../../core/shop/planning/advice/left-out-reasons.js';
import { floorOf } from '../../../core/shop/planning/advice/overrides.js';
import { whyIdleBefore, whyLate } from '../../../core/shop/planning/advice/reasons.js';
import { Words } from '../../../core/shop/planning/advice/words.js';
import { Format } from '../../../core/shop/common/format.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import {
  act,
  at,
  causesAt,
  DAY_SHIFT,
  load,
  lot,
  override,
  planned,
  rowsOf,
  shop,
  shopAt,
  START,
} from './shop-fixtures.js';

const words = new Words(new Format({ timeZone: 'UTC' }), START);

describe('overrides', () => {
  const lots = [
    lot('a', 2, { maxMinutes: 300 }),
    lot('b', 2, { deferCost: 5 }),
    lot('long', 6, { deferCost: 1 }),
    lot('four', 4, { deferCost: 1 }),
    lot('hot', 2, { recipe: 'hot', ovens: ['Y'], boardType: 'Q' }),
    lot('big', 2, { boards: 4, deferCost: 1 }),
    lot('later', 1, { readyAt: at(5), deferCost: 1 }),
    lot('q', 1, { boardType: 'Q', deferCost: 1 }),
  ];
  const ovens = [newOven('X', 4), { ...newOven('Y', 4), downtime: [{ from: at(8), to: at(9) }] }];
  const base = planned(
    shop(lots, { ovens, shifts: DAY_SHIFT, boards: [{ id: 'Q', count: 1 }] }),
    ['X', 0, 'a'],
    ['X', 2, 'b'],
    ['Y', 0, 'hot'],
  );
  const join = (id, batchOf) => ({ kind: 'lot-to-batch', lot: id, batchOf });
  const move = (batchOf, oven, hour, orLater) => ({ kind: 'move-batch', batchOf, oven, at: at(hour), orLater });

  it('delay what follows, pin what was placed, and leave the plan up to date', () => {
    const changed = override(base, join('four', 'a'));
    expect(rowsOf(changed.plan).slice(0, 2)).toEqual([
      ['X', 0, 'a', 'four'],
      ['X', 4, 'b'],
    ]);
    expect(changed.plan.pinned).toEqual(['a', 'four']);
    expect(changed.plan.plan.cost.total).toBe(base.plan.plan.cost.total + 2 - 1);
    expect(causesAt(changed)).toEqual([]);
  });

  it.each([
    [join('hot', 'a'), 'cannot mix'],
    [join('big', 'a'), 'it would need 5 slots, and the oven has 4'],
    [join('long', 'a'), 'a tolerates 5 h, and the batch would run 6 h'],
    [join('later', 'a'), 'later does not arrive until Mon 2 Mar 11:00'],
    [join('q', 'a'), '2 of Q would be in use, and the stock is 1'],
    [move('hot', 'X', 6), 'not qualified for hot'],
    [move('b', 'Y', 1), 'busy until Mon 2 Mar 08:00'],
    [move('b', 'Y', 7), 'down from Mon 2 Mar 14:00'],
    [move('b', 'X', 13), 'No crew'],
    [move('b', 'Y', -1), 'That time has passed'],
    [{ kind: 'defer-lot', lot: 'a' }, 'must run'],
  ])('refuse %j and name the rule', (change, rule) => {
    expect(() => override(base, change)).toThrow(rule);
  });

  it('take the first legal time when asked to', () => {
    expect(rowsOf(override(base, move('b', 'X', 13, true)).plan)[1]).toEqual(['X', 24, 'b']);
  });

  it('push neither a pin nor a loaded batch, and leave a plan that is out of date so', () => {
    const pinned = act(base, { type: 'pin', batchOf: 'b', pinned: true });
    expect(() => override(pinned, join('four', 'a'))).toThrow('B3, which is pinned');
    expect(() => override(load(base, 'a'), join('four', 'a'))).toThrow('loaded already');
    const stale = act(base, { type: 'remove-lots', ids: ['q'] });
    expect(causesAt(override(stale, join('four', 'a')))).toEqual(['lot q no longer waiting']);
  });
});

describe('reasons', () => {
  it('say why each lot is left out', () => {
    const lots = [
      lot('a', 4),
      lot('dear', 10, { deferCost: 2 }),
      lot('large', 1, { boards: 5 }),
      lot('no-boards', 1, { boards: 3, boardType: 'Q' }),
      lot('nowhere', 1, { ovens: [], deferCost: 1 }),
      lot('unwanted', 4, { deferCost: 9 }),
    ];
    const workspace = planned(shop(lots, { boards: [{ id: 'Q', count: 2 }] }), ['X', 0, 'a', 'unwanted']);
    expect(
      Object.fromEntries(leftOutReasons(shopAt(override(workspace, { kind: 'defer-lot', lot: 'unwanted' })))),
    ).toEqual({
      dear: 'Running it adds 6; deferring costs 2.',
      large: 'It needs 5 slots; the largest qualified oven has 4.',
      'no-boards': 'It needs 3 boards of Q; the stock is 2.',
      nowhere: 'No oven is qualified for it.',
      unwanted: 'Deferred by the operator, at a cost of 9.',
    });
  });

  it('say why a lot is late', () => {
    const lots = [
      lot('first', 4, { dueAt: at(4), lateFee: 100, boards: 4 }),
      lot('second', 4, { dueAt: at(5), lateFee: 30 }),
      lot('overdue', 4, { dueAt: at(-1) }),
      lot('arrives-late', 4, { readyAt: at(3), dueAt: at(6) }),
      lot('out', 1, { dueAt: at(8), deferCost: 0 }),
    ];
    const workspace = planned(
      shop(lots, { ovens: [newOven('X', 4)] }),
      ['X', 0, 'first'],
      ['X', 4, 'second', 'overdue', 'arrives-late'],
    );
    const floor = floorOf(shopAt(workspace), START);
    expect(whyLate(floor, 'first')).toBeUndefined();
    expect(['second', 'overdue', 'arrives-late'].map((id) => words.late(whyLate(floor, id)))).toEqual([
      'Finishing it on time would add 74 to the plan.',
      'It was overdue before this plan began.',
      'Even loaded first, it could not finish before Mon 2 Mar 13:00: it waits for lot arrives-late until Mon 2 Mar 09:00.',
    ]);
  });

  it('say why an oven stands idle', () => {
    const lots = [lot('a', 3, { boardType: 'Q' }), lot('b', 1, { boardType: 'Q' }), lot('c', 1, { readyAt: at(13) })];
    const plant = { shifts: DAY_SHIFT, boards: [{ id: 'Q', count: 1 }] };
    const floor = floorOf(shopAt(planned(shop(lots, plant), ['X', 0, 'a'], ['Y', 3, 'b'], ['Y', 24, 'c'])), START);
    expect(whyIdleBefore(floor, floor.bookingOf('a'))).toBeUndefined();
    expect(['b', 'c'].map((id) => words.idle(whyIdleBefore(floor, floor.bookingOf(id))))).toEqual([
      'Waiting for Q boards until Mon 2 Mar 09:00.',
      'Waiting for lot c until Mon 2 Mar 19:00, then for the crew until Tue 3 Mar 06:00.',
    ]);
  });
});
