import { Tokenizer } from 'htmlparser2';
import { LONGEST_CELL } from './table.js';

export interface TagListener {
  /** `attribute` is good only during the call. */
  open(name: string, attribute: (name: string) => string | undefined): void;
  text(text: string): void;
  close(name: string): void;
}

const MOST_ATTRIBUTES = 64;
const COLON = 0x3a;

/**
 * Walks XML, or HTML with its names in lower case. Names lose their namespace prefix. It builds no tree and keeps no
 * stack, so its memory is the same for any input.
 */
export function walkTags(source: string, kind: 'xml' | 'html', listener: TagListener): void {
  const names: string[] = [];
  const values: string[] = [];
  let count = 0;
  let tag = '';
  const nameAt = (from: number, to: number): string => {
    let start = to;
    while (start > from && source.charCodeAt(start - 1) !== COLON) start--;
    return kind === 'xml' ? source.slice(start, to) : source.slice(start, to).toLowerCase();
  };
  const attribute = (name: string): string | undefined => {
    for (let at = 0; at < count; at++) if (names[at] === name) return values[at];
    return undefined;
  };
  const addToValue = (text: string): void => {
    if (values[count - 1]!.length < 1000) values[count - 1] += text;
  };
  const ignore = (): void => undefined;
  const tokenizer = new Tokenizer(
    { xmlMode: kind === 'xml' },
    {
      onopentagname(from, to) {
        tag = nameAt(from, to);
        count = 0;
      },
      onattribname(from, to) {
        count = Math.min(count + 1, MOST_ATTRIBUTES);
        names[count - 1] = nameAt(from, to);
        values[count - 1] = '';
      },
      onattribdata: (from, to) => addToValue(source.slice(from, to)),
      onattribentity: (codePoint) => addToValue(String.fromCodePoint(codePoint)),
      onopentagend: () => listener.open(tag, attribute),
      onselfclosingtag() {
        listener.open(tag, attribute);
        listener.close(tag);
      },
      onclosetag: (from, to) => listener.close(nameAt(from, to)),
      ontext: (from, to) => listener.text(source.slice(from, to)),
      ontextentity: (codePoint) => listener.text(String.fromCodePoint(codePoint)),
      oncdata: (from, to, endLength) => kind === 'xml' && listener.text(source.slice(from, to - endLength)),
      onattribend: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(source);
  tokenizer.end();
}

/** Text that arrives in pieces, cut off where no real cell would go on. */
export const extended = (text: string, piece: string): string =>
  text.length < LONGEST_CELL ? text + piece.slice(0, LONGEST_CELL) : text;
