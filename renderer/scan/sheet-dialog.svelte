<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { duration } from '../../core/shop/common/format.js';
  import { idsOf } from '../../core/shop/common/rows.js';
  import { everyLot } from '../../core/shop/floor/floor-now.js';
  import type { ShopLot } from '../../core/shop/floor/lot.js';
  import { lotsLeftIn } from '../../core/shop/record/run.js';
  import { judgeLot, judgeSheet } from '../../core/shop/release/scan.js';
  import type { SheetCode } from '../../core/shop/release/sheet-code.js';
  import { floorToMinute, tickOf } from '../../core/shop/time/instant.js';
  import { planFocus } from '../plan/plan-focus.svelte.js';
  import { warningsOn } from '../record/load-check.js';
  import { markLoaded, markUnloaded, recordLoad } from '../record/run-commands.js';
  import { app } from '../state/app.svelte.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import Alarm from './alarm.svelte';
  import { takeLotScans } from './lot-scans.js';
  import { sound } from './sounds.js';
  import TickList from './tick-list.svelte';

  /** The batch of a scanned load sheet. `printed` are the lots that the sheet lists. */
  const { code, printed, onclose }: DialogProps & { code: SheetCode; printed?: readonly string[] } = $props();

  const verdict = $derived(judgeSheet(app.shop, code, printed, app));
  const { batch, run } = $derived(verdict);
  const members = $derived(batch?.lots ?? (run ? lotsLeftIn(run) : []));
  const ticked = new SvelteSet<string>();
  const isComplete = $derived(members.length > 0 && members.every(({ id }) => ticked.has(id)));
  /** A good scan clears none of them: whoever scans may not have looked up. */
  let refusals = $state.raw<readonly string[]>([]);
  let scans = $state(0);

  const alarms = $derived([...refusals, ...(verdict.alarm ? [verdict.alarm] : [])]);
  const cautions = $derived([
    ...(verdict.caution ? [verdict.caution] : []),
    ...(batch ? warningsOn({ oven: batch.oven, ids: idsOf(members) }, floorToMinute(app.now)) : []),
  ]);
  const description = $derived.by(() => {
    const { format, now } = app;
    if (batch)
      return [batch.recipe, duration(batch.burnInMinutes), `planned for ${format.dayTime(batch.loadAt)}`]
        .filter(Boolean)
        .join(' · ');
    if (!run) return undefined;
    const left = run.dueOutAt > now ? `, in ${duration(tickOf(now, run.dueOutAt))}` : '';
    return `Loaded ${format.dayTime(run.loadedAt)}. Earliest unload ${format.dayTime(run.dueOutAt)}${left}.`;
  });

  function refuse(message: string): void {
    refusals = [...new Set([message, ...refusals])];
    scans++;
    sound('alarm');
  }

  function take(lot: ShopLot): void {
    if (!batch && !run) return sound('alarm');
    const { ticks, alarm } = judgeLot(app.shop, everyLot(app.workspace), verdict, lot, app.now);
    if (alarm) return refuse(alarm);
    for (const id of ticks) ticked.add(id);
    scans++;
    sound(isComplete ? 'complete' : 'good');
  }

  /** Closes first, since a command may open a dialog of its own. It is given its arguments while they still hold. */
  const leaveFor =
    <Given extends unknown[]>(command: (...given: Given) => unknown, ...given: Given) =>
    (): unknown => {
      onclose();
      return command(...given);
    };

  /** What Enter does. */
  const next = $derived.by(() => {
    if (refusals.length > 0) return { label: 'It is set aside', run: () => (refusals = []) };
    if (batch && isComplete) return { label: 'Mark loaded', run: leaveFor(markLoaded, batch) };
    const ids = idsOf(members).filter((id) => ticked.size === 0 || ticked.has(id));
    if (batch)
      return {
        label: ticked.size > 0 ? 'Load only these…' : 'Load unchecked…',
        run: leaveFor(recordLoad, { ids }, batch),
      };
    if (run && run.dueOutAt <= app.now) return { label: 'Mark unloaded', run: leaveFor(markUnloaded, run) };
    return { label: 'Done', run: onclose };
  });

  function keepFocus(holder: HTMLElement): () => void {
    void [scans, isComplete];
    // After the dialog has given the focus to its first field.
    const focus = (): void => holder.querySelector('button')!.focus();
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(focus)));
    focus();
    return () => cancelAnimationFrame(frame);
  }

  $effect(() => takeLotScans({ take, refuse }));
  $effect(() => untrack(() => sound(verdict.alarm ? 'alarm' : 'good')));
</script>

<Dialog
  title={batch
    ? `Load ${batch.name} into ${batch.oven}`
    : run
      ? `${run.id} is in ${run.oven}`
      : `The sheet of ${code.batch} is void`}
  {description}
  widthPx={640}
  {onclose}
>
  {#if alarms.length > 0}<Alarm messages={alarms} />{/if}
  {#if cautions.length > 0}<Banner tone="warn">{cautions.join(' ')}</Banner>{/if}
  {#if members.length > 0}<TickList {members} {ticked} />{/if}
  {#snippet footer()}
    {#if members[0] && app.shop.plan}
      <Button onclick={leaveFor((id: string) => planFocus.show(id), members[0].id)}>Show on the plan</Button>
    {/if}
    <p class="grow muted" role="status">
      {#if members.length > 0}{ticked.size} of {members.length} scanned{/if}
    </p>
    <span {@attach keepFocus}>
      <Button kind="primary" onclick={() => next.run()}>{next.label} <kbd aria-hidden="true">Enter</kbd></Button>
    </span>
  {/snippet}
</Dialog>

<style>
  kbd {
    border-color: currentColor;
    font-size: 10px;
  }
</style>
