import { keptLabel, keptText } from '../../core/shop/orders/kept-columns.js';
import { OF_A_STEP, type LotField } from '../../core/shop/orders/lot-data.js';
import { minutesDown } from '../../core/shop/time/instant.js';
import { app } from '../state/app.svelte.js';
import {
  instantCodec,
  minutesAsHoursCodec,
  moneyCodec,
  noteCodec,
  quantityCodec,
  slotsCodec,
  textCodec,
  type Codec,
} from '../ui/codecs.js';
import type { Column } from '../ui/column.js';
import { isEditable, type LotRow } from './lot-row.js';

type Value = string | number;

interface Options extends Pick<Column<LotRow>, 'grows' | 'hint'> {
  /** What applies when the lot does not say. */
  readonly inherited?: (row: LotRow) => Value | undefined;
  readonly blank?: string;
  readonly list?: string;
}

function column(
  label: string,
  widthPx: number,
  field: LotField,
  codec: Codec<Value>,
  options: Options = {},
): Column<LotRow> {
  const { inherited, blank, list, ...layout } = options;
  const value = ({ lot }: LotRow): Value | undefined => lot[field] as Value | undefined;
  return {
    label,
    widthPx,
    ...layout,
    sortKey: (row) => value(row) ?? inherited?.(row),
    editor: {
      codec,
      list,
      value,
      fallback(row) {
        const usual = inherited?.(row);
        return usual === undefined ? blank : codec.show(usual);
      },
      locked: ({ lot }) => (!isEditable(lot) && field !== 'note') || (!!lot.jobs && OF_A_STEP.includes(field)),
      commit: ({ lot }, next) => app.act({ type: 'edit-lots', ids: [lot.id], change: { [field]: next } }),
    },
  };
}

const inherit = (
  field: 'boards' | 'needMinutes' | 'recipe' | 'boardType' | 'deferCost' | 'lateFee' | 'latePerHour',
): Options => ({
  inherited: ({ resolved }) => resolved?.[field],
});

/** The cells hold what is ordered, as an edit does, and not what is left of it. */
function mostInAll({ lot }: LotRow): number | undefined {
  const hours = app.shop.plant.devices.find(({ id }) => id === lot.device)?.maxHours;
  return hours === undefined ? undefined : minutesDown(hours * 60);
}

/** The columns that are edited in place: those that most floors need, and the rest. */
export function lotColumns(): { usual: Column<LotRow>[]; further: Column<LotRow>[] } {
  const time = instantCodec(app.format, app.now);
  return {
    usual: [
      column('Device', 116, 'device', textCodec, { grows: true, list: 'devices' }),
      column('Quantity', 76, 'quantity', quantityCodec),
      column('Boards', 66, 'boards', slotsCodec, inherit('boards')),
      column('Hours', 64, 'minutes', minutesAsHoursCodec, inherit('needMinutes')),
      column('Recipe', 80, 'recipe', textCodec, { ...inherit('recipe'), grows: true, list: 'recipes' }),
      column('Ready', 136, 'readyAt', time, { blank: 'now' }),
      column('Due', 136, 'dueAt', time, { inherited: ({ resolved }) => resolved?.dueAt }),
      column('Defer cost', 86, 'deferCost', moneyCodec, { ...inherit('deferCost'), blank: 'must run' }),
    ],
    further: [
      column('Most hours', 90, 'maxMinutes', minutesAsHoursCodec, { inherited: mostInAll }),
      column('Board type', 100, 'boardType', textCodec, { ...inherit('boardType'), list: 'board-types' }),
      column('Late fee', 80, 'lateFee', moneyCodec, inherit('lateFee')),
      column('Late per hour', 104, 'latePerHour', moneyCodec, inherit('latePerHour')),
      column('Note', 200, 'note', noteCodec, { grows: true }),
    ],
  };
}

/** The lot list's columns that Ovenbird has no field for. `others` are the columns that they stand beside. */
export function keptColumns(names: readonly string[], others: readonly Column<LotRow>[]): Column<LotRow>[] {
  const labels = others.map(({ label }) => label);
  return names.map((name) => ({
    label: keptLabel(name, labels),
    hint: `${name}, as in the lot list`,
    widthPx: Math.min(220, Math.max(120, 40 + name.length * 7)),
    text: ({ lot }) => keptText(lot, name) ?? '',
    sortKey: ({ lot }) => keptText(lot, name),
  }));
}
