import { expect, type Locator, type Page } from '@playwright/test';
import { generateFloor } from '../../../core/shop/example/floor.js';
import { folderWith, START, test } from '../../e2e/support/session.js';
import { countCpu, moveLatencies, ms, nextPaint, report, spread } from './measure.js';

const FRAMES = 180;

type Gesture = 'scroll across' | 'scroll down' | 'zoom' | 'drag';

/** Makes one step of the gesture in each frame, so that no frame is idle, and returns the times between frames. */
const frameTimes = (timeline: Locator, gesture: Gesture) =>
  timeline.evaluate(
    async (scroller, { gesture, frames }) => {
      const box = scroller.getBoundingClientRect();
      const at = (across: number, down: number) => ({
        bubbles: true,
        cancelable: true,
        clientX: box.left + across * box.width,
        clientY: box.top + down * box.height,
      });
      const timesMs: number[] = [];
      let lastMs = await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < frames; frame++) {
        const way = Math.floor(frame / 45) % 2 === 0 ? 1 : -1;
        if (gesture === 'scroll across') scroller.scrollLeft += 40 * way;
        if (gesture === 'scroll down') scroller.scrollTop += 40 * way;
        if (gesture === 'zoom') {
          scroller.dispatchEvent(new WheelEvent('wheel', { ...at(0.5, 0.5), ctrlKey: true, deltaY: -25 * way }));
        }
        if (gesture === 'drag') {
          const place = at(0.55 + 0.3 * Math.sin(frame / 20), 0.55 + 0.25 * Math.cos(frame / 13));
          scroller.dispatchEvent(new PointerEvent('pointermove', place));
        }
        const nowMs = await new Promise(requestAnimationFrame);
        timesMs.push(nowMs - lastMs);
        lastMs = nowMs;
      }
      return timesMs;
    },
    { gesture, frames: FRAMES },
  );

async function measureFrames(timeline: Locator, gesture: Gesture) {
  const cpu = await countCpu(timeline.page());
  return `${spread(await frameTimes(timeline, gesture))}; ${await cpu(FRAMES)}`;
}

async function measureDrag(page: Page, timeline: Locator, what: string, handle: Locator) {
  const box = (await timeline.boundingBox())!;
  const moveTo = (across: number, down: number) =>
    page.mouse.move(box.x + across * box.width, box.y + down * box.height).then(() => nextPaint(page));
  await handle.hover();
  await page.mouse.down();
  const [pickUpMs] = await moveLatencies(page, () => moveTo(0.5, 0.6));
  await expect(page.getByRole('status', { name: 'Drop' })).toBeVisible();
  const movesMs = await moveLatencies(page, async () => {
    for (let move = 0; move < 60; move++) await moveTo(0.25 + move / 100, 0.3 + (move % 10) / 20);
  });
  report(`Dragging ${what}: feedback on picking it up`, ms(pickUpMs!));
  report(`Dragging ${what}: feedback on each move`, spread(movesMs));
  report(`Dragging ${what}: frames`, await measureFrames(timeline, 'drag'));
  await page.keyboard.press('Escape');
  await page.mouse.up();
}

test('the timeline, with 4,000 lots on 60 ovens', async ({ open }) => {
  const floor = generateFloor({ ovens: 60, lots: 4000, seed: 1, now: Date.parse(START) });
  const { page } = await open({ dataDir: folderWith(floor).path });
  const timeline = page.getByRole('application', { name: 'Oven timeline' });
  const zoomTo = (name: string) => page.getByRole('button', { name, exact: true }).click();

  await page.getByRole('main').getByRole('button', { name: 'Plan', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Release…' })).toBeEnabled();

  for (const [gesture, zoom] of [
    ['scroll across', 'Day'],
    ['scroll down', 'All'],
    ['zoom', 'All'],
  ] as const) {
    await zoomTo(zoom);
    report(`Frames to ${gesture}, from the zoom "${zoom}"`, await measureFrames(timeline, gesture));
  }

  await zoomTo('Week');
  const batch = timeline.locator('[data-batch]').first();
  await measureDrag(page, timeline, 'a batch', batch);
  await batch.click();
  const lot = page.getByRole('list', { name: /^Lots of/ }).getByRole('button');
  await measureDrag(page, timeline, 'a lot', lot.first());
});
