import { duration, figure, type Format } from '../../shop/common/format.js';
import type { LotData, LotField } from '../../shop/orders/lot-data.js';
import { describeSteps } from '../../shop/plant/steps.js';

export const LOT_FIELD_NAMES: Record<LotField, string> = {
  device: 'device',
  quantity: 'quantity',
  boards: 'boards',
  boardType: 'board type',
  recipe: 'recipe',
  minutes: 'burn-in',
  maxMinutes: 'most burn-in',
  steps: 'steps',
  readyAt: 'ready',
  dueAt: 'due',
  deferCost: 'cost of deferring',
  lateFee: 'late fee',
  latePerHour: 'late rate',
  mustRun: 'must run',
  urgency: 'urgency',
  ovens: 'ovens',
  held: 'held',
  note: 'note',
  extra: 'other columns',
};

/** A lot's field in the operator's words, or nothing when it is not set. */
export function showField(lot: LotData, field: LotField, format: Format): string | undefined {
  if (field === 'extra')
    return (
      lot.extra &&
      Object.entries(lot.extra)
        .map(([name, text]) => `${name}: ${text}`)
        .join(', ')
    );
  if (field === 'steps') return lot.steps && describeSteps(lot.steps);
  const value = lot[field];
  if (field === 'held' || field === 'mustRun') return value ? 'yes' : 'no';
  if (typeof value !== 'number') return Array.isArray(value) ? value.join(', ') : (value as string | undefined);
  switch (field) {
    case 'minutes':
    case 'maxMinutes':
      return duration(value);
    case 'readyAt':
    case 'dueAt':
      return format.full(value);
    case 'deferCost':
    case 'lateFee':
      return format.money(value);
    case 'latePerHour':
      return `${format.money(value)} an hour`;
    case 'urgency':
      return value === 1 ? 'hottest' : `${Math.round(value * 100)}% hot`;
    default:
      return figure(value);
  }
}
