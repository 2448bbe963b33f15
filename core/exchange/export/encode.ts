import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { utf16fromString } from '@exodus/bytes/utf16.js';
import { InputError } from '../../model/input-error.js';
import { EXPORT_ENCODINGS, type ExportSettings } from './settings.js';

type Encoding = ExportSettings['encoding'];

function encoderOf(encoding: Encoding): (text: string) => Uint8Array {
  switch (encoding) {
    case 'utf-8':
      return (text) => new TextEncoder().encode(text);
    case 'utf-8-bom':
      return (text) => new TextEncoder().encode(`\ufeff${text}`);
    case 'utf-16':
      return (text) => utf16fromString(`\ufeff${text}`, 'uint8-le');
    case 'windows-1252':
      return createSinglebyteEncoder(encoding);
    default:
      return createMultibyteEncoder(encoding);
  }
}

/** Tells whether the encoding has a character. */
export function repertoireOf(encoding: Encoding): (char: string) => boolean {
  const encoder = encoderOf(encoding);
  return (char) => {
    try {
      return encoder(char).length > 0;
    } catch {
      return false;
    }
  };
}

/** Refuses text that the encoding cannot hold: a question mark in a lot's id would make it another lot. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  const has = repertoireOf(encoding);
  const missing = [...new Set(text.match(/[^\0-\x7f]/gu))].find((char) => !has(char));
  if (missing === undefined) return encoderOf(encoding)(text);
  const at = text.indexOf(missing);
  const value =
    /[^,;|\t\n"]*$/.exec(text.slice(Math.max(0, at - 30), at))![0] + /^[^,;|\t\r"]*/.exec(text.slice(at, at + 30))![0];
  throw new InputError(`${EXPORT_ENCODINGS[encoding]} cannot hold the "${missing}" of "${value}". Export as UTF-8.`);
}
