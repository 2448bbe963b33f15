import { InputError } from '../../core/model/input-error.js';
import { LIMITS } from '../../core/model/limits.js';
import { SHOP_LIMITS } from '../../core/shop/common/fields.js';
import { figure, type Format } from '../../core/shop/common/format.js';
import { minutesUp, type Instant } from '../../core/shop/time/instant.js';
import { parseIsoTime } from '../../core/shop/time/zone.js';

/** How a value is shown in a field and read back from what the operator types. */
export interface Codec<Value> {
  show(value: Value): string;
  /** The text to edit, where it differs from what is shown. */
  edit?(value: Value): string;
  /** `text` is trimmed and not empty. Throws an InputError that says how to write it. */
  read(text: string, current: Value | undefined): Value;
  readonly numeric?: boolean;
}

export const textCodec: Codec<string> = {
  show: (value) => value,
  read(text) {
    if (text.length <= LIMITS.textLength) return text;
    throw new InputError(`That is ${text.length} characters long. Use at most ${LIMITS.textLength}.`);
  },
};

export const noteCodec: Codec<string> = {
  show: (value) => value,
  read: (text) => text.slice(0, SHOP_LIMITS.noteLength),
};

export function numberCodec(least: number, most: number, whole = false): Codec<number> {
  return {
    numeric: true,
    show: figure,
    edit: String,
    read(text) {
      if (/^[1-9]\d{0,2},\d{3}$/.test(text) && !whole) {
        throw new InputError(
          `"${text}" can be read two ways. Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`,
        );
      }
      const plain = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(',', '') : text.replace(',', '.');
      const value = /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
      if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
      throw new InputError(
        `"${text}" will not do. Give a ${whole ? 'whole ' : ''}number from ${figure(least)} to ${figure(most)}.`,
      );
    },
  };
}

export const slotsCodec = numberCodec(1, LIMITS.slots, true);
export const quantityCodec = numberCodec(1, SHOP_LIMITS.quantity, true);
export const stockCodec = numberCodec(0, LIMITS.slots, true);
export const moneyCodec = numberCodec(0, SHOP_LIMITS.money);
export const hoursCodec = numberCodec(0, SHOP_LIMITS.hours);
export const minutesCodec = numberCodec(0, SHOP_LIMITS.hours * 60, true);

/** Minutes, shown and typed as hours: `7.5` or `7:30`. */
export const minutesAsHoursCodec: Codec<number> = {
  numeric: true,
  show: (minutes) =>
    minutes % 3 === 0 ? String(minutes / 60) : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`,
  read(text) {
    const [, hours, minutes] = /^(\d+):([0-5]\d)$/.exec(text) ?? [];
    return minutesUp(hoursCodec.read(hours ?? text, undefined) * 60) + Number(minutes ?? 0);
  },
};

/** `06:00`, also from `6` or `6.00`. */
export const clockCodec: Codec<string> = {
  show: (value) => value,
  read(text) {
    const [, hours = 'x', minutes = '00'] = /^(\d{1,2})(?:[:.]?([0-5]\d))?$/.exec(text) ?? [];
    const time = `${hours.padStart(2, '0')}:${minutes}`;
    if (/^\d/.test(hours) && time <= '24:00') return time;
    throw new InputError(`"${text}" is not a time of day. Write it as 06:00 or 22:30.`);
  },
};

export const dateCodec: Codec<string> = {
  show: (value) => value,
  read(text) {
    const day = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
    if (!Number.isNaN(day) && new Date(day).toISOString().startsWith(text)) return text;
    throw new InputError(`"${text}" is not a date. Write it as 2026-12-25.`);
  },
};

/** An instant in the plant's zone. A time of day alone keeps the date that the field had, or takes today's. */
export function instantCodec(format: Format, now: Instant): Codec<Instant> {
  const { zone } = format;
  return {
    show: (instant) => format.dayTime(instant),
    edit(instant) {
      const repeated = zone.instants(zone.wall(instant)).length > 1;
      return zone.local(instant).replace('T', ' ') + (repeated ? zone.offset(instant) : '');
    },
    read(text, current) {
      const today = zone.local(current ?? now).slice(0, 10);
      const full = /^\d{1,2}[:.]\d\d$/.test(text) ? `${today} ${clockCodec.read(text, undefined)}` : text;
      const instant = parseIsoTime(full.replace(/ (\d:)/, ' 0$1'), zone, 'This time');
      if (instant >= SHOP_LIMITS.earliest && instant <= SHOP_LIMITS.latest) return instant;
      throw new InputError(`"${text}" is too far away. Give a time between the years 1990 and 2200.`);
    },
  };
}
