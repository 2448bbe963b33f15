import { InputError } from '../../model/input-error.js';
import { CODE_PAGES } from './encodings.js';
import { countOf } from './text.js';

export interface DecodedText {
  readonly text: string;
  /** The code page, for a file that is not Unicode and does not say what it is. */
  readonly codePage?: string;
}

const DECLARED = /<meta[^<>]{0,200}charset=["']?([\w-]+)|<\?xml[^<>]{0,200}encoding=["']([\w-]+)/i;

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, every other byte of the digits and separators is zero.
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) * 4 > Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Refuses UTF-8 that has a few bytes of something else in it: no code page would read both parts rightly. */
function refuseMixed(bytes: Uint8Array, fileName: string): void {
  const text = new TextDecoder().decode(bytes);
  let head = '';
  for (const [char] of text.matchAll(/[^\0-\x7f]/g)) if ((head += char).length >= 10_000) break;
  const broken = head.split('\ufffd').length - 1;
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (!isMarked && (head.length < 4 || broken * 4 > head.length)) return;
  const before = text.slice(0, text.indexOf('\ufffd'));
  const line = countOf(before, '\n') + 1;
  throw new InputError(
    `${fileName} is in UTF-8, but line ${line} has a character in another encoding, after "${before.slice(-20).split('\n').at(-1)}". Type it again there, and save the file as UTF-8.`,
  );
}

/**
 * Decodes by the file's own marks, else as `encoding`, else as UTF-8, else in the code page that fits best. `charset`
 * is what an archive declares for it.
 */
export async function decodeText(
  bytes: Uint8Array,
  fileName: string,
  encoding?: string,
  charset?: string,
): Promise<DecodedText> {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  const utf8 = strictUtf8(bytes);
  if (utf8 !== undefined) return { text: utf8 };

  const { decodeAs, likeliestCodePage } = await import('./code-page.js');
  if (encoding !== undefined) {
    const text = decodeAs(encoding, bytes);
    if (text !== undefined) return { text, codePage: encoding };
    throw new InputError(`"${encoding}" is not an encoding. Give one of ${Object.keys(CODE_PAGES).join(', ')}.`);
  }
  const [, html, xml] = DECLARED.exec(new TextDecoder().decode(bytes.subarray(0, 4096))) ?? [];
  const declared = (/ascii/i.test(charset ?? '') ? undefined : charset) ?? xml ?? html;
  const text = declared && !/^utf/i.test(declared) ? decodeAs(declared, bytes) : undefined;
  if (text !== undefined) return { text };
  refuseMixed(bytes, fileName);
  const codePage = likeliestCodePage(bytes);
  return { text: decodeAs(codePage, bytes)!, codePage };
}
