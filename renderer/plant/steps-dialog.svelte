<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../core/model/input-error.js';
  import { MOST_STEPS, type BurnStep } from '../../core/shop/plant/steps.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import { minutesAsHoursCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import FormDialog from '../ui/form-dialog.svelte';
  import { Plus, Trash2 } from '../ui/icons.js';

  /** The steps of a device or a lot. `begun` has the numbers of those that cannot be removed. */
  interface Props extends DialogProps {
    title: string;
    steps: readonly BurnStep[];
    begun?: readonly number[];
    onsave: (steps: BurnStep[]) => Promise<unknown>;
  }

  const { title, steps: given, begun = [], onsave, onclose }: Props = $props();

  let steps = $state(untrack(() => given.map((step) => ({ ...step }))));

  function add(): void {
    const { number, recipe } = steps.at(-1)!;
    steps.push({ number: Math.max(number, given.at(-1)!.number) + 1, recipe });
  }

  function save(): Promise<unknown> {
    const over = steps.find(({ minutes = 0, maxMinutes = Infinity }) => minutes > maxMinutes);
    if (over) throw new InputError(`Step ${over.number} needs more hours than it tolerates. Change one of the two.`);
    return onsave($state.snapshot(steps));
  }
</script>

<FormDialog
  {title}
  description="Give each step its own hours: read-outs at 168, 500 and 1,000 h are steps of 168, 332 and 500 h. The gap is the least time from the unload before."
  widthPx={600}
  submitLabel="Save"
  onsubmit={save}
  {onclose}
>
  <table>
    <thead>
      <tr>
        <th>Step</th><th>Gap before (h)</th><th>Hours</th><th>Recipe</th><th>Most hours</th>
        <th><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      {#each steps as step, at (step.number)}
        {@const name = `step ${step.number}`}
        <tr>
          <td>{step.number}</td>
          <td>
            {#if at > 0}<Field
                aria-label="Gap before {name}"
                codec={minutesAsHoursCodec}
                placeholder="0"
                bind:value={step.gapMinutes}
              />{/if}
          </td>
          <td><Field aria-label="Hours of {name}" codec={minutesAsHoursCodec} required bind:value={step.minutes} /></td>
          <td><Field aria-label="Recipe of {name}" codec={textCodec} list="recipes" bind:value={step.recipe} /></td>
          <td><Field aria-label="Most hours of {name}" codec={minutesAsHoursCodec} bind:value={step.maxMinutes} /></td>
          <td>
            {#if steps.length > 1 && !begun.includes(step.number)}
              <Button small kind="quiet" icon={Trash2} label="Remove {name}" onclick={() => steps.splice(at, 1)} />
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if steps.length < MOST_STEPS}<div><Button small icon={Plus} onclick={add}>Add a step</Button></div>{/if}
</FormDialog>

<style>
  th {
    white-space: nowrap;
  }
  td {
    padding-block: var(--space-1);
  }
  td :global(input) {
    width: 100%;
  }
</style>
