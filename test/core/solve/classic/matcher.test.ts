import { expect, it } from 'vitest';
import { groupLots } from '../../../../core/solve/classic/groups.js';
import { deferredLots, toInstance } from '../../../../core/solve/classic/instance.js';
import { Matcher } from '../../../../core/solve/classic/matcher.js';
import { MOST_BATCHES, Profile } from '../../../../core/solve/classic/profile.js';
import { Random } from '../../../../core/solve/random.js';
import { classic, seeds } from './problems.js';

/** Kuhn's algorithm over single slots, taking lots by falling penalty. */
function leastDeferral(lots, slots) {
  const holder = new Map();
  const place = (lot, seen) =>
    slots.some((slot) => {
      if (seen.has(slot) || slot.start < lot.release || slot.length < lot.duration) return false;
      seen.add(slot);
      return (!holder.has(slot) || place(holder.get(slot), seen)) && holder.set(slot, lot);
    });
  return lots
    .toSorted((a, b) => b.deferCost - a.deferCost)
    .reduce((sum, lot) => (place(lot, new Set()) ? sum : sum + lot.deferCost), 0);
}

it('defers the least for profiles of every size, with many identical lots', () => {
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const [batches, capacity] = [seed % (MOST_BATCHES + 1), random.between(1, 4)];
    const lots = seeds(5 + batches * capacity).map(() => [
      batches * random.below(3),
      random.between(1, 5),
      random.between(1, 4),
    ]);
    const problem = classic(capacity, lots);
    const instance = toInstance(problem);
    const groups = groupLots(instance);
    const profile = new Profile();
    while (profile.count < batches) profile.insert(0, random.below(groups.durations.length));
    profile.end = 3 * batches;
    const slots = seeds(batches * capacity).map((slot) => ({
      start: profile.startOf(slot % batches, groups.durations),
      length: groups.durations[profile.kinds[slot % batches]],
    }));

    const matcher = new Matcher(groups);
    const least = leastDeferral(problem.lots, slots);
    expect(matcher.match(profile, least)).toBe(least);
    expect(matcher.match(profile, least - 0.5)).toBe(Infinity);
    const deferred = deferredLots(instance, matcher.loads(profile));
    expect(deferred.reduce((sum, lot) => sum + instance.penalty[lot], 0)).toBe(least);
  }
});
