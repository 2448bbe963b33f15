import { cleanText, raisedText, tickBox } from '../table.js';
import { extended } from '../tags.js';

type Attribute = (name: string) => string | undefined;

export const PICTURE = '(picture)';

const BREAKS = new Set(['br', 'p', 'div', 'li', 'hr']);
const STRUCK = new Set(['del', 's', 'strike']);
const UNTICKED = /un-?checked|un-?ticked|check-?box[-_]?(off|blank|outline)|square-o\b|fa-square\b/i;
const TICKED = /check(ed|mark)?\b|\btick/i;

/** What a tick box, a field or a picture shows. */
function shownBy(name: string, attribute: Attribute): { text?: string; picture?: string } {
  const state = attribute('aria-checked');
  if (state === 'true' || state === 'false') return { picture: tickBox(state === 'true') };
  if (name === 'input') {
    const type = attribute('type')?.toLowerCase() ?? 'text';
    if (type === 'checkbox' || type === 'radio') return { picture: tickBox(attribute('checked') !== undefined) };
    return /^(hidden|button|submit|image|reset)$/.test(type) ? {} : { text: attribute('value') };
  }
  const look = name === 'img' ? attribute('src')?.replace(/^data:.*|.*\//, '') : attribute('class');
  const isIcon =
    name === 'img' || name === 'svg' || ((name === 'i' || name === 'span') && /icon|\b(fa|bi|pi)-/.test(look ?? ''));
  if (!isIcon || /spacer|blank|clear|transparent|pixel/i.test(look ?? '') || Number(attribute('width')) <= 1) return {};
  const byLook =
    /check-square/.test(look ?? '') || !UNTICKED.test(look ?? '') ? TICKED.test(look ?? '') || undefined : false;
  return { picture: attribute('alt') || (byLook === undefined ? PICTURE : tickBox(byLook)) };
}

/** Gathers what a person sees in one cell of a page. */
export class SeenText {
  #text = '';
  /** These count only where the cell has no other text. */
  #picture = '';
  #struck = '';
  /** The element whose text is set aside, and what becomes of it. */
  #aside?: { name: string; kind: 'raised' | 'struck'; text: string };
  #choice?: { text: string; isTaking: boolean; isFirst: boolean };

  open(name: string, attribute: Attribute): void {
    const style = attribute('style') ?? '';
    if (BREAKS.has(name)) this.add(' ');
    else if (name === 'select') this.#choice = { text: '', isTaking: false, isFirst: true };
    else if (name === 'option' && this.#choice) {
      const isTaking = this.#choice.isFirst || attribute('selected') !== undefined;
      this.#choice = { text: isTaking ? '' : this.#choice.text, isTaking, isFirst: false };
    } else if (name === 'sup' || name === 'sub' || /vertical-align ?: ?super/i.test(style))
      this.#aside ??= { name, kind: 'raised', text: '' };
    else if (STRUCK.has(name) || /line-through/i.test(style)) this.#aside ??= { name, kind: 'struck', text: '' };
    else {
      const { text, picture } = shownBy(name, attribute);
      if (text) this.add(text);
      // A box drawn by a picture often has a real one beside it.
      if (picture && (name === 'input' || this.#picture === '' || this.#picture === PICTURE)) this.#picture = picture;
    }
  }

  add(text: string): void {
    if (this.#choice) this.#choice.text = extended(this.#choice.text, this.#choice.isTaking ? text : '');
    else if (this.#aside) this.#aside.text = extended(this.#aside.text, text);
    else this.#text = extended(this.#text, text);
  }

  close(name: string): void {
    if (BREAKS.has(name)) this.add(' ');
    else if (name === 'select' && this.#choice) {
      const { text } = this.#choice;
      this.#choice = undefined;
      this.add(text);
    }
    if (name !== this.#aside?.name) return;
    const { kind, text } = this.#aside;
    this.#aside = undefined;
    if (kind === 'struck') this.#struck = extended(this.#struck, text);
    else this.add(name === 'sub' && /\p{L}$/u.test(this.#text.slice(-1)) ? text : raisedText(this.#text, text));
  }

  /** Whether all of its text is struck through. */
  get isStruck(): boolean {
    return this.#struck.trim() !== '' && this.#text.trim() === '';
  }

  end(): string {
    this.close('select');
    if (this.#aside) this.close(this.#aside.name);
    const text = cleanText((this.isStruck ? this.#struck : this.#text).replace(/\s+/g, ' '));
    // Beside a box, the text is its label, and the box is the value.
    return /^[☑☐]$/.test(this.#picture) && /^(on )?hold$|^held$|^hot$|^yes$|^must/i.test(text)
      ? this.#picture
      : text || cleanText(this.#picture);
  }
}
