import type { Cost } from '../../../core/model/plan.js';
import type { Action } from '../../../core/shop/actions/action.js';
import { CHANGE_ORDER, type LotChange, type Place } from '../../../core/shop/release/compare.js';
import { counted, figure, type Format } from '../../../core/shop/common/format.js';
import type { Tone } from '../../ui/command.js';

export const CHANGE_WORDS: Readonly<Record<LotChange['kind'], readonly [label: string, tone: Tone, counted: string]>> =
  {
    dropped: ['Left out', 'warn', 'left out'],
    rescued: ['Now runs', 'good', 'no longer left out'],
    moved: ['Other oven', 'info', 'in another oven'],
    new: ['New', 'good', 'new'],
    gone: ['Gone', 'neutral', 'gone'],
    retimed: ['Other time', 'neutral', 'at another time'],
  };

export type Costs = readonly [before: Cost, after: Cost];

/** An unplaced lot has no price, so plans that leave out unequal numbers do not compare by cost. */
export function verdictOf(change: number, moreUnplaced: number, tried: readonly Action[], format: Format): string {
  if (moreUnplaced > 0) return `${counted(moreUnplaced, 'more lot')} cannot be placed.`;
  if (moreUnplaced < 0) return `${counted(-moreUnplaced, 'more lot')} can be placed.`;
  if (change < 0 && tried.some(({ type }) => type === 'abort'))
    return 'No extra cost: other lots can use what the aborted run gives up.';
  return `Cost ${format.moneyChange(change)}.`;
}

export function placeWords(place: Place, format: Format): string {
  if (place.kind === 'batch') return `${place.batch.oven}, ${format.dayTime(place.batch.loadAt)}`;
  return place.kind === 'absent' ? 'not in the plan' : place.kind;
}

export function summaryOf(changes: readonly LotChange[]): string {
  if (changes.length === 0) return 'No lot changes its place.';
  const byKind = Map.groupBy(changes, ({ kind }) => kind);
  const counts = CHANGE_ORDER.filter((kind) => byKind.has(kind)).map(
    (kind) => `${figure(byKind.get(kind)!.length)} ${CHANGE_WORDS[kind][2]}`,
  );
  return `${counted(changes.length, 'lot changes', 'lots change')}: ${counts.join(', ')}.`;
}
