import { z } from 'zod';
import { anyNumber, list, text, wholeNumber } from '../../model/fields.js';
import { LIMITS } from '../../model/limits.js';
import { instant, lotCosts, minutes, name, note, SHOP_LIMITS, slots } from '../common/fields.js';
import { MOST_STEPS } from '../plant/steps.js';

const steps = list(
  z.strictObject({
    number: wholeNumber(1, 999_999),
    recipe: text.optional(),
    minutes: minutes.optional(),
    maxMinutes: minutes.optional(),
    gapMinutes: minutes.optional(),
  }),
  MOST_STEPS,
).refine((all) => all.length > 0 && all.every(({ number }, at) => number > (all[at - 1]?.number ?? 0)), {
  error: 'give one or more steps, with rising numbers',
});

/** What the operator can say of a lot. A hold is an entry of the record. */
export const lotDataSchema = z.strictObject({
  device: name.optional(),
  quantity: wholeNumber(1, SHOP_LIMITS.quantity).optional(),
  boards: slots.optional(),
  boardType: name.optional(),
  recipe: text.optional(),
  minutes: minutes.optional(),
  maxMinutes: minutes.optional(),
  steps: steps.optional(),
  readyAt: instant.optional(),
  dueAt: instant.optional(),
  ...lotCosts,
  mustRun: z.boolean().optional(),
  urgency: anyNumber(0, 1).optional(),
  ovens: list(name, LIMITS.ovens).optional(),
  note: note.optional(),
  extra: z.record(note, note).optional(),
});
