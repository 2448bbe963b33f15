import { expect, test } from 'vitest';
import type { Mapping } from '../../../core/exchange/lot-list/mapping.js';
import { applyImport } from '../../../core/exchange/preview/apply-import.js';
import { prepareImport } from '../../../core/exchange/preview/prepare-import.js';
import { isImportable, type ImportChoices } from '../../../core/exchange/preview/preview.js';
import type { ShopLot } from '../../../core/shop/orders/lot-data.js';
import { plannableLots } from '../../../core/shop/planning/to-problem.js';
import { emptyWorkspace } from '../../../core/shop/workspace/workspace.js';
import { bytesOf, encoded } from './support.js';

const now = Date.parse('2026-03-02T06:00Z');
const lot = (id: string, more: Partial<ShopLot> = {}): ShopLot => ({
  id,
  minutes: 480,
  stage: 'waiting',
  origin: 'list',
  ...more,
});

async function merge(
  lots: ShopLot[],
  list: string | Uint8Array,
  more: Partial<ImportChoices> = {},
  remembered: Mapping[] = [],
) {
  const workspace = { ...emptyWorkspace('UTC'), lots };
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
    archived: new Set(['OLD']),
    now,
  });
  const after = applyImport(workspace, lotImport, true, now);
  return { preview, after, lots: after.lots, keepingGone: applyImport(workspace, lotImport, false, now).lots };
}

test('the same list again changes nothing, not even the objects', async () => {
  const list = 'lot,hours,penalty,ovens,held\nA,8,,X;Y,no\nB,9,5,,yes';
  const first = await merge([], list);
  const second = await merge([...first.lots], list);
  expect(second.preview.unchanged).toBe(2);
  second.lots.forEach((same, at) => expect(same).toBe(first.lots[at]));
});

test("the list's columns replace, an empty cell clears, and the rest of a lot stays", async () => {
  const before = lot('A', { recipe: 'R', dueAt: now, keptDeferred: true, servedMinutes: 60, creditedMinutes: 60 });
  const { lots, preview } = await merge([before], 'lot,hours,due\nA,9,');
  expect(lots).toStrictEqual([
    lot('A', { minutes: 540, recipe: 'R', keptDeferred: true, servedMinutes: 60, creditedMinutes: 60 }),
  ]);
  expect(preview.changes.changed.lots[0]!.detail).toBe('burn-in 8 h → 9 h; due Mon 2 Mar 2026 06:00 → none');
});

test("the operator's edits and holds stay, and can stand in for an empty cell", async () => {
  const edited = lot('A', { held: true, edited: ['held', 'minutes', 'recipe'] });
  const { lots, preview } = await merge(
    [edited, lot('B', { held: true })],
    'lot,hours,recipe,status\nA,,R,wait\nB,8,,wait',
  );
  expect(lots).toEqual([edited, lot('B')]);
  expect(isImportable(preview)).toBe(true);
  expect(preview.changes.kept.count).toBe(1);
});

test('no lot that is running, finished or split, here or by the list, is planned again', async () => {
  const here = [
    lot('D', { stage: 'done' }),
    lot('F'),
    lot('L', { held: false, edited: ['held'] }),
    lot('R', { stage: 'running' }),
    lot('S', { stage: 'split' }),
  ];
  const rows = ['D,1,wait', 'R,1,wait', 'S,1,wait', 'OLD,1,wait', 'F,1,done', 'L,1,run', 'N1,1,run', 'N2,1,done'];
  const { after, lots } = await merge(here, ['lot,hours,status', ...rows].join('\n'));
  expect(plannableLots(after, now)).toEqual([]);
  expect(lots).toMatchObject([here[0], { id: 'L', held: true, minutes: 480 }, here[3], here[4]]);
});

test('a lot that the list called running is let go when the list says that it waits', async () => {
  const running = await merge([lot('A')], 'lot,hours,status\nA,8,run');
  expect((await merge([...running.lots], 'lot,hours,status\nA,8,wait')).lots).toEqual([lot('A')]);
});

test('only waiting lots of an earlier list are gone, and never one whose row was skipped', async () => {
  const here = [lot('BAD'), lot('GONE'), lot('HAND', { origin: 'hand' }), lot('RUN', { stage: 'running' })];
  const { lots, keepingGone } = await merge(here, 'lot,hours\nBAD,x', { corrections: { cells: [], skippedRows: [2] } });
  expect(lots.map(({ id }) => id)).toEqual(['BAD', 'HAND', 'RUN']);
  expect(keepingGone).toEqual(here);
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
  expect([preview.isRemembered, lots]).toEqual([true, [lot('A')]]);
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
