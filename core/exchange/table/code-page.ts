import { TextDecoder } from '@exodus/bytes/encoding.js';
import { analyse } from 'chardet';
import { CODE_PAGES, type CodePage } from './encodings.js';

// Statistical detectors need paragraphs, and a lot list may have one foreign word. So each code page is tried, and
// the text that it gives is scored, about one point a byte, by how much it looks like words. chardet breaks ties.

const SAMPLE_BYTES = 8192;
const SIGNS = /[°µ€£¥–—‘’“”„…±×²³½©®™§·•№\u00a0]/;

type Scorer = (text: string) => number;

const total = (text: string, pattern: RegExp, score: (match: RegExpExecArray) => number): number =>
  [...text.matchAll(pattern)].reduce((sum, match) => sum + score(match), 0);

const signScore: Scorer = (text) =>
  total(text, /[^\p{L}\p{M}\0-\x7f]|µ/gu, ({ 0: sign, index }) => {
    if (!SIGNS.test(sign)) return -1;
    if (sign === '°' && /\d ?°|°[CF]\b/.test(text.slice(Math.max(0, index - 2), index + 3))) return 2.5;
    return /[^\0-\x7f]/.test((text[index - 1] ?? '') + (text[index + 1] ?? '')) ? 0 : 1;
  });

const WORD = /(?:(?!µ)[\p{L}\p{M}])+/gu;
const isWellCased = (word: string): boolean => !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word.replaceAll('ß', ''));

/** Accented letters stand among plain ones. */
function latin(usualLetters: string): Scorer {
  const wordScore = ([word]: RegExpExecArray): number => {
    const accented = [...word.replace(/[a-z]/gi, '').toLowerCase()];
    if (word.length === accented.length) return word.length === 1 ? 0.3 : -0.2 * word.length;
    if (/[^\0-\x7f]{4}/.test(word)) return -accented.length;
    const weight = isWellCased(word) ? 1.1 : 0.4;
    return accented.reduce((sum, letter) => sum + (usualLetters.includes(letter) ? weight : 0.1), 0);
  };
  return (text) => signScore(text) + total(text, WORD, wordScore);
}

/** Words are wholly in the one alphabet. */
function alphabet(wholeWord: RegExp, weight: number): Scorer {
  const wordScore = ([word]: RegExpExecArray): number => {
    const foreign = word.replace(/[a-z]/gi, '').length;
    if (!wholeWord.test(word) || !isWellCased(word)) return -foreign;
    return foreign * weight * (word.length < 3 ? 0.2 * word.length : /\p{Lu}{2}/u.test(word) ? 0.7 : 1);
  };
  return (text) => signScore(text) + total(text, WORD, wordScore);
}

/** Each national standard puts its everyday characters in one block of codes. */
function blockOf(codePage: CodePage, first: number, last: number, leastTrail: number): Set<string> {
  const decoder = new TextDecoder(codePage);
  const block = new Set<string>();
  for (let code = first; code <= last; code++) {
    if ((code & 0xff) >= leastTrail) block.add(decoder.decode(Uint8Array.of(code >> 8, code & 0xff)));
  }
  return block;
}

const NARROW_KANA = /[ｦ-ﾟ]/;

function ideographs(codePage: CodePage, codes: [first: number, last: number, leastTrail: number], own: RegExp): Scorer {
  let block: Set<string> | undefined;
  return (text) => {
    const everyday = (block ??= blockOf(codePage, ...codes));
    return total(text, /[^\0-\x7f]/gu, ({ 0: char, index }) => {
      if (char === '\ufffd') return -4;
      if (/\d ?[℃°]$/.test(text.slice(Math.max(0, index - 2), index + 1))) return 4;
      if (/[℃°、。・（）：，－～％￥μ№㎡\u3000０-９Ａ-Ｚ]/.test(char)) return 1.9;
      const neighbours = (text[index - 1] ?? '') + (text[index + 1] ?? '');
      const isNarrowWord = NARROW_KANA.test(char) && NARROW_KANA.test(neighbours);
      const score = own.test(char) ? 2.6 : everyday.has(char) ? 1.7 : isNarrowWord ? 0.72 : -0.5;
      return /[a-z]/.test(neighbours) ? score - 1.2 : score;
    });
  };
}

