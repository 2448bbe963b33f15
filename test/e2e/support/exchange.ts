import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { clickMenu } from './bridge.js';
import type { Session } from './session.js';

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

export const pdfPages = (path: string) =>
  execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' }).split('\f').slice(0, -1);

export const pdfInfo = (path: string) => execFileSync('pdfinfo', [path], { encoding: 'utf8' });
