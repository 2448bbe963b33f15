import { expect, it } from 'vitest';
import { Format } from '../../core/shop/common/format.js';
import {
  clockCodec,
  dateCodec,
  instantCodec,
  minutesAsHoursCodec,
  moneyCodec,
  slotsCodec,
} from '../../renderer/ui/codecs.js';

const time = instantCodec(new Format({ timeZone: 'Europe/Berlin' }), Date.parse('2026-03-02T12:00Z'));

it.each([
  [moneyCodec, '7,5', 7.5],
  [moneyCodec, '1,200.50', 1200.5],
  [slotsCodec, '1,200', 1200],
  [minutesAsHoursCodec, '7:20', 440],
  [minutesAsHoursCodec, '1.1', 66],
  [clockCodec, '6', '06:00'],
  [clockCodec, '22.30', '22:30'],
  [time, '6:30', Date.parse('2026-03-02T05:30Z')],
  [time, '2026-07-01 8:00', Date.parse('2026-07-01T06:00Z')],
])('reads what an operator types (%#)', (codec, text, value) => {
  expect(codec.read(text, undefined)).toBe(value);
});

it.each([
  [moneyCodec, '1,200', 'Write 1200 or 1.200'],
  [moneyCodec, '-3', 'from 0'],
  [slotsCodec, '2.5', 'whole number'],
  [clockCodec, '25:00', 'not a time of day'],
  [dateCodec, '2026-02-30', 'not a date'],
  [time, '03/04/2026', 'Write it as'],
])('asks again (%#)', (codec, text, remedy) => {
  expect(() => codec.read(text, undefined)).toThrow(remedy);
});

it('edits a time in the repeated hour without moving it', () => {
  const second = Date.parse('2026-10-25T01:30Z');
  expect(time.read(time.edit(second), undefined)).toBe(second);
});
