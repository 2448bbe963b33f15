<script lang="ts">
  import { dateCodec, textCodec } from '../ui/codecs.js';
  import Field from '../ui/field.svelte';
  import FormDialog from '../ui/form-dialog.svelte';
  import Labelled from '../ui/labelled.svelte';
  import { PlantList } from './plant-list.js';
  import PlantTable from './plant-table.svelte';

  const list = new PlantList('holidays');
  let adding = $state<{ date?: string; name?: string }>();
</script>

<PlantTable
  title="Holidays"
  detail="No shift begins on these days. Ovens that are loaded keep running."
  noun="holiday"
  emptyHint="Add the days on which the floor is closed."
  rows={list.entries}
  nameOf={({ row }) => row.date}
  columns={[
    list.column('Date', 140, 'date', dateCodec, { required: true }),
    list.column('Name', 300, 'name', textCodec, { grows: true }),
  ]}
  onadd={async () => (adding = {})}
  onremove={(entry) => list.remove(entry)}
/>
{#if adding}
  <FormDialog
    title="Add a holiday"
    submitLabel="Add"
    onsubmit={() => list.add(() => ({ date: adding!.date!, name: adding!.name }))}
    onclose={() => (adding = undefined)}
  >
    <div class="row">
      <Labelled label="Date">
        <Field codec={dateCodec} bind:value={adding.date} placeholder="YYYY-MM-DD" required />
      </Labelled>
      <Labelled label="Name"><Field codec={textCodec} bind:value={adding.name} /></Labelled>
    </div>
  </FormDialog>
{/if}
