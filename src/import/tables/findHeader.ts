import { LABEL_RANK, readHeading, SCORES, TOTAL_RANK } from '../headings/headings';
import { windowRoleOf } from '../columns/guessWindows';
import { saysPercent, wordsBesideMoney } from '../headings/words';
import type { Heading } from '../headings/headings';
import { currencyIn } from '../cells/currency';
import { cellText } from '../cells/display';
import { isNumber, numberIn } from '../cells/writtenNumber';
import { powerOfTenIn } from '../cells/magnitude';
import { filledColumns } from '../cells/sheet';
import type { Cell, Row, Sheet } from '../cells/sheet';

export interface HeaderColumn {
  /** The column's own header cells, joined. */
  readonly text: string;
  /** With the label of its group, such as "Cost ($000)" over several years. */
  readonly fullText: string;
  readonly heading?: Heading;
}

export interface Header {
  readonly rows: readonly Row[];
  /** By column index. */
  readonly columns: ReadonlyMap<number, HeaderColumn>;
}

const ROWS_SEARCHED = 300;
const MAX_HEADER_ROWS = 3;
const MAX_HEADER_CELLS = 1000;

export const hasHeading = (header: Header | undefined, kind: Heading['kind']): boolean =>
  [...(header?.columns.values() ?? [])].some(({ heading }) => heading?.kind === kind);

/** A number that is more than a dash, which a row of units has for "none". */
const isFigure = (cell: Cell | undefined): boolean => isNumber(cell) && /\d/.test(cellText(cell));

const isUnit = (text: string): boolean =>
  powerOfTenIn(text) !== 0 ||
  (!/\d/.test(text) && !isNumber(text) && currencyIn(text) !== undefined && text.length < 12);

/** A header may hold numbers, but only years: whole, and each one different. */
function mayBeHeader(row: Row): boolean {
  const columns = filledColumns(row);
  const numbers = columns
    .filter((column) => isFigure(row.cells[column]))
    .map((column) => cellText(row.cells[column]))
    // A unit such as "$000", or a formula that mirrors an empty cell.
    .filter((text) => !/^\D{0,4}000$|^0$/.test(text));
  return (
    columns.length <= MAX_HEADER_CELLS &&
    numbers.every((text) => /^(?:\p{L}+ ?)?\d{1,4}$|^\d{4}\.0$/u.test(text) && readHeading(text)) &&
    new Set(numbers).size >= numbers.length / 2 &&
    (numbers.length < 2 || new Set(numbers).size > 1)
  );
}

function readColumn(texts: readonly string[]): Heading | undefined {
  const own = texts.map(readHeading);
  if (texts.length === 1) return own[0];
  const joined = readHeading(texts.join(' '));
  // "Cost" over "Benefit" or "Notes" is a group's label, not a cost of some kind.
  if (joined && !(joined.kind === 'total' && joined.rank < TOTAL_RANK.cost)) return joined;
  // "Effective" over "benefit" is one heading on two lines.
  if (/^(?:effective|total|weighted|net)$/i.test(texts[0])) return undefined;
  const known = own.filter((heading) => heading !== undefined);
  return known.findLast(({ kind }) => kind !== 'total' && kind !== 'unit') ?? known[0] ?? joined;
}

/** Gives "Year 1", over "Staff" and "Travel", to both. Such parts recur under every year. */
function spreadYears(columns: Map<number, HeaderColumn>, [upper, lower]: readonly Row[]): void {
  const part = (index: number): string => cellText(lower.cells[index]);
  const parts = [...columns.keys()].map(part);
  for (const [index, { heading }] of columns) {
    const left = columns.get(index - 1);
    if (left?.heading?.kind !== 'year' || upper.cells[index]) continue;
    if (heading?.kind === 'year') {
      // A quarter or a month takes the year that stands over the first of them.
      if (heading.part && left.heading.part && !heading.calendar && !heading.ordinal) {
        const text = left.text.replace(part(index - 1), () => part(index));
        columns.set(index, { text, fullText: text, heading: { ...left.heading, part: heading.part } });
      }
      continue;
    }
    const recurs = parts.filter((other) => other && other === part(index)).length > 1;
    // Whatever follows a plain "Cost" is something else.
    if (!recurs || !wordsBesideMoney(part(index - 1))) continue;
    const text = left.text.replace(part(index - 1), () => part(index));
    columns.set(index, { text, fullText: text, heading: left.heading });
  }
}

