import { floorToMinute, type Instant } from '../../core/shop/time/instant.js';
import { zoneOrUtc } from '../../core/shop/time/zone.js';

const POLL_MS = 500;

/** The app's only clock. OVENBIRD_NOW, an ISO instant, stands in for it, and is read afresh so that it can be moved. */
export function now(): Instant {
  const fixed = Date.parse(process.env.OVENBIRD_NOW ?? '');
  return Number.isNaN(fixed) ? Date.now() : fixed;
}

export const systemTimeZone = (): string => zoneOrUtc(Intl.DateTimeFormat().resolvedOptions().timeZone);

/** Polls, so that it also notices a clock that was set, or a computer that slept. */
export function onEachMinute(listener: (now: Instant) => void): void {
  let minute = floorToMinute(now());
  setInterval(() => {
    const instant = now();
    if (floorToMinute(instant) === minute) return;
    minute = floorToMinute(instant);
    listener(instant);
  }, POLL_MS);
}
