import type { Booking, Queues } from '../../../model/booking.js';
import { Surroundings } from '../../../model/earliest-start.js';
import { delayCost, ovenTimeRate, type Problem } from '../../../model/problem.js';

/** A schedule on which a change can be tried and priced. */
export class Floor extends Surroundings {
  /** Nothing is put in an oven before the tick `now`. Until `awaitsArrivalsUntil`, an idle oven waits on purpose. */
  constructor(
    problem: Problem,
    readonly now = 0,
    readonly awaitsArrivalsUntil = 0,
  ) {
    super(problem);
  }

  /** What one oven's queue costs, the finish time aside. */
  costOf(queue: readonly Booking[]): number {
    const rate = ovenTimeRate(this.problem);
    let cost = 0;
    queue.forEach((booking, at) => {
      cost += rate * (booking.end - booking.start) + this.changeover(booking, queue[at - 1]).cost;
      for (const lot of booking.load.dated) cost += delayCost(lot, booking.end);
    });
    return cost;
  }

  /** When the last batch ends, with some ovens' queues replaced. */
  finish(replaced?: Queues): number {
    let finish = 0;
    for (const [oven, queue] of this.queues) finish = Math.max(finish, (replaced?.get(oven) ?? queue).at(-1)?.end ?? 0);
    return finish;
  }
}
