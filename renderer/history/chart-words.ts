import { duration, figure } from '../../core/shop/common/format.js';

export const NO_FIGURE = '–';

/** Never 100% for what is short of all, nor 0% for what is more than none. */
export function percent(share: number | undefined): string {
  if (share === undefined) return NO_FIGURE;
  const whole = Math.round(100 * share);
  return `${whole === 100 && share < 1 - 1e-9 ? 99 : whole === 0 && share > 0 ? '<1' : whole}%`;
}

export const rounded = (value: number): string => figure(value < 10 ? Math.round(value * 10) / 10 : Math.round(value));

export const delayWords = (minutes: number): string =>
  Math.abs(minutes) < 1 ? 'on time' : `${duration(minutes)} ${minutes > 0 ? 'late' : 'early'}`;
