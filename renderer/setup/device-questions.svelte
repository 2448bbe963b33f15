<script lang="ts">
  import { figure } from '../../core/shop/common/format.js';
  import { hoursCodec, slotsCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import { DEVICE_FIELDS, isPressing, type DeviceQuestion } from './answers.svelte.js';

  /** `insists`: hours and sockets must be given, unless the operator says that they will follow. */
  let { questions = $bindable(), insists }: { questions: DeviceQuestion[]; insists: boolean } = $props();

  const COLUMNS = {
    hours: ['Burn-in hours', 'The least time at temperature.'],
    socketsPerBoard: ['Sockets per board', 'Turns a quantity into boards.'],
    recipe: ['Recipe', 'Such as 125C. Only lots of one recipe share an oven.'],
  } as const;
  const fields = $derived(DEVICE_FIELDS.filter((field) => questions.some(({ lacks }) => lacks.includes(field))));
  let later = $state(false);
</script>

<table>
  <thead>
    <tr>
      <th>Device</th><th class="number">Lots</th>
      {#each fields as field (field)}<th><strong>{COLUMNS[field][0]}</strong><br />{COLUMNS[field][1]}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each questions as { id, lots, lacks, answer } (id)}
      <tr>
        <th scope="row">{id}</th>
        <td class="number">{figure(lots)}</td>
        {#each fields as field (field)}
          {@const label = `${COLUMNS[field][0]} of ${id}`}
          <td>
            {#if !lacks.includes(field)}
              <span class="muted">known</span>
            {:else if field === 'recipe'}
              <Field aria-label={label} size={14} codec={textCodec} bind:value={answer.recipe} />
            {:else}
              <Field
                aria-label={label}
                size={10}
                codec={field === 'hours' ? hoursCodec : slotsCodec}
                required={insists && !later}
                bind:value={answer[field]}
              />
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if insists && questions.some(isPressing)}
  <label class="row muted small">
    <input type="checkbox" bind:checked={later} />
    I will give the rest later. Until then a lot with no hours is left out, and one with no sockets counts as one board.
  </label>
{/if}

<style>
  table {
    --control: 26px;
  }
  tbody th {
    min-width: 140px;
    overflow-wrap: anywhere;
  }
  thead th {
    vertical-align: top;
  }
  strong {
    color: var(--text);
  }
</style>
