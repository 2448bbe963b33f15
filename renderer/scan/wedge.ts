// A scanner is a keyboard that types faster than a person, and then presses Enter. Its first key looks like any other.
// So outside a field, plain keys are held back for a moment, lest a lot's id pin and move batches; and in a field they
// go in, and are taken out again if they prove to be a scan.

/** The longest pause within a scan. */
const GAP_MS = 100;
/** The same while scans are awaited, which suits a slow wireless scanner and an id that is typed by hand. */
const AWAITED_GAP_MS = 1000;
/** In a field, a scan must be beyond any typist. */
const IN_FIELD = { meanGapMs: 50, length: 4 };
/** Some scanners end with two line breaks. The second must not press a button. */
const ECHO_MS = 250;
/** A scanner can be set to name the symbology first, as in `]C0`. */
const SYMBOLOGY = /^\][A-Za-z][\dA-Z]/;

const FIELDS = 'textarea, select, input:not([type=checkbox], [type=radio], [type=button], [type=range])';
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'AltGraph', 'CapsLock', 'NumLock', 'Meta', 'Dead']);

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export interface ScanTaker {
  isAwaited(): boolean;
  /** Whether a scan into a field is for the app. If not, it stays there, as a new lot's id should. */
  knows(code: string): boolean;
  take(code: string): void;
}

interface Burst {
  text: string;
  readonly firstAt: number;
  lastAt: number;
  /** Puts back what the field held before. */
  readonly restore?: () => void;
}

function restorerOf(field: Field): () => void {
  const { value } = field;
  return () => {
    if (field.value === value) return;
    field.value = value;
    field.dispatchEvent(new Event(field instanceof HTMLSelectElement ? 'change' : 'input', { bubbles: true }));
  };
}

/** AltGr, which types `@` and `\` on many layouts, shows as Ctrl with Alt. */
const isCharacter = ({ key, ctrlKey, altKey, metaKey, repeat }: KeyboardEvent): boolean =>
  [...key].length === 1 && ctrlKey === altKey && !metaKey && !repeat;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

class Wedge {
  #burst?: Burst;
  #held: KeyboardEvent[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #scannedAt = -Infinity;

  constructor(private readonly taker: ScanTaker) {}

  /** It goes by when each key was pressed, so a window that is busy for a moment splits no scan. */
  press(event: KeyboardEvent): void {
    if (!event.isTrusted || event.isComposing || MODIFIERS.has(event.key)) return;
    const gapMs = this.taker.isAwaited() && !this.#burst?.restore ? AWAITED_GAP_MS : GAP_MS;
    if (this.#burst && event.timeStamp - this.#burst.lastAt > gapMs) this.#end();
    if (event.key === 'Enter') this.#enter(event);
    else if (isCharacter(event) && (this.#burst || event.key !== ' ')) this.#add(event);
    else this.#end();
  }

  #add(event: KeyboardEvent): void {
    const { target, key, timeStamp } = event;
    const field = target instanceof Element && target.matches(FIELDS) ? (target as Field) : undefined;
    const burst = (this.#burst ??= {
      text: '',
      firstAt: timeStamp,
      lastAt: timeStamp,
      restore: field && restorerOf(field),
    });
    burst.text += key;
    burst.lastAt = timeStamp;
    if (burst.restore) return;
    swallow(event);
    this.#held.push(event);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#replay(), GAP_MS);
  }

  #enter(event: KeyboardEvent): void {
    const code = this.#burst && this.#codeOf(this.#burst, event.timeStamp);
    if (!code) {
      const isEcho = !this.#burst && event.timeStamp - this.#scannedAt < ECHO_MS;
      // An Enter that is held down must not clear an alarm and load as well.
      if (isEcho || (event.repeat && this.taker.isAwaited())) swallow(event);
      return this.#end();
    }
    swallow(event);
    this.#burst!.restore?.();
    this.#held = [];
    this.#burst = undefined;
    this.#scannedAt = event.timeStamp;
    this.taker.take(code);
  }

  #codeOf({ text, firstAt, restore }: Burst, endAt: number): string | undefined {
    const code = text.replace(SYMBOLOGY, '').trim();
    if (!restore) return code.length > 1 || this.taker.isAwaited() ? code : undefined;
    const isFast = code.length >= IN_FIELD.length && (endAt - firstAt) / text.length <= IN_FIELD.meanGapMs;
    return isFast && this.taker.knows(code) ? code : undefined;
  }

  #end(): void {
    this.#replay();
    this.#burst = undefined;
  }

  /** Several different keys at that speed are a scan that broke off, and no one's wish. */
  #replay(): void {
    const held = this.#held.splice(0);
    if (new Set(this.#burst?.text).size > 2) return;
    for (const event of held) event.target?.dispatchEvent(new KeyboardEvent('keydown', event));
  }
}

/** Returns the function that stops listening. */
export function listenForScans(taker: ScanTaker): () => void {
  const wedge = new Wedge(taker);
  const press = (event: KeyboardEvent): void => wedge.press(event);
  window.addEventListener('keydown', press, { capture: true });
  return () => window.removeEventListener('keydown', press, { capture: true });
}
