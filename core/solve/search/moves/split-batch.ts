import type { Move } from './move.js';
import { drawTrait, traitOf } from './traits.js';

/** Divides a batch in two by one trait of its lots. One part stays, and the other goes somewhere near. */
export const splitBatch: Move = ({ timetable, change, pick }) => {
  const batch = pick.batch();
  if (!batch || batch.count < 2) return false;
  const pivot = pick.member(batch);
  const oven =
    (pick.chance(0.5) ? pick.idleOvenFor(pivot, batch.start, batch.end) : undefined) ?? timetable.ovenOf(batch);
  const position = pick.positionNear(oven, batch.start + pick.below(2));
  const goesFirst = position <= timetable.positionAt(oven, batch.start);
  const trait = drawTrait(pick);
  const divide = traitOf(pivot, trait);
  change.steps += batch.count >> 1;
  const stays = change.replace(batch);
  const goes = change.open(oven, position);
  for (let at = 0; at < batch.count; at++) {
    const lot = batch.lots[at]!;
    (traitOf(lot, trait) <= divide === goesFirst ? goes : stays).add(lot);
  }
  return stays.count > 0 && goes.count > 0;
};