// Characters that the lot lists of each language are full of.
const CHINESE =
  '批次小老化高低常中大新品配方板交期日先急件等待保留完成工程型料量度科技光子晶片元器件一二三四五是否不的上下台北南海天正加特';
const SIMPLIFIED = `${CHINESE}号时间数产温烧机炉华芯电东门优级状态备注罚单试验测标准户车规`;
const TRADITIONAL = `${CHINESE}號時間數產溫燒機爐華芯電東門優級狀態備註罰單試驗測標準戶車規積聯`;
const JAPANESE = 'ぁ-んァ-ヶー番号時間数量納期品名製高低温度試験条件優先状態保留備考東京大阪工場標準';
const KOREAN = '로트번호시간수량납기제품고저온도험조건우선순위상태보류비대완료긴급삼성전자이가의는한정일반레피드';

const SCORERS: Record<CodePage, Scorer> = {
  'windows-1252': latin('äöüßéèêëàâáãåæçíîïñóôõøúùûœº'),
  'windows-1250': latin('äöüßáéíóúýčďěňřšťůžąćęłńśźżőűăâîşţľô'),
  gbk: ideographs('gbk', [0xb0a1, 0xd7f9, 0xa1], new RegExp(`[${SIMPLIFIED}]`)),
  big5: ideographs('big5', [0xa440, 0xc67e, 0x40], new RegExp(`[${TRADITIONAL}]`)),
  shift_jis: ideographs('shift_jis', [0x889f, 0x9872, 0x40], new RegExp(`[${JAPANESE}]`)),
  'euc-kr': ideographs('euc-kr', [0xb0a1, 0xc8fe, 0xa1], new RegExp(`[${KOREAN}]`)),
  'windows-1251': alphabet(/^(?=.*[аеиоуыэюяі])[а-яёіїє]+$/iu, 1),
  'windows-1253': alphabet(/^[ά-ώ]+$/iu, 0.8),
  'windows-1254': latin('çğıöşüi̇'),
  'windows-1255': alphabet(/^[א-ת]+$/u, 0.8),
  'windows-1256': alphabet(/^[ء-ي]+$/u, 0.7),
  'windows-1257': latin('āčēģīķļņšūžąęėįųõäöü'),
  'windows-1258': latin('àáâăđèéêíóôơùúư\u0300\u0301\u0303\u0309\u0323'),
  'windows-874': alphabet(/^[ก-ฮเ-ไ][ก-๎]+$/u, 0.7),
  macintosh: (text) => 0.7 * latin('äöüßéèêàâáçíñóôú')(text),
};

/** The stretches of the file that are not ASCII, each with a little of what surrounds it. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at]! < 0x80) continue;
    let from = at;
    while (from > at - 8 && bytes[from - 1]! >= 0x20 && bytes[from - 1]! < 0x80) from--;
    // No trail byte is below 0x30, so a stretch that ends at one ends with a whole character.
    while (at < bytes.length && at < from + SAMPLE_BYTES && bytes[at]! >= 0x30) at++;
    sample.push(...bytes.subarray(from, at), 0x0a);
  }
  return Uint8Array.from(sample);
}

/** The code page in which the bytes read most like text. */
export function likeliestCodePage(bytes: Uint8Array): CodePage {
  const sample = sampleOf(bytes);
  const foreignBytes = sample.filter((byte) => byte >= 0x80).length;
  const detected = foreignBytes >= 40 ? analyse(sample) : [];
  const scored = (Object.keys(CODE_PAGES) as CodePage[]).map((codePage) => {
    const names = [codePage, codePage === 'gbk' ? 'gb18030' : ''];
    const confidence = detected.find(({ name }) => names.includes(name.toLowerCase()))?.confidence ?? 0;
    const score = SCORERS[codePage](new TextDecoder(codePage).decode(sample));
    return { codePage, score: score / foreignBytes + confidence / 1000 };
  });
  return scored.reduce((best, next) => (next.score > best.score + 1e-9 ? next : best)).codePage;
}

/** Node 20's own decoder misreads the euro sign of Windows-1252, and Electron's lacks some code pages. */
export function decodeAs(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    return undefined;
  }
}
