<script lang="ts">
  import { columnAnswer } from '../../core/exchange/lot-list/mapping.js';
  import type { Question } from '../../core/exchange/lot-list/reading.js';
  import { app } from '../state/app.svelte.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import type { TableProps } from './view-props.js';

  const { session, preview }: TableProps = $props();
  const NOTES_SHOWN = 12;

  async function answer({ setting, column }: Question, value: string): Promise<void> {
    if (column !== undefined) {
      const index = preview.mapping.columns.findIndex(({ name }) => name === column);
      session.setColumn(index, columnAnswer(value));
    } else if (setting === 'bareDueDate') await app.editPlant(() => ({ bareDueDate: value as 'start' | 'end' }));
    else if (setting === 'sheet') session.relocate({ sheet: value });
    else session.set({ [setting]: value });
  }
</script>

{#if preview.questions.length + preview.warnings.length + preview.notes.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it can scroll) -->
  <section class="stack" aria-label="Questions and notes" tabindex="0">
    {#each preview.questions as question, at (at)}
      <Banner tone="warn">
        {question.message}
        {#if question.choices.length === 0}Say what each column holds, under Rows.{/if}
        {#snippet actions()}
          <span class="row choices">
            {#each question.choices as { value, label } (value)}
              <Button small onclick={() => answer(question, value)}>{label}</Button>
            {/each}
          </span>
        {/snippet}
      </Banner>
    {/each}
    {#if preview.warnings.length > 0}
      <Banner tone="warn"><strong>Check before you import.</strong> {preview.warnings.join(' ')}</Banner>
    {/if}
    {#if preview.notes.length > 0}
      <Banner tone="neutral">{preview.notes.slice(0, NOTES_SHOWN).join(' ')}</Banner>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    gap: var(--space-2);
    max-height: 50%;
    overflow: auto;
  }
  .choices {
    flex: none;
    flex-wrap: wrap;
    max-width: 60%;
  }
</style>
