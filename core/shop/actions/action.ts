import { z } from 'zod';
import { list, text } from '../../model/fields.js';
import { LIMITS } from '../../model/limits.js';
import { initials, instant, minutes, name, note, slots } from '../common/fields.js';
import { lotDataSchema } from '../orders/lot-schema.js';
import type { Override } from '../planning/advice/overrides.js';
import { downtimeSchema, plantShape } from '../plant/plant-schema.js';

const ids = list(name, LIMITS.lots);
const someIds = ids.refine((all) => all.length > 0, { error: 'choose a lot' });

/** What goes on record is signed. */
const signed = { initials, reason: note.optional() };

const reasoned = { initials, reason: note.trim().min(1, { error: 'give a reason' }) };

/** Without `at`, now. */
const timed = { ...signed, at: instant.optional() };

const interruption = { servedMinutes: minutes, resume: z.boolean() };

const entry = z.number().int().positive();

const place = { oven: name, at: instant, orLater: z.boolean().optional() };

const override: z.ZodType<Override> = z.discriminatedUnion('kind', [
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
  z.strictObject({ type: z.literal('split-lot'), id: name, boards: list(slots, 1000), ...signed }),
  z.strictObject({ type: z.literal('split-large-lots'), ...signed }),
  z.strictObject({ type: z.literal('join-lot'), id: name, ...signed }),

  z.strictObject({ type: z.literal('hold'), ids, ...signed }),
  z.strictObject({ type: z.literal('let-go'), ids, ...signed }),
  z.strictObject({ type: z.literal('mark-tested'), ids, ...timed }),
  z.strictObject({ type: z.literal('send-out'), ids, ...timed }),
  z.strictObject({ type: z.literal('scrap'), ids, ...reasoned }),
  z.strictObject({ type: z.literal('burn-again'), ids, ...reasoned }),
  z.strictObject({ type: z.literal('sign-for-shortfall'), ids, ...reasoned }),

  /** `batch` is the planned batch that it stands for. The recipe and the minutes default to what the lots need. */
  z.strictObject({
    type: z.literal('load'),
    oven: name,
    ids: someIds,
    batch: text.optional(),
    recipe: text.optional(),
    minutes: minutes.optional(),
    ...timed,
  }),
  z.strictObject({ type: z.literal('add-to-run'), run: text, ids: someIds, ...timed }),
  z.strictObject({ type: z.literal('take-out'), run: text, ids, ...interruption, ...timed }),
  /** With lots that are short, `short` has to say whether they wait for the rest or are signed for. */
  z.strictObject({ type: z.literal('unload'), run: text, short: z.enum(['resume', 'sign']).optional(), ...timed }),
  z.strictObject({ type: z.literal('extend'), run: text, until: instant, ...signed }),
  z.strictObject({ type: z.literal('abort'), run: text, ...interruption, ...timed }),

  z.strictObject({ type: z.literal('correct'), entry, at: instant, servedMinutes: minutes.optional(), ...signed }),
  z.strictObject({ type: z.literal('strike-out'), entry, ...reasoned }),
  /** Accepts differences between the lot lists and the record. */
  z.strictObject({ type: z.literal('settle'), verdicts: z.record(z.string(), z.boolean()), initials }),

  z.strictObject({ type: z.literal('override'), override }),
  z.strictObject({ type: z.literal('pin'), batchOf: name, pinned: z.boolean() }),
  /** Lets the planner decide again on lots that the operator deferred. */
  z.strictObject({ type: z.literal('free-lots'), ids }),

  z.strictObject({ type: z.literal('load-example') }),
  z.strictObject({ type: z.literal('clear-all'), initials: initials.optional() }),
]);

/** Actions are only read, so their lists may be read-only. */
type ReadOnly<T> = T extends object ? { readonly [Key in keyof T]: ReadOnly<T[Key]> } : T;

export type Action = ReadOnly<z.infer<typeof actionSchema>>;
export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;
