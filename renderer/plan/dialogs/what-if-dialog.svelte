<script lang="ts">
  import { Plus, X } from '../../ui/icons.js';
  import { withActions } from '../../../core/shop/actions/apply.js';
  import { shopOf } from '../../../core/shop/workspace/workspace.js';
  import { app } from '../../state/app.svelte.js';
  import type { DialogProps } from '../../state/dialogs.svelte.js';
  import { planning } from '../../state/planning.svelte.js';
  import Button from '../../ui/button.svelte';
  import FormDialog from '../../ui/form-dialog.svelte';
  import Labelled from '../../ui/labelled.svelte';
  import { newScenario, SCENARIO_LABELS, trialOf, type Scenario } from './scenario.js';
  import ScenarioFields from './scenario-fields.svelte';

  const { onclose }: DialogProps = $props();

  const fresh = (kind: Scenario['kind']): Scenario => newScenario(kind, app.shop, app.now);
  const scenarios = $state([fresh('oven-down')]);

  /** Tried here first, so that a mistake shows in the form and not after it has closed. */
  function compare(): Promise<void> {
    let { workspace } = app;
    const trials = $state.snapshot(scenarios).map((scenario) => {
      const trial = trialOf(scenario as Scenario, shopOf(workspace, app.now));
      workspace = withActions(workspace, trial.actions, app.now);
      return trial;
    });
    return planning.whatIf(
      `What if ${trials.map(({ words }) => words).join(', and ')}?`,
      trials.flatMap(({ actions }) => actions),
    );
  }

  function tradeOff(): Promise<void> {
    onclose();
    return planning.tradeOff();
  }
</script>

<FormDialog
  title="What if…"
  description="Plan a copy with a change, and compare. Nothing changes unless you adopt it."
  widthPx={560}
  submitLabel="Compare"
  onsubmit={compare}
  {onclose}
>
  {#each scenarios as scenario, at (at)}
    <fieldset class="stack" aria-label="Change {at + 1}">
      <div class="row kind">
        <Labelled label="Change">
          <select bind:value={() => scenario.kind, (kind) => (scenarios[at] = fresh(kind))}>
            {#each Object.entries(SCENARIO_LABELS) as [kind, label] (kind)}<option value={kind}>{label}</option>{/each}
          </select>
        </Labelled>
        {#if scenarios.length > 1}<Button
            kind="quiet"
            icon={X}
            label="Remove this change"
            onclick={() => scenarios.splice(at, 1)}
          />{/if}
      </div>
      {#key scenario}<ScenarioFields bind:scenario={scenarios[at]!} />{/key}
    </fieldset>
  {/each}
  <div class="row">
    <Button small icon={Plus} onclick={() => scenarios.push(fresh('rush-lot'))}>Add a change</Button>
    <span class="grow"></span>
    <Button small onclick={tradeOff}>Or chart finish time against deferral cost</Button>
  </div>
</FormDialog>

<style>
  fieldset {
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .kind {
    align-items: flex-end;
  }
</style>
