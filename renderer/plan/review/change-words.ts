import { CHANGE_ORDER, type LotChange, type Place } from '../../../core/shop/compare.js';
import { counted, figure, type Format } from '../../../core/shop/format.js';
import type { Tone } from '../../ui/command.js';

export const CHANGE_WORDS: Readonly<Record<LotChange['kind'], readonly [label: string, tone: Tone]>> = {
  dropped: ['Left out', 'warn'],
  rescued: ['Now runs', 'good'],
  moved: ['Other oven', 'info'],
  new: ['New', 'good'],
  gone: ['Gone', 'neutral'],
  retimed: ['Other time', 'neutral'],
};

export function placeWords(place: Place, format: Format): string {
  if (place.kind === 'batch') return `${place.batch.oven}, ${format.dayTime(place.batch.loadAt)}`;
  return place.kind === 'absent' ? 'not in the plan' : place.kind;
}

export function summaryOf(changes: readonly LotChange[]): string {
  if (changes.length === 0) return 'No lot changes its place.';
  const byKind = Map.groupBy(changes, ({ kind }) => kind);
  const counts = CHANGE_ORDER.filter((kind) => byKind.has(kind)).map(
    (kind) => `${CHANGE_WORDS[kind][0].toLowerCase()} ${figure(byKind.get(kind)!.length)}`,
  );
  return `${counted(changes.length, 'lot changes', 'lots change')}: ${counts.join(', ')}.`;
}
