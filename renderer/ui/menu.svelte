<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { ComponentProps } from 'svelte';
  import Button from './button.svelte';
  import type { Command } from './command.js';
  import MenuItems from './menu-items.svelte';

  const { commands, ...button }: ComponentProps<typeof Button> & { commands: readonly Command[] } = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger disabled={button.disabled}>
    {#snippet child({ props })}<Button {...button} {...props} />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="floating" align="end" sideOffset={4} preventScroll={false}>
      <MenuItems {commands} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
