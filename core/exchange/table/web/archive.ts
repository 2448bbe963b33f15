import { fromBase64 } from '@exodus/bytes/base64.js';
import { InputError } from '../../../model/input-error.js';

// A web archive is a MIME message (RFC 2045, RFC 2046) whose parts are a page and what it needs.

export interface ArchivePart {
  readonly type: string;
  readonly charset?: string;
  /** The last part of its address. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MOST_PARTS = 2000;
const DEEPEST = 4;

/** One character for each byte, so that places in the text are places in the file. */
const asText = (bytes: Uint8Array): string =>
  new TextDecoder('latin1').decode(bytes.map((byte) => (byte < 0x80 ? byte : 0x3f)));

const HEX = Array.from({ length: 256 }, (_, byte) => Number.parseInt(String.fromCharCode(byte), 16));

function unquoted(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const code = bytes[at] === 0x3d ? HEX[bytes[at + 1]!]! * 16 + HEX[bytes[at + 2]!]! : NaN;
    if (code >= 0) [plain[length++], at] = [code, at + 2];
    else {
      // An equals sign at the end of a line joins it to the next.
      const joint = bytes[at] === 0x3d && /^[ \t]*\r?\n/.exec(String.fromCharCode(...bytes.subarray(at + 1, at + 6)));
      if (joint) at += joint[0].length;
      else plain[length++] = bytes[at]!;
    }
  }
  return plain.subarray(0, length);
}

function collect(bytes: Uint8Array, text: string, depth: number, parts: ArchivePart[]): void {
  const blank = /(?:^|\n)\r?\n/.exec(text);
  const bodyFrom = blank ? blank.index + blank[0].length : text.length;
  const headers = text.slice(0, Math.min(bodyFrom, 20_000)).replace(/\r?\n[ \t]+/g, ' ');
  const header = (name: string): string => new RegExp(`^${name}:(.*)`, 'im').exec(headers)?.[1]!.trim() ?? '';
  const contentType = header('content-type');
  const parameter = (name: string): string | undefined =>
    new RegExp(`; ?${name} ?= ?(?:"([^"]+)"|([^;\\s]+))`, 'i')
      .exec(contentType.replace(/\s+/g, ' '))
      ?.slice(1)
      .find(Boolean);
  const type = contentType.split(';')[0]!.trim().toLowerCase() || 'text/html';
  const boundary = type.startsWith('multipart/') && depth < DEEPEST && parameter('boundary');
  if (boundary) {
    const mark = `\n--${boundary}`;
    for (let at = text.indexOf(mark, bodyFrom - 1), count = 0; !text.startsWith('--', at + mark.length); count++) {
      const [from, end] = [text.indexOf('\n', at + 1) + 1, text.indexOf(mark, at + 1)];
      if (at < 0 || count > MOST_PARTS) throw new RangeError('the parts are not as announced');
      // The last mark may be missing, but then the page itself must show that it is whole.
      const to = end < 0 ? text.length : end;
      collect(bytes.subarray(from, to), text.slice(from, to), depth + 1, parts);
      if (
        end < 0 &&
        parts.at(-1)?.type === 'text/html' &&
        !/<\/(html|table)>/i.test(asText(parts.at(-1)!.bytes.subarray(-2000)))
      )
        throw new RangeError('it is cut short');
      if (end < 0) return;
      at = end;
    }
  } else if (type === 'text/html' || type === 'text/css') {
    const encoding = header('content-transfer-encoding').toLowerCase();
    const body = bytes.subarray(bodyFrom);
    const decoded =
      encoding === 'base64'
        ? fromBase64(text.slice(bodyFrom).replace(/\s+/g, ''))
        : encoding === 'quoted-printable'
          ? unquoted(body)
          : body;
    parts.push({
      type,
      charset: parameter('charset'),
      name: header('content-location')
        .replace(/.*[/\\]/, '')
        .slice(0, 100),
      bytes: decoded,
    });
  }
}

/** The pages and style sheets of a web archive. */
export function archiveParts(bytes: Uint8Array, fileName: string): ArchivePart[] {
  const parts: ArchivePart[] = [];
  const from = bytes.findIndex((byte) => byte > 0x20 && byte < 0x80);
  try {
    collect(bytes.subarray(from), asText(bytes.subarray(from)), 0, parts);
  } catch {
    throw new InputError(`${fileName} is a damaged web archive. Export the list again, or save it as XLSX.`);
  }
  return parts;
}
