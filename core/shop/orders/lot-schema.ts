import { z } from 'zod';
import { anyNumber, list, text, wholeNumber } from '../../model/fields.js';
import { LIMITS } from '../../model/limits.js';
import { instant, lotCosts, minutes, name, note, SHOP_LIMITS, slots } from '../common/fields.js';

/** What the operator can say of a lot. A hold is an entry of the record. */
export const lotDataSchema = z.strictObject({
  device: name.optional(),
  quantity: wholeNumber(1, SHOP_LIMITS.quantity).optional(),
  boards: slots.optional(),
  boardType: name.optional(),
  recipe: text.optional(),
  minutes: minutes.optional(),
  maxMinutes: minutes.optional(),
  readyAt: instant.optional(),
  dueAt: instant.optional(),
  ...lotCosts,
  mustRun: z.boolean().optional(),
  urgency: anyNumber(0, 1).optional(),
  ovens: list(name, LIMITS.ovens).optional(),
  note: note.optional(),
  extra: z.record(note, note).optional(),
});
