import { expect, test } from 'vitest';
import type { Mapping } from '../../../core/exchange/lot-list/mapping.js';
import { applyImport } from '../../../core/exchange/preview/apply-import.js';
import { prepareImport } from '../../../core/exchange/preview/prepare-import.js';
import { isImportable, type ImportChoices } from '../../../core/exchange/preview/preview.js';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { act, lot as order, problemAt, shop, START as now } from '../shop/shop-fixtures.js';
import { bytesOf, encoded } from './support.js';

const lot = (id: string, more = {}) => order(id, 8, more);
const after = (orders, ...actions) => actions.reduce((workspace, action) => act(workspace, action), shop(orders));

async function merge(before, list: string | Uint8Array, more: Partial<ImportChoices> = {}, remembered: Mapping[] = []) {
  const workspace = Array.isArray(before) ? shop(before) : before;
  const choices = {
    mapping: {},
    corrections: { cells: [], skippedRows: [] },
    devices: [],
    startsAfresh: false,
    ...more,
  };
  const file = { name: 'list.csv', bytes: bytesOf(list) };
  const { preview, lotImport } = await prepareImport({
    file,
    choices,
    remembered,
    workspace,
    now,
  });
  const apply = (isWhole: boolean) => applyImport(workspace, lotImport, { isWhole, initials: 'AB' }, now);
  return { preview, after: apply(true), lots: floorNow(apply(true)).lots, keepingGone: floorNow(apply(false)).lots };
}

test('the same list again changes nothing, not even the objects', async () => {
  const list = 'lot,hours,penalty,ovens,held\nA,8,,X;Y,no\nB,9,5,,yes';
  const first = await merge([], list);
  const second = await merge(first.after, list);
  expect(second.preview.unchanged).toBe(2);
  expect(second.after.orders).toBe(first.after.orders);
  expect(second.after.record).toBe(first.after.record);
});

test("the list's columns replace, an empty cell clears, and the rest of a lot stays", async () => {
  const { after, preview } = await merge([lot('A', { recipe: 'R', dueAt: now })], 'lot,hours,due\nA,9,');
  expect(after.orders).toStrictEqual([lot('A', { minutes: 540, recipe: 'R' })]);
  expect(preview.changes.changed.lots[0]!.detail).toBe('burn-in 8 h → 9 h; due Mon 2 Mar 2026 06:00 → none');
});

test("the operator's edits and holds stay, and can stand in for an empty cell", async () => {
  const edit = { type: 'edit-lots', ids: ['A'], change: { minutes: 60, recipe: undefined } };
  const { lots, preview } = await merge(
    after([lot('A')], edit, { type: 'hold', ids: ['A'] }),
    'lot,hours,recipe,status\nA,,R,wait',
  );
  expect(lots.map(({ minutes, recipe, held }) => [minutes, recipe, held])).toEqual([[60, undefined, true]]);
  expect(isImportable(preview)).toBe(true);
  expect(preview.changes.kept.lots[0]!.detail).toContain('held stays yes (the list says no)');
});

test('no lot that is running, finished or scrapped, here or by the list, is planned again', async () => {
  const here = after(
    ['D', 'F', 'L', 'R', 'S'].map((id) => lot(id)),
    { type: 'load', oven: 'X', ids: ['D'], at: now - 8 * 3_600_000 },
    { type: 'unload', run: 'B1' },
    { type: 'load', oven: 'X', ids: ['R'] },
  );
  const rows = ['D,8,wait', 'R,8,wait', 'S,8,scrapped', 'F,8,done', 'L,8,run', 'N1,1,run', 'N2,1,done'];
  const merged = await merge(here, ['lot,hours,status', ...rows].join('\n'));
  expect(problemAt(merged.after).lots.map(({ id }) => id)).toEqual(['R']);
  expect(merged.preview).toMatchObject({
    changes: { passed: { count: 2 }, scrapped: { count: 1 } },
    differences: [
      { lots: 'L and N1', kind: 'by-hand' },
      { lots: 'F and N2', kind: 'plain' },
    ],
  });
});

