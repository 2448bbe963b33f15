import { DAY_MS, HOUR_MS, type Instant, type Period } from '../../../core/shop/time/instant.js';

export const LABEL_PX = 92;
export const AXIS_PX = 40;

const NARROWEST_MS = 3 * HOUR_MS;
/** Unless asked, a long plan is not squeezed in whole: no more batches than this stand side by side. */
const MOST_BATCHES_ACROSS = 24;
/** Below the widest element that Chromium lays out. */
const MOST_CONTENT_PX = 12_000_000;

export interface Extent {
  /** All that can be scrolled to. */
  readonly whole: Period;
  /** From now to the finish. */
  readonly ahead: Period;
  /** Those of the fullest oven, in that time. */
  readonly batches: number;
}

/** Which stretch of time a timeline shows. Two timelines that share one scroll and zoom together. */
export class Viewport {
  widthPx = $state(900);
  topPx = $state(0);
  /** The scrolling element, to turn a pointer's position into a time. */
  element: HTMLElement | undefined;

  #chosenSpanMs = $state<number | 'all'>();
  #chosenFrom = $state<Instant>();
  readonly #read: () => Extent;
  readonly #extent = $derived.by(() => this.#read());

  readonly spanMs = $derived.by(() => {
    const { ahead, whole, batches } = this.#extent;
    const allMs = Math.max(12 * HOUR_MS, ahead.to - ahead.from) * 1.06;
    const wanted =
      this.#chosenSpanMs === 'all' ? allMs : (this.#chosenSpanMs ?? allMs * Math.min(1, MOST_BATCHES_ACROSS / batches));
    return Math.max(wanted, ((whole.to - whole.from) * this.widthPx) / MOST_CONTENT_PX);
  });
  readonly pxPerMs = $derived(this.widthPx / this.spanMs);
  readonly #homeFrom = $derived.by(() => this.#extent.ahead.from - 0.035 * this.spanMs);
  /** The instants at the left and right ends of the scrollable content. */
  readonly origin = $derived.by(() => Math.min(this.#extent.whole.from - 0.02 * this.spanMs, this.#homeFrom));
  readonly #end = $derived.by(() => Math.max(this.#extent.whole.to + this.spanMs / 2, this.#homeFrom + this.spanMs));
  readonly contentPx = $derived((this.#end - this.origin) * this.pxPerMs);
  readonly from = $derived(
    Math.max(this.origin, Math.min(this.#chosenFrom ?? this.#homeFrom, this.#end - this.spanMs)),
  );

  // In a scroll, what is drawn changes a quarter screen at a time, so that most frames draw nothing. At first and in a
  // zoom, a frame has to draw everything, so it draws only what shows.
  #isScrolled = $state(false);
  readonly #quarter = $derived(Math.floor(this.from / (this.spanMs / 4)));
  readonly drawn: Period = $derived(
    this.#isScrolled
      ? { from: ((this.#quarter - 1) * this.spanMs) / 4, to: ((this.#quarter + 6) * this.spanMs) / 4 }
      : { from: this.from, to: this.from + this.spanMs },
  );

  constructor(read: () => Extent) {
    this.#read = read;
  }

  get chosenSpanMs(): number | 'all' | undefined {
    return this.#chosenSpanMs;
  }

  x(instant: Instant): number {
    return (instant - this.origin) * this.pxPerMs;
  }

  /** CSS for something that lasts from one instant to another. */
  place(from: Instant, to: Instant): string {
    return `left: ${this.x(from).toFixed(1)}px; width: ${((to - from) * this.pxPerMs).toFixed(1)}px`;
  }

  instantAt(clientX: number): Instant | undefined {
    return this.element && this.from + (clientX - this.element.getBoundingClientRect().left - LABEL_PX) / this.pxPerMs;
  }

  scrolledTo(leftPx: number): void {
    if (Math.abs(leftPx - this.x(this.from)) < 1) return;
    this.#chosenFrom = this.origin + leftPx / this.pxPerMs;
    this.#isScrolled = true;
  }

  /** Shows this much time from now on. */
  show(spanMs: number | 'all' | undefined): void {
    this.#chosenSpanMs = spanMs;
    this.#chosenFrom = undefined;
    this.#isScrolled = false;
  }

  /** `anchor` stays where it is on screen. */
  zoom(factor: number, anchor = this.from + this.spanMs / 2): void {
    const { whole } = this.#extent;
    const share = (anchor - this.from) / this.spanMs;
    this.#chosenSpanMs = Math.min(
      Math.max(NARROWEST_MS, this.spanMs / factor),
      Math.max(4 * 7 * DAY_MS, 1.2 * (whole.to - whole.from)),
    );
    this.#chosenFrom = anchor - share * this.spanMs;
    this.#isScrolled = false;
  }

  reveal({ from, to }: Period): void {
    if (to < this.from || from > this.from + this.spanMs) this.#chosenFrom = from - this.spanMs / 4;
  }
}
