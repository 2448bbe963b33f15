<script lang="ts">
  import { SHIFT_PATTERNS } from '../../core/shop/plant/shift-patterns.js';
  import { app } from '../state/app.svelte.js';
  import { clockCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';
  import type { Answers } from './answers.svelte.js';

  let { answers = $bindable() }: { answers: Answers } = $props();
</script>

<div class="row">
  <Labelled label="Shifts" hint="Batches are loaded only while a crew is in.">
    <select bind:value={answers.pattern}>
      {#each SHIFT_PATTERNS as { label }, at (label)}<option value={at}>{label}</option>{/each}
    </select>
  </Labelled>
  <Labelled label="The first begins at" hint="Time in {app.plant.timeZone}.">
    <Field codec={clockCodec} bind:value={answers.start} required />
  </Labelled>
  <Labelled label="Working days" hint="On other days the ovens run on alone.">
    <select bind:value={answers.lastDay}>
      <option value={7}>Every day</option>
      <option value={6}>Monday to Saturday</option>
      <option value={5}>Monday to Friday</option>
    </select>
  </Labelled>
</div>
