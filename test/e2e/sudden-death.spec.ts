import { expect, type Page } from '@playwright/test';
import { once } from 'node:events';
import { watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { applyAction } from '../../core/shop/actions/apply.js';
import { generateFloor } from '../../core/shop/example/floor.js';
import { floorNow } from '../../core/shop/floor/floor-now.js';
import { Random } from '../../core/solve/random.js';
import { checkDatabase } from '../../electron/store/copy-database.js';
import { act, planBriefly, releasePlan, request, snapshot, type BridgeWindow } from './support/bridge.js';
import { temporaryFolder } from './support/launch.js';
import { folderWith, START, test, type Session } from './support/session.js';

const KILLS = Number(process.env.OVENBIRD_KILLS ?? 12);

// Held lots make each write long, without making the plan slow. Neither they nor notes put the plan out of date.
const HELD_LOTS = 3000;

/** Each action leaves its number on all that it writes, so half of one shows as a mixture. */
interface Marks {
  notes: (string | undefined)[];
  listedLots: number;
  listedMinutes: (number | undefined)[];
  revisionNotes: string[];
  lastRelease: number;
  undo?: string;
}

async function marksOf(page: Page): Promise<Marks> {
  const { workspace, undoState } = await snapshot(page);
  const { lots } = floorNow(workspace);
  const listed = lots.filter(({ origin }) => origin === 'list');
  const revisions = await request(page, 'revision:list');
  return {
    notes: [...new Set(lots.filter(({ origin }) => origin === 'hand').map(({ note }) => note))],
    listedLots: listed.length,
    listedMinutes: [...new Set(listed.map(({ minutes }) => minutes))],
    revisionNotes: revisions.map(({ note }) => note),
    lastRelease: workspace.release?.revision ?? 0,
    undo: undoState.undo?.match(/^(Import .*|Plan)$/)?.[0] ?? 'an edit',
  };
}

const floor = generateFloor({ ovens: 3, lots: 30 + HELD_LOTS, seed: 1, now: Date.parse(START) });
const ownLots = floor.orders.map((order) => ({ ...order, origin: 'hand' as const, edits: { note: 'none' } }));
const hold = { type: 'hold', ids: ownLots.slice(30).map(({ id }) => id), initials: 'AB' } as const;

/** Gets ready for action number `step`. `write` is the request that stores it. */
type Prepare = (session: Session, step: number, before: Marks) => Promise<{ write(): Promise<unknown>; after: Marks }>;

const ACTIONS: Record<string, Prepare> = {
  async edit({ page }, step, before) {
    const note = `edit ${step}`;
    return {
      write: () => act(page, { type: 'edit-lots', ids: ownLots.map(({ id }) => id), change: { note } }),
      after: { ...before, notes: [note], undo: 'an edit' },
    };
  },
  async release({ page }, step, before) {
    const note = `release ${step}`;
    return {
      write: () => releasePlan(page, note),
      after: { ...before, revisionNotes: [note, ...before.revisionNotes], lastRelease: before.lastRelease + 1 },
    };
  },
  async import({ page, answer }, step, before) {
    const name = `list-${step}.csv`;
    const file = join(temporaryFolder(), name);
    // Some lots are gone, most have changed, and some are new.
    const rows = Array.from({ length: HELD_LOTS + step }, (_, at) => `M${at + 100 * step},${step},hold`);
    writeFileSync(file, ['lot,hours,status', ...rows].join('\n'));
    await answer(file);
    await request(page, 'import:choose');
    const corrections = { cells: [], skippedRows: [] };
    await request(page, 'import:preview', { mapping: {}, corrections, devices: [], startsAfresh: false });
    return {
      write: () => request(page, 'import:commit', { removesGone: true }),
      after: { ...before, listedLots: rows.length, listedMinutes: [step * 60], undo: `Import ${name}` },
    };
  },
};

test('killed at any moment, the app keeps every confirmed action, and half of none', async ({ open }) => {
  test.setTimeout(KILLS * 20_000);
  const data = folderWith(applyAction({ ...floor, orders: ownLots }, hold, Date.parse(START)).workspace);
  const random = new Random(7);
  const actions = Object.entries(ACTIONS);
  const outcomes: string[] = [];
  let session = await open({ dataDir: data.path });
  await planBriefly(session.page);
  let marks = await marksOf(session.page);

  for (let kill = 0; kill < KILLS; kill++) {
    const [name, prepare] = actions[kill % actions.length]!;
    const pid = await session.app.evaluate(() => process.pid);
    const gone = once(session.app.process(), 'exit');

    // One action is confirmed, and shows how long the next, of the same kind, will take on this machine.
    const confirmed = await prepare(session, 2 * kill + 1, marks);
    const startMs = performance.now();
    await confirmed.write();
    const takesMs = performance.now() - startMs;

    const cut = await prepare(session, 2 * kill + 2, confirmed.after);
    const log = watch(`${data.databaseFile}-wal`);
    const commitBegins = once(log, 'change');
    const wasConfirmed = cut.write().then(
      () => true,
      (error: Error) => (expect(error.message).not.toContain('was refused'), false),
    );
    // The commit is a small part of an action, so every other kill is aimed at it.
    if (kill % 2 === 0) await setTimeout(random.fraction() * takesMs);
    else await Promise.race([commitBegins, wasConfirmed]);
    process.kill(pid, 'SIGKILL');
    log.close();
    await gone;

    session = await open({ dataDir: data.path });
    marks = await marksOf(session.page);
    const allowed = (await wasConfirmed) ? [cut.after] : [confirmed.after, cut.after];
    expect(allowed, `kill ${kill + 1}, during ${name}`).toContainEqual(marks);
    const fate = isDeepStrictEqual(marks, cut.after) ? 'stored but not yet confirmed' : 'not stored';
    outcomes.push(`${name} ${(await wasConfirmed) ? 'confirmed' : fate}`);
  }

  for (let number = 1; number <= marks.lastRelease; number++) {
    const opens = (number: number) =>
      (window as BridgeWindow).ovenbird.request('revision:open', number).then(({ ok }) => ok);
    expect(await session.page.evaluate(opens, number)).toBe(true);
  }
  await session.app.close();
  checkDatabase(data.databaseFile, data.newestVersion);
  const count = (outcome: string) => outcomes.filter((other) => other === outcome).length;
  console.log(
    [...new Set(outcomes)]
      .sort()
      .map((outcome) => `${outcome}: ${count(outcome)}`)
      .join('; '),
  );
});
