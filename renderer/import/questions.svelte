<script lang="ts">
  import type { Question } from '../../core/exchange/lot-list/reading.js';
  import Banner from '../ui/banner.svelte';
  import Button from '../ui/button.svelte';
  import type { ViewProps } from './view-props.js';

  const { session, preview }: ViewProps = $props();
  const NOTES_SHOWN = 6;

  function answer({ setting }: Question, value: string): void {
    if (setting === 'sheet') session.relocate({ sheet: value });
    else session.set({ [setting]: value });
  }
</script>

{#each preview.questions as question, at (at)}
  <Banner tone="warn">
    {question.message}
    {#if question.setting === 'columns'}Say what each column holds, under Rows.{/if}
    {#snippet actions()}
      <span class="row choices">
        {#each question.choices as { value, label } (value)}
          <Button small onclick={() => answer(question, value)}>{label}</Button>
        {/each}
      </span>
    {/snippet}
  </Banner>
{/each}
{#if preview.notes.length > 0}
  <Banner tone="neutral">{preview.notes.slice(0, NOTES_SHOWN).join(' ')}</Banner>
{/if}

<style>
  .choices {
    flex-wrap: wrap;
    max-width: 60%;
  }
</style>
