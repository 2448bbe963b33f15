import { lateCostAt, type Stake } from '../../floor/floor.js';
import { stepsFrom } from '../../floor/steps.js';
import type { Basis, Demand } from '../basis.js';

/** The share of a last step's lateness, and of the cost of leaving it out, that an earlier step takes over. */
const SHARE = 0.7;

/** What a step pays for the lateness that its end forces on the lot's last step. */
export interface StepCharge {
  /** With the due time brought forward by the least that lies between the two ends. */
  readonly stake: Stake;
  /** The last step could be left out instead. */
  readonly most: number;
}

/** What a demand pays for ending at `end`. It never falls with time. */
export const delayCostAt = ({ lot, charge }: Pick<Demand, 'lot' | 'charge'>, end: number): number =>
  lateCostAt(lot, end) + (charge ? Math.min(charge.most, lateCostAt(charge.stake, end)) : 0);

/**
 * Priced one by one, an early step has no reason to hurry. So the longest of them takes over a share of the last step's
 * costs. No plan pays more for that: the last step ends at least `lead` later, and is left out if the earlier one is.
 */
export function withStepsCharged(basis: Basis): Basis {
  if (!basis.prospects.floor.hasSteps) return basis;
  const demands = new Map(basis.demands.map((demand) => [demand.lot, demand]));
  for (const { lot: first } of basis.demands) {
    if (first.previous) continue;
    const earlier = stepsFrom(first).flatMap((lot) => demands.get(lot) ?? []);
    const last = earlier.pop()!;
    if (earlier.length === 0) continue;
    const payer = earlier.reduce((a, b) => (b.length > a.length ? b : a));
    const later = [...earlier.slice(earlier.indexOf(payer) + 1), last];
    const lead = later.reduce((sum, { lot, length }) => sum + lot.gap + length, 0);
    const { due, lateFee, lateRate } = last.lot;
    const lateness = (share: number): Partial<Stake> => ({ lateFee: share * lateFee, lateRate: share * lateRate });
    const most = SHARE * last.leaveOutCost;
    const stake = { ...last.lot, ...lateness(SHARE), due: due - lead, waitRate: 0 };
    demands.set(payer.lot, { ...payer, leaveOutCost: payer.leaveOutCost + most, charge: { stake, most } });
    const lot = { ...last.lot, ...lateness(1 - SHARE) };
    demands.set(last.lot, { ...last, lot, leaveOutCost: (1 - SHARE) * last.leaveOutCost });
  }
  return { ...basis, demands: [...demands.values()] };
}
