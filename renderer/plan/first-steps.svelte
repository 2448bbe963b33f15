<script lang="ts">
  import { FileUp, LogIn, Play, SlidersHorizontal, Sparkles } from '../ui/icons.js';
  import { counted } from '../../core/shop/common/format.js';
  import { statusOf } from '../../core/shop/floor/lot.js';
  import { importing } from '../import/importing.svelte.js';
  import OpenRuns from '../record/open-runs.svelte';
  import { recordLoad } from '../record/run-commands.js';
  import { deviceQuestions, isPressing } from '../setup/answers.svelte.js';
  import FirstDay from '../setup/first-day.svelte';
  import Logo from '../shell/logo.svelte';
  import { app } from '../state/app.svelte.js';
  import { dialogs } from '../state/dialogs.svelte.js';
  import { planning } from '../state/planning.svelte.js';
  import Button from '../ui/button.svelte';
  import AlertBanner from './attention/alert-banner.svelte';
  import { dataAlerts, recordAlerts } from './attention/alerts.js';
  import PlanOptionsDialog from './dialogs/plan-options-dialog.svelte';

  const { ovens, devices } = $derived(app.plant);
  const waiting = $derived(app.shop.lots.filter((lot) => statusOf(lot) === 'waiting').length);
  const asks = $derived(app.shop.lots.length > 0 && (ovens.length === 0 || deviceQuestions(app.shop).some(isPressing)));
  const alerts = $derived(asks ? [] : [...recordAlerts(), ...dataAlerts()]);

  async function tryExample(): Promise<void> {
    await app.act({ type: 'load-example' });
    await planning.plan();
  }
</script>

{#each alerts as alert (alert.title)}<AlertBanner {alert} />{/each}
<OpenRuns />
{#if asks}
  {#key app.workspace.orders}<FirstDay {waiting} />{/key}
{:else}
  <section class="stack">
    <Logo sizePx={56} />
    {#if app.shop.lots.length === 0}
      <h1>Plan your burn-in ovens</h1>
      <p class="muted">
        Ovenbird groups your lots into oven batches, says what to load where and when, and which lots are cheaper to
        defer.
      </p>
      <div class="row">
        <Button kind="primary" icon={FileUp} onclick={() => importing.choose()}>Import a lot list</Button>
        {#if ovens.length + devices.length === 0}<Button icon={Sparkles} onclick={tryExample}>
            Try the example
          </Button>{/if}
      </div>
      <p class="muted small">
        Or drop a CSV or Excel file here, or paste rows from a spreadsheet.<br />A column of lot ids and one of hours is
        enough.
      </p>
    {:else}
      <h1>{counted(waiting, 'lot is', 'lots are')} waiting</h1>
      <p class="muted">Plan them on {counted(ovens.length, 'oven')}.</p>
      <div class="row">
        <Button kind="primary" icon={Play} disabled={planning.running} onclick={() => planning.plan()}>Plan</Button>
        <Button icon={LogIn} onclick={() => recordLoad()}>Record a load…</Button>
        <Button icon={SlidersHorizontal} label="Planning options" onclick={() => dialogs.open(PlanOptionsDialog, {})} />
      </div>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: var(--space-4);
    padding-bottom: 10vh;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
  p {
    max-width: 440px;
  }
  .row {
    --control: 34px;
  }
</style>
