import type { Override } from '../../core/shop/planning/advice/overrides.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import { MINUTE_MS, type Instant } from '../../core/shop/time/instant.js';
import { app } from '../state/app.svelte.js';
import { notices } from '../state/notices.svelte.js';
import type { PlanView } from './plan-view.svelte.js';
import type { Viewport } from './timeline/viewport.svelte.js';
import { judge, type Verdict } from './verdict.js';

export type DragSubject = { readonly lot: string } | { readonly batch: SheetBatch };

/** What the pointer is over. Places that take a drop mark themselves with `data-drop`. */
type Target = { readonly kind: 'batch' | 'lane'; readonly id: string } | { readonly kind: 'deferred' };

/** A press that moves less than this is a click. */
const THRESHOLD_PX = 6;
/** A drop this near a legal time goes to it. */
const SNAP_PX = 14;
const STEP_MS = 15 * MINUTE_MS;

/** A lot or batch being dragged, and what dropping it on each target would do. */
export class Drag {
  subject = $state.raw<DragSubject>();
  pointer = $state.raw({ x: 0, y: 0 });
  pointerId = 0;
  #target = $state.raw<Target>();
  #at = $state<Instant>();
  #grabOffsetMs = 0;

  /** Dropping a lot on a batch does not depend on the pointer, so each batch is judged once a drag. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- a cache, filled while rendering
  readonly #joinings = $derived.by(() => this.subject && this.view.floor && new Map<string, Verdict>());

  readonly verdict = $derived.by(() => {
    const target = this.#target;
    if (target?.kind === 'deferred') return this.onDeferred();
    return target && (target.kind === 'batch' ? this.onBatch(target.id) : this.onLane(target.id));
  });

  constructor(
    private readonly view: PlanView,
    private readonly viewport: Viewport,
  ) {}

  isOver(kind: Target['kind'], id?: string): boolean {
    const target = this.#target;
    return target?.kind === kind && (target.kind === 'deferred' || target.id === id);
  }

  onBatch(batchOf: string): Verdict | undefined {
    if (!this.subject || !('lot' in this.subject)) return undefined;
    const verdict =
      this.#joinings?.get(batchOf) ?? judge(this.view, { kind: 'lot-to-batch', lot: this.subject.lot, batchOf });
    this.#joinings?.set(batchOf, verdict);
    return verdict;
  }

  onDeferred(): Verdict | undefined {
    const { subject, view } = this;
    return subject && 'lot' in subject && view.batchOfLot(subject.lot)
      ? judge(view, { kind: 'defer-lot', lot: subject.lot })
      : undefined;
  }

  /** At the pointer's time, or at a legal one near it. */
  onLane(oven: string): Verdict | undefined {
    const { subject } = this;
    const at = this.#at;
    if (!subject || at === undefined) return undefined;
    const placing = (time: Instant, orLater: boolean): Override =>
      'lot' in subject
        ? { kind: 'lot-to-new-batch', lot: subject.lot, oven, at: time, orLater }
        : { kind: 'move-batch', batchOf: subject.batch.lots[0]!.id, oven, at: time, orLater };
    const exact = judge(this.view, placing(at, false));
    if (exact.legal) return exact;
    const snapMs = Math.round(SNAP_PX / this.viewport.pxPerMs);
    const near = judge(this.view, placing(at - snapMs, true));
    return near.legal && near.placed!.from <= Math.max(at, this.view.now) + snapMs ? near : exact;
  }

  /** Call on `pointerdown`. Nothing happens until the pointer has really moved. */
  press(down: PointerEvent, subject: DragSubject): void {
    if (down.button !== 0 || !this.view.live) return;
    this.#grabOffsetMs = 'batch' in subject ? (this.viewport.instantAt(down.clientX) ?? 0) - subject.batch.loadAt : 0;
    this.pointerId = down.pointerId;
    const listening = new AbortController();
    const { signal } = listening;
    const end = (): void => {
      listening.abort();
      this.subject = this.#target = this.#at = undefined;
    };
    const move = (event: PointerEvent): void => {
      if (!this.subject && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < THRESHOLD_PX)
        return;
      this.subject = subject;
      this.pointer = { x: event.clientX, y: event.clientY };
      this.track();
    };
    const drop = (): void => {
      const { verdict } = this;
      end();
      if (verdict?.legal) void app.actAndTell({ type: 'override', override: verdict.override });
      else if (verdict) notices.inform(`Not moved. ${verdict.text}`);
    };
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', drop, { signal });
    window.addEventListener('pointercancel', end, { signal });
    window.addEventListener('blur', end, { signal });
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  }

  /** Looks again at what is under the pointer, which scrolling changes too. */
  track(): void {
    const { subject, pointer } = this;
    if (!subject) return;
    const selector = 'lot' in subject ? '[data-drop]' : '[data-drop=lane]';
    const { drop, id = '' } =
      document.elementFromPoint(pointer.x, pointer.y)?.closest<HTMLElement>(selector)?.dataset ?? {};
    const kind = drop as Target['kind'] | undefined;
    if (!kind || !this.isOver(kind, id)) this.#target = kind && { kind, id };
    const at = kind === 'lane' ? this.viewport.instantAt(pointer.x) : undefined;
    this.#at = at && Math.round((at - this.#grabOffsetMs) / STEP_MS) * STEP_MS;
  }
}
