import { InputError } from '../../core/model/input-error.js';
import type { Downtime } from '../../core/shop/plant/plant.js';
import { app } from '../state/app.svelte.js';
import { instantCodec, noteCodec, type Codec } from '../ui/codecs.js';
import type { Column } from '../ui/column.js';

/** One period of an oven or a board type, by its place among that one's. */
export interface DowntimeRow<Period extends Downtime> {
  readonly id: string;
  readonly at: number;
  readonly period: Period;
}

export const downtimeRows = <Period extends Downtime>(
  owners: readonly { readonly id: string; readonly downtime?: readonly Period[] }[],
): DowntimeRow<Period>[] =>
  owners
    .flatMap(({ id, downtime = [] }) => downtime.map((period, at) => ({ id, at, period })))
    .sort((a, b) => b.period.from - a.period.from);

export function downtimeColumns<Period extends Downtime>(
  replace: (row: DowntimeRow<Period>, period: Period) => unknown,
): Column<DowntimeRow<Period>>[] {
  const column = (label: string, field: keyof Downtime, codec: Codec<unknown>): Column<DowntimeRow<Period>> => ({
    label,
    widthPx: 160,
    grows: field === 'reason',
    editor: {
      codec,
      required: field !== 'reason',
      value: ({ period }) => period[field],
      commit(row, value) {
        const period = { ...row.period, [field]: value };
        if (period.from >= period.to)
          throw new InputError('It would end before it begins. Change the other time first.');
        return replace(row, period);
      },
    },
  });
  const time = instantCodec(app.format, app.now);
  return [column('From', 'from', time), column('Until', 'to', time), column('Reason', 'reason', noteCodec)];
}
