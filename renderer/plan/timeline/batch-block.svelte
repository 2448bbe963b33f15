<script lang="ts">
  import { Ban, Check, Flame, Lock, Pin, TriangleAlert, Zap } from '../../ui/icons.js';
  import { counted } from '../../../core/shop/common/format.js';
  import type { SheetBatch } from '../../../core/shop/release/sheet.js';
  import { batchStatus, lateCount } from '../batch-status.js';
  import type { Drag } from '../drag.svelte.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import type { Viewport } from './viewport.svelte.js';

  interface Props {
    view: PlanView;
    viewport: Viewport;
    batch: SheetBatch;
    drag?: Drag;
    /** Faded, to let the batches that changed stand out. */
    unchanged: boolean;
  }

  const { view, viewport, batch, drag, unchanged }: Props = $props();

  const firstLot = $derived(batch.lots[0]!.id);
  const widthPx = $derived((batch.endAt - batch.loadAt) * viewport.pxPerMs);
  /** Keeps the label in view. `position: sticky` would do it too, at twice the cost of a frame. */
  const hiddenPx = $derived(
    batch.endAt > viewport.from ? Math.max(0, Math.round((viewport.from - batch.loadAt) * viewport.pxPerMs)) : 0,
  );
  const hue = $derived(view.hueOf(batch.recipe));
  const status = $derived(batchStatus(batch, view.now));
  const late = $derived(lateCount(batch));
  const hot = $derived(batch.lots.filter(({ isHot }) => isHot).length);
  const selected = $derived(view.selectedBatch?.key === batch.key);
  const verdict = $derived(drag?.onBatch(firstLot));
  const dragged = $derived(drag?.subject && 'batch' in drag.subject && drag.subject.batch.key === batch.key);
  const Icon = $derived(
    status.overdue
      ? TriangleAlert
      : {
          running: Flame,
          unloaded: Check,
          aborted: Ban,
          planned: batch.fixed && { pinned: Pin, frozen: Lock }[batch.fixed],
        }[batch.state],
  );

  // Text is chosen to fit instead of being clipped: half a word misleads, and a clip for each batch slows a scroll.
  const LETTER_PX = 7;
  const letters = $derived(Math.min(60, Math.floor((widthPx - hiddenPx - 7) / LETTER_PX)));
  const titleLetters = $derived(letters - (Icon ? 2 : 0));
  const firstToFit = (room: number, ...texts: string[]): string => texts.find(({ length }) => length <= room) ?? '';
  const title = $derived.by(() => {
    const whole = batch.recipe || batch.name;
    return firstToFit(titleLetters, whole) || (titleLetters > 3 ? `${whole.slice(0, titleLetters - 1)}…` : '');
  });
  const lowerLetters = $derived(letters - (hot > 0 ? 2 : 0));
  const lateWords = $derived(late > 0 ? firstToFit(lowerLetters, `${late} late`, '!') : '');
  const description = $derived(
    [
      `${batch.name} in ${batch.oven}`,
      batch.recipe,
      `${batch.slots} of ${batch.capacity} slots`,
      `${view.format.dayTime(batch.loadAt)} to ${view.format.dayTime(batch.endAt)}`,
      status.label,
      batch.fixed,
      hot > 0 && `${counted(hot, 'lot')} hot`,
      late > 0 && `${counted(late, 'lot')} late`,
    ]
      .filter(Boolean)
      .join(', '),
  );
</script>

<!-- Placed by a plain box, so that a zoom does not work out the button's colours again. -->
<div style={viewport.place(batch.loadAt, batch.endAt)}>
  <button
    class={[
      'recipe-tinted',
      batch.state,
      {
        selected,
        unchanged,
        overdue: status.overdue,
        legal: verdict?.legal,
        dimmed: dragged || verdict?.legal === false,
      },
    ]}
    style:--hue={hue}
    style:--fill={Math.min(1, batch.slots / batch.capacity)}
    tabindex="-1"
    aria-label={description}
    aria-pressed={selected}
    title={drag?.subject ? undefined : description}
    data-batch={batch.key}
    data-drop="batch"
    data-id={firstLot}
    onclick={() => view.selectBatch(batch)}
    oncontextmenu={() => view.selectBatch(batch)}
    onpointerdown={(event) => batch.state === 'planned' && drag?.press(event, { batch })}
  >
    {#if letters > 0}
      <span class="text" style:margin-left={hiddenPx > 0 ? `${hiddenPx}px` : undefined}>
        <span class="line">
          {#if Icon}<Icon size={11} color={status.overdue ? 'var(--bad)' : undefined} />{/if}
          <strong>{title}</strong>
          {batch.recipe ? firstToFit(titleLetters - title.length - 1, batch.name) : ''}
        </span>
        <span class="line figure">
          {#if verdict?.legal}
            <strong class="good">{verdict.price}</strong>
          {:else}
            {#if hot > 0}<Zap size={11} color="var(--accent)" fill="var(--accent)" />{/if}
            {firstToFit(lowerLetters - lateWords.length, `${batch.slots}/${batch.capacity}`)}
            {#if lateWords}<strong class="bad">{lateWords}</strong>{/if}
          {/if}
        </span>
      </span>
    {/if}
  </button>
</div>

<style>
  div {
    position: absolute;
    inset-block: 4px;
    min-width: 3px;
  }
  button {
    width: 100%;
    height: 100%;
    display: grid;
    grid-template: minmax(0, 1fr) 3px / minmax(0, 1fr);
    align-items: center;
    border: 1px solid var(--tint-line);
    border-radius: 4px;
    background: var(--tint);
    font-size: 11px;
    line-height: 1.2;
    touch-action: none;
  }
  /* How full it is. */
  button::after {
    grid-row: 2;
    width: calc(var(--fill) * 100%);
    height: 3px;
    border-radius: 0 0 3px 3px;
    background: var(--tint-strong);
    content: '';
  }
  .text {
    padding-inline: 4px;
    white-space: nowrap;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 3px;
    height: 13px;
  }
  .running {
    border-color: var(--tint-strong);
    border-width: 2px;
  }
  .unloaded,
  .aborted,
  .unchanged {
    --tint: var(--sunken);
    --tint-line: var(--line-strong);
    --tint-strong: var(--line-strong);
    color: var(--muted);
  }
  .overdue {
    border: 2px dashed var(--bad);
  }
  .selected {
    position: relative;
    z-index: 1;
    outline: 2px solid var(--focus);
    outline-offset: 0;
  }
  .legal {
    --tint: var(--good-soft);
    border: 2px solid var(--good);
  }
  .dimmed {
    opacity: 0.35;
  }
</style>
