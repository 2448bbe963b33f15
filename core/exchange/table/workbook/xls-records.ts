// The records of an XLS workbook, by Microsoft's [MS-XLS]. Any read past the end of one throws a RangeError.

const CONTINUE = 0x3c;

/** One record, with the continuations that carry what did not fit in it. */
export class XlsRecord {
  #part = 0;
  #at: number;

  constructor(
    readonly type: number,
    private readonly view: DataView,
    /** Where each part begins and ends. */
    private readonly parts: readonly (readonly [from: number, to: number])[],
  ) {
    this.#at = parts[0]![0];
  }

  get bytesLeft(): number {
    return this.parts.at(-1)![1] - this.#at;
  }

  skip(count: number): this {
    for (let left = count; left > 0;) {
      const step = Math.max(1, Math.min(left, this.parts[this.#part]![1] - this.#at));
      this.#take(step);
      left -= step;
    }
    return this;
  }

  uint8(): number {
    return this.view.getUint8(this.#take(1));
  }

  uint16(): number {
    return this.view.getUint16(this.#take(2), true);
  }

  int32(): number {
    return this.view.getInt32(this.#take(4), true);
  }

  float64(): number {
    return this.view.getFloat64(this.#take(8), true);
  }

  bytes(count: number): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.#take(count), count);
  }

  /** A string of Excel 97, after its length. Each part says anew whether its characters take one byte or two. */
  unicode(length: number): string {
    let flags = this.uint8();
    const runs = flags & 8 ? this.uint16() : 0;
    const phoneticBytes = flags & 4 ? this.int32() : 0;
    const codes: number[] = [];
    while (codes.length < length) {
      if (this.#at === this.parts[this.#part]![1]) flags = this.uint8();
      codes.push(flags & 1 ? this.uint16() : this.uint8());
    }
    this.skip(4 * runs + phoneticBytes);
    return String.fromCharCode(...codes);
  }

  #take(count: number): number {
    if (count > 0 && this.#at === this.parts[this.#part]![1] && this.#part + 1 < this.parts.length) {
      this.#at = this.parts[++this.#part]![0];
    }
    if (this.#at + count > this.parts[this.#part]![1]) throw new RangeError('a record is cut short');
    return (this.#at += count) - count;
  }
}

/** Each record, with its place in the stream. */
export function* recordsOf(stream: Uint8Array): Generator<[XlsRecord, offset: number]> {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  for (let at = 0; at + 4 <= stream.length;) {
    const offset = at;
    const parts: [number, number][] = [];
    do {
      const end = at + 4 + view.getUint16(at + 2, true);
      if (end > stream.length || parts.push([at + 4, end]) > 100_000) throw new RangeError('a record is cut short');
      at = end;
    } while (at + 4 <= stream.length && view.getUint16(at, true) === CONTINUE);
    yield [new XlsRecord(view.getUint16(offset, true), view, parts), offset];
  }
}

const SCRATCH = new DataView(new ArrayBuffer(8));

/** A number in 30 bits: a whole number or the top of a double, and perhaps in hundredths. */
export function packedNumber(bits: number): number {
  SCRATCH.setInt32(0, bits & ~3);
  const value = bits & 2 ? bits >> 2 : SCRATCH.getFloat64(0);
  return bits & 1 ? value / 100 : value;
}
