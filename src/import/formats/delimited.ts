import Papa from 'papaparse';
import { readHeading } from '../headings/headings';
import { parseNumber } from '../cells/writtenNumber';
import { Refusal, TOO_MUCH_DATA } from '../refusal';
import { CellAllowance, MAX_COLUMNS, textCell } from '../cells/sheet';
import type { Row, Sheet } from '../cells/sheet';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_CHARACTERS = 32_768;
const SAMPLE_ROWS = 40;
const SAMPLE_COLUMNS = 30;

/**
 * Papa Parse lets a stray quote swallow the rows after it, and misses a quote that follows a space.
 * This keeps each well-formed quoted field, and makes the quote of any other a plain character.
 * Only in a file that has such a fault may a field of several lines be taken for swallowed rows.
 */
function mendQuotes(text: string, separator: string): string {
  if (!text.includes('"')) return text;
  const mark = `[${separator.replace(/[\\\]^]/, '\\$&')}\\n]`;
  const field = new RegExp(
    `(?<=^|${mark}) *(?:("[^"]*(?:""[^"]*)*") *(?=${mark}|$)|("(?:(?!${mark}).)*))`,
    'g',
  );
  let isValid = true;
  for (const [, quoted] of text.matchAll(field)) isValid &&= quoted !== undefined;
  const runOfNumbers = new RegExp(`(?:${mark}\\d[\\d.%]*(?:,\\d+)?){3}`);
  const asPlainText = (stray: string): string => `"${stray.replaceAll('"', '""')}"`;
  return text.replace(field, (_, quoted: string | undefined, stray: string) => {
    if (quoted === undefined) return asPlainText(stray);
    const swallowsRows = !isValid && quoted.includes('\n') && runOfNumbers.test(quoted);
    return swallowsRows ? quoted.replace(new RegExp(`^(?:(?!${mark}).)*`), asPlainText) : quoted;
  });
}

/** The right separator is the one that leaves known headings, or failing that numbers. */
function guessSeparator(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const present = SEPARATORS.filter((separator) => sample.includes(separator));
  if (present.length < 2) return present[0] ?? ',';
  const scores = present.map((delimiter) => {
    const options = { delimiter, newline: '\n', preview: SAMPLE_ROWS } as const;
    const rows = Papa.parse<string[]>(mendQuotes(sample, delimiter), options).data;
    const cells = rows.flatMap((row) => (row.length > 1 ? row.slice(0, SAMPLE_COLUMNS) : []));
    // Split at its commas, a row of "9,000<tab>1,000" leaves scraps that look like "Year 1".
    const worth = (cell: string): number =>
      /[\t;|]/.test(cell) ? 0 : parseNumber(cell) ? 1 : readHeading(cell) ? 20 : 0;
    return cells.reduce((score, cell) => score + worth(cell.trim()), 0);
  });
  return present[scores.indexOf(Math.max(...scores))];
}

/** `="007"` is how other programs stop Excel from making a number of an id. */
const toCell = (field: string): string | undefined =>
  textCell(field.startsWith('="') ? field.replace(/^="([^"]*)"$/, '$1') : field);

export function readDelimited(content: string): Sheet {
  const lines = content.replace(/\r\n?/g, '\n').replace(/^\ufeff+/, '');
  // Excel hides this line, so it has no row number.
  const declared = /^"?sep=([^\n"])"?[,;\t]*\n/i.exec(lines);
  const text = declared ? lines.slice(declared[0].length) : lines;
  const separator = declared?.[1] ?? guessSeparator(text);

  const allowance = new CellAllowance();
  const rows: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(mendQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
    step({ data }) {
      number++;
      if (data.length > MAX_COLUMNS + 1) throw new Refusal(TOO_MUCH_DATA);
      const cells = data.map(toCell);
      const filled = cells.reduce((total, cell) => total + Number(cell !== undefined), 0);
      if (filled === 0) return;
      allowance.spend(1, filled);
      rows.push({ number, cells });
    },
  });
  return { rows, merges: [], hiddenRows: [], hiddenColumns: [], separator };
}
