<script lang="ts">
  import { ArrowLeft, FileDown, Printer } from '../ui/icons.js';
  import type { RevisionSummary } from '../../core/shop/release/release.js';
  import { exporting } from '../export/exporting.svelte.js';
  import { app } from '../state/app.svelte.js';
  import { messageOf, request } from '../state/bridge.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import RevisionDifference from './revision-difference.svelte';
  import RevisionPlan from './revision-plan.svelte';

  interface Props {
    revisions: readonly RevisionSummary[];
    number: number;
    against: number | undefined;
    onback: () => void;
  }

  let { revisions, number, against = $bindable(), onback }: Props = $props();

  const summary = $derived(revisions.find((revision) => revision.number === number)!);
  const numbers = $derived(against === undefined ? [number] : [Math.min(number, against), Math.max(number, against)]);
  const loading = $derived(Promise.all(numbers.map((wanted) => request('revision:open', wanted))));
</script>

<header class="row">
  <Button kind="quiet" icon={ArrowLeft} onclick={onback}>History</Button>
  <strong>Revision {number}</strong>
  <span class="muted clip grow" title={summary.note}>
    Released {app.format.full(summary.at)} by {summary.initials}{summary.note && `: ${summary.note}`}
  </span>
  <label class="row">
    Compare with
    <select bind:value={against}>
      <option value={undefined}>Nothing</option>
      {#each revisions as other (other.number)}
        {#if other.number !== number}<option value={other.number}>
            Revision {other.number}, {app.format.dayTime(other.at)}
          </option>{/if}
      {/each}
    </select>
  </label>
  <Button icon={Printer} onclick={() => exporting.print(number)}>Print…</Button>
  <Button icon={FileDown} onclick={() => exporting.open(number)}>Export…</Button>
</header>
{#await loading then [first, second]}
  {#if first && second}
    <RevisionDifference older={first} newer={second} />
  {:else if first}
    <RevisionPlan revision={first} />
  {/if}
{:catch error}
  <Banner tone="bad">{messageOf(error)}</Banner>
{/await}
