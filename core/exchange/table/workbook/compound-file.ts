// The container of an XLS workbook, by Microsoft's [MS-CFB]. SheetJS's own reader of it never returns from some
// damaged files, since it follows chains of sectors that loop.

const HEADER_SECTORS = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const MINI_STREAM_LIMIT = 4096;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The sectors from `start` on, where `table` gives the one after each. Throws a RangeError on any damage. */
function chain(store: Uint8Array, sectorBytes: number, table: DataView, start: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let at = start; at >= 0; at = table.getInt32(4 * at, true)) {
    if (Math.max(at, pieces.length) * sectorBytes >= store.length) throw new RangeError('a chain of sectors is broken');
    pieces.push(store.subarray(at * sectorBytes, (at + 1) * sectorBytes));
  }
  return joined(pieces);
}

function sectorTable(header: DataView, store: Uint8Array, sectorBytes: number): DataView {
  const count = Math.min(header.getUint32(44, true), store.length / sectorBytes);
  const sector = (at: number): Uint8Array => store.subarray(at * sectorBytes, (at + 1) * sectorBytes);
  const places = Array.from({ length: HEADER_SECTORS }, (_, at) => header.getInt32(76 + 4 * at, true));
  for (let next = header.getInt32(68, true); next >= 0 && places.length < count; next = places.pop()!) {
    for (let at = 0; at < sectorBytes; at += 4) places.push(viewOf(sector(next)).getInt32(at, true));
  }
  return viewOf(joined(places.slice(0, count).map(sector)));
}

/** The first stream whose name matches, with that name. */
export function findStream(bytes: Uint8Array, wanted: RegExp): { name: string; content: Uint8Array } {
  const header = viewOf(bytes);
  const sectorBytes = header.getUint16(30, true) === 12 ? 4096 : 512;
  const store = bytes.subarray(sectorBytes);
  const table = sectorTable(header, store, sectorBytes);
  const read = (start: number): Uint8Array => chain(store, sectorBytes, table, start);
  const directory = read(header.getInt32(48, true));
  const entries = viewOf(directory);
  for (let at = ENTRY_BYTES; at < directory.length; at += ENTRY_BYTES) {
    const name = new TextDecoder('utf-16le').decode(directory.subarray(at, at + 64)).split('\0')[0]!;
    if (!wanted.test(name)) continue;
    const [start, size] = [entries.getInt32(at + 116, true), entries.getUint32(at + 120, true)];
    const content =
      size >= MINI_STREAM_LIMIT
        ? read(start)
        : chain(read(entries.getInt32(116, true)), MINI_SECTOR_BYTES, viewOf(read(header.getInt32(60, true))), start);
    if (content.length < size) throw new RangeError('a stream is cut short');
    return { name, content: content.subarray(0, size) };
  }
  throw new RangeError('there is no such stream');
}
