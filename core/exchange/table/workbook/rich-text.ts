import { cleanText, raisedText } from '../table.js';
import { extended, type TagListener } from '../tags.js';

/** XLSX writes a character that XML forbids as `_x000D_`. */
export const xlsxText = (text: string): string =>
  cleanText(
    text.includes('_x')
      ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
      : text,
  );

/** Gathers an XLSX text from its runs, without footnote marks, corrected words, and the readings of Japanese ones. */
export class RichText implements TagListener {
  #text = '';
  #struck = '';
  #run: 'plain' | 'raised' | 'struck' | 'phonetic' = 'plain';
  #isText = false;

  open(name: string, attribute: (name: string) => string | undefined): void {
    this.#isText = name === 't';
    if (name === 'rPh') this.#run = 'phonetic';
    else if (name === 'vertAlign' && attribute('val') === 'superscript') this.#run = 'raised';
    else if (name === 'strike' && !/^(0|false)$/.test(attribute('val') ?? '')) this.#run = 'struck';
  }

  text(text: string): void {
    if (!this.#isText || this.#run === 'phonetic') return;
    if (this.#run === 'struck') this.#struck = extended(this.#struck, text);
    else this.#text = extended(this.#text, this.#run === 'raised' ? raisedText(this.#text, text) : text);
  }

  close(name: string): void {
    this.#isText = false;
    if (name === 'r' || name === 'rPh') this.#run = 'plain';
  }

  take(): string {
    const text = xlsxText(this.#text) || xlsxText(this.#struck);
    this.#text = this.#struck = '';
    return text;
  }
}
