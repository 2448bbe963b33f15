import { largest, type Instance, type Loads } from '../instance.js';

/** How many later batches a batch trades lots with. */
const LOOK_AHEAD = 12;
/** Trading lots is quadratic in the capacity, so it stops after this many looks for each lot of the problem. */
const LOOKS_A_LOT = 100;

interface Batch {
  lots: number[];
  readonly ready: number;
  readonly length: number;
}

/** Whenever the oven is free, it runs the shortest batch that is ready. No other order ends sooner. */
function inRunningOrder({ release, duration }: Instance, loads: Loads): Batch[] {
  const coming = loads
    .filter((lots) => lots.length > 0)
    .map((lots) => ({ lots: [...lots], ready: largest(release, lots), length: largest(duration, lots) }))
    .sort((a, b) => b.ready - a.ready);
  const ready: Batch[] = [];
  const order: Batch[] = [];
  for (let time = 0; coming.length + ready.length > 0; time += order.at(-1)!.length) {
    if (ready.length === 0) time = Math.max(time, coming.at(-1)!.ready);
    const arrived = coming.splice(coming.findLastIndex((batch) => batch.ready > time) + 1);
    for (const batch of arrived.sort((a, b) => b.length - a.length)) {
      ready.splice(ready.findLastIndex((other) => other.length > batch.length) + 1, 0, batch);
    }
    order.push(ready.pop()!);
  }
  return order;
}

/** Gives a batch's last-released lot to a later batch, into free room or in return for an earlier lot. */
function handOnLatest({ capacity, release, duration }: Instance, batch: Batch, later: readonly Batch[]): boolean {
  const latest = batch.lots.reduce((a, b) => (release[b]! > release[a]! ? b : a));
  for (const { lots, length } of later) {
    if (length < duration[latest]!) continue;
    const traded = lots.findIndex((lot) => release[lot]! < release[latest]! && duration[lot]! <= batch.length);
    if (traded < 0 && lots.length === capacity) continue;
    batch.lots.splice(batch.lots.indexOf(latest), 1, ...(traded < 0 ? [] : lots.splice(traded, 1)));
    lots.push(latest);
    return true;
  }
  return false;
}

/** Fills a batch's free room with lots of later batches that are there by its start. */
function fillUp({ capacity, release, duration }: Instance, batch: Batch, start: number, later: readonly Batch[]): void {
  const length = largest(duration, batch.lots);
  for (const other of later) {
    if (batch.lots.length === capacity) return;
    other.lots = other.lots.filter((lot) => {
      const fits = batch.lots.length < capacity && release[lot]! <= start && duration[lot]! <= length;
      if (fits) batch.lots.push(lot);
      return !fits;
    });
  }
}

/** Runs the same lots with earlier starts and fuller early batches, and never with a later end or more oven time. */
export function startEarly(instance: Instance, loads: Loads): Loads {
  const { count, capacity, release, duration } = instance;
  const batches = inRunningOrder(instance, loads);
  let looks = LOOKS_A_LOT * count + 1e5;
  let free = 0;
  batches.forEach((batch, at) => {
    const later = batches.slice(at + 1, at + 1 + LOOK_AHEAD);
    while (looks > 0 && largest(release, batch.lots) > free && handOnLatest(instance, batch, later)) {
      looks -= LOOK_AHEAD * capacity;
    }
    const start = Math.max(free, largest(release, batch.lots));
    if (batch.lots.length > 0) fillUp(instance, batch, start, later);
    free = start + largest(duration, batch.lots);
  });
  const traded = batches.map(({ lots }) => lots);
  return inRunningOrder(instance, traded).map(({ lots }) => lots.sort((a, b) => a - b));
}
