import { expect, type ElectronApplication, type Page } from '@playwright/test';
import type { Bridge, InputOf, OutputOf, Pushes, PushName, RequestName } from '../../../core/contract/index.js';
import type { PlanRequest } from '../../../core/contract/planning.js';
import type { Reply } from '../../../core/contract/request.js';
import type { Snapshot } from '../../../core/contract/workspace.js';
import type { Action } from '../../../core/shop/actions/action.js';
import { shopOf } from '../../../core/shop/workspace/workspace.js';

export type BridgeWindow = typeof window & { ovenbird: Bridge; pushed: Record<string, unknown[]> };

export async function pageLoaded(page: Page) {
  await page.waitForFunction(() => 'ovenbird' in window && document.readyState === 'complete');
}

/** Makes a request as the renderer would, and returns the reply as it came. */
export function attempt<Name extends RequestName>(page: Page, name: Name, input?: InputOf<Name>) {
  const message = [name, input] as [never, never];
  return page.evaluate(([name, input]) => (window as BridgeWindow).ovenbird.request(name, input), message) as Promise<
    Reply<OutputOf<Name>>
  >;
}

/** Makes a request that must succeed. */
export async function request<Name extends RequestName>(page: Page, name: Name, input?: InputOf<Name>) {
  const reply = await attempt(page, name, input);
  if (!reply.ok) throw new Error(`${name} was refused: ${reply.message}`);
  return reply.value;
}

/** As text, which Playwright carries out of the page far faster than it does objects. */
export async function snapshot(page: Page): Promise<Snapshot> {
  const text = await page.evaluate(() =>
    (window as BridgeWindow).ovenbird.request('workspace:open', undefined).then(JSON.stringify),
  );
  const reply: Reply<Snapshot> = JSON.parse(text);
  if (!reply.ok) throw new Error(`workspace:open was refused: ${reply.message}`);
  return reply.value;
}

/** The floor and the plan as they stand by the app's clock. */
export async function shopIn(page: Page) {
  const { workspace, now } = await snapshot(page);
  return shopOf(workspace, now);
}

export async function releasePlan(page: Page, note = '') {
  const { version, now } = await snapshot(page);
  return request(page, 'revision:release', { initials: 'AB', note, version, shownAt: now });
}

export const act = (page: Page, action: Action) => request(page, 'workspace:act', action);

/** Starts collecting one kind of push, and returns the function that fetches all so far. */
export async function collect<Name extends PushName>(page: Page, name: Name) {
  await page.evaluate((name: PushName) => {
    const here = window as BridgeWindow;
    const messages: unknown[] = [];
    here.pushed = { ...here.pushed, [name]: messages };
    here.ovenbird.on(name, (message) => messages.push(message));
  }, name);
  return () => page.evaluate((key: string) => (window as BridgeWindow).pushed[key], name) as Promise<Pushes[Name][]>;
}

export async function planningEnded(page: Page) {
  const isRunning = async () => (await snapshot(page)).planning.running;
  await expect.poll(isRunning, { intervals: [100], timeout: 60_000 }).toBe(false);
  return snapshot(page);
}

/** Plans with little effort, and returns the snapshot once the run has ended. */
export async function planBriefly(page: Page, more: Partial<PlanRequest> = {}) {
  await request(page, 'planning:start', { purpose: 'plan', actions: [], effort: 0.02, ...more });
  return planningEnded(page);
}

export async function setClock(app: ElectronApplication, iso: string) {
  await app.evaluate((_electron, instant) => void (process.env.OVENBIRD_NOW = instant), iso);
}

/** An item's id is its MenuCommand or MenuTask. */
export async function clickMenu(app: ElectronApplication, id: string) {
  await app.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);
}
