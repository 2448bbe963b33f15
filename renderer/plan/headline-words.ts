import type { Cost } from '../../core/model/plan.js';

export const COST_PARTS: readonly (readonly [keyof Cost, string])[] = [
  ['makespan', 'Finish time'],
  ['ovenTime', 'Oven time'],
  ['changeover', 'Changeovers'],
  ['lateness', 'Lateness and waiting'],
  ['deferral', 'Deferrals'],
];

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** `30 h`, `4.5 days` */
export function workWords(minutes: number): string {
  const hours = Math.ceil(minutes / 60);
  return hours < 48 ? `${hours} h` : `${Math.round(hours / 2.4) / 10} days`;
}
