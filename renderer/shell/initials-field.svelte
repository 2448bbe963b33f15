<script lang="ts">
  import Labelled from '../ui/labelled.svelte';

  let { initials = $bindable() }: { initials: string } = $props();
</script>

<Labelled label="Your initials" hint="For the record.">
  <input
    bind:value={initials}
    required
    pattern=".*\S.*"
    maxlength="12"
    spellcheck="false"
    onfocus={({ currentTarget }) => currentTarget.select()}
  />
</Labelled>
