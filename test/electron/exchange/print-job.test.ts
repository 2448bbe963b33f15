import { afterEach, expect, it, vi } from 'vitest';
import { ANSWER_MINUTES, choosePrinter, printPage } from '../../../electron/exchange/print-job.js';

afterEach(() => void vi.useRealTimers());

it('gives up on a dialog that never calls back', async () => {
  vi.useFakeTimers();
  const printing = printPage({ print: () => undefined }, { paper: 'A4', printer: { kind: 'ask' } });
  vi.advanceTimersByTime(ANSWER_MINUTES * 60_000);
  await expect(printing).rejects.toThrow(/whether it printed.*save the pages as PDF/);
});

it('sends the paper to a chosen printer with no dialog', async () => {
  const print = vi.fn((_options, done) => done(true, ''));
  expect(await printPage({ print }, { paper: 'Letter', printer: { kind: 'named', name: 'laser' } })).toBe(true);
  expect(print.mock.calls[0]![0]).toMatchObject({
    silent: true,
    deviceName: 'laser',
    pageSize: 'Letter',
    landscape: true,
  });
});

it('asks when there is no printer, or the remembered one has gone', () => {
  const printers = [{ name: 'labels', displayName: '' }];
  const choices = [
    choosePrinter([]),
    choosePrinter(printers, { kind: 'named', name: 'laser' }),
    choosePrinter(printers),
  ];
  expect(choices.map(({ chosen }) => chosen.kind)).toEqual(['ask', 'ask', 'default']);
});
