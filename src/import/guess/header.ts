// Where a sheet's header is.
import { oncePer } from '../../model/cache';
import type { SheetSettings } from '../../model/recipe';
import { currencyIn } from '../cells/currency';
import { cellText } from '../cells/display';
import { powerOfTenIn } from '../cells/magnitude';
import { filledColumns, type Cell, type Row, type Sheet } from '../cells/sheet';
import { isNumber, numberIn } from '../cells/writtenNumber';
import { headsGrants } from '../headings/grantHeadings';
import { LABEL_RANK, readHeading, SCORES } from '../headings/headings';
import { windowRoleOf } from '../headings/windowHeadings';
import { saysPercent, wordsBesideMoney } from '../headings/words';
import { estimateGroups, readHeader, type Header, type HeaderColumn } from '../table/header';
import { isExportedProjects } from '../table/ownExports';

const ROWS_SEARCHED = 300;
const ROWS_ABOVE_GRANTS = 8;
const MAX_HEADER_ROWS = 3;
const MAX_HEADER_CELLS = 1000;

/** A number that is more than a dash, which a row of units has for "none". */
const isFigure = (cell: Cell | undefined): boolean => isNumber(cell) && /\d/.test(cellText(cell));

const isUnit = (text: string): boolean =>
  powerOfTenIn(text) !== 0 ||
  (!/\d/.test(text) && !isNumber(text) && currencyIn(text) !== undefined && text.length < 12);

/** A header may hold numbers, but only years: whole, and each one different. */
function mayBeHeader(row: Row): boolean {
  const columns = filledColumns(row);
  if (columns.length > MAX_HEADER_CELLS) return false;
  const numbers: string[] = [];
  for (const column of columns) {
    const text = cellText(row.cells[column]);
    // A unit such as "$000", or a formula that mirrors an empty cell.
    if (!isFigure(row.cells[column]) || /^\D{0,4}000$|^0$/.test(text)) continue;
    if (!/^(?:\p{L}+ ?)?\d{1,4}$|^\d{4}\.0$/u.test(text) || !readHeading(text)) return false;
    numbers.push(text);
  }
  return new Set(numbers).size >= numbers.length / 2 && (numbers.length < 2 || new Set(numbers).size > 1);
}

/** How many of the five things that a table needs are named, with several years ahead of one. */
function strength({ columns }: Header): number {
  const headings = [...columns.values()].flatMap(({ meaning }) => meaning ?? []);
  const kinds = new Set(headings.map(({ kind }) => kind));
  const years = headings.filter(({ kind }) => kind === 'year').length;
  const windows = [...columns.values()].filter(({ heading }) => windowRoleOf(heading));
  const worded = [...columns.values()].filter(
    ({ meaning, heading }) => meaning && !/^\d{1,3}$/.test(heading),
  );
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
    const meaning = readHeading(cellText(row.cells[index]));
    return (
      meaning !== undefined &&
      (meaning.kind === 'label' ? meaning.rank >= LABEL_RANK.name : isValue(next?.cells[index]))
    );
  };
  const hasLabel = words.some((index) => !readHeading(cellText(row.cells[index])));
  return hasLabel && !words.some(namesColumn) && !countsYears(row);
}

