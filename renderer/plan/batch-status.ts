import { duration } from '../../core/shop/common/format.js';
import { ON_TIME_MS } from '../../core/shop/planning/staleness.js';
import type { SheetBatch } from '../../core/shop/release/sheet.js';
import { tickOf, type Instant } from '../../core/shop/time/instant.js';
import type { Tone } from '../ui/command.js';

export interface BatchStatus {
  readonly label: string;
  readonly tone: Tone;
  readonly overdue: boolean;
}

/** What is due but not recorded is flagged as overdue. It is never taken to have happened. */
export function batchStatus(batch: SheetBatch, now: Instant): BatchStatus {
  const status = (label: string, tone: Tone): BatchStatus => ({ label, tone, overdue: false });
  const overdue = (what: string, dueAt: Instant): BatchStatus | undefined =>
    now - dueAt > ON_TIME_MS
      ? { label: `${what} overdue by ${duration(tickOf(dueAt, now))}`, tone: 'bad', overdue: true }
      : undefined;
  switch (batch.state) {
    case 'planned':
      return overdue('Load', batch.loadAt) ?? status('Planned', 'neutral');
    case 'running':
      if (batch.run?.outBy !== undefined) return { label: 'Unload not recorded', tone: 'bad', overdue: true };
      return (
        overdue('Unload', batch.crewAt) ??
        (now < batch.endAt ? status('In the oven', 'info') : status('Ready to unload', 'warn'))
      );
    case 'unloaded':
      return status('Done', 'good');
    case 'aborted':
      return status('Aborted', 'warn');
  }
}

export const lateCount = ({ lots }: SheetBatch): number =>
  lots.filter(({ lateMinutes, isCutShort }) => lateMinutes > 0 && !isCutShort).length;
