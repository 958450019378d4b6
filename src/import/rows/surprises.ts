// Things that are read as they stand, but that the user may not have seen in the sheet.
import type { Row } from '../cells/sheet';
import { describeColumns } from '../columns/listColumns';
import { linesOf } from './entry';
import type { Entry, OpenTable } from './entry';
import { capitalise, named } from '../wording';
import { usualWidth } from './misalignment';

const numbered = (rows: readonly Row[]): string =>
  named(
    'row',
    rows.map(({ number }) => number),
  );

export function noteSurprises(
  entries: readonly Entry[],
  { table: { sheet }, layout, interview }: OpenTable,
): void {
  const rows = entries
    .flatMap(linesOf)
    .map(({ row }) => row)
    .sort((a, b) => a.number - b.number);
  let span = 0;
  const hiddenRows = rows.filter(({ number }) => {
    while (span < sheet.hiddenRows.length && sheet.hiddenRows[span][1] < number) span++;
    return span < sheet.hiddenRows.length && sheet.hiddenRows[span][0] <= number;
  });
  const used = layout.columns.filter(({ role }) => role !== 'ignore' && role !== 'text' && role !== 'total');
  const hiddenColumns = used.filter(({ index }) =>
    sheet.hiddenColumns.some(([first, last]) => first <= index && index <= last),
  );
  if (sheet.hidden) interview.note(`Read the hidden sheet "${sheet.name}".`);
  if (hiddenRows.length > 0) interview.note(`Included hidden ${numbered(hiddenRows)}.`);
  if (hiddenColumns.length > 0) interview.note(`Included hidden ${describeColumns(hiddenColumns)}.`);

  const dated = rows.filter(({ cells }) => {
    const id = layout.id && cells[layout.id.index];
    return typeof id === 'object' && id.kind === 'date';
  });
  if (dated.length > 0)
    interview.note(
      `The ids in ${numbered(dated)} are dates, and were read as the sheet shows them. It may have made them from codes such as MAR1.`,
    );

  const width = sheet.separator ? Math.min(usualWidth(rows), (used.at(-1)?.index ?? 0) + 1) : 0;
  const short = rows.filter(({ cells }) => cells.length < width);
  if (short.length > 0)
    interview.note(`${capitalise(numbered(short))} ended early: the missing years were read as no cost.`);
}
