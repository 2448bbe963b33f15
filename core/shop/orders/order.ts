import type { Instant } from '../time/instant.js';
import type { LotData } from './lot-data.js';

/** A hold is something that happened, so it is in the record and not here. */
export type OrderData = Omit<LotData, 'held'>;

export type OrderField = keyof OrderData;

/** `null` clears what the list says. */
export type Edits = { readonly [Field in OrderField]?: OrderData[Field] | null };

/** Where the last list to name a lot says that it is. It is no part of the record until the operator accepts it. */
export interface Claim {
  readonly state: 'running' | 'finished';
  /** When a list last said that it is running, or first said that it is finished. */
  readonly seenAt: Instant;
  readonly oven?: string;
  readonly loadedAt?: Instant;
  readonly unloadedAt?: Instant;
  /** From a list with rows for steps: the last step that has begun, and the first that has a row. */
  readonly step?: number;
  readonly firstStep?: number;
  /** No row says so of this step: it only follows from where the list has the lot. */
  readonly isInferred?: true;
  /** The operator let the lot go all the same. That holds for as long as the lists say the same. */
  readonly overruled?: true;
}

/** What is asked of one lot. Leaving it out of a list or removing it only hides it, so no edit is ever lost. */
export interface Order {
  readonly id: string;
  /** Only a lot that came from a list can be absent from the next one. */
  readonly origin: 'list' | 'hand';
  /** When Ovenbird first heard of it. */
  readonly seenAt?: Instant;
  readonly listed: OrderData;
  /** The operator's, on top of the list's. */
  readonly edits?: Edits;
  /** The lot that it was split from, whose order applies wherever its own is silent. */
  readonly partOf?: string;
  readonly claim?: Claim;
  readonly absentSince?: Instant;
  readonly removedAt?: Instant;
}

/** The order's data, on top of what it inherits. */
export function dataOf({ listed, edits }: Order, inherited?: OrderData): OrderData {
  if (!edits && !inherited) return listed;
  const entries = Object.entries({ ...inherited, ...listed, ...edits });
  return Object.fromEntries(entries.filter(([, value]) => value !== null && value !== undefined));
}

/** The lot, the one that it was split from, and so on up to the whole lot. */
export function lineageOf(orders: ReadonlyMap<string, Order>, id: string): string[] {
  const lineage = [id];
  for (let parent; (parent = orders.get(lineage.at(-1)!)?.partOf) !== undefined;) lineage.push(parent);
  return lineage;
}

export const wholeLotOf = (orders: ReadonlyMap<string, Order>, id: string): string => lineageOf(orders, id).at(-1)!;
