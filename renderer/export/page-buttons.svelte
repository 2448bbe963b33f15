<script lang="ts">
  import { FileDown, Printer } from '../ui/icons.js';
  import type { RecordPage } from '../../core/contract/reports.js';
  import { request } from '../state/bridge.js';
  import { notices } from '../state/notices.svelte.js';
  import Button from '../ui/button.svelte';
  import { Saving } from './saving.svelte.js';

  /** Puts out a page of the record, on the printer and paper that were last chosen for a plan. */
  const { page }: { page: RecordPage } = $props();
  const [saving, printing] = [new Saving(), new Saving()];

  async function tell(attempt: Saving, work: () => Promise<string | false | undefined>): Promise<void> {
    await attempt.attempt(async () => {
      const outcome = await work();
      if (outcome) notices.inform(outcome);
    });
    if (attempt.failure) notices.fail(attempt.failure);
  }

  const save = (): Promise<void> =>
    tell(saving, () => request('report:save-page', page).then((path) => path && `Saved ${path}`));
  const print = (): Promise<void> =>
    tell(printing, () => request('report:print-page', page).then((isSent) => isSent && 'It was sent to the printer.'));
</script>

<Button icon={FileDown} disabled={saving.isBusy} onclick={save}>Save as PDF…</Button>
<Button icon={Printer} disabled={printing.isBusy} onclick={print}>Print</Button>
