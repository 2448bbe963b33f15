import { expect } from '@playwright/test';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { attempt, snapshot, type BridgeWindow } from './support/bridge.js';
import { temporaryFolder } from './support/launch.js';
import { test } from './support/session.js';

test('the page is confined', async ({ open }) => {
  const { app, page } = await open();

  await test.step('it has the bridge, and nothing of Node', async () => {
    const seen = await page.evaluate(() => ({
      bridge: Object.values((window as BridgeWindow).ovenbird).map((member) => typeof member),
      node: ['require', 'process', 'Buffer', 'ipcRenderer'].filter((name) => name in window),
    }));
    expect(new Set(seen.bridge)).toEqual(new Set(['function']));
    expect(seen.node).toEqual([]);
    expect(page.url()).toMatch(/^app:\/\/ovenbird\//);
  });

  await test.step('a request that breaks the contract is refused, and changes nothing', async () => {
    const refusal = (message: RegExp) => ({ ok: false, kind: 'input', message: expect.stringMatching(message) });
    const addLot = (data: object) => attempt(page, 'workspace:act', { type: 'add-lot', id: 'L1', data });
    expect(await attempt(page, 'constructor' as never)).toEqual(refusal(/no request "constructor"/));
    expect(await addLot({ minutes: -5 })).toEqual(refusal(/data\.minutes.* is -5/));
    expect(await addLot({ stage: 'done' })).toEqual(refusal(/stage/));
    expect(await attempt(page, 'revision:open', 7)).toEqual(refusal(/no revision 7/));
    expect((await snapshot(page)).version).toBe(0);
  });

  await test.step('another window gets no answers, even with the preload', async () => {
    const reply = await app.evaluate(async ({ app, BrowserWindow }, url) => {
      const preload = `${app.getAppPath()}/dist/electron/preload.cjs`;
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL(url);
      const reply = await other.webContents.executeJavaScript(`ovenbird.request('workspace:open')`);
      other.destroy();
      return reply;
    }, page.url());
    expect(reply).toMatchObject({ ok: false, message: 'Only the main window may make requests.' });
  });

  await test.step('inline scripts do not run, and style attributes apply', async () => {
    const effects = await page.evaluate(() => {
      const script = Object.assign(document.createElement('script'), { textContent: 'window.inlineRan = true' });
      const box = document.createElement('div');
      box.setAttribute('style', 'width: 17px');
      box.setAttribute('onclick', 'window.inlineRan = true');
      document.body.append(script, box);
      box.click();
      return { ran: 'inlineRan' in window, width: box.offsetWidth };
    });
    expect(effects).toEqual({ ran: false, width: 17 });
  });

  await test.step('the protocol serves its own folder alone', async () => {
    const urls = ['ovenbird/index.html', 'ovenbird/..%2Felectron%2Fmain.js'];
    const statuses = await app.evaluate(
      ({ net }, urls) => Promise.all(urls.map(async (url) => (await net.fetch(`app://${url}`)).status)),
      urls,
    );
    expect(statuses).toEqual([200, 404]);
  });

  await test.step('every permission is denied', async () => {
    const answers = await page.evaluate(async () => {
      const names = ['geolocation', 'camera', 'microphone', 'clipboard-read', 'midi'] as PermissionName[];
      const states = await Promise.all(names.map(async (name) => (await navigator.permissions.query({ name })).state));
      return [...states, await Notification.requestPermission()];
    });
    expect(new Set(answers)).toEqual(new Set(['denied']));
  });
});

test('nothing reaches the network', async ({ open }) => {
  let connections = 0;
  const server = createServer((_, response) => response.end('ok')).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const netLog = join(temporaryFolder(), 'net-log.json');
  const { app, page, log } = await open({ switches: [`--log-net-log=${netLog}`] });
  const home = page.url();

  const fromPage = await page.evaluate(async (url) => {
    const image = Object.assign(new Image(), { src: url });
    const hint = Object.assign(document.createElement('link'), { rel: 'preconnect', href: url });
    const misspelt = Object.assign(document.createElement('textarea'), { spellcheck: true, value: 'burnnin ovven' });
    document.body.append(hint, misspelt);
    misspelt.focus();
    const socket = new Promise((resolve, reject) =>
      Object.assign(new WebSocket(url.replace('http', 'ws')), { onopen: resolve, onerror: reject }),
    );
    const outcomes = await Promise.allSettled([fetch(url, { mode: 'no-cors' }), image.decode(), socket]);
    const opened = window.open(url);
    location.href = url;
    return { outcomes: outcomes.map(({ status }) => status), opened };
  }, url);
  expect(fromPage).toEqual({ outcomes: ['rejected', 'rejected', 'rejected'], opened: null });

  // The page's policy stops all of those first. This meets the session's own block.
  const fromMain = await app.evaluate(async ({ net, session, BrowserWindow }, url) => {
    const outcome = await net.fetch(url).then(() => 'answered', String);
    const pages = BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL());
    return { outcome, pages, checksSpelling: session.defaultSession.isSpellCheckerEnabled() };
  }, url);
  expect(fromMain).toEqual({ outcome: expect.stringContaining('BLOCKED'), pages: [home], checksSpelling: false });
  expect(log()).toContain(`Blocked a request for ${url}`);
  await app.close();

  // Chromium's own record would show a request for a dictionary or an update, even one that failed.
  const record = readFileSync(netLog, 'utf8');
  const requested = [...record.matchAll(/"url":"((?:http|ws)[^"]*)"/g)].map(([, address]) => address!);
  expect(record).toContain('"events"');
  expect(requested.filter((address) => !address.includes(new URL(url).host))).toEqual([]);
  expect(connections).toBe(0);
  await fetch(url);
  expect(connections).toBe(1);
  server.close();
});
