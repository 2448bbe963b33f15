<script lang="ts">
  import { duration } from '../../core/shop/common/format.js';
  import type { ShopLot } from '../../core/shop/floor/lot.js';
  import { lotResolver } from '../../core/shop/orders/resolve-lot.js';
  import { app } from '../state/app.svelte.js';
  import Badge from '../ui/badge.svelte';
  import { STATUS_BADGES } from './status-badges.js';

  /** Each of a lot's steps, and how far it has got. */
  const { jobs }: { jobs: readonly ShopLot[] } = $props();

  function details(job: ShopLot): string {
    const resolution = lotResolver(app.plant)(job);
    const { gapMinutes, place, readyAt, follows } = job.step!;
    const { needMinutes, recipe } = resolution.ok ? resolution.lot : job;
    const isNext = job.stage === 'waiting' && follows === undefined;
    return [
      (needMinutes === undefined ? 'No hours' : duration(needMinutes)) + (recipe ? ` at ${recipe}` : ''),
      place > 1 && gapMinutes > 0 && `at least ${duration(gapMinutes)} after the last`,
      job.servedMinutes && `has had ${duration(job.servedMinutes)}`,
      isNext && readyAt !== undefined && `ready ${app.format.dayTime(readyAt)}`,
    ]
      .filter(Boolean)
      .join(' · ');
  }
</script>

<ol aria-label="Steps">
  {#each jobs as job (job.id)}
    {@const { tone, icon, label } = STATUS_BADGES[job.stage]}
    <li class="row"><strong>Step {job.step!.number}</strong><Badge {tone} {icon}>{label}</Badge>{details(job)}</li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
  }
  li {
    padding-block: 2px;
  }
</style>
