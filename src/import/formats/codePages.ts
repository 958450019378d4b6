import { shorten } from '../wording';

const WESTERN = 'windows-1252';
const DOS = 'ibm850';

/** In order of preference. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  [WESTERN]: 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European (Windows)',
  'windows-1251': 'Cyrillic (Windows)',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  'windows-1253': 'Greek',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'iso-8859-2': 'Central European (ISO)',
  [DOS]: 'Western European (DOS)',
  ibm866: 'Cyrillic (DOS)',
  'koi8-r': 'Cyrillic (KOI8)',
  'utf-8': 'Unicode with damaged characters',
};

/** Excel's "CSV (MS-DOS)", which TextDecoder does not know: bytes 128 to 255. */
const DOS_CHARACTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤' +
  'ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

/** The accented letters of each language. A real word keeps to one of them. */
const ALPHABETS = [
  'áéíóúüñ',
  'àâæçéèêëîïôœùûü',
  'äöüßé',
  'áàâãçéêíóôõú',
  'àèéìíòóùúïç',
  'åäöé',
  'æøåé',
  'áéíóúýðþæö',
  'äöõüšž',
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'ąćęłńóśźż',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
  'çğıİöşüâ',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
].map((letters) => new RegExp(`^[a-z${letters}]*$`, 'iu'));

const OTHER_SCRIPT =
  /^(?:\p{sc=Cyrl}+|\p{sc=Grek}+|\p{sc=Hebr}+|\p{sc=Arab}+|\p{sc=Thai}+|\p{sc=Hang}+|[\p{sc=Hani}ぁ-ー]+)$/u;
const STRAY_SYMBOL = /[^\p{L}\p{M}\s -~€£¥₽₪–—‘’‚“”„«»…•°×©®™§±·½²³†、。・（）]/gu;
/** An apostrophe is at home in "Bartram’s" and "d’Alba", but not in "Orqu’dea". */
const SYMBOL_IN_WORD =
  /\p{L}[^\p{L}\p{M}\s -~’–—×·、。・（）]\p{Ll}|\p{L}{3}(?<!ll|[Hh]awai)’(?!ll|re|ve)\p{Ll}{2}/gu;
const DASH_IN_WORD = /\p{Ll}[–—’]\p{Ll}(?<!’[st])/u;

function isOddWord(word: string): boolean {
  if (/^[a-z]+$/i.test(word)) return false;
  if (word.length === 1) return !/[àèéåºª]|[\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hang}]/u.test(word);
  if (/\p{Ll}(?![A-Z])\p{Lu}|^(?![A-Z])\p{Lu}\p{Lu}\p{Ll}|^[A-Z](?![A-Z])\p{Lu}\p{Ll}/u.test(word))
    return true;
  if (OTHER_SCRIPT.test(word) || /^Nº$/i.test(word)) return false;
  return !/[a-z]/i.test(word) || !ALPHABETS.some((alphabet) => alphabet.test(word));
}

const oddities = (text: string): number =>
  (text.match(/[\p{L}\p{M}]+/gu) ?? []).filter(isOddWord).length +
  (text.match(STRAY_SYMBOL)?.length ?? 0) +
  (text.match(SYMBOL_IN_WORD)?.length ?? 0);

const isOneLanguage = (text: string): boolean =>
  ALPHABETS.some((alphabet) => alphabet.test(text.replace(/\P{L}/gu, '')));

export function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  if (codePage === DOS) {
    const units = Uint16Array.from(bytes, (byte) =>
      byte < 128 ? byte : DOS_CHARACTERS.charCodeAt(byte - 128),
    );
    return new TextDecoder('utf-16le').decode(units);
  }
  // Without `stream`, some versions of Node read windows-1252 as Latin-1 and lose the euro sign.
  const decoder = new TextDecoder(codePage);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const SAMPLE_LINES = 200;
const SAMPLE_LINE_BYTES = 400;

/** The stretches of the file around its first bytes outside ASCII, each from the start of a cell. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const endsCell = (byte: number): boolean => byte < 32 || byte === 44 || byte === 59;
  const cells = new Set<string>();
  for (let at = 0, start = 0; at < bytes.length && cells.size < SAMPLE_LINES; at++) {
    if (endsCell(bytes[at])) start = at + 1;
    if (bytes[at] < 128) continue;
    while (at + 1 < bytes.length && !endsCell(bytes[at + 1])) at++;
    const cell = bytes.subarray(start, Math.min(at + 1, start + SAMPLE_LINE_BYTES));
    // Amounts that differ only in their digits would crowd out the names.
    cells.add(String.fromCharCode(...cell).replace(/\d+/g, '0'));
  }
  return Uint8Array.from([...cells, ''].join('\n'), (character) => character.charCodeAt(0));
}

interface Guess {
  readonly codePage: string;
  readonly sample: string;
}

/** The code pages in which the file reads like language, best first. One alone needs no question. */
export function guessCodePages(bytes: Uint8Array): Guess[] {
  const raw = sampleOf(bytes);
  const all = Object.keys(CODE_PAGES)
    .map((codePage) => ({ codePage, sample: decodeCodePage(raw, codePage) }))
    .filter((guess, i, guesses) => guesses.findIndex(({ sample }) => sample === guess.sample) === i)
    .map((guess) => ({ ...guess, oddities: oddities(guess.sample) }));
  const western = all[0];
  const ranked = all.toSorted((a, b) => a.oddities - b.oddities);
  const clean = ranked.filter((guess) => guess.oddities === 0);
  const fluent = clean.filter(({ sample }) => isOneLanguage(sample));

  if (western.oddities === 0) {
    // A Mac's ó, ñ and í are dashes and an apostrophe on Windows.
    const inDoubt = !isOneLanguage(western.sample) || DASH_IN_WORD.test(western.sample);
    return inDoubt ? [...new Set([western, ...fluent])] : [western];
  }
  if (fluent.length === 1) return fluent;
  if (clean.length === 1) return clean;
  return [...new Set([...fluent, ...clean, ...ranked.slice(0, 4), western])];
}

export interface Spelling {
  readonly codePage: string;
  readonly name: string;
  /** Some cells in which it differs from the other guesses. */
  readonly example: string;
}

export function spellingsOf(guesses: readonly Guess[]): Spelling[] {
  const cells = guesses.map(({ sample }) => sample.split('\n'));
  const telling = [...cells[0].keys()]
    .filter((i) => cells.some((other) => other[i] !== cells[0][i]))
    .slice(0, 2);
  return guesses.map(({ codePage }, i) => ({
    codePage,
    name: CODE_PAGES[codePage],
    example: telling.map((cell) => shorten(cells[i][cell] ?? '')).join(', '),
  }));
}
