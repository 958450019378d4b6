import { MAX_FILE_BYTES } from '../../model/limits';
import { notASpreadsheet, Refusal } from '../refusal';
import type { Sheet } from '../cells/sheet';
import { decodeCodePage, guessCodePages, spellingsOf, type Spelling } from './codePages';
import { readDelimited } from './delimited';
import { decodeUnicode } from './unicode';

/** A file, opened. */
export interface Source {
  /** Where it is text in an encoding that it does not name: those that it may be, the likeliest first. */
  readonly spellings: readonly Spelling[];
  sheets(encoding?: string): readonly Sheet[];
}

const plainSource = (sheets: readonly Sheet[]): Source => ({ spellings: [], sheets: () => sheets });

/** The code for a format could not be fetched, which is no fault of the file. */
export class ReaderUnavailable extends Error {}

const load = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch((cause: unknown) => {
    throw new ReaderUnavailable('The workbook reader could not be loaded.', { cause });
  });

/** By their first bytes, in hexadecimal. */
const NOT_SPREADSHEETS: readonly (readonly [RegExp, string])[] = [
  [/^255044462d/, 'a PDF'],
  [/^(?:89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|52494646.{8}57454250)/, 'an image'],
  [/^(?:1f8b|377abcaf|526172211a)/, 'a compressed archive'],
  [/^7b5c727466/, 'a text document'],
];
const WEB_ARCHIVE =
  'This file is a web archive (a single-file web page), whatever its name says. Open it in your spreadsheet program and save it as xlsx or CSV.';
const ZIP = /^504b(?:0304|0506)/;
const OLD_EXCEL = /^(?:d0cf11e0a1b11ae1|090[0248]0[468]00.{4}1000)/;

async function readBinary(bytes: Uint8Array): Promise<Sheet[]> {
  const { needsCodePages, readWithSheetJs } = await load(import('./sheetjs'));
  const codePages = needsCodePages(bytes)
    ? await load(import('@e965/xlsx/dist/cpexcel.full.mjs'))
    : undefined;
  return readWithSheetJs(bytes, codePages);
}

/** Chooses the reader for a text, which may be markup saved under any name. */
async function textReader(text: string): Promise<(text: string) => Sheet[]> {
  const start = text.slice(0, 4096).trimStart();
  const controls = start.replace(/[\t\n\r\f]|\P{Cc}/gu, '').length;
  if (controls > 2 + start.length / 50 && /\P{Cc}\p{Cc}/u.test(start)) throw notASpreadsheet('binary data');
  if (/^(?:\{\s*"|\[\s*[{[])/.test(start)) throw notASpreadsheet('JSON data');
  if (/^MIME-Version:/im.test(start) && /multipart\/related/i.test(start)) throw new Refusal(WEB_ARCHIVE);
  const isMarkup = /^<[a-z!?]/i.test(start);
  if (isMarkup && text.includes('<office:spreadsheet')) return (await load(import('./ods'))).readOds;
  if (isMarkup && /<(?:\w+:)?Workbook[\s>]/.test(start) && !/<html[\s>]/i.test(start)) {
    const { readWithSheetJs } = await load(import('./sheetjs'));
    return (content) => readWithSheetJs(content.trimStart());
  }
  if (isMarkup && /<table[\s>]/i.test(text)) return (await load(import('./html'))).readHtml;
  if (/^<(?:\?xml|!doctype|!--|html|head|body|meta|style|div|svg)/i.test(start))
    throw notASpreadsheet('a web page or XML with no table');
  // Old programs end a file with Ctrl-Z, or pad it with zeros.
  return (content) => [readDelimited(content.replaceAll('\0', '').replaceAll('\x1a', ''))];
}

async function openText(bytes: Uint8Array): Promise<Source> {
  const unicode = decodeUnicode(bytes);
  const read = await textReader(unicode ?? decodeCodePage(bytes, 'windows-1252'));
  if (unicode !== undefined) return plainSource(read(unicode));
  const spellings = spellingsOf(guessCodePages(bytes));
  let last: { codePage: string; sheets: Sheet[] } | undefined;
  return {
    spellings,
    sheets(encoding) {
      const { codePage } = spellings.find((one) => one.codePage === encoding) ?? spellings[0];
      if (last?.codePage !== codePage) last = { codePage, sheets: read(decodeCodePage(bytes, codePage)) };
      return last.sheets;
    },
  };
}

/** Tells the format by content, never by name. */
export async function openSource(bytes: Uint8Array): Promise<Source> {
  if (bytes.length > MAX_FILE_BYTES) {
    throw new Refusal(
      `This file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. Save the table of projects alone in a new file.`,
    );
  }
  const signature = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const other = NOT_SPREADSHEETS.find(([pattern]) => pattern.test(signature));
  if (other) throw notASpreadsheet(other[1]);
  if (!ZIP.test(signature) && !OLD_EXCEL.test(signature)) return openText(bytes);

  const content = ZIP.test(signature) ? (await load(import('./openZipped'))).readZipped(bytes) : bytes;
  return plainSource(content instanceof Uint8Array ? await readBinary(content) : content);
}
