// Rows that hold no project at all: titles, labels, notes and repeats of the header.
import { inRows, type RowRecipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import { filledColumns, type Cell, type Row } from '../cells/sheet';
import { isNumber, numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { plainWords } from '../headings/words';
import { indexesOf, numbersOf, type Column } from '../table/layout';
import { saysNothing } from '../table/names';
import { firstText, quoteRows } from '../table/places';
import { idReader, rowsInTable, SCORE_ROLES, textIn, withRole, type Table } from '../table/table';
import { guessHeader } from './header';
import { isScoreWord } from './scoreWords';
import { secondTable } from './secondTable';

/** What is guessed of some rows of a sheet, by their numbers. */
export type RowGuesses = Map<number, RowRecipe>;

export const A_NOTE: RowRecipe = { use: 'skip', why: 'a label or a note' };

const PROSE =
  /^(?:[*†#(`]|(?:notes?|sources?|nb|key|legend|prepared|updated|last updated|generated)\b)|: |:$|^\S+(?: \S+){2,}\.$|^.{70}/is;

const isZero = (cell: Cell | undefined): boolean => numberIn(cell) === 0;
const filled = ({ cells }: Row, columns: readonly Column[]): number =>
  columns.reduce((count, { index }) => count + Number(cells[index] !== undefined), 0);
const hasNumber = ({ cells }: Row, columns: readonly Column[]): boolean =>
  columns.some(({ index }) => isNumber(cells[index]));

function headerFinder(table: Table): (row: Row) => boolean {
  const used = table.columns.filter(({ role }) => !['ignore', 'text', 'figure'].includes(role));
  const wordsIn = ({ cells }: Row, { index }: Column): string =>
    `${isNumber(cells[index])} ${plainWords(cellText(cells[index]))}`;
  const headers = table.header.map((row) => used.map((column) => wordsIn(row, column)));
  return (row) => {
    const mayBe = table.header.some(({ cells }) =>
      used.some(
        ({ index }) => cells[index] && cellText(cells[index]).length === cellText(row.cells[index]).length,
      ),
    );
    return mayBe && headers.some((words) => used.every((column, i) => wordsIn(row, column) === words[i]));
  };
}

/** In a sheet of species, chances or combinations, a note has one cell and stands after the rows that have more. */
function notesInStudy(table: Table): RowGuesses {
  const rows = rowsInTable(table);
  const last = rows.findLastIndex((row) => filledColumns(row).length >= Math.min(2, table.columns.length));
  const gap = rows.findIndex(
    (row, i) => i > Math.max(0, last) && (row.number > rows[i - 1].number + 1 || PROSE.test(firstText(row))),
  );
  return new Map((gap < 0 ? [] : rows.slice(gap)).map((row) => [row.number, A_NOTE]));
}

export function findNotes(table: Table, findings: Findings): RowGuesses {
  if (!['projects', 'costs'].includes(table.recipe.holds)) return notesInStudy(table);
  const [idOf, isHeader] = [idReader(table), headerFinder(table)];
  const second = secondTable(table, findings);
  const rows = rowsInTable(table).slice(0, rowsInTable(table).length - second.length);
  const { costs, first } = table;
  const scores = withRole(table, ...SCORE_ROLES);
  const values = [...scores, ...costs, ...withRole(table, 'total', 'earliest', 'latest')];
  const links = withRole(table, 'needs', 'after');
  const scoresIn = ({ cells }: Row): number =>
    scores.filter(({ index }) => isNumber(cells[index]) || isScoreWord(cells[index])).length;
  // A combination may have nothing but its id and its needs, and a project whose cost is missing still has its other cells.
  const isBare = (row: Row): boolean =>
    filled(row, values) === 0 &&
    !(idOf(row) && (filledColumns(row).length > 3 || links.some((one) => !saysNothing(textIn(row, one)))));

  // The table ends with the unbroken run of rows that holds its last cost.
  const followsGap = (i: number): boolean => i > 0 && rows[i].number > rows[i - 1].number + 1;
  let end = rows.findLastIndex(
    (row) =>
      hasNumber(row, costs) ||
      (scoresIn(row) === scores.length && !isBare(row) && idOf(row) !== '') ||
      (filled(row, links) > 0 && !isBare(row)),
  );
  const isTotalled = end >= 0 && scores.length > 0 && scoresIn(rows[end]) === 0;
  while (!isTotalled && end + 1 < rows.length && !followsGap(end + 1)) end++;
  const merged = new Set(table.sheet.merges.filter(({ left, right }) => right > left).map(({ top }) => top));
  const opensSection = (i: number): boolean => isBare(rows[i]) && i < end && !isBare(rows[i + 1]);
  const hasSections = rows.length > 0 && opensSection(0) && rows.some((_, i) => i > 0 && opensSection(i));

  const telling = new Set(indexesOf([...values, ...withRole(table, 'text')]));
  const guesses: RowGuesses = new Map(
    second.map(({ number }) => [number, { use: 'skip', why: 'another table' }]),
  );
  const bare: Row[] = [];
  rows.forEach((row, i) => {
    const isUnnamed = idOf(row) === '' && !textIn(row, first.name);
    // A year that costs nothing is still one of its project's lines.
    if (
      isUnnamed &&
      i < end &&
      first.when &&
      isNumber(row.cells[first.when.index]) &&
      !isZero(row.cells[first.when.index])
    )
      return;
    // Formulas that mirror an empty row of another sheet give 0 in every cell, the id too.
    const isZeros = row.cells.every(
      (cell, index) => cell === undefined || isZero(cell) || (isUnnamed && !telling.has(index)),
    );
    if (filled(row, values) > 0 && !hasNumber(row, scores) && isHeader(row))
      guesses.set(row.number, { use: 'skip', why: 'the header again' });
    else if (isZeros && filled(row, values) > 0)
      guesses.set(row.number, { use: 'skip', why: 'no id, and only zeros' });
    else if (
      isUnnamed &&
      filled(row, values) < 2 &&
      values.every(({ index }) => typeof row.cells[index] !== 'object') &&
      !hasNumber(row, values)
    )
      guesses.set(row.number, A_NOTE);
    // Under the table, one figure is a remark such as a discount rate, but two scores are a project.
    else if (i > end ? filled(row, values) < 3 && scoresIn(row) < 2 : isBare(row)) {
      const isLabel = opensSection(i) && (hasSections || followsGap(i)) && filledColumns(row).length === 1;
      const isNote = i > end || isLabel || merged.has(row.number) || PROSE.test(firstText(row));
      guesses.set(row.number, isNote ? A_NOTE : { use: 'skip', why: 'no values' });
      if (!isNote) bare.push(row);
    }
  });

  const misplaced = table.above.filter(
    (row) =>
      scores.length > 0 &&
      idOf(row) &&
      scoresIn(row) === scores.length &&
      row.cells.some((cell) => numberIn(cell)) &&
      (costs.length === 0 || hasNumber(row, costs)),
  );
  // A header that the user has put further down is meant to leave them out.
  const use = guessHeader(table.sheet).headerRow === table.recipe.headerRow ? 'read' : 'skip';
  for (const row of misplaced) guesses.set(row.number, { use });
  const doubt = (kind: string, some: readonly Row[], what: string): void =>
    findings.doubtIn(
      table,
      { kind, rows: some, about: some.map(firstText) },
      `${quoteRows(table, some)}: ${what}`,
      [
        ['Skip such rows', inRows(numbersOf(some), { use: 'skip' })],
        ['Read them as projects', inRows(numbersOf(some), { use: 'read' })],
      ],
    );
  if (bare.length > 0) doubt('no values', bare, 'there is an id, but no score and no cost.');
  if (misplaced.length > 0)
    doubt('above', misplaced, 'this looks like a project, but stands above the header.');
  return guesses;
}
