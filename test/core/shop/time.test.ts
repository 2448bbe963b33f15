import { describe, expect, it } from 'vitest';
import { duration, Format, someOf } from '../../../core/shop/common/format.js';
import { crewPeriods, currentShift, offShiftPeriods } from '../../../core/shop/plant/calendar.js';
import { minutesDown, minutesUp } from '../../../core/shop/time/instant.js';
import { parseIsoTime, Zone } from '../../../core/shop/time/zone.js';

const berlin = Zone.named('Europe/Berlin');
const period = (from, to) => ({ from: Date.parse(from), to: Date.parse(to) });

describe('wall time', () => {
  it('follows a clock change to the minute', () => {
    expect(berlin.iso(Date.parse('2026-03-29T00:59Z'))).toBe('2026-03-29T01:59:00+01:00');
    expect(berlin.iso(Date.parse('2026-03-29T01:00Z'))).toBe('2026-03-29T03:00:00+02:00');
    expect(Zone.named('America/St_Johns').offset(Date.parse('2026-01-01'))).toBe('-03:30');
  });

  it('asks about a time that is skipped or repeated', () => {
    expect(() => parseIsoTime('2026-03-29 02:30', berlin, 'Due')).toThrow('skip');
    expect(() => parseIsoTime('2026-10-25 02:30', berlin, 'Due')).toThrow('Add +02:00 or +01:00');
    expect(parseIsoTime('2026-10-25 02:30+01:00', berlin, 'Due')).toBe(Date.parse('2026-10-25T01:30Z'));
    expect(() => parseIsoTime('2026-02-30 06:00', berlin, 'Due')).toThrow('Due: "2026-02-30 06:00" is not a date');
    expect(() => Zone.named('Mars/Olympus')).toThrow('not a time zone');
  });

  it('tells the two halves of a repeated hour apart', () => {
    const format = new Format({ timeZone: 'Europe/Berlin' });
    expect(format.dayTime(Date.parse('2026-10-25T00:30Z'))).toBe('Sun 25 Oct 02:30 (UTC+02:00)');
    expect(format.dayTime(Date.parse('2026-10-25T01:30Z'))).toBe('Sun 25 Oct 02:30 (UTC+01:00)');
  });

  it('is not thrown a minute off by binary fractions', () => {
    expect([minutesUp(1.1 * 60), minutesUp(66.2), minutesDown(4.35 * 60), minutesDown(-0.5)]).toEqual([
      66, 67, 261, -1,
    ]);
  });
});

describe('the calendar', () => {
  const night = { name: 'Night', days: [6], start: '22:00', end: '06:00' };
  const early = { name: 'Early', days: [1, 2, 3, 4, 5], start: '06:00', end: '14:00' };
  const late = { ...early, name: 'Late', start: '14:00', end: '22:00' };

  it('shortens a night shift when the clocks go forward', () => {
    const calendar = { timeZone: 'Europe/Berlin', shifts: [night], holidays: [] };
    expect(crewPeriods(calendar, period('2026-03-27', '2026-03-31'))).toEqual([
      period('2026-03-28T21:00Z', '2026-03-29T04:00Z'),
    ]);
  });

  it('joins shifts that touch, and closes on a holiday', () => {
    const calendar = { timeZone: 'UTC', shifts: [late, early], holidays: [{ date: '2026-03-03' }] };
    expect(offShiftPeriods(calendar, period('2026-03-02T07:00Z', '2026-03-04T07:00Z'))).toEqual([
      period('2026-03-02T22:00Z', '2026-03-04T06:00Z'),
    ]);
  });

  it('closes on a holiday even with no shifts', () => {
    const calendar = { timeZone: 'Asia/Taipei', shifts: [], holidays: [{ date: '2026-03-03' }] };
    expect(offShiftPeriods(calendar, period('2026-03-01', '2026-03-06'))).toEqual([
      period('2026-03-02T16:00Z', '2026-03-03T16:00Z'),
    ]);
  });

  it('looks to the coming shift just before the handover', () => {
    const calendar = { timeZone: 'UTC', shifts: [early, late], holidays: [] };
    expect(currentShift(calendar, Date.parse('2026-03-02T09:00Z')).name).toBe('Early');
    expect(currentShift(calendar, Date.parse('2026-03-02T13:50Z'))).toEqual({
      name: 'Late',
      ...period('2026-03-02T06:00Z', '2026-03-02T22:00Z'),
    });
  });
});

it('words figures as an operator would', () => {
  const { money, moneyChange } = Format.prototype;
  const euros = new Format({ timeZone: 'UTC', currency: 'EUR' });
  expect([1250.4, 12.5, 12].map(money, euros)).toEqual(['€1,250', '€12.50', '€12']);
  expect([310, -40, -1e-9].map(moneyChange, euros)).toEqual(['+€310', '−€40', '€0']);
  expect([45, 1440, 450].map(duration)).toEqual(['45 min', '24 h', '7 h 30 min']);
  expect(someOf([...'abcde'])).toBe('a, b, c and 2 more');
});
