import { plainWords } from '../headings/words';
import type { Interview } from '../interview';
import type { Layout } from '../columns/layout';
import { cellText } from '../cells/display';
import { isNumber, numberIn } from '../cells/writtenNumber';
import type { Column } from '../columns/listColumns';
import { filledColumns } from '../cells/sheet';
import type { Cell, Row } from '../cells/sheet';
import { hasNeeds, linkCellsIn } from '../links/linkCells';
import type { Table } from '../tables/table';
import { isScoreWord } from '../values/scoreWords';
import { capitalise, named, quote } from '../wording';

export interface SortedRows {
  /** Rows that are, or may be, projects. One named "Total" is told apart later, by its amounts. */
  readonly entries: readonly Row[];
  /** Titles, section labels and notes. */
  readonly remarks: readonly Row[];
}

const PROSE =
  /^(?:[*†#(`]|(?:notes?|sources?|nb|key|legend|prepared|updated|last updated|generated)\b)|: |:$|^\S+(?: \S+){2,}\.$|^.{70}/is;

const isZero = (cell: Cell | undefined): boolean => numberIn(cell) === 0;

/** Formulas that mirror an empty row of another sheet give 0 in every cell, the id too. */
const isMirror = ({ cells }: Row): boolean => cells.every((cell) => cell === undefined || isZero(cell));

export const firstText = (row: Row): string => cellText(row.cells[filledColumns(row)[0]]);

const describeRows = (rows: readonly Row[]): string =>
  named(
    'row',
    rows.map((row) => `${row.number} (${quote(firstText(row))})`),
  );

/** Tells the rows that hold projects from titles, labels, notes and repeats of the header. */
export function sortRows(table: Table, layout: Layout, interview: Interview): SortedRows {
  const values = [...layout.scores, ...layout.costs, ...(layout.total ? [layout.total] : [])];
  const used = layout.columns.filter(({ role }) => role !== 'ignore' && role !== 'text');
  const label = (row: Row): string => cellText(layout.id && row.cells[layout.id.index]);
  const filled = (row: Row, columns: readonly Column[] = values): number =>
    columns.filter(({ index }) => row.cells[index]).length;
  const hasNumber = (row: Row, columns: readonly Column[] = values): boolean =>
    columns.some(({ index }) => isNumber(row.cells[index]));
  const scoresIn = (row: Row): number =>
    layout.scores.filter(({ index }) => isNumber(row.cells[index]) || isScoreWord(row.cells[index])).length;
  const repeatsHeader = (row: Row): boolean =>
    (table.header?.rows ?? []).some(({ cells }) =>
      used.every(({ index }) => {
        const [own, header] = [row.cells[index], cells[index]];
        if (isNumber(own) !== isNumber(header)) return false;
        return plainWords(cellText(own)) === plainWords(cellText(header));
      }),
    );
  const isComplete = (row: Row): boolean =>
    scoresIn(row) === layout.scores.length && (layout.costs.length === 0 || hasNumber(row, layout.costs));
  // A combination may have nothing but its id and its needs.
  const isLinked = (row: Row): boolean => label(row) !== '' && hasNeeds(linkCellsIn(row, layout));
  const isHeaderAgain = (row: Row): boolean =>
    !hasNumber(row, layout.scores) && filled(row) > 0 && repeatsHeader(row);

  const misplaced = table.header
    ? table.above.filter(
        (row) =>
          label(row) &&
          !isMirror(row) &&
          isComplete(row) &&
          (layout.scores.length > 0 || !/total/i.test(label(row))),
      )
    : [];
  const readsMisplaced =
    misplaced.length > 0 &&
    interview.ask(
      'above-header',
      `There seem to be projects above the header, in ${describeRows(misplaced)}.`,
      [
        ['read', 'Read them as projects'],
        ['skip', 'Skip them'],
      ],
    ) === 'read';
  const titles = table.above.filter((row) => !readsMisplaced || !misplaced.includes(row));
  const body = readsMisplaced ? [...misplaced, ...table.body] : table.body;

  // The table ends with the unbroken run of rows that holds its last cost.
  let end = body.findLastIndex((row) => hasNumber(row, layout.costs) || isComplete(row) || isLinked(row));
  const followsGap = (i: number): boolean => i > 0 && body[i].number > body[i - 1].number + 1;
  const isTotalled = end >= 0 && layout.scores.length > 0 && scoresIn(body[end]) === 0;
  while (!isTotalled && end + 1 < body.length && !followsGap(end + 1)) end++;

  const mergedRows = new Set(
    table.sheet.merges.filter(({ left, right }) => right > left).map(({ top }) => top),
  );
  const isBare = (row: Row): boolean => filled(row) === 0 && !isLinked(row);
  const opensSection = (i: number): boolean => isBare(body[i]) && i < end && !isBare(body[i + 1]);
  const hasSections = body.length > 0 && opensSection(0) && body.some((_, i) => i > 0 && opensSection(i));

  const sortRow = (row: Row, i: number): 'entry' | 'remark' | 'header' | 'unused' | 'bare' => {
    if (isHeaderAgain(row)) return 'header';
    if (isMirror(row)) return 'unused';
    if (!label(row) && !(layout.name && row.cells[layout.name.index])) {
      if (isBare(row)) return 'remark';
      if (values.every(({ index }) => !row.cells[index] || isZero(row.cells[index]))) return 'unused';
      if (
        filled(row) === 1 &&
        values.every(({ index }) => typeof row.cells[index] !== 'object') &&
        !hasNumber(row)
      )
        return 'remark';
    }
    // Under the table, one figure is a remark such as a discount rate, but two scores are a project.
    if (i > end) return filled(row) < 3 && scoresIn(row) < 2 ? 'remark' : 'entry';
    if (!isBare(row)) return 'entry';
    const isHeading = opensSection(i) && (hasSections || followsGap(i)) && filledColumns(row).length === 1;
    return isHeading || mergedRows.has(row.number) || PROSE.test(firstText(row)) ? 'remark' : 'bare';
  };
  const kinds = body.map(sortRow);
  const leftOut = new Set(interview.answers.leftOut);
  const isLeftOut = (row: Row): boolean => leftOut.has(table.key + row.number);
  const ofKind = (...wanted: string[]): Row[] =>
    body.filter((row, i) => wanted.includes(kinds[i]) && !isLeftOut(row));

  const bare = ofKind('bare');
  const keepsBare =
    bare.length > 0 &&
    interview.ask(
      'bare-rows',
      `${capitalise(describeRows(bare))}: there is an id, but no scores and no cost in any year.`,
      [
        ['skip', 'Skip: a heading, a note or a project not to plan'],
        ['read', 'Keep: I will fill in the values'],
      ],
    ) === 'read';

  const remarks = [...titles, ...ofKind('remark')];
  const skip = (rows: readonly Row[], why: string): void => {
    // The summary stays short: past two rows, the first one's text stands for the rest.
    const numbers = rows.slice(1).map(({ number }) => number);
    const which =
      rows.length > 2 ? `${describeRows(rows.slice(0, 1))} and ${named('row', numbers)}` : describeRows(rows);
    if (rows.length > 0) interview.note(`Skipped ${which}: ${why}.`);
  };
  skip(titles, 'above the table');
  skip(ofKind('remark'), 'labels or notes');
  skip(ofKind('header'), 'the header again');
  skip(ofKind('unused'), 'no id, and only zeros');
  skip(keepsBare ? [] : bare, 'no values');
  skip(body.filter(isLeftOut), 'left out by you');
  return { entries: keepsBare ? ofKind('entry', 'bare') : ofKind('entry'), remarks };
}
