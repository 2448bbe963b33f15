import type { Drag } from '../drag.svelte.js';
import { AXIS_PX, LABEL_PX } from './viewport.svelte.js';

const EDGE_PX = 14;
const STEP_PX = 10;
/** A pointer that only crosses an edge, on its way in or out, scrolls nothing. */
const DWELL_MS = 300;

/** Scrolls the timeline while a drag rests at one of its edges. Returns the function that stops it. */
export function scrollAtEdges(scroller: HTMLElement, drag: Drag): () => void {
  let awayAtMs = performance.now();
  let frame = requestAnimationFrame(function step(nowMs) {
    const { x, y } = drag.pointer;
    const { left, right, top, bottom } = scroller.getBoundingClientRect();
    const inside = x >= left && x <= right && y >= top && y <= bottom;
    const across = Number(x > right - 2 * EDGE_PX) - Number(x < left + LABEL_PX);
    const down = Number(y > bottom - EDGE_PX) - Number(y < top + AXIS_PX);
    if (!inside || (across === 0 && down === 0)) awayAtMs = nowMs;
    else if (nowMs - awayAtMs > DWELL_MS) scroller.scrollBy(across * STEP_PX, down * STEP_PX);
    frame = requestAnimationFrame(step);
  });
  return () => cancelAnimationFrame(frame);
}
