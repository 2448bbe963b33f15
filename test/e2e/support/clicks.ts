import type { Session } from './session.js';

/**
 * Counts the presses that reach the page, and returns the function that gives their number. Each file dialog counts as
 * two more, for the file and for Open.
 */
export async function countClicks({ page, dialogs }: Session) {
  const before = (await dialogs()).length;
  const presses = await page.evaluateHandle(() => {
    const seen = { count: 0 };
    addEventListener('pointerdown', () => seen.count++, true);
    return seen;
  });
  return async () => (await presses.evaluate(({ count }) => count)) + 2 * ((await dialogs()).length - before);
}
