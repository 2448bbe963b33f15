import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clickMenu } from './bridge.js';
import { temporaryFolder } from './launch.js';
import type { Session } from './session.js';

export function fileWith(name: string, content: string | Uint8Array) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

export async function openDialog({ app, page }: Session, command: string) {
  await expect(page.getByRole('main')).toBeVisible();
  await clickMenu(app, command);
  await expect(page.getByRole('dialog')).toBeVisible();
  return page.getByRole('dialog');
}

export async function openList(session: Session, path: string) {
  await session.answer(path);
  return openDialog(session, 'import');
}

/** Has axe judge the dialog, or the part named, in light and dark, and leaves a screenshot of each with the results. */
export async function checkLooks(page: Page, name: string, part = '[role=dialog]') {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: test.info().outputPath(`${name}-${colorScheme}.png`) });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(part).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([]);
  }
}

export const pdfPages = (path: string) =>
  execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' }).split('\f').slice(0, -1);

export const pdfInfo = (path: string) => execFileSync('pdfinfo', [path], { encoding: 'utf8' });
