import { counted, type Format } from '../../shop/common/format.js';
import type { LotData, LotField, ShopLot } from '../../shop/orders/lot-data.js';
import type { Merge, PassReason } from './merge-lots.js';
import type { ChangeGroup, ImportPreview } from './preview.js';
import { LOT_FIELD_NAMES, showField } from './show-field.js';

const LOTS_SHOWN = 200;

const PASS_WORDS: Record<PassReason, string> = {
  'running-here': 'It is in an oven',
  'finished-here': 'It has had its burn-in',
  'split-here': 'It was split, and its sub-lots stand for it',
  'running-in-list': 'The list says that it is running',
  'finished-in-list': 'The list says that it is finished',
};

function group<Entry>(
  entries: readonly Entry[],
  describe: (entry: Entry) => [id: string, detail: string],
): ChangeGroup {
  const lots = entries.slice(0, LOTS_SHOWN).map(describe);
  return { count: entries.length, lots: lots.map(([id, detail]) => ({ id, detail })) };
}

/** What a merge does to each lot, in the operator's words. */
export function describeMerge(merge: Merge, format: Format): ImportPreview['changes'] {
  const shown = (lot: LotData, field: LotField): string => showField(lot, field, format) ?? 'none';
  const summary = (lot: ShopLot): [string, string] => {
    const parts = [
      lot.device,
      lot.quantity && counted(lot.quantity, 'unit'),
      lot.boards && counted(lot.boards, 'board'),
      showField(lot, 'minutes', format),
      lot.recipe,
      lot.dueAt && `due ${format.dayTime(lot.dueAt)}`,
      lot.held && 'held',
    ];
    return [lot.id, parts.filter(Boolean).join(' · ')];
  };
  const each = (fields: readonly LotField[], words: (field: LotField) => string): string =>
    fields.map((field) => `${LOT_FIELD_NAMES[field]} ${words(field)}`).join('; ');
  return {
    new: group(merge.added, summary),
    changed: group(merge.changed, ({ before, after, fields }) => [
      before.id,
      each(fields, (field) => `${shown(before, field)} → ${shown(after, field)}`) ||
        'Added by hand, and now in the list',
    ]),
    gone: group(merge.gone, summary),
    finished: group(merge.finished, ({ id }) => [id, 'The list says that it is finished, so it is removed']),
    kept: group(merge.kept, ({ lot, listed, fields }) => [
      lot.id,
      each(fields, (field) => `stays ${shown(lot, field)} (the list says ${shown(listed, field)})`),
    ]),
    passed: group(merge.passed, ({ id, reason }) => [id, PASS_WORDS[reason]]),
  };
}
