<script lang="ts">
  import { historyView as view, USUAL_DAYS } from './history-view.svelte.js';

  const OTHER = 0;

  /** A year that is half typed, such as 0020, is no date to report on yet. */
  function setDay(end: number, { currentTarget: { value, validity } }: { currentTarget: HTMLInputElement }): void {
    if (validity.valid) view.choice = end === 0 ? [value, view.days[1]] : [view.days[0], value];
  }
</script>

<select
  aria-label="Period"
  bind:value={
    () => (typeof view.choice === 'number' ? view.choice : OTHER),
    (days) => (view.choice = days === OTHER ? view.days : days)
  }
>
  {#each USUAL_DAYS as days (days)}<option value={days}>{days === 1 ? 'Today' : `Last ${days} days`}</option>{/each}
  <option value={OTHER}>Other days</option>
</select>
{#if typeof view.choice !== 'number'}
  {#each ['First day', 'Last day'] as label, end (label)}
    <input
      type="date"
      aria-label={label}
      required
      min="2000-01-01"
      max="2099-12-31"
      value={view.days[end]}
      onchange={(event) => setDay(end, event)}
    />
  {/each}
{/if}
