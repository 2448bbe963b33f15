import { Random } from '../../../core/solve/random.js';
import type { Case } from './plug-ins.js';

const SHOP_HOURS = [4, 8, 12, 24, 24, 48, 48, 96, 168];
const SHOP_ARRIVALS = 40;

/**
 * A generated classic problem. `shop` has a few standard durations and lots that arrive in waves; `spread` has any
 * duration up to 100 and any release. Lots arrive over `span` times the oven time that they need, and a penalty is up
 * to a few times the lot's share of a full batch.
 */
export function classicCase(kind: 'shop' | 'spread', count: number, capacity: number, span: number): Case {
  const random = new Random(count * capacity + 100 * span);
  const durations = Array.from({ length: count }, () =>
    kind === 'shop' ? random.pick(SHOP_HOURS) : random.between(1, 100),
  );
  const lastRelease = Math.ceil((span * durations.reduce((sum, duration) => sum + duration)) / capacity);
  const wave = kind === 'shop' ? Math.ceil(lastRelease / SHOP_ARRIVALS) : 1;
  const lots = durations.map((duration, at) => ({
    id: `L${at + 1}`,
    duration,
    release: wave * random.between(0, Math.floor(lastRelease / wave)),
    deferCost: Math.ceil((3.3 * random.fraction() * duration) / capacity),
  }));
  return { name: `${kind}-n${count}-b${capacity}-span${span}`, problem: { ovens: [{ id: 'A', capacity }], lots } };
}
