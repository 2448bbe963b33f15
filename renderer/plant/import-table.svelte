<script lang="ts">
  import type { PlantTable } from '../../core/exchange/plant-table/tables.js';
  import { importing } from '../import/importing.svelte.js';
  import Button from '../ui/button.svelte';
  import { FileUp } from '../ui/icons.js';

  /** While it is on screen, what is pasted or dropped goes to its table. */
  const { table }: { table: PlantTable } = $props();

  $effect(() => {
    importing.table = table;
    return () => (importing.table = undefined);
  });
</script>

<Button
  small
  icon={FileUp}
  title="From a spreadsheet. You can also paste its rows here, or drop its file."
  onclick={() => importing.choose(table)}
>
  Import {table}…
</Button>
