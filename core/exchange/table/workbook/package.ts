import { unzipSync } from 'fflate';
import { checkLimit } from '../../limits.js';
import { walkTags, type TagListener } from '../tags.js';

const MOST_PARTS = 10_000;
/** Each reading looks through all the names. */
const MOST_LOOKS = 5_000_000;

export interface Relationship {
  readonly id?: string;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

export const forEachTag = (xml: string, open: TagListener['open']): void =>
  walkTags(xml, 'xml', { open, text: () => undefined, close: () => undefined });

/** The path of a part, from one that may be relative to `folder`. Writers differ in case, slashes and escapes. */
function pathOf(name: string, folder = ''): string {
  const plain = name
    .replaceAll('\\', '/')
    .replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  const steps: string[] = [];
  for (const step of (plain.startsWith('/') ? plain : `${folder}/${plain}`).toLowerCase().split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/**
 * The zip archive of a workbook. Pictures, charts and macros can be most of it, so a part is unpacked only when it is
 * asked for. Its stated size is checked first, and unpacking never exceeds that.
 */
export class Package {
  readonly #names = new Map<string, string>();
  #unpackedBytes = 0;
  #reads = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly fileName: string,
  ) {
    let count = 0;
    unzipSync(bytes, {
      filter: ({ name }) => {
        if (++count > MOST_PARTS) throw new RangeError('too many parts');
        this.#names.set(pathOf(name), name);
        return false;
      },
    });
  }

  has(path: string): boolean {
    return this.#names.has(path);
  }

  /** Empty for a part that is not there. Each reading counts, so that many sheets cannot all name one large part. */
  read(path: string | undefined): Uint8Array {
    const wanted = this.#names.get(path ?? '');
    if (wanted === undefined) return new Uint8Array();
    if (++this.#reads * this.#names.size > MOST_LOOKS) throw new RangeError('too many parts');
    const files = unzipSync(this.bytes, {
      filter: ({ name, originalSize, size }) => {
        if (name === wanted)
          checkLimit('unpackedBytes', (this.#unpackedBytes += Math.max(originalSize, size)), this.fileName);
        return name === wanted;
      },
    });
    return files[wanted]!;
  }

  text(path: string | undefined): string {
    const bytes = this.read(path);
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes);
  }

  /** What the part at `path` refers to. An empty path stands for the whole package. */
  relationships(path: string): Relationship[] {
    const [, folder = '', name] = /^(?:(.*)\/)?([^/]*)$/s.exec(path)!;
    const found: Relationship[] = [];
    forEachTag(this.text(pathOf(`_rels/${name}.rels`, folder)), (_, attribute) => {
      const [target, type] = [attribute('Target'), attribute('Type')];
      if (!target || !type || found.length > MOST_PARTS) return;
      found.push({ id: attribute('Id'), type: type.slice(type.lastIndexOf('/') + 1), path: pathOf(target, folder) });
    });
    return found;
  }
}
