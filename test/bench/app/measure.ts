import type { Locator, Page } from '@playwright/test';

type Probed = typeof window & { longestStallMs(): number; latenciesMs: number[] };

export const ms = (value: number) => `${Math.round(value).toLocaleString('en')} ms`;

export function report(what: string, figures: string) {
  console.log(`  ${what.padEnd(52)} ${figures}`);
}

export function spread(timesMs: readonly number[]) {
  if (timesMs.length === 0) throw new Error('Nothing was measured.');
  const sorted = timesMs.toSorted((a, b) => a - b);
  const at = (share: number) => ms(sorted[Math.ceil(share * sorted.length) - 1]!);
  return `median ${at(0.5)}, ${sorted.length >= 20 ? `95% ${at(0.95)}, ` : ''}worst ${at(1)} (of ${sorted.length})`;
}

export const nextPaint = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** Starts counting the CPU time of the page's thread, which shows where time goes and which other programs disturb less. */
export async function countCpu(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () =>
    new Map((await session.send('Performance.getMetrics')).metrics.map((it) => [it.name, it.value]));
  const before = await read();
  return async (shares = 1) => {
    const after = await read();
    await session.detach();
    const spent = (name: string) => ms((1000 * (after.get(name)! - before.get(name)!)) / shares);
    return `page CPU ${spent('TaskDuration')} (style ${spent('RecalcStyleDuration')}, layout ${spent('LayoutDuration')})`;
  };
}

/** Times `work` up to the paint that follows it, and finds the longest gap between the window's frames meanwhile. */
export async function timeWithStall(page: Page, work: () => Promise<unknown>) {
  await page.evaluate(() => {
    let lastMs = performance.now();
    let longestMs = 0;
    let frame = requestAnimationFrame(function watch() {
      longestMs = Math.max(longestMs, performance.now() - lastMs);
      lastMs = performance.now();
      frame = requestAnimationFrame(watch);
    });
    (window as Probed).longestStallMs = () => (cancelAnimationFrame(frame), longestMs);
  });
  const cpu = await countCpu(page);
  const startMs = performance.now();
  await work();
  await nextPaint(page);
  const tookMs = performance.now() - startMs;
  const stallMs = await page.evaluate(() => (window as Probed).longestStallMs());
  return `${ms(tookMs)}, longest stall ${ms(stallMs)}; ${await cpu()}`;
}

/** From a click until the page has painted `text`, by the page's own clock. */
export async function timeClick(button: Locator, text: string) {
  await button.waitFor();
  return button.evaluate(
    (element: HTMLElement, text) =>
      new Promise<number>((resolve) => {
        const startMs = performance.now();
        const observer = new MutationObserver(() => {
          if (!document.body.textContent.includes(text)) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - startMs)));
        });
        observer.observe(document.body, { childList: true, subtree: true, characterData: true });
        element.click();
      }),
    text,
  );
}

/** From each move of the real mouse during `work` until the page has painted the frame that answers it. */
export async function moveLatencies(page: Page, work: () => Promise<unknown>) {
  const listening = await page.evaluateHandle(() => {
    const latenciesMs: number[] = ((window as Probed).latenciesMs = []);
    const controller = new AbortController();
    const note = ({ timeStamp }: Event) =>
      requestAnimationFrame(() => setTimeout(() => latenciesMs.push(performance.now() - timeStamp)));
    addEventListener('pointermove', note, { capture: true, signal: controller.signal });
    return controller;
  });
  await work();
  await nextPaint(page);
  await listening.evaluate((controller) => controller.abort());
  return page.evaluate(() => (window as Probed).latenciesMs);
}
