<script lang="ts">
  import { TriangleAlert } from '../ui/icons.js';
  import { HANDOVER_NOTE_LENGTH } from '../../core/contract/reports.js';
  import { handoverOf } from '../../core/shop/reports/handover.js';
  import { app } from '../state/app.svelte.js';
  import Panel from '../ui/panel.svelte';
  import { historyView } from './history-view.svelte.js';

  const MOST_LINES = 300;
  const { title, standing, parts } = $derived(handoverOf(app.shop, app.workspace.record, app.now));
  const [attention, ovens, toDo, happened] = $derived(parts);
</script>

<Panel {title} detail={standing} style="flex: 1">
  <div class="page">
    <textarea
      aria-label="Note for the next shift"
      placeholder="A note for the next shift. It is printed on the page, and not stored."
      rows="2"
      maxlength={HANDOVER_NOTE_LENGTH}
      bind:value={historyView.note}></textarea>
    {#each [[attention, ovens], [toDo, happened]] as column, at (at)}
      <div class="stack">
        {#each column as { title, lines, whenEmpty } (title)}
          <section aria-label={title}>
            <h3>{title}</h3>
            <ul>
              {#each lines.slice(0, MOST_LINES) as { lead, text, isUrgent }, at (at)}
                <li class:bad={isUrgent}>
                  <strong>{lead}</strong>
                  <span>
                    {#if isUrgent}<TriangleAlert size={12} />{/if}
                    {text}
                  </span>
                </li>
              {:else}
                <li class="muted whole">{whenEmpty}</li>
              {/each}
              {#if lines.length > MOST_LINES}<li class="muted whole">And {lines.length - MOST_LINES} more.</li>{/if}
            </ul>
          </section>
        {/each}
      </div>
    {/each}
  </div>
</Panel>

<style>
  .page {
    display: grid;
    grid-template-columns: 1fr 1fr;
    grid-auto-rows: max-content;
    gap: var(--space-3) var(--space-5);
    padding: var(--space-3);
    overflow: auto;
  }
  textarea {
    grid-column: 1 / -1;
  }
  h3 {
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--line-strong);
  }
  li {
    display: grid;
    grid-template-columns: 124px 1fr;
    gap: var(--space-2);
    padding-block: var(--space-1);
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  .whole {
    display: block;
  }
  strong {
    font-weight: 520;
  }
</style>
