import { describe, expect, it } from 'vitest';
import { plannableLots } from '../../../core/shop/planning/problem-lots.js';
import { HOUR_MS } from '../../../core/shop/time/instant.js';
import { openDatabase } from '../../../electron/store/database.js';
import { MIGRATIONS } from '../../../electron/store/migrations/index.js';
import { row } from '../../core/shop/shop-fixtures.js';
import { Desk } from '../support/desk.js';
import { dataFolder, NOW } from '../support/folders.js';

// States that format version 1 could get into, and its fixture does not show.

const ago = (hours: number) => NOW - hours * HOUR_MS;
const lot = (id: string, stage: string, more = {}) => ({ id, stage, origin: 'list', minutes: 720, ...more });

/** Twelve hours in X, which takes 75 minutes of ramp and handling. */
const run = (id: string, lots: string[], from: number, to?: number, more = {}) => ({
  ...{ id, name: 'Draft-B1', oven: 'X', recipe: '', state: to === undefined ? 'running' : 'unloaded', lots },
  ...{ loaded_at: ago(from), loaded_by: 'AB', due_out_at: ago(from - 13.25), ended_at: to && ago(to), ...more },
});

function migrated(lots: object[], runs: ReturnType<typeof run>[] = []) {
  const data = dataFolder();
  const db = openDatabase(data.databaseFile, { migrations: MIGRATIONS.slice(0, 1), beforeMigrating: () => undefined });
  const insert = (table: string, values: object) =>
    db
      .prepare(`INSERT INTO ${table} (${Object.keys(values)}) VALUES (${Object.keys(values).map(() => '?')})`)
      .run(...Object.values(values));
  insert('plant', { name: '', time_zone: 'UTC', freeze_hours: 4, test_window_hours: 96 });
  insert('plant_costs', { finish_per_hour: 1, oven_per_hour: 0, hot_factor: 3 });
  insert('ovens', { id: 'X', slots: 4, handling_minutes: 30, ramp_minutes: 45 });
  for (const values of lots) insert('lots', values);
  for (const { lots: ids, ...values } of runs) {
    insert('runs', values);
    for (const id of ids) insert('run_lots', { run: values.id, id, boards: 1, minutes: 720 });
  }
  db.close();
  data.open(NOW);
  return new Desk(data);
}

const planned = (desk: Desk) => plannableLots(desk.service.shop, NOW).map(([{ id }, { duration }]) => [id, duration]);

describe('a database of format version 1', () => {
  it('keeps a lot done that it called done, however short, and says so in the history', () => {
    const desk = migrated([lot('A', 'done', { finished_at: ago(8) })], [run('1', ['A'], 20, 8)]);
    expect(desk.lot('A')).toMatchObject({ stage: 'done', signedShort: true, servedMinutes: 645, finishedAt: ago(8) });
    expect(desk.service.current.record.at(-1)).toMatchObject({
      kind: 'signed',
      by: '',
      reason: expect.stringContaining('version 1'),
    });
  });

  it('tells runs of one name apart, and keeps a lot waiting that was to run again', () => {
    const desk = migrated(
      [lot('A', 'waiting'), lot('B', 'running')],
      [run('1', ['A', 'B'], 40, 20), run('2', ['B'], 5)],
    );
    expect(desk.service.shop.runs.map(({ id }) => id)).toEqual(['Draft-B1', 'Draft-B1 (2)']);
    expect(planned(desk)).toEqual([['A', 720]]);
    desk.now += 9 * HOUR_MS;
    desk.act({ type: 'unload', run: 'Draft-B1 (2)' });
    expect(desk.lot('B')).toMatchObject({ stage: 'done', servedMinutes: 1440 });
  });

  it('does not burn a finished lot again that was removed, and frees the id of one whose sub-lots were', () => {
    const desk = migrated(
      [
        lot('P', 'split'),
        lot('Q', 'split', { boards: 2 }),
        lot('Q/2', 'waiting', { boards: 1, split_from: 'Q', origin: 'hand' }),
      ],
      [run('1', ['A', 'Q/1'], 40, 20)],
    );
    expect(desk.service.shop.lots.map(({ id }) => id)).toEqual(['Q', 'Q/2']);
    desk.import([row('A', 12), row('P', 12), row('Q', 12)]);
    expect(planned(desk)).toEqual([
      ['P', 720],
      ['Q/2', 720],
    ]);
  });

  it('keeps whose hold it was, the hours of aborted runs, and an id that UTF-8 cannot hold', () => {
    const odd = Buffer.from('\ud83d', 'utf16le');
    const desk = migrated(
      [
        lot('A', 'waiting', { held: 1, served_minutes: 400, credited_minutes: 100 }),
        lot('B', 'waiting', { held: 1, edited: '["held"]' }),
        lot(odd as never, 'waiting'),
      ],
      [run('1', ['A'], 40, 30, { state: 'aborted' })],
    );
    desk.import([row('A', 12), row('B', 12)], { isWhole: false });
    expect(planned(desk)).toEqual([
      ['A', 620],
      ['\ud83d', 720],
    ]);
    expect(desk.lot('A').servedMinutes).toBe(400);
  });
});
