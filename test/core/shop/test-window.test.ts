import { expect, test } from 'vitest';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { testsDue } from '../../../core/shop/floor/test-window.js';
import { archiving } from '../../../core/shop/workspace/archive.js';
import { applyPatch } from '../../../core/shop/workspace/patch.js';
import { act, at, lot, runsOf, shop } from './shop-fixtures.js';

/** Each lot comes out at its hour, so its test is due 96 h after that. */
function burned(outAt: Record<string, number>) {
  let workspace = shop(Object.keys(outAt).map((id) => lot(id, 1)));
  for (const [id, hour] of Object.entries(outAt)) {
    workspace = act(workspace, { type: 'load', oven: 'X', ids: [id] }, hour - 1);
    workspace = act(workspace, { type: 'unload', run: runsOf(workspace).at(-1)!.id }, hour);
  }
  return workspace;
}
const tested = (workspace, id, hour) => act(workspace, { type: 'mark-tested', ids: [id] }, hour);
function dueAt(workspace, hour) {
  const { due, unwatched } = testsDue(floorNow(workspace), at(hour));
  return [...due.map(({ lot, isPast }) => `${lot.id} ${isPast ? 'past' : 'near'}`), unwatched];
}
const archived = (workspace, hour) => applyPatch(workspace, archiving(workspace, at(hour)) ?? {});

test('a lot is near for its last day, and then past until it is tested', () => {
  const floor = tested(burned({ A: 0, B: 10 }), 'A', 11);
  expect([81, 82, 106, 107].map((hour) => dueAt(floor, hour))).toEqual([
    [0],
    ['B near', 0],
    ['B near', 0],
    ['B past', 0],
  ]);
  expect(dueAt(tested(floor, 'B', 108), 108)).toEqual([0]);
});

test('a plant that records no tests gets a count, and its first test wakes no lot whose window had closed', () => {
  const floor = burned({ A: 0, B: 100, C: 110 });
  expect(dueAt(floor, 190)).toEqual([3]);
  expect(dueAt(tested(floor, 'C', 190), 190)).toEqual(['B near', 1]);
  expect(archived(floor, 2000).orders).toEqual([]);
});

test('a watched lot is never archived, and a plant that stops recording is left in peace', () => {
  const floor = archived(tested(burned({ A: 0, B: 10, C: 500 }), 'A', 11), 5000);
  expect(dueAt(floor, 5000)).toEqual(['B past', 0]);
  expect(archiving(floor, at(9000))).toBeUndefined();
  expect(archived(tested(floor, 'B', 5000), 9000).orders).toEqual([]);
});
