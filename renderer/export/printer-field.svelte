<script lang="ts">
  import type { PrinterChoice, Printers } from '../../core/contract/printers.js';
  import { request } from '../state/bridge.js';
  import Labelled from '../ui/labelled.svelte';

  /** `chosen` is undefined until the system has listed its printers. */
  let { paper, chosen = $bindable() }: { paper: string; chosen?: PrinterChoice } = $props();
  let installed = $state.raw<Printers['installed']>([]);

  const options: { label: string; choice: PrinterChoice }[] = $derived([
    ...(installed.length > 0 ? [{ label: 'The default printer', choice: { kind: 'default' } as const }] : []),
    ...installed.map(({ name, label }) => ({ label, choice: { kind: 'named', name } as const })),
    { label: "Ask in the system's dialog", choice: { kind: 'ask' } },
  ]);
  const chosenAt = $derived(options.findIndex(({ choice }) => JSON.stringify(choice) === JSON.stringify(chosen)));

  function choose(at: number): void {
    const before = chosen;
    chosen = options[at]!.choice;
    // The main process prints where it has stored, so the field must never show anything else.
    void request('printer:choose', options[at]!.choice).catch((error: unknown) => {
      chosen = before;
      throw error;
    });
  }

  void request('printer:list', undefined).then((printers) => ({ installed, chosen } = printers));
</script>

<Labelled label="Printer">
  <select disabled={!chosen} bind:value={() => chosenAt, choose}>
    {#each options as { label }, at (at)}<option value={at}>{label}</option>{/each}
  </select>
</Labelled>
{#if chosen?.kind === 'ask'}
  <p class="muted small">Choose {paper} and landscape there too. If no dialog opens, save as PDF and print that.</p>
{/if}
