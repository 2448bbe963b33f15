const EMPTY = -1;
const FIRST_ROOM = 64;

function doubled<Items extends Float64Array | Int32Array>(items: Items): Items {
  const larger = new (items.constructor as new (length: number) => Items)(2 * items.length);
  larger.set(items);
  return larger;
}

/** One layer of a dynamic program: the states reached, each a row of numbers, with the best way to reach each. */
export class StateTable {
  count = 0;
  rows: Float64Array;
  value = new Float64Array(FIRST_ROOM);
  /** No plan that passes through the state costs less. */
  bound = new Float64Array(FIRST_ROOM);
  /** Whatever the caller needs in order to retrace its steps. */
  origin = new Int32Array(FIRST_ROOM);
  /** Open addressing, at most half full. */
  #slots = new Int32Array(2 * FIRST_ROOM).fill(EMPTY);

  constructor(readonly width: number) {
    this.rows = new Float64Array(FIRST_ROOM * width);
  }

  clear(): void {
    this.count = 0;
    this.#slots.fill(EMPTY);
  }

  /** Keeps the lower value, if the state is already known. */
  reach(row: Float64Array, value: number, bound: number, origin: number): void {
    if (this.count === this.value.length) this.#grow();
    const slot = this.#slotOf(row, 0);
    let state = this.#slots[slot]!;
    if (state === EMPTY) {
      state = this.#slots[slot] = this.count++;
      for (let at = 0; at < this.width; at++) this.rows[state * this.width + at] = row[at]!;
    } else if (this.value[state]! <= value) {
      return;
    }
    this.value[state] = value;
    this.bound[state] = bound;
    this.origin[state] = origin;
  }

  #slotOf(source: Float64Array, offset: number): number {
    const { rows, width } = this;
    const slots = this.#slots;
    let hash = 0;
    for (let at = 0; at < width; at++) {
      hash = Math.imul(hash ^ source[offset + at]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const state = slots[slot]!;
      let same = 0;
      while (state !== EMPTY && same < width && rows[state * width + same] === source[offset + same]) same++;
      if (state === EMPTY || same === width) return slot;
    }
  }

  #grow(): void {
    this.rows = doubled(this.rows);
    this.value = doubled(this.value);
    this.bound = doubled(this.bound);
    this.origin = doubled(this.origin);
    this.#slots = new Int32Array(2 * this.#slots.length).fill(EMPTY);
    for (let state = 0; state < this.count; state++) this.#slots[this.#slotOf(this.rows, state * this.width)] = state;
  }
}
