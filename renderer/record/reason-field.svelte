<script lang="ts">
  import { noteCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import Labelled from '../ui/labelled.svelte';

  let { reason = $bindable(), required = false }: { reason: string | undefined; required?: boolean } = $props();
</script>

<Labelled label="Reason">
  <Field codec={noteCodec} bind:value={reason} {required} placeholder={required ? undefined : 'Optional'} />
</Labelled>
