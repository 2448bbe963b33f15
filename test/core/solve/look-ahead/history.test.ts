import { describe, expect, it } from 'vitest';
import { Futures } from '../../../../core/solve/look-ahead/futures.js';
import { historyOf } from '../../../../core/solve/look-ahead/history.js';
import { Stage } from '../../../../core/solve/look-ahead/stage.js';
import { Random } from '../../../../core/solve/random.js';
import { arrivalsEvery, DAY, HOUR, outlookOf, SHIFT } from './outlooks.js';

const usual = { duration: DAY, due: 3 * DAY, lateRate: 1 };
const arrivals = arrivalsEvery(2, usual);
const listing = (...hours) => ({
  ovens: [{ id: 'A', capacity: 20 }],
  lots: hours.map((hour, nth) => ({ id: `L${nth}`, duration: DAY, release: hour * HOUR })),
});
const everyTwoHoursUpTo = (last) => Array.from({ length: last / 2 }, (_, nth) => 2 * nth + 2);

function futuresOf(past, problem, end) {
  const outlook = outlookOf(past);
  const history = historyOf(outlook, problem);
  return new Futures(new Stage(problem, history, outlook), history, outlook, end, new Random(1));
}

describe('history', () => {
  it('is too little with few arrivals, or with few days of them', () => {
    expect(historyOf(outlookOf(arrivalsEvery(24, usual)), listing(0))).toBeUndefined();
    expect(historyOf(outlookOf(arrivals.filter(({ release }) => release > -4 * DAY)), listing(0))).toBeUndefined();
    expect(historyOf(outlookOf(arrivals), listing(0))).toBeDefined();
  });

  it('is of no use once arrivals have stopped, unless more are listed', () => {
    const stale = outlookOf(arrivals.filter(({ release }) => release < -DAY));
    expect(historyOf(stale, listing(0))).toBeUndefined();
    expect(historyOf(stale, listing(0, 3))).toBeDefined();
  });

  it('infers how far ahead lots are listed, whatever a few far ones say', () => {
    const knownHours = (...hours) => historyOf(outlookOf(arrivals), listing(...hours)).knownUntil / HOUR;
    expect(knownHours(0, 0)).toBe(0);
    expect(knownHours(0, 200)).toBe(0);
    expect(knownHours(...everyTwoHoursUpTo(24))).toBe(25);
    expect(knownHours(...everyTwoHoursUpTo(24), 90, 200)).toBe(25);
  });
});

describe('a future', () => {
  it('goes on at the past rate from where the listed lots end', () => {
    const future = futuresOf(arrivals, listing(...everyTwoHoursUpTo(24)), 3 * DAY).at(0);
    expect(future.map(({ release }) => release / HOUR)).toEqual(Array.from({ length: 24 }, (_, nth) => 25 + 2 * nth));
    expect(future.every(({ release, due }) => due - release === usual.due)).toBe(true);
  });

  it('leaves room for the lots that are listed far ahead', () => {
    expect(futuresOf(arrivals, listing(0, 60, 62), 3 * DAY).at(0)).toHaveLength(34);
  });

  it('has nothing to load before the next plan', () => {
    expect(futuresOf(arrivals, listing(0), DAY).at(0)[0].release).toBe(SHIFT);
  });

  it('keeps the weekend quiet', () => {
    const isWeekend = ({ release }) => [2, 3].includes((Math.floor(release / DAY) + 70) % 7);
    const futures = futuresOf(
      arrivals.filter((lot) => !isWeekend(lot)),
      listing(0),
      7 * DAY,
    );
    for (let number = 0; number < 30; number++) {
      expect(futures.at(number)).toHaveLength(5 * 12);
      expect(futures.at(number).some(isWeekend)).toBe(false);
    }
  });

  it('brings the later steps of its lots', () => {
    const seconds = arrivals.map((lot) => ({ ...lot, id: `${lot.id}/2`, after: { lot: lot.id, gap: HOUR } }));
    const future = futuresOf([...seconds, ...arrivals], listing(0), DAY).at(0);
    expect(future).toHaveLength(12);
    for (const { next, gap, due } of future) expect([gap, next.due - due]).toEqual([HOUR, DAY + HOUR]);
  });
});