/** A further row of the header has no values under the columns that are already named as scores or as starts. */
function continues(header: Header, row: Row): boolean {
  const hasValue = ([index, { meaning, heading }]: [number, HeaderColumn]): boolean =>
    windowRoleOf(heading)
      ? /\d/.test(cellText(row.cells[index]))
      : SCORES.some((score) => score === meaning?.kind) && isFigure(row.cells[index]);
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
  const isYear = (index: number): boolean => header.columns.get(index)?.meaning?.kind === 'year';
  const describesYears = (row: Row | undefined, gap: number, next: Row): row is Row => {
    if (row?.number !== next.number + gap || !continues(header, row)) return false;
    const describes = (index: number): boolean => {
      const text = cellText(row.cells[index]);
      if (!isYear(index))
        return header.columns.get(index)?.meaning?.kind !== 'label' || /^\W*(?:units?|text)?\W*$/i.test(text);
      const meaning = readHeading(text);
      return (
        isUnit(text) ||
        (meaning?.kind === 'year' && !/^\d{1,3}$/.test(text)) ||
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

/** Its last row has only words and no id, and heads columns that the rows above leave bare, as "Capital" and "Operating" do. */
function namesParts({ rows }: Header): boolean {
  const [upper, lower] = [rows.slice(0, -1), rows[rows.length - 1]];
  const columns = filledColumns(lower);
  return (
    !lower.cells[filledColumns(rows[0])[0]] &&
    !columns.some((index) => isValue(lower.cells[index])) &&
    columns.some((index) => upper.some(({ cells }) => cells[index])) &&
    columns.some((index) => upper.every(({ cells }) => !cells[index]))
  );
}

/** A lone text over the first heading, such as "Budget 2027", is no part of that heading. */
const isTitleOver = (row: Row, next: Row): boolean =>
  filledColumns(row).length === 1 && filledColumns(row)[0] === filledColumns(next)[0];

/** How many cells the fuller rows have. */
function usualWidth(rows: readonly Row[]): number {
  const widths = rows.slice(0, ROWS_SEARCHED).map((row) => filledColumns(row).length);
  return widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.75)];
}

/** The row, or the few rows together, that name the most of what a table needs. */
function knownHeader({ rows }: Sheet): Header | undefined {
  const width = usualWidth(rows);
  let best: { header: Header; strength: number; start: number } | undefined;
  for (let start = 0; start < Math.min(rows.length, ROWS_SEARCHED); start++) {
    if (best && best.strength >= 4 && start >= best.start + MAX_HEADER_ROWS) break;
    if (!mayBeHeader(rows[start]) || startsData(rows[start - 1], rows[start], rows[start + 1])) continue;
    let header = readHeader([rows[start]]);
    for (let end = start + 1; ; end++) {
      // Settings above a table may have headings too, but fewer.
      const found = strength(header) * (header.columns.size > width * 0.6 ? 1 : 0.6);
      const isTighter = best && found === best.strength && end <= best.start + best.header.rows.length;
      const isFuller = found === best?.strength && start === best.start && namesParts(header);
      if (found > (best?.strength ?? 1) || isFuller || (isTighter && start > (best?.start ?? 0))) {
        best = { header, strength: found, start };
      }
      const next = rows[end];
      if (end - start === MAX_HEADER_ROWS || next?.number !== rows[end - 1].number + 1) break;
      if (
        isTitleOver(rows[start], next) ||
        !continues(header, next) ||
        startsData(rows[end - 1], next, rows[end + 1])
      )
        break;
      header = readHeader([...header.rows, next]);
    }
  }
  return best && withUnitRows(best.header, rows[best.start - 1], rows[best.start + best.header.rows.length]);
}

/** Where no heading is known: the first row that is about as wide as the table, unless it is data already. */
function headerByShape({ rows }: Sheet): Row[] {
  const usual = usualWidth(rows);
  const at = rows.findIndex((row) => filledColumns(row).length >= Math.max(Math.min(2, usual), usual * 0.6));
  const [row, next] = [rows[at], rows[at + 1]];
  const values = filledColumns(row).filter((index) => isValue(row.cells[index]));
  const headsValues = next?.cells.some(
    (cell, index) => isValue(cell) && row.cells[index] && !values.includes(index),
  );
  return values.length === 0 || (headsValues && mayBeHeader(row)) ? [row] : [];
}

/** "Cost" over "Low", "Best" and "High" is one header, whichever of the two rows was found. */
function withEstimateRow({ rows }: Sheet, header: readonly Row[]): readonly Row[] {
  const last = rows.indexOf(header[header.length - 1]);
  const isPair = (upper?: Row, lower?: Row): boolean =>
    upper !== undefined &&
    lower?.number === upper.number + 1 &&
    !filledColumns(lower).some((index) => isValue(lower.cells[index])) &&
    estimateGroups(upper, lower).size > 0;
  if (header.length === 1 && isPair(rows[last - 1], rows[last])) return [rows[last - 1], ...header];
  return isPair(rows[last], rows[last + 1]) ? [...header, rows[last + 1]] : header;
}

export const guessHeader = oncePer((sheet: Sheet): Pick<SheetSettings, 'headerRow' | 'headerRows'> => {
  const [first] = sheet.rows;
  // A grant's amount and years would pass for a further row of headings.
  const onlyRow = isExportedProjects(first)
    ? first
    : sheet.rows.slice(0, ROWS_ABOVE_GRANTS).find((row) =>
        headsGrants(
          filledColumns(row).map((index) => cellText(row.cells[index])),
          sheet.name,
        ),
      );
  const rows = onlyRow ? [onlyRow] : withEstimateRow(sheet, knownHeader(sheet)?.rows ?? headerByShape(sheet));
  return { headerRow: rows.at(-1)?.number ?? 0, headerRows: Math.max(1, rows.length) };
});
