<script lang="ts">
  import { poseProblem } from '../../../core/shop/planning/prepare.js';
  import { methodAvailability } from '../../../core/solve/methods.js';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import { planning } from '../../state/planning.svelte.js';
  import { numberCodec } from '../../ui/codecs.js';
  import Field from '../../ui/field.svelte';
  import FormDialog from '../../ui/form-dialog.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import { METHOD_WORDS, whyUnavailable } from './method-words.js';

  const { onclose }: DialogProps = $props();

  let effort = $state(planning.choices.effort ?? 1);
  let method = $state(planning.choices.method ?? 'auto');
  let marginPercent = $state<number | undefined>((planning.choices.epsilon ?? 0.25) * 100);
  let ignoreFreeze = $state(false);
  // All the paper's methods are posed the same problem.
  const methods = $derived(
    methodAvailability(poseProblem(app.shop, app.now, { ignoreFreeze, method: 'approx' }).problem),
  );

  function plan(): Promise<void> {
    planning.choices = { effort, method, epsilon: (marginPercent ?? 25) / 100 };
    return planning.start({ purpose: 'plan', actions: [], ...planning.choices, ignoreFreeze });
  }
</script>

<FormDialog title="Planning options" widthPx={560} submitLabel="Plan" onsubmit={plan} {onclose}>
  <Labelled label="Effort" hint="An amount of work, not a time: the same data and starting plan give the same plan.">
    <select bind:value={effort}>
      <option value={0.2}>Quick: a fifth of the usual work</option>
      <option value={1}>Usual: a few seconds</option>
      <option value={5}>Thorough: five times the usual work</option>
      <option value={25}>Very thorough: 25 times the usual work</option>
    </select>
  </Labelled>
  {#if app.workspace.release && app.plant.freezeHours > 0}
    <label class="row">
      <input type="checkbox" bind:checked={ignoreFreeze} />
      This once, also change released batches that load in the next {app.plant.freezeHours} h
    </label>
  {/if}
  <details open={planning.choices.method !== undefined && planning.choices.method !== 'auto'}>
    <summary>Advanced: planning method</summary>
    <fieldset class="stack" aria-label="Planning method">
      <p class="muted small">
        All but the first are published methods for one simple oven, where every lot takes one slot.
      </p>
      {#each methods as { method: option, unavailable } (option)}
        {@const [name, promise] = METHOD_WORDS[option]}
        <label>
          <input type="radio" name="method" value={option} bind:group={method} disabled={!!unavailable} />
          <span>
            <strong>{name}</strong>
            <span class="muted small">{promise}</span>
            {#if unavailable}<span class="warn small">{whyUnavailable(unavailable)}</span>{/if}
          </span>
        </label>
      {/each}
      {#if method === 'ptas'}
        <Labelled label="Margin, in percent">
          <Field codec={numberCodec(1, 1000)} bind:value={marginPercent} required />
        </Labelled>
      {/if}
    </fieldset>
  </details>
</FormDialog>

<style>
  summary {
    font-weight: 550;
    cursor: pointer;
  }
  fieldset {
    gap: var(--space-2);
    margin-top: var(--space-2);
  }
  fieldset label {
    display: flex;
    gap: var(--space-2);
  }
  fieldset input {
    margin-top: 2px;
  }
  fieldset label > span {
    display: grid;
  }
</style>