export function readHeader(rows: readonly Row[]): Header {
  const indexes = [...new Set(rows.flatMap(filledColumns))].sort((a, b) => a - b);
  const columns = new Map<number, HeaderColumn>();
  let group = '';
  for (const index of indexes) {
    const texts = rows.map((row) => cellText(row.cells[index])).filter(Boolean);
    const text = texts.join(' ');
    const heading = readColumn(texts);
    // A group's label stands over its first column only, merged or not.
    const top = cellText(rows[0].cells[index]);
    const isTime = heading?.kind === 'year' || heading?.kind === 'band';
    if (top) group = isTime && readHeading(top)?.kind !== 'year' ? top : '';
    columns.set(index, {
      text,
      fullText: top || !isTime ? text : `${group} ${text}`,
      heading,
    });
  }
  if (rows.length > 1) spreadYears(columns, rows.slice(-2));
  return { rows, columns };
}

/** How many of the five things that a table needs are named, with several years ahead of one. */
function strength({ columns }: Header): number {
  const headings = [...columns.values()].flatMap(({ heading }) => heading ?? []);
  const kinds = new Set(headings.map(({ kind }) => kind));
  const years = headings.filter(({ kind }) => kind === 'year').length;
  const windows = [...columns.values()].filter(({ text }) => windowRoleOf(text));
  const worded = [...columns.values()].filter(({ heading, text }) => heading && !/^\d{1,3}$/.test(text));
  // A project whose costs are 2000 and 2050 also has scores, which a header does not.
  if (worded.length + windows.length < 2 || (kinds.size === 1 && worded.length < headings.length)) return 0;
  const costs =
    years > 1
      ? 1.1
      : years > 0
        ? 1
        : kinds.has('total') || kinds.has('annual') || kinds.has('band')
          ? 0.5
          : 0;
  // The "Year 2" and "Year 3" under a start window would otherwise make a better header than its own.
  return (
    costs +
    (windows.length > 0 ? 0.2 : 0) +
    [...SCORES, 'label' as const].filter((kind) => kinds.has(kind)).length
  );
}

/** Whether the row's numbers count up from column to column, as 1, 2, 3 or 2027, 2028 or the months do. */
function countsYears(row: Row): boolean {
  const dates = row.cells.flatMap((cell) =>
    typeof cell === 'object' && cell.kind === 'date' ? [cell.shown] : [],
  );
  if (dates.length > 3 && dates.slice(1).every((date, i) => date > dates[i])) return true;
  const years = filledColumns(row)
    .filter((index) => isFigure(row.cells[index]))
    .map((index) => numberIn(row.cells[index]) ?? 0);
  const steps = years.slice(1).map((year, i) => year - years[i]);
  return steps.includes(1) && steps.filter((step) => step === 0 || step === 1).length * 2 > steps.length;
}

const isValue = (cell: Cell | undefined): boolean =>
  isFigure(cell) || (typeof cell === 'object' && cell.kind === 'date');

/** A row of data has a label, and numbers where the next row has them. A header has words there. */
function isData(row: Row, next: Row | undefined): boolean {
  const columns = filledColumns(row);
  const words = columns.filter((index) => !isValue(row.cells[index]));
  if (words.length === columns.length) return false;
  const namesColumn = (index: number): boolean => {
    const heading = readHeading(cellText(row.cells[index]));
    return (
      heading !== undefined &&
      (heading.kind === 'label' ? heading.rank >= LABEL_RANK.name : isValue(next?.cells[index]))
    );
  };
  const hasLabel = words.some((index) => !readHeading(cellText(row.cells[index])));
  return hasLabel && !words.some(namesColumn) && !countsYears(row);
}

