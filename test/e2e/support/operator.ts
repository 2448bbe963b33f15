import { expect, type Locator, type Page } from '@playwright/test';
import Database from 'better-sqlite3';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { floorNow } from '../../../core/shop/floor/floor-now.js';
import { BookTables } from '../../../electron/store/book-tables.js';
import { Documents } from '../../../electron/store/documents.js';
import { temporaryFolder } from './launch.js';
import type { Session } from './session.js';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });
export const dialog = (page: Page) => page.getByRole('dialog');
export const goTo = (page: Page, screen: string) => page.getByRole('link', { name: screen, exact: true }).click();

/** A batch on the timeline, by the start of its description, such as "B2 in A". */
export const block = (page: Page, name: string) => page.locator(`[data-batch][aria-label^="${name},"]`);

export function fileWith(name: string, content: string | Uint8Array) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Presses a dialog's button, and waits for it to close. */
export async function confirm(page: Page, name: string) {
  const open = await dialog(page).elementHandle();
  await button(dialog(page), name).click();
  await open!.waitForElementState('hidden');
}

export async function enter(within: Page | Locator, label: string, text: string) {
  const input = field(within, label);
  await input.click();
  await input.fill(text);
  await input.press('Enter');
}

/** Waits for a first plan to be adopted. */
export const planShown = (page: Page) => expect(button(page, 'Release…')).toBeEnabled({ timeout: 100_000 });

/** Waits for a proposal to be ready, and returns its Accept or Adopt button. */
export async function proposalShown(page: Page) {
  const accept = button(page, /^(Accept|Adopt)$/);
  await expect(accept).toBeEnabled({ timeout: 100_000 });
  return accept;
}

/** Saves the CSV from the open export dialog, and returns its rows by lot. */
export async function saveExport({ page, answer }: Session) {
  const path = join(temporaryFolder(), 'plan.csv');
  await answer(path);
  await button(dialog(page), 'Save file…').click();
  await expect(dialog(page)).toContainText(`Saved ${path}`);
  await confirm(page, 'Done');
  const { data, errors } = Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), {
    header: true,
    skipEmptyLines: true,
  });
  expect(errors).toEqual([]);
  const rows = new Map(data.map((row) => [row.lot!, row]));
  expect(rows.size, 'each lot has one row').toBe(data.length);
  return rows;
}

/** Presses on `from`, and moves to a point without letting go. */
export async function dragTo(page: Page, from: Locator, to: Locator | { x: number; y: number }) {
  await from.hover();
  await page.mouse.down();
  const { x, y } = 'x' in to ? to : await middleOf(to);
  await page.mouse.move(x, y, { steps: 4 });
  return page.getByRole('status', { name: 'Drop' });
}

export async function middleOf(target: Locator) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2, width };
}

function readDatabase<Result>({ dataDir }: Session, read: (database: Database.Database) => Result) {
  const database = new Database(join(dataDir, 'ovenbird.sqlite'), { readonly: true });
  try {
    return read(database);
  } finally {
    database.close();
  }
}

/** Reads the app's database from outside, as lists of values. */
export const query = (session: Session, sql: string) =>
  readDatabase(session, (database) => database.prepare(sql).raw().all());

/** The floor and the plan that the database holds, read from outside. */
export const stored = (session: Session) =>
  readDatabase(session, (database) => {
    const { plant, plan } = new Documents(database).read();
    return { ...floorNow({ plant: plant!, ...new BookTables(database).readAll() }), plan };
  });
