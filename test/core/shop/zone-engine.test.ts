import { expect, test, vi } from 'vitest';

test('zones are worked out by the same code where the runtime has a Temporal of its own', async () => {
  vi.stubGlobal('Temporal', {});
  const { Zone, zoneOrUtc } = await import('../../../core/shop/time/zone.js');
  expect(Zone.named('Europe/Berlin').iso(Date.UTC(2026, 6, 1))).toBe('2026-07-01T02:00:00+02:00');
  expect(['Etc/Unknown', '', undefined, 'Asia/Taipei'].map(zoneOrUtc)).toEqual(['UTC', 'UTC', 'UTC', 'Asia/Taipei']);
});
