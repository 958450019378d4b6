// The steps from the tables of a study to a portfolio.
import { linkFaults } from '../model/linkFaults';
import { isNumber } from './cells/writtenNumber';
import { windowRoleOf } from './columns/guessWindows';
import type { Grid } from './grids/grid';
import { GridReader } from './grids/gridReader';
import type { Interview } from './interview';
import { withTextColumns } from './keptTexts';
import { checkLimits, checkProjectCount, NO_PROJECTS } from './limits';
import { isSettled, makeReview, notesOf } from './review';
import { oppr } from './studies/oppr';
import { ptm } from './studies/ptm';
import type { ReadStudy, Study } from './studies/study';
import { withSummary } from './summary';
import { sheetName } from './tables/sheetName';
import type { Reading } from './types';
import { named, quote } from './wording';

/** To add a kind of study, write its file and name it here. */
const STUDIES: readonly Study[] = [oppr, ptm];

export const findStudy = (grids: readonly Grid[]): ReadStudy | undefined =>
  STUDIES.reduce<ReadStudy | undefined>((found, study) => found ?? study(grids), undefined);

function askAboutOtherSheets(grids: readonly Grid[], { grids: read, interview }: GridReader): void {
  const others = grids.filter(({ sheet }) => read.every((grid) => grid.sheet !== sheet));
  if (others.length > 0) interview.note(`Skipped ${named('sheet', others.map(sheetName))}.`);
  const wasOffered = ({ key }: Grid): boolean =>
    interview.questions.some(({ options }) => options.some(({ value }) => value === key));
  for (const grid of others) {
    const isTable = grid.columns.length > 1 || grid.body.some(({ cells }) => cells.some(isNumber));
    const text = `Sheet ${sheetName(grid)} is not used: it is none of the study's tables that we know.`;
    if (isTable && !wasOffered(grid)) interview.confirm('other-sheets', text, 'Leave it out');
  }
}

function noteWindows(reader: GridReader): void {
  for (const grid of reader.grids) {
    const headings = grid.columns.filter(({ text }) => windowRoleOf(text)).map(({ text }) => quote(text));
    if (headings.length > 0)
      reader
        .about(grid)
        .note(
          `No start is limited by ${named('column', headings)}: start windows are not read from a study's tables.`,
        );
  }
}

export function readStudy(
  read: ReadStudy,
  grids: readonly Grid[],
  name: string,
  interview: Interview,
): Reading {
  const reader = new GridReader(interview);
  const { rows, locks, ...study } = read(reader);
  checkProjectCount(rows.length);
  askAboutOtherSheets(grids, reader);
  noteWindows(reader);
  const portfolio = { name, ...study, ...withTextColumns(rows) };
  if (reader.problems.length === 0)
    for (const { row, message } of linkFaults(portfolio))
      reader.report(rows[row].place, { complaint: `: ${message}` });

  const review = makeReview([], [], interview.questions, rows.length > 0 ? [] : [NO_PROJECTS], reader);
  if (!isSettled(review)) return { review };
  checkLimits(portfolio);
  const sheets = reader.grids.flatMap(({ sheet }) => sheet.name ?? []);
  return { review, imported: withSummary({ portfolio, locks, sheets, years: 1, notes: notesOf(interview) }) };
}
