import { expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { clickMenu } from './bridge.js';
import { temporaryFolder } from './launch.js';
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

/** Stands in for the system's one printer. Returns the function that gives the text of each page printed so far. */
export async function standInPrinter({ app }: Session) {
  const folder = temporaryFolder();
  await app.evaluate(({ app, BrowserWindow }, folder) => {
    const { renameSync, writeFileSync } = process.getBuiltinModule('fs');
    const printers = [{ name: 'laser', displayName: 'Laser' }];
    BrowserWindow.getAllWindows()[0]!.webContents.getPrintersAsync = async () => printers as never;
    let jobs = 0;
    app.on('web-contents-created', (_, contents) => {
      contents.print = async (_options, done) => {
        writeFileSync(`${folder}/part`, await contents.printToPDF({ preferCSSPageSize: true, printBackground: true }));
        renameSync(`${folder}/part`, `${folder}/${++jobs}.pdf`);
        done!(true, '');
      };
    });
  }, folder);
  return () => readdirSync(folder).flatMap((name) => (name.endsWith('.pdf') ? pdfPages(join(folder, name)) : []));
}
