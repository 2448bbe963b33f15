<script lang="ts">
  import { ArrowLeft } from '../ui/icons.js';
  import type { DialogProps } from '../state/dialogs.svelte.js';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import { FIRST_PAGE, guidePage } from './guide-pages.js';

  const { onclose }: DialogProps = $props();

  /** Each as it is linked to, such as `plant-setup.md#ovens`. The last is shown. */
  const trail = $state([FIRST_PAGE]);
  const [page = FIRST_PAGE, heading] = $derived(trail.at(-1)!.split('#'));

  function follow(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    trail.push(href.startsWith('#') ? page + href : href);
  }

  function showHeading(article: HTMLElement): void {
    article.focus();
    article.scrollTop = 0;
    if (heading) article.querySelector(`[data-heading="${CSS.escape(heading)}"]`)?.scrollIntoView();
  }
</script>

<Dialog title="Guide" widthPx={900} {onclose}>
  <div class="page" role="presentation" onclick={follow}>
    {#await guidePage(page) then html}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must take the focus, for the arrow keys) -->
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- The app's own manual, with no user's text in it. -->
      <article tabindex="0" {@attach showHeading}>{@html html}</article>
    {/await}
  </div>
  {#snippet footer()}
    <Button icon={ArrowLeft} disabled={trail.length === 1} onclick={() => trail.pop()}>Back</Button>
  {/snippet}
</Dialog>

<style>
  .page {
    height: calc(100vh - 176px);
  }
  article {
    height: 100%;
    padding-right: var(--space-3);
    overflow: auto;
    outline: none;
    font-size: 14px;
    line-height: 1.5;
  }
  article :global {
    > * {
      margin-bottom: var(--space-3);
    }
    h2,
    h3 {
      margin-top: var(--space-5);
    }
    ul,
    ol {
      padding-left: var(--space-5);
      list-style: revert;
    }
    a {
      color: var(--info);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    pre {
      white-space: pre-wrap;
    }
  }
</style>