/** A further row of the header has no values under the columns that are already named as scores or as starts. */
function continues(header: Header, row: Row): boolean {
  const hasValue = ([index, { heading, text }]: [number, HeaderColumn]): boolean =>
    windowRoleOf(text)
      ? /\d/.test(cellText(row.cells[index]))
      : SCORES.some((score) => score === heading?.kind) && isFigure(row.cells[index]);
  return mayBeHeader(row) && ![...header.columns].some(hasValue);
}

/** A row that fills the columns of the one above it, with numbers just where the next row has them, is data too. */
function startsData(above: Row | undefined, row: Row, next: Row | undefined): boolean {
  const columns = filledColumns(row);
  if (!columns.some((index) => isValue(row.cells[index]))) return false;
  const isLikeNext = columns.every(
    (index) => !next?.cells[index] || isValue(next.cells[index]) === isValue(row.cells[index]),
  );
  const isUnderHeadings =
    above !== undefined &&
    columns.every((index) => above.cells[index]) &&
    columns.length * 4 > filledColumns(above).length * 3;
  return isData(row, next) || (isLikeNext && isUnderHeadings && !countsYears(row));
}

/** Takes in a row of units or calendar years next to the header, which adds no column of its own. */
function withUnitRows(header: Header, above: Row | undefined, below: Row | undefined): Header {
  const isYear = (index: number): boolean => header.columns.get(index)?.heading?.kind === 'year';
  const describesYears = (row: Row | undefined, gap: number, next: Row): row is Row => {
    if (row?.number !== next.number + gap || !continues(header, row)) return false;
    const describes = (index: number): boolean => {
      const text = cellText(row.cells[index]);
      if (!isYear(index))
        return header.columns.get(index)?.heading?.kind !== 'label' || /^\W*(?:units?|text)?\W*$/i.test(text);
      const heading = readHeading(text);
      return (
        isUnit(text) ||
        (heading?.kind === 'year' && !/^\d{1,3}$/.test(text)) ||
        (!isNumber(text) && !wordsBesideMoney(text))
      );
    };
    const columns = filledColumns(row);
    return (
      columns.every(describes) &&
      columns.some((index) => isYear(index) || saysPercent(cellText(row.cells[index])))
    );
  };
  const rows = [
    ...(describesYears(above, -1, header.rows[0]) ? [above] : []),
    ...header.rows,
    ...(describesYears(below, 1, header.rows[header.rows.length - 1]) ? [below] : []),
  ];
  return rows.length > header.rows.length ? readHeader(rows) : header;
}

/** The row, or the few rows together, that name the most of what a table needs. */
export function findHeader({ rows }: Sheet): Header | undefined {
  let best: { header: Header; strength: number; start: number } | undefined;
  for (let start = 0; start < Math.min(rows.length, ROWS_SEARCHED); start++) {
    if (best && best.strength >= 4 && start >= best.start + MAX_HEADER_ROWS) break;
    if (!mayBeHeader(rows[start]) || startsData(rows[start - 1], rows[start], rows[start + 1])) continue;
    let header = readHeader([rows[start]]);
    for (let end = start + 1; ; end++) {
      const found = strength(header);
      const isTighter = best && found === best.strength && end <= best.start + best.header.rows.length;
      if (found > (best?.strength ?? 1) || (isTighter && start > (best?.start ?? 0))) {
        best = { header, strength: found, start };
      }
      const next = rows[end];
      if (end - start === MAX_HEADER_ROWS || next?.number !== rows[end - 1].number + 1) break;
      if (!continues(header, next) || startsData(rows[end - 1], next, rows[end + 1])) break;
      header = readHeader([...header.rows, next]);
    }
  }
  return best && withUnitRows(best.header, rows[best.start - 1], rows[best.start + best.header.rows.length]);
}
