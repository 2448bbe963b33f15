// The package's main entry gives way to a built-in Temporal, so the app would run other code than the tests do.
import { Temporal } from 'temporal-polyfill/implementation';
import { InputError } from '../../model/input-error.js';
import { DAY_MS, MINUTE_MS, type Instant } from './instant.js';

/** What a clock on the wall reads, coded as the instant at which a clock in UTC reads the same. */
export type WallTime = number;

export function isTimeZone(name: string): boolean {
  try {
    // Temporal also takes a whole date and time as a zone.
    return !/^\d/.test(name) && Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(name).timeZoneId !== '';
  } catch {
    return false;
  }
}

/** For the zone that a system reports, which may be none, or `Etc/Unknown`. */
export const zoneOrUtc = (name: string | undefined): string => (name !== undefined && isTimeZone(name) ? name : 'UTC');

/** Converts between instants and wall time. It remembers each day's offset, so a long list converts quickly. */
export class Zone {
  static readonly #byName = new Map<string, Zone>();
  readonly #offsetMsOfDay = new Map<number, number>();

  static named(name: string): Zone {
    const known = Zone.#byName.get(name);
    if (known) return known;
    if (!isTimeZone(name)) {
      throw new InputError(`"${name}" is not a time zone. Give a name such as Asia/Taipei, Europe/Berlin or UTC.`);
    }
    const zone = new Zone(name);
    Zone.#byName.set(name, zone);
    return zone;
  }

  private constructor(readonly name: string) {}

  offsetMs(instant: Instant): number {
    const day = Math.floor(instant / DAY_MS);
    const offsetMs = this.#offsetMsAtStartOf(day);
    return offsetMs === this.#offsetMsAtStartOf(day + 1) ? offsetMs : this.#lookUp(instant);
  }

  wall(instant: Instant): WallTime {
    return instant + this.offsetMs(instant);
  }

  /** The instants at which the clock reads `wall`, earliest first: none in a skipped hour, two in a repeated one. */
  instants(wall: WallTime): Instant[] {
    const offsets = new Set([this.offsetMs(wall - DAY_MS), this.offsetMs(wall + DAY_MS)]);
    return [...offsets].map((offsetMs) => wall - offsetMs).filter((instant) => this.wall(instant) === wall);
  }

  /** The first instant at which the clock reads `wall`. A skipped time is moved on by the length of the skip. */
  instant(wall: WallTime): Instant {
    return this.instants(wall)[0] ?? wall - this.offsetMs(wall - DAY_MS);
  }

  /** `2026-03-02T06:00` */
  local(instant: Instant): string {
    return new Date(this.wall(instant)).toISOString().slice(0, -8);
  }

  /** `+01:00` */
  offset(instant: Instant): string {
    const minutes = Math.round(this.offsetMs(instant) / MINUTE_MS);
    return (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * MINUTE_MS).toISOString().slice(11, 16);
  }

  /** `2026-03-02T06:00:00+01:00` */
  iso(instant: Instant): string {
    return new Date(this.wall(instant)).toISOString().slice(0, -5) + this.offset(instant);
  }

  #offsetMsAtStartOf(day: number): number {
    const offsetMs = this.#offsetMsOfDay.get(day) ?? this.#lookUp(day * DAY_MS);
    this.#offsetMsOfDay.set(day, offsetMs);
    return offsetMs;
  }

  #lookUp(instant: Instant): number {
    return (
      Temporal.Instant.fromEpochMilliseconds(Math.floor(instant)).toZonedDateTimeISO(this.name).offsetNanoseconds / 1e6
    );
  }
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?\s*(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Reads `2026-03-02T06:00`, with or without an offset. `place` names where it stands, for the error. */
export function parseIsoTime(text: string, zone: Zone, place: string): Instant {
  const [, date, time = '00:00', seconds = '', offset] = ISO_TIME.exec(text.trim()) ?? [];
  let instant: Instant;
  try {
    instant = Temporal.Instant.from(`${date}T${time}${seconds}${offset ?? 'Z'}`).epochMilliseconds;
  } catch {
    throw new InputError(`${place}: "${text}" is not a date and time. Write it as 2026-03-02T06:00.`);
  }
  if (offset) return instant;
  const [first, second] = zone.instants(instant);
  if (first === undefined) {
    throw new InputError(
      `${place}: the clocks in ${zone.name} skip "${text}". Give a time before or after the change.`,
    );
  }
  if (second !== undefined) {
    const offsets = `${zone.offset(first)} or ${zone.offset(second)}`;
    throw new InputError(`${place}: "${text}" comes twice in ${zone.name}, as the clocks go back. Add ${offsets}.`);
  }
  return first;
}
