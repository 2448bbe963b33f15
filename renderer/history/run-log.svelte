<script lang="ts">
  import { Microwave } from '../ui/icons.js';
  import type { RunLogPage } from '../../core/contract/reports.js';
  import { counted, duration, figure } from '../../core/shop/common/format.js';
  import { runStatus, type LoggedRun } from '../../core/shop/reports/run-log.js';
  import { sumOf } from '../../core/shop/reports/spans.js';
  import { tickOf } from '../../core/shop/time/instant.js';
  import { openHistory } from '../record/open-history.js';
  import { app } from '../state/app.svelte.js';
  import Badge from '../ui/badge.svelte';
  import Empty from '../ui/empty.svelte';
  import Grid from '../ui/grid.svelte';
  import Menu from '../ui/menu.svelte';
  import Panel from '../ui/panel.svelte';
  import { delayWords } from './chart-words.js';

  const { log }: { log: RunLogPage } = $props();
  const { format } = $derived(app);

  const BADGES = {
    running: ['info', 'In the oven'],
    unloaded: ['good', 'Unloaded'],
    aborted: ['warn', 'Aborted'],
    'unload-not-recorded': ['bad', 'No unload'],
  } as const;

  const signed = (at: number | undefined, by = ''): string =>
    at === undefined ? '' : `${format.dayTime(at)}${by && `, ${by}`}`;
  const remarks = ({ run, reasons }: LoggedRun): string => {
    const earlyMinutes = run.state === 'unloaded' ? tickOf(run.endedAt!, run.dueOutAt) : 0;
    return [
      earlyMinutes >= 1 && `Out ${duration(earlyMinutes)} early`,
      run.extendedBy !== undefined && 'Extended',
      ...reasons.map(({ text }) => text),
    ]
      .filter(Boolean)
      .join('. ');
  };
</script>

{#snippet status({ run }: LoggedRun)}
  {@const [tone, label] = BADGES[runStatus(run)]}
  <Badge {tone}>{label}</Badge>
{/snippet}
{#snippet lots({ run }: LoggedRun)}
  <Menu small kind="quiet" commands={run.lots.map(({ id }) => ({ label: id, run: () => openHistory(id) }))}>
    {counted(run.lots.length, 'lot')} <span class="visually-hidden">of {run.id}</span>
  </Menu>
{/snippet}

<Panel
  title={counted(log.total, 'run')}
  aria-label="Run log"
  detail={log.total > log.runs.length
    ? `The last ${figure(log.runs.length)} are shown. The export has them all.`
    : 'The export has a row for each lot of each run.'}
  style="flex: 1"
>
  {#if log.total === 0}
    <Empty icon={Microwave} title="No run in this period" hint="Each load that is recorded shows here." />
  {:else}
    <Grid
      label="Runs"
      rows={log.runs}
      keyOf={({ run }) => run.id}
      nameOf={({ run }) => run.id}
      columns={[
        { label: 'Batch', widthPx: 76, text: ({ run }) => run.id },
        { label: 'Status', widthPx: 96, cell: status },
        { label: 'Oven', widthPx: 80, grows: true, text: ({ run }) => run.oven },
        { label: 'Recipe', widthPx: 80, grows: true, text: ({ run }) => run.recipe },
        { label: 'Lots', widthPx: 72, cell: lots },
        {
          label: 'Boards',
          widthPx: 64,
          numeric: true,
          text: ({ run }) => figure(sumOf(run.lots, ({ boards }) => boards)),
        },
        { label: 'Loaded', widthPx: 168, text: ({ run }) => signed(run.loadedAt, run.loadedBy) },
        {
          label: 'Against the plan',
          widthPx: 150,
          text: ({ run, promise }) => (promise ? delayWords(tickOf(promise.loadAt, run.loadedAt)) : 'not released'),
        },
        { label: 'Out', widthPx: 168, text: ({ run }) => signed(run.endedAt, run.endedBy) },
        { label: 'Remarks', widthPx: 160, grows: true, text: remarks },
      ]}
    />
  {/if}
</Panel>
