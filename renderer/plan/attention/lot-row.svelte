<script lang="ts">
  import { duration } from '../../../core/shop/common/format.js';
  import { whyHeld } from '../../../core/shop/floor/lot.js';
  import { whyLate } from '../../../core/shop/planning/advice/reasons.js';
  import { tickOf } from '../../../core/shop/time/instant.js';
  import { openHistory } from '../../record/open-history.js';
  import { inTurn } from '../../ui/in-turn.js';
  import type { Drag } from '../drag.svelte.js';
  import LotBadges from '../lot-badges.svelte';
  import { lotCommands } from '../lot-commands.js';
  import type { PlanView } from '../plan-view.svelte.js';
  import RecipeChip from '../recipe-chip.svelte';
  import AttentionRow from './attention-row.svelte';

  const { view, drag, id, recipe }: { view: PlanView; drag: Drag; id: string; recipe?: string } = $props();

  let reason = $state('');
  const place = $derived(view.places.get(id));
  const isHeld = $derived(recipe === undefined);
  const command = $derived.by(() => {
    if (isHeld) return lotCommands(view, id).find(({ label }) => label === 'Let go');
    return place?.kind === 'batch' ? undefined : lotCommands(view, id)[0];
  });

  function explain(): string {
    const { format, words } = view;
    if (isHeld) return whyHeld(view.lots.get(id)!);
    if (place?.kind !== 'batch') return words.leftOut(view.whyLeftOut(id));
    const { name, oven, loadAt, crewAt, lots } = place.batch;
    const { lateMinutes, dueAt } = lots.find((lot) => lot.id === id)!;
    const where = `${name} in ${oven}`;
    if (lateMinutes > 0) {
      const why = view.canPrice && whyLate(view.floor, id);
      return `${duration(lateMinutes)} late, in ${where}. ${why ? words.late(why) : ''}`;
    }
    if (!view.timeliness.has(id)) return `${where} loads ${format.dayTime(loadAt)}.`;
    return crewAt > dueAt!
      ? `${where} ends in time, but no crew is in until ${format.dayTime(crewAt)}.`
      : `${where} has ${duration(tickOf(crewAt, dueAt!))} to spare.`;
  }

  // Pricing a lot tries it everywhere, so each row has a frame of its own.
  $effect(() => {
    void [id, place, view.timeliness];
    if (view.changing || !view.floor) return void (reason = '');
    return inTurn(() => (reason = explain()));
  });
</script>

<AttentionRow
  subject={id}
  {reason}
  {command}
  onclick={() => (isHeld ? openHistory(id) : view.selectLot(id))}
  onpointerdown={(event) => !isHeld && !view.batchOfLot(id)?.run && drag.press(event, { lot: id })}
>
  <strong class="clip">{id}</strong>
  {#if recipe !== undefined}<RecipeChip {view} {recipe} />{/if}
  <LotBadges {view} lot={id} />
</AttentionRow>

<style>
  strong {
    flex: none;
    max-width: 60%;
  }
</style>
