<script lang="ts">
  import { minutesCodec, numberCodec, slotsCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import type { Answers } from './answers.svelte.js';

  let { answers = $bindable() }: { answers: Answers } = $props();

  const MOST_OVENS = 200;
</script>

<div class="row">
  <Labelled label="Number of ovens" hint="That these lots can go into.">
    <Field codec={numberCodec(1, MOST_OVENS, true)} bind:value={answers.ovenCount} required />
  </Labelled>
  <Labelled label="Slots in an oven" hint="How many boards fit.">
    <Field codec={slotsCodec} bind:value={answers.slots} required />
  </Labelled>
  <Labelled label="Ramp, in minutes" hint="Heating up and cooling down.">
    <Field codec={minutesCodec} bind:value={answers.rampMinutes} placeholder="0" />
  </Labelled>
  <Labelled label="Handling, in minutes" hint="Loading and unloading.">
    <Field codec={minutesCodec} bind:value={answers.handlingMinutes} placeholder="0" />
  </Labelled>
</div>
<p class="muted small">
  Ramp and handling do not count as burn-in, so every unload is that much later. Below, give an oven the name on its
  door, and its slots if they differ.
</p>
<ul>
  {#each { length: answers.ovenCount ?? 0 }, at (at)}
    <li class="row">
      <Field
        aria-label="Name of oven {at + 1}"
        class="grow"
        codec={textCodec}
        placeholder="Oven {at + 1}"
        bind:value={answers.ovenNames[at]}
      />
      <Field
        aria-label="Slots of oven {at + 1}"
        size={4}
        codec={slotsCodec}
        placeholder={String(answers.slots ?? 'slots')}
        bind:value={answers.ovenSlots[at]}
      />
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-2);
  }
  li {
    gap: 2px;
  }
</style>
