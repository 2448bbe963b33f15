import { remembered } from '../common/remembered.js';
import { indexed, keyedById } from '../common/rows.js';
import { dataOf, lineageOf, wholeLotOf, type Order, type OrderData, type OrderField } from '../orders/order.js';
import { boardsOf, deviceMinutes } from '../orders/resolve-lot.js';
import { inheritance } from '../orders/sub-lot.js';
import { formerNames, withNames, type Renamer } from '../plant/names.js';
import type { Device, Plant } from '../plant/plant.js';
import type { Entry } from '../record/entry.js';
import { progressOf } from '../record/progress.js';
import { replayOf, splitOf, type Replay } from '../record/replay.js';
import type { Run } from '../record/run.js';
import type { ShopLot } from './lot.js';
import { standingLot, type LastStay } from './standing-lot.js';
import { steppedLot, stepsOf } from './stepped-lot.js';

/** What the floor is worked out from. An order never comes without its relatives' orders and every entry about them. */
export interface Books {
  readonly plant: Plant;
  readonly orders: readonly Order[];
  /** In the order of entering. */
  readonly record: readonly Entry[];
}

/** The floor as it is now. */
export interface FloorNow {
  readonly plant: Plant;
  /** In the order of the orders, without those that are gone. */
  readonly lots: readonly ShopLot[];
  /** By load time. */
  readonly runs: readonly Run[];
}

/** A lot stays the same object for as long as nothing about it changes, which also spares the window work. */
const lotFor = remembered<Order, ShopLot>();

class LotMaker {
  readonly #plant: Plant;
  /** What each former name means today, which changes when the plant has it again. */
  readonly #formerNames: string;
  readonly #orders: ReadonlyMap<string, Order>;
  readonly #devices: ReadonlyMap<string | undefined, Device>;
  readonly #hasDeviceSteps: boolean;
  readonly #replay: Replay;
  readonly #asNamedToday: Renamer;
  /** By whole lot. */
  readonly #lastStays = new Map<string, LastStay>();

  constructor({ plant, orders, record }: Books) {
    this.#plant = plant;
    this.#orders = indexed(orders);
    this.#devices = keyedById(plant.devices);
    this.#hasDeviceSteps = plant.devices.some(({ laterSteps }) => laterSteps);
    this.#replay = replayOf(record);
    this.#asNamedToday = formerNames(plant, this.#replay.renamings);
    this.#formerNames = JSON.stringify(this.#replay.renamings.map(({ what, from }) => this.#asNamedToday(what, from)));
    for (const [lot, stays] of this.#replay.stays) {
      const whole = wholeLotOf(this.#orders, lot);
      for (const { inAt, outAt = Infinity } of stays) {
        const last = this.#lastStays.get(whole) ?? { inAt, outAt };
        this.#lastStays.set(whole, { inAt: Math.max(inAt, last.inAt), outAt: Math.max(outAt, last.outAt) });
      }
    }
  }

  lotOf(order: Order): ShopLot {
    const { entriesOfLot, stays, renamings } = this.#replay;
    const inputs: unknown[] = renamings.length > 0 ? [this.#formerNames, ...renamings] : [];
    if (order.partOf !== undefined || entriesOfLot.has(order.id)) {
      const lineage = lineageOf(this.#orders, order.id);
      const { inAt, outAt } = this.#lastStays.get(lineage.at(-1)!) ?? {};
      inputs.push(this.#plant.devices, inAt, outAt);
      for (const id of lineage)
        inputs.push(this.#orders.get(id), ...(entriesOfLot.get(id) ?? []), ...(stays.get(id) ?? []));
    }
    if (this.#hasDeviceSteps) {
      const device = this.#devices.get(this.#asNamedToday('device', order.edits?.device ?? order.listed.device));
      if (device?.laterSteps) inputs.push(device);
    }
    return lotFor(order, inputs, () => this.#make(order));
  }

  #make(order: Order): ShopLot {
    const { id, origin, seenAt, edits, partOf, removedAt } = order;
    const { data, share } = this.#asked(order);
    const lineage = lineageOf(this.#orders, id);
    const orders = lineage.map((relative) => this.#orders.get(relative)!);
    const edited = edits && (Object.keys(edits) as OrderField[]);
    // The spread comes last, since fields that are added after one are slow.
    const lot: ShopLot = { id, stage: 'waiting', origin, seenAt, edited, splitFrom: partOf, share, ...data };
    const device = this.#devices.get(data.device);
    const circumstances = {
      progress: progressOf(this.#replay, lineage),
      lastStay: this.#lastStays.get(lineage.at(-1)!),
      isSplit: splitOf(this.#replay, id) !== undefined,
      deviceMinutes: deviceMinutes(device),
      claim: orders.find(({ claim }) => claim)?.claim,
      absentSince: orders.at(-1)!.absentSince,
      removedAt,
    };
    const areStepsEdited = orders.some((relative) => relative.edits?.steps);
    const steps = stepsOf(data, areStepsEdited, device, circumstances.progress?.notedSteps);
    return steps
      ? steppedLot(lot, steps, circumstances, (isOfStep) => progressOf(this.#replay, lineage, isOfStep))
      : standingLot(lot, circumstances);
  }

  #asked(order: Order): { data: OrderData; share?: number } {
    const named = (data: OrderData): OrderData =>
      this.#replay.renamings.length > 0 ? withNames(data, this.#asNamedToday) : data;
    if (order.partOf === undefined) return { data: named(dataOf(order)) };
    const parent = this.#asked(this.#orders.get(order.partOf)!);
    const split = splitOf(this.#replay, order.partOf)!;
    const boards = boardsOf(parent.data, this.#devices.get(parent.data.device)) ?? split.boards;
    const { data, share } = inheritance(parent.data, boards, split, order.id);
    return { data: named(dataOf(order, data)), share: share * (parent.share ?? 1) };
  }
}

interface Worked {
  readonly books: Books;
  readonly floor: FloorNow;
  readonly every: readonly ShopLot[];
  byId?: ReadonlyMap<string, ShopLot>;
}

/** By the record, then the orders, so that a change of plan alone finds its floor ready. */
const worked = new WeakMap<Books['record'], WeakMap<Books['orders'], Worked>>();

function workedOut({ plant, orders, record }: Books): Worked {
  const ofRecord = worked.get(record) ?? new WeakMap<Books['orders'], Worked>();
  worked.set(record, ofRecord);
  const known = ofRecord.get(orders);
  if (known?.books.plant === plant) return known;
  const books = { plant, orders, record };
  const maker = new LotMaker(books);
  const every = orders.map((order) => maker.lotOf(order));
  const floor = { plant, lots: every.filter(({ goneAt }) => goneAt === undefined), runs: replayOf(record).runs };
  ofRecord.set(orders, { books, floor, every });
  return ofRecord.get(orders)!;
}

export const floorNow = (books: Books): FloorNow => workedOut(books).floor;

/** Every lot that has an order, those that are gone too. */
export function everyLot(books: Books): ReadonlyMap<string, ShopLot> {
  const known = workedOut(books);
  return (known.byId ??= keyedById(known.every));
}
