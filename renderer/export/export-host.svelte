<script lang="ts">
  import { untrack } from 'svelte';
  import type { MenuCommand } from '../../core/contract/workspace.js';
  import { onPush } from '../state/bridge.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { notices } from '../state/notices.svelte.js';
  import { exporting } from './exporting.svelte.js';
  import { handOff } from './hand-off.svelte.js';

  const COMMANDS: Partial<Record<MenuCommand, () => Promise<void>>> = {
    export: exporting.open,
    print: exporting.print,
    'hand-off': exporting.handOff,
  };

  const failedRevision = $derived(
    handOff.state.delivery?.state === 'failed' ? handOff.state.delivery.revision : undefined,
  );
  const unreachableInbox = $derived(handOff.state.isInboxUnreachable ? handOff.state.inbox : undefined);

  $effect(() => handOff.follow());
  $effect(() => onPush('menu:command', (command) => dialogs.current || COMMANDS[command]?.()));
  $effect(() => {
    if (failedRevision === undefined || untrack(() => dialogs.current)) return;
    const run = (): Promise<void> => {
      notices.close();
      return exporting.open(failedRevision);
    };
    const action = { label: 'Show why', run };
    notices.show({ tone: 'error', message: `Revision ${failedRevision} is not in the outbox.`, action });
  });
  $effect(() => {
    if (unreachableInbox !== undefined)
      notices.inform(`The inbox, ${unreachableInbox}, cannot be reached. Ovenbird keeps trying.`);
  });
</script>