test('a finished lot that is now asked for more hours stands out', async () => {
  const here = after(
    [lot('D')],
    { type: 'load', oven: 'X', ids: ['D'], at: now - 8 * 3_600_000 },
    { type: 'unload', run: 'B1' },
  );
  const { preview } = await merge(here, 'lot,hours\nD,12');
  expect(preview.changes.reopened.lots).toEqual([
    { id: 'D', detail: 'It has had 8 h, and will be planned for 4 h more' },
  ]);
});

test('so does a lot that fewer hours make done', async () => {
  const load = { type: 'load', oven: 'X', ids: ['D'], at: now - 6 * 3_600_000 };
  const here = after([lot('D')], load, { type: 'abort', run: 'B1', servedMinutes: 300, resume: true });
  const { preview } = await merge(here, 'lot,hours\nD,3');
  expect(preview.changes.reopened.lots[0]!.detail).toBe('burn-in 8 h → 3 h. It has had 5 h, so it is now done');
});

test('a lot that the list called running is let go when the list says that it waits', async () => {
  const running = await merge([lot('A')], 'lot,hours,status\nA,8,run');
  expect(running.lots[0]!.held).toBe(true);
  expect((await merge(running.after, 'lot,hours,status\nA,8,wait')).after.orders).toEqual([lot('A')]);
});

test('only untouched lots of an earlier list are gone, and never one whose row was skipped', async () => {
  const here = after([lot('BAD'), lot('GONE'), { ...lot('HAND'), origin: 'hand' }, lot('RUN')], {
    type: 'load',
    oven: 'X',
    ids: ['RUN'],
  });
  const { lots, keepingGone, preview } = await merge(here, 'lot,hours\nBAD,x', {
    corrections: { cells: [], skippedRows: [2] },
  });
  expect(lots.map(({ id }) => id)).toEqual(['BAD', 'HAND', 'RUN']);
  expect([keepingGone, preview.changes.gone.count]).toEqual([floorNow(here).lots, 1]);
});

test('unknown devices are offered, and come in with the lots', async () => {
  const list = 'lot,device\nA,P1\nB,P1\nC,P2';
  const { preview, after } = await merge([], list, {
    devices: [
      { id: 'P1', hours: 8 },
      { id: 'unused', hours: 1 },
    ],
  });
  expect(preview.unknownDevices.map(({ id, lots }) => [id, lots])).toEqual([
    ['P1', 2],
    ['P2', 1],
  ]);
  expect(preview.lotsWithoutHours).toBe(1);
  expect(after.plant.devices).toEqual([{ id: 'P1', hours: 8 }]);
});

test('a mapping is remembered for its header alone, in any order and with its encoding', async () => {
  const columns = [
    { name: 'è', field: 'ignore' },
    { name: 'x', field: 'duration' },
  ] as const;
  const mapping: Mapping = { columns: [{ name: 'č', field: 'id' }, columns[1]], encoding: 'windows-1250' };
  const others = [{ columns: [{ name: 'y', field: 'id' }] } as Mapping, mapping];
  const { preview, lots } = await merge([], encoded('x,č\n8,A', 'windows-1250'), {}, others);
  expect([preview.isRemembered, lots]).toMatchObject([true, [{ id: 'A', minutes: 480 }]]);
  expect((await merge([], 'x,č,z\n8,A,1', {}, others)).preview.isRemembered).toBe(false);
  expect((await merge([], 'x,č\n8,A', { startsAfresh: true }, others)).preview.isRemembered).toBe(false);
});

test('a remembered date order gives way to a list that proves the other', async () => {
  const { preview } = await merge([], 'lot,hours,due\nA,8,13/03/2026');
  const due = async (date: string) =>
    (await merge([], `lot,hours,due\nA,8,${date}`, {}, [preview.mapping])).lots[0]!.dueAt;
  expect(await due('04/03/2026')).toBe(Date.parse('2026-03-04'));
  expect(await due('03/14/2026')).toBe(Date.parse('2026-03-14'));
});
