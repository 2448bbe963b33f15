import type { Instant } from '../time/instant.js';
import { Zone } from '../time/zone.js';

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'] as const;
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const WHOLE = new Intl.NumberFormat('en');

/** `1,200` */
export const figure = (value: number): string => WHOLE.format(value);

/** `1 lot`, `1,200 lots` */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${count === 1 ? one : many}`;

/** `45 min`, `24 h`, `7 h 30 min`. Burn-in is spoken of in hours, however long. */
export function duration(minutes: number): string {
  const whole = Math.round(Math.abs(minutes));
  if (whole < 60) return `${whole} min`;
  const hours = `${figure(Math.floor(whole / 60))} h`;
  return whole % 60 === 0 ? hours : `${hours} ${whole % 60} min`;
}

/** `A1, A2 and 5 more` */
export function someOf(names: readonly string[], most = 3): string {
  if (names.length > most + 1) return `${names.slice(0, most).join(', ')} and ${figure(names.length - most)} more`;
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
}

function moneyFormats(currency: string | undefined): Record<'whole' | 'cents', Intl.NumberFormat> {
  const style =
    currency === undefined ? {} : ({ style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const);
  const minimumFractionDigits = currency === undefined ? 0 : 2;
  return {
    whole: new Intl.NumberFormat('en', { ...style, minimumFractionDigits: 0, maximumFractionDigits: 0 }),
    cents: new Intl.NumberFormat('en', { ...style, minimumFractionDigits, maximumFractionDigits: 2 }),
  };
}

/** Times and money as the screen and the printout show them: in the plant's zone and currency, whatever the PC's. */
export class Format {
  readonly zone: Zone;
  readonly #currency?: string;
  /** They are slow to make, and most uses show no money. */
  #money?: Record<'whole' | 'cents', Intl.NumberFormat>;

  constructor({ timeZone, currency }: { readonly timeZone: string; readonly currency?: string }) {
    this.zone = Zone.named(timeZone);
    this.#currency = currency;
  }

  /** `06:00`, and with its offset in the hour that a clock change repeats. */
  time(instant: Instant): string {
    const time = this.zone.local(instant).slice(-5);
    const repeated = this.zone.instants(this.zone.wall(instant)).length > 1;
    return repeated ? `${time} (UTC${this.zone.offset(instant)})` : time;
  }

  /** `Mon 2 Mar` */
  day(instant: Instant): string {
    const wall = new Date(this.zone.wall(instant));
    return `${WEEKDAYS[(wall.getUTCDay() + 6) % 7]} ${wall.getUTCDate()} ${MONTHS[wall.getUTCMonth()]}`;
  }

  /** `Mon 2 Mar 06:00` */
  dayTime(instant: Instant): string {
    return `${this.day(instant)} ${this.time(instant)}`;
  }

  /** `Mon 2 Mar 2026 06:00` */
  full(instant: Instant): string {
    return `${this.day(instant)} ${new Date(this.zone.wall(instant)).getUTCFullYear()} ${this.time(instant)}`;
  }

  /** `$1,250`, `$12.50`: cents only where they matter. */
  money(amount: number): string {
    const cents = Math.round(amount * 100) + 0;
    this.#money ??= moneyFormats(this.#currency);
    return this.#money[Math.abs(amount) >= 100 || cents % 100 === 0 ? 'whole' : 'cents'].format(cents / 100);
  }

  /** `+$310`, `−$40`, `$0` */
  moneyChange(amount: number): string {
    if (Math.abs(amount) < 0.005) return this.money(0);
    return (amount < 0 ? '−' : '+') + this.money(Math.abs(amount));
  }
}

/** `lot A1`, `lots A1 and A2`, `5 lots` */
export const lotsNamed = (ids: readonly string[]): string =>
  ids.length > 2 ? counted(ids.length, 'lot') : `${ids.length > 1 ? 'lots' : 'lot'} ${someOf(ids)}`;
