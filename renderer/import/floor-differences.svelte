<script lang="ts">
  import DifferencesTable from '../record/differences-table.svelte';
  import type { ViewProps } from './view-props.js';

  const { session, preview }: ViewProps = $props();
</script>

<DifferencesTable
  differences={preview.differences}
  verdicts={session.choices.verdicts ?? {}}
  onchange={(verdicts) => session.settle(verdicts)}
/>
