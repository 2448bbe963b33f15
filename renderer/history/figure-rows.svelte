<script lang="ts">
  import Panel from '../ui/panel.svelte';

  /** A small table whose rows are a name and then figures. */
  const { title, head, rows }: { title: string; head: readonly string[]; rows: readonly (readonly string[])[] } =
    $props();
</script>

<Panel {title}>
  <table>
    <thead>
      <tr>
        {#each head as name, at (name)}<th class:number={at > 0}>{name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as [name, ...figures], row (row)}
        <tr>
          <th scope="row">{name}</th>{#each figures as text, at (at)}<td class="number">{text}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Panel>

<style>
  th:first-child {
    padding-left: var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
