<script lang="ts" generics="Value">
  interface Props {
    label: string;
    choices: readonly { readonly value: Value; readonly label: string; readonly meaning: string }[];
    value: Value | undefined;
    onchoose: (value: Value) => unknown;
  }

  /** Radio buttons, each with a line that says what it means. */
  const { label, choices, value, onchoose }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.label)}
    <label>
      <input type="radio" {name} checked={choice.value === value} onchange={() => onchoose(choice.value)} />
      <strong>{choice.label}</strong>
      <span class="muted small">{choice.meaning}</span>
    </label>
  {/each}
</div>

<style>
  div {
    display: grid;
    flex: none;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    align-items: center;
    gap: 0 var(--space-2);
    padding: var(--space-2) 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
  }
  span {
    grid-column: 2;
  }
</style>
