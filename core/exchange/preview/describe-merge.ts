import { counted, duration, type Format } from '../../shop/common/format.js';
import { shortMinutesOf, type ShopLot } from '../../shop/floor/lot.js';
import { isSameValue, orderFieldsOf, spokenFields, type ListRow, type LotList } from '../../shop/orders/merge-list.js';
import { OF_A_STEP, type LotData, type LotField } from '../../shop/orders/lot-data.js';
import { describeSteps } from '../../shop/plant/steps.js';
import type { ChangeKind, ImportPreview } from './preview.js';
import { LOT_FIELD_NAMES, showField } from './show-field.js';

const LOTS_SHOWN = 200;

const STAGE_WORDS: Partial<Record<ShopLot['stage'], string>> = {
  running: 'It is in an oven',
  done: 'It has had its burn-in',
  scrapped: 'It is scrapped',
  'sent-out': 'It was sent out',
};

type Lots = ReadonlyMap<string, ShopLot>;

/** Only holds that are on record: one for a difference that is not settled is shown with that. */
const heldOnRecord = (lot: ShopLot): LotData => ({ ...lot, held: lot.holds !== undefined });

class Changes {
  readonly groups = Object.fromEntries(
    ['new', 'changed', 'reopened', 'gone', 'scrapped', 'kept', 'passed'].map((kind) => [kind, { count: 0, lots: [] }]),
  ) as unknown as Record<ChangeKind, { count: number; lots: { id: string; detail: string }[] }>;

  constructor(private readonly format: Format) {}

  note(kind: ChangeKind, id: string, detail: () => string): void {
    const group = this.groups[kind];
    if (group.count++ < LOTS_SHOWN) group.lots.push({ id, detail: detail() });
  }

  summary(lot: ShopLot): string {
    const parts = [
      lot.device,
      lot.quantity && counted(lot.quantity, 'unit'),
      lot.boards && counted(lot.boards, 'board'),
      ...(lot.steps ? [describeSteps(lot.steps)] : [showField(lot, 'minutes', this.format), lot.recipe]),
      lot.dueAt && `due ${this.format.dayTime(lot.dueAt)}`,
      lot.servedMinutes && `has had ${duration(lot.servedMinutes)}`,
      lot.stage === 'running' && `in ${lot.run}`,
      lot.holds && 'held',
    ];
    return parts.filter(Boolean).join(' · ');
  }

  fields(fields: readonly LotField[], words: (shown: (lot: LotData) => string) => string): string {
    const wordsOn = (field: LotField): string => words((lot) => showField(lot, field, this.format) ?? 'none');
    return fields.map((field) => `${LOT_FIELD_NAMES[field]} ${wordsOn(field)}`).join('; ');
  }

  /** Returns whether the row leaves its lot as it was. */
  ofRow(row: ListRow, spoken: readonly LotField[], before: ShopLot | undefined, after: ShopLot): boolean {
    const { id, state } = row;
    const isOpen = state === 'waiting' || state === 'held';
    const passed = isOpen && STAGE_WORDS[after.stage];
    if (after.isScrapped && !before?.isScrapped) this.note('scrapped', id, () => 'The list says that it is scrapped');
    else if (state === 'finished' || state === 'scrapped') return before?.stage === after.stage;
    else if (before?.stage === 'done' && after.stage === 'waiting') {
      const more = duration(shortMinutesOf(after) || (after.minutes ?? 0));
      this.note(
        'reopened',
        id,
        () =>
          `It has had ${duration((after.steps ? after.servedMinutes : after.creditedMinutes) ?? 0)}, and will be planned for ${more} more`,
      );
    } else if (!before || before.goneAt !== undefined)
      this.note(passed ? 'passed' : 'new', id, () => passed || this.summary(after));
    else {
      const [was, is] = [heldOnRecord(before), heldOnRecord(after)];
      const listed = { ...row.data, held: state === 'held' || row.data.held };
      const own = after.steps ? spoken.filter((field) => !OF_A_STEP.includes(field)) : spoken;
      // A kept column such as the hours in the queue differs in every list, and would bury the changes that matter.
      const changed = [...own, 'steps' as const, 'held' as const].filter(
        (field) => field !== 'extra' && !isSameValue(was[field], is[field]),
      );
      const kept = own.filter((field) => !isSameValue(is[field], listed[field]));
      if (kept.length > 0)
        this.note('kept', id, () =>
          this.fields(kept, (shown) => `stays ${shown(is)} (the list says ${shown(listed)})`),
        );
      const isNowDone = before.stage === 'waiting' && after.stage === 'done';
      const outcome = isNowDone ? `. It has had ${duration(after.creditedMinutes ?? 0)}, so it is now done` : '';
      const words = (): string => this.fields(changed, (shown) => `${shown(was)} → ${shown(is)}`) + outcome;
      if (changed.length > 0) this.note(isNowDone ? 'reopened' : 'changed', id, words);
      else if (passed) this.note('passed', id, () => passed);
      else return before.stage === after.stage;
    }
    return false;
  }
}

/** What an import does to each lot, in the operator's words. `after` takes the list for the whole list. */
export function describeMerge(
  list: LotList,
  before: Lots,
  after: Lots,
  format: Format,
): Pick<ImportPreview, 'changes' | 'unchanged'> {
  const changes = new Changes(format);
  const fields = orderFieldsOf(list);
  const withHolds: readonly LotField[] = list.carried;
  let unchanged = 0;
  for (const row of list.rows) {
    const spoken = row.state === 'waiting' || row.state === 'held' ? withHolds : spokenFields(row, fields);
    if (changes.ofRow(row, spoken, before.get(row.id), after.get(row.id)!)) unchanged++;
  }
  for (const lot of before.values()) {
    const isGone = lot.goneAt === undefined && lot.splitFrom === undefined && after.get(lot.id)!.goneAt !== undefined;
    if (isGone) changes.note('gone', lot.id, () => changes.summary(lot));
  }
  return { changes: changes.groups, unchanged };
}
