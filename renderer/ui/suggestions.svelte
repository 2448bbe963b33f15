<script lang="ts">
  const { id, values }: { id: string; values: readonly string[] } = $props();

  /** Chromium gets slow at many more, and typing still takes any value. */
  const MOST = 2000;
</script>

<datalist {id}>
  {#each values.slice(0, MOST) as value (value)}<option {value}></option>{/each}
</datalist>
