import { z } from 'zod';
import { list, text } from '../../model/fields.js';
import { LIMITS } from '../../model/limits.js';
import { initials, instant, minutes, name, slots } from '../common/fields.js';
import { lotDataSchema } from '../orders/lot-schema.js';
import { downtimeSchema, plantShape } from '../plant/plant-schema.js';

const ids = list(name, LIMITS.lots);

/** With `orLater`, the first legal time from `at` on. */
const place = { oven: name, at: instant, orLater: z.boolean().optional() };

/** A batch is named by any one of its lots. */
const override = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('lot-to-batch'), lot: name, batchOf: name }),
  z.strictObject({ kind: z.literal('lot-to-new-batch'), lot: name, ...place }),
  z.strictObject({ kind: z.literal('defer-lot'), lot: name }),
  z.strictObject({ kind: z.literal('move-batch'), batchOf: name, ...place }),
]);

/** Everything that the operator can do to the workspace, importing and planning aside. Each is one undo step. */
export const actionSchema = z.discriminatedUnion('type', [
  /** A field given as `undefined` is cleared, here and in `edit-lots`. */
  z.strictObject({ type: z.literal('edit-plant'), change: z.strictObject(plantShape).partial() }),
  z.strictObject({
    type: z.literal('rename'),
    what: z.enum(['oven', 'recipe', 'device', 'board']),
    from: name,
    to: name,
  }),
  z.strictObject({ type: z.literal('oven-down'), oven: name, downtime: downtimeSchema }),
  z.strictObject({ type: z.literal('oven-up'), oven: name }),

  z.strictObject({ type: z.literal('add-lot'), id: name, data: lotDataSchema }),
  z.strictObject({ type: z.literal('edit-lots'), ids, change: lotDataSchema }),
  z.strictObject({ type: z.literal('remove-lots'), ids }),
  z.strictObject({ type: z.literal('split-lot'), id: name, boards: list(slots, 1000) }),
  z.strictObject({ type: z.literal('run-lots-again'), ids }),

  /** Without `at`, now. */
  z.strictObject({ type: z.literal('load'), batchOf: name, at: instant.optional(), initials }),
  z.strictObject({ type: z.literal('unload'), run: text, at: instant.optional(), initials }),
  z.strictObject({ type: z.literal('extend'), run: text, until: instant, initials }),
  z.strictObject({
    type: z.literal('abort'),
    run: text,
    at: instant,
    servedMinutes: minutes,
    resume: z.boolean(),
    initials,
  }),
  z.strictObject({
    type: z.literal('correct-run'),
    run: text,
    event: z.enum(['load', 'unload']),
    at: instant,
    initials,
  }),

  z.strictObject({ type: z.literal('override'), override }),
  z.strictObject({ type: z.literal('pin'), batchOf: name, pinned: z.boolean() }),
  /** Lets the planner decide again on lots that the operator deferred. */
  z.strictObject({ type: z.literal('free-lots'), ids }),

  z.strictObject({ type: z.literal('load-example') }),
  z.strictObject({ type: z.literal('clear-all') }),
]);

/** Actions are only read, so their lists may be read-only. */
type ReadOnly<T> = T extends object ? { readonly [Key in keyof T]: ReadOnly<T[Key]> } : T;

export type Action = ReadOnly<z.infer<typeof actionSchema>>;
export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;
export type Override = ActionOf<'override'>['override'];
