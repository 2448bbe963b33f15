<script lang="ts">
  import { currentJobId } from '../../core/shop/floor/jobs.js';
  import { ArrowRight, SquareStack } from '../ui/icons.js';
  import { counted, duration, figure } from '../../core/shop/common/format.js';
  import type { LotHistory } from '../../core/shop/floor/history.js';
  import { statusOf, stepWords, whyHeld } from '../../core/shop/floor/lot.js';
  import { lotResolver } from '../../core/shop/orders/resolve-lot.js';
  import PageButtons from '../export/page-buttons.svelte';
  import { STATUS_BADGES } from '../lots/status-badges.js';
  import StepList from '../lots/step-list.svelte';
  import TestStanding from '../lots/test-standing.svelte';
  import CommandButtons from '../plan/inspector/command-buttons.svelte';
  import Facts from '../plan/inspector/facts.svelte';
  import { batchOnPlan, planFocus } from '../plan/plan-focus.svelte.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf, request } from '../state/bridge.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import { withInitials } from '../state/initials.js';
  import Badge from '../ui/badge.svelte';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import type { Command } from '../ui/command.js';
  import Dialog from '../ui/dialog.svelte';
  import HistoryLines from './history-lines.svelte';
  import { lotEntryCommands } from './lot-entries.js';

  /** `open` shows a lot's history in place of this one. */
  const { id, open, onclose }: DialogProps & { id: string; open: (id: string) => unknown } = $props();
  const { format } = $derived(app);

  let history = $state.raw<LotHistory>();
  let failure = $state('');
  $effect(() => {
    void app.version;
    request('lots:history', id).then(
      (found) => (history = found),
      (error) => (failure = messageOf(error)),
    );
  });

  const lot = $derived(history?.lot);
  const resolution = $derived(lot && lotResolver(app.plant)(lot));
  const resolved = $derived(resolution?.ok ? resolution.lot : undefined);
  const job = $derived(lot ? currentJobId(lot) : id);
  const batch = $derived(batchOnPlan(job));

  /** Its dialog takes this one's place, which comes back afterwards. */
  async function aside(run: () => unknown): Promise<void> {
    const [back, lotId] = [open, id];
    await run();
    back(lotId);
  }

  const join: Command = {
    label: 'Join again',
    icon: SquareStack,
    run: () => withInitials((initials) => app.actAndTell({ type: 'join-lot', id, initials })),
  };
  const commands = $derived(
    [...lotEntryCommands(lot ? [lot] : []), ...(lot?.stage === 'split' ? [join] : [])].map((command) => ({
      ...command,
      run: () => aside(command.run),
    })),
  );
</script>

{#snippet relative(other: string)}<button class="link" onclick={() => open(other)}>{other}</button>{/snippet}

<Dialog title="Lot {id}" widthPx={900} {onclose}>
  {#if history && lot}
    {@const { tone, icon, label } = STATUS_BADGES[statusOf(lot)]}
    <div class="row wrap">
      <Badge {tone} {icon}>{label}</Badge>
      {#if lot.stage !== 'done' && stepWords(lot)}<Badge>{stepWords(lot)}</Badge>{/if}
      {#if lot.signedShort}<Badge tone="warn">Signed short</Badge>{/if}
      {#if lot.stage === 'done'}<TestStanding {lot} />{/if}
      {#if lot.goneAt !== undefined}<Badge>Off the list since {format.dayTime(lot.goneAt)}</Badge>{/if}
      {#if lot.held}<span class="warn">{whyHeld(lot)}.</span>{/if}
      {#if lot.splitFrom}<span>Part of {@render relative(lot.splitFrom)}</span>{/if}
      {#each history.parts as part (part.id)}
        <span>
          {@render relative(part.id)} <span class="muted">{STATUS_BADGES[statusOf(part)].label.toLowerCase()}</span>
        </span>
      {/each}
    </div>
    <div class="facts">
      <Facts
        facts={[
          ['Device', lot.device],
          ['Quantity', lot.quantity !== undefined && figure(lot.quantity)],
          [
            'Takes',
            resolved && counted(resolved.boards, 'board') + (resolved.boardType ? ` of ${resolved.boardType}` : ''),
          ],
          ['Due', lot.dueAt !== undefined && format.full(lot.dueAt)],
          ['Note', lot.note],
        ]}
      />
      <Facts
        facts={[
          [
            'Needs',
            resolved && !lot.jobs && duration(resolved.needMinutes) + (resolved.recipe && ` at ${resolved.recipe}`),
          ],
          [
            'Served',
            lot.servedMinutes
              ? duration(lot.servedMinutes)
              : lot.stage === 'running'
                ? 'Counted when it comes out'
                : 'None on record',
          ],
          ['Still needs', lot.stage === 'waiting' && !!lot.servedMinutes && resolved && duration(resolved.minutes)],
          [
            'Still tolerates',
            lot.stage === 'waiting' && resolved?.maxMinutes !== undefined && duration(resolved.maxMinutes),
          ],
        ]}
      />
    </div>
    <CommandButtons {commands} />
    {#if lot.jobs && lot.stage !== 'split'}<StepList jobs={lot.jobs} />{/if}
    <HistoryLines lines={history.lines} {aside} />
  {:else if failure}
    <Banner tone="bad">{failure}</Banner>
  {/if}
  {#snippet footer()}
    {#if history}<PageButtons page={{ kind: 'lot-history', lot: id }} />{/if}
    <span class="grow"></span>
    {#if batch}
      <Button icon={ArrowRight} onclick={() => (planFocus.show(job), onclose())}>
        Go to {batch.name} in {batch.oven}
      </Button>
    {/if}
    <Button kind="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  .wrap {
    flex-wrap: wrap;
  }
  .link {
    text-decoration: underline;
  }
  .facts {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-4);
  }
</style>
