import type { ActionOf } from '../../core/shop/actions/action.js';
import type { Plant } from '../../core/shop/plant/plant.js';
import { app } from '../state/app.svelte.js';
import { textCodec, type Codec } from '../ui/codecs.js';
import type { Column, Editor } from '../ui/column.js';

type ListName = 'ovens' | 'recipes' | 'devices' | 'boards' | 'shifts' | 'holidays';

/** A row by its position, which stays put while the row is edited or renamed. */
export interface Entry<Row> {
  readonly at: number;
  readonly row: Row;
}

type FieldOptions<Row> = Pick<Column<Entry<Row>>, 'grows' | 'hint'> &
  Pick<Editor<Entry<Row>, unknown>, 'required' | 'list' | 'fallback'>;

/** One of the plant's lists, with the edits and columns that every table of them needs. */
export class PlantList<Name extends ListName, Row = Plant[Name][number]> {
  constructor(private readonly name: Name) {}

  get entries(): Entry<Row>[] {
    return (app.plant[this.name] as readonly Row[]).map((row, at) => ({ row, at }));
  }

  add(make: (rows: readonly Row[]) => Row | Row[]): Promise<unknown> {
    return this.#edit((rows) => rows.concat(make(rows)));
  }

  change({ at }: Entry<Row>, change: Partial<Row>): Promise<unknown> {
    return this.#edit((rows) => rows.with(at, { ...rows[at]!, ...change }));
  }

  remove({ at }: Entry<Row>): Promise<void> {
    return app.actAndTell(() => ({
      type: 'edit-plant',
      change: { [this.name]: app.plant[this.name].toSpliced(at, 1) },
    }));
  }

  column<Field extends keyof Row>(
    label: string,
    widthPx: number,
    field: Field,
    codec: Codec<NonNullable<Row[Field]>>,
    { grows, hint, ...editor }: FieldOptions<Row> = {},
  ): Column<Entry<Row>> {
    const commit = (entry: Entry<Row>, value: unknown): unknown =>
      this.change(entry, { [field]: value } as Partial<Row>);
    return { label, widthPx, grows, hint, editor: { ...editor, codec, value: ({ row }) => row[field], commit } };
  }

  /** A new name is carried to everything that uses the old one. */
  nameColumn(label: string, what: ActionOf<'rename'>['what']): Column<Entry<Row & { id: string }>> {
    return {
      label,
      widthPx: 130,
      grows: true,
      editor: {
        codec: textCodec,
        required: true,
        value: ({ row }) => row.id,
        commit: ({ row }, to) => app.act({ type: 'rename', what, from: row.id, to: to as string }),
      },
    };
  }

  #edit(change: (rows: readonly Row[]) => readonly Row[]): Promise<unknown> {
    return app.editPlant((plant) => ({ [this.name]: change(plant[this.name] as readonly Row[]) }));
  }
}
