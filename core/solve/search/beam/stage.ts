/** A start of a plan: its last load, and the start before that. */
export interface Beginning {
  readonly before: Beginning | undefined;
  readonly load: readonly number[];
  /** When the oven is free. */
  readonly time: number;
  readonly cost: number;
  /** Of the whole plan, by the prices. */
  readonly estimate: number;
  /** The same for the same set of lots loaded. */
  readonly hash: number;
  /** By lot. Only one that is carried on needs it. */
  isWaiting?: Uint8Array;
}

/** By the hash of each beginning of a known plan, the load that follows it there. */
export type Trail = ReadonlyMap<number, readonly number[]>;

/** Of the beginnings that end in one bucket, keeps the best few, and those that are on the trail. */
export class Stage {
  /** None with this estimate or more is of use. */
  limit = Infinity;
  readonly #byHash = new Map<number, Beginning>();

  constructor(
    private readonly width: number,
    private readonly trail: Trail,
  ) {}

  add(beginning: Beginning): void {
    const twin = this.#byHash.get(beginning.hash);
    if (twin && twin.estimate <= beginning.estimate) return;
    this.#byHash.set(beginning.hash, beginning);
    if (this.#byHash.size >= 2 * this.width) this.best();
  }

  best(): Beginning[] {
    const ranked = [...this.#byHash.values()].sort((a, b) => a.estimate - b.estimate);
    this.limit = ranked[this.width]?.estimate ?? this.limit;
    for (const { hash } of ranked.slice(this.width)) if (!this.trail.has(hash)) this.#byHash.delete(hash);
    return [...this.#byHash.values()];
  }
}
