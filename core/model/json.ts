import { InputError } from './input-error.js';
import { LIMITS } from './limits.js';

/** Far above any valid file, and few enough that parsing them fits a 512 MB heap. */
const MOST_CONTAINERS = 2_000_000;

function checkShape(json: string, subject: string): void {
  let depth = 0;
  let containers = 0;
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === '"') {
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === '\\') at++;
    } else if (char === ']' || char === '}') {
      depth--;
    } else if (char === '[' || char === '{') {
      if (++depth > LIMITS.jsonDepth) {
        throw new InputError(
          `${subject} nests more than ${LIMITS.jsonDepth} levels deep. Check that it is the right file.`,
        );
      }
      if (++containers > MOST_CONTAINERS) {
        const most = MOST_CONTAINERS.toLocaleString('en');
        throw new InputError(`${subject} has more than ${most} lists and objects. Split it into smaller files.`);
      }
    }
  }
}

/** Windows editors and PowerShell write UTF-16, with a byte-order mark or without; JSON starts with ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array, subject: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${subject} is not in UTF-8 or UTF-16. Save it as UTF-8.`);
  }
}

function placeOf(json: string, message: string): string {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position === undefined || message.includes('(line ')) return '';
  return ` (line ${json.slice(0, Number(position)).split('\n').length})`;
}

/** Reads a JSON file within the stated limits. `subject` names it in errors. */
export function readJson(bytes: Uint8Array, subject: string): unknown {
  if (bytes.length > LIMITS.jsonBytes) {
    throw new InputError(`${subject} is larger than ${LIMITS.jsonBytes / 2 ** 20} MB. Split it into smaller files.`);
  }
  const json = decode(bytes, subject);
  if (json.trim() === '') throw new InputError(`${subject} is empty. Check that it is the right file.`);
  checkShape(json, subject);
  try {
    return JSON.parse(json);
  } catch (error) {
    const { message } = error as SyntaxError;
    throw new InputError(`${subject} is not valid JSON: ${message}${placeOf(json, message)}. Mend it there.`);
  }
}
