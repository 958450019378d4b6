// What was skipped, and what was read that the user may not have seen in the sheet.
import { listUnder } from '../../model/lists';
import { listed } from '../../model/words';
import { scaleName } from '../cells/magnitude';
import type { Row } from '../cells/sheet';
import type { Findings } from '../findings';
import { usualFieldCount } from '../read/shiftedRows';
import { address, describeColumns, describeRow, describeRows } from '../table/places';
import { rowsRead, withRole, type Table } from '../table/table';
import { readFigure } from '../table/values';
import { named, quote } from '../wording';

function noteSkippedRows(table: Table, findings: Findings): void {
  const { rows, lastRow } = table.recipe;
  const byReason = new Map<string, Row[]>([
    ['above the table', table.above.filter(({ number }) => rows[number]?.use !== 'read')],
  ]);
  for (const row of table.body) {
    const { use, why = 'left out by you' } = rows[row.number] ?? {};
    if (use === 'skip' || use === 'out' || use === 'noCosts') listUnder(byReason, why, row);
    else if (row.number > lastRow) listUnder(byReason, 'below the table', row);
  }
  for (const [why, some] of byReason)
    if (some.length > 0)
      findings.note(
        `Skipped ${some.length > 2 ? describeRows(table, some) : listed(some.map((row) => describeRow(table, row)))}: ${why}.`,
        table,
      );
}

function noteCorrections(table: Table, findings: Findings): void {
  const typed = table.body.flatMap((row) =>
    Object.keys(table.recipe.rows[row.number]?.typed ?? {}).map((index) =>
      address(table, row, Number(index)),
    ),
  );
  if (typed.length > 0) findings.note(`Used what you typed for ${named('cell', typed)}.`, table);
  const mends = new Set(
    table.columns.flatMap((column) =>
      Object.entries(column.mends ?? {}).map(([from, to]) => `${quote(from)} as ${to || 'empty'}`),
    ),
  );
  if (mends.size > 0) findings.note(`Read ${listed([...mends], 12)}.`, table);
}

function noteUnseen(table: Table, rows: readonly Row[], findings: Findings): void {
  const { sheet, columns, first } = table;
  let span = 0;
  const hiddenRows = rows.filter(({ number }) => {
    while (span < sheet.hiddenRows.length && sheet.hiddenRows[span][1] < number) span++;
    return span < sheet.hiddenRows.length && sheet.hiddenRows[span][0] <= number;
  });
  const used = columns.filter(({ role }) => !['ignore', 'text', 'figure', 'total'].includes(role));
  const hiddenColumns = used.filter(({ index }) =>
    sheet.hiddenColumns.some(([from, to]) => from <= index && index <= to),
  );
  if (sheet.hidden) findings.doubtIn(table, { kind: 'hidden' }, 'It is read, though the workbook hides it.');
  if (hiddenRows.length > 0) findings.note(`Included hidden ${describeRows(table, hiddenRows)}.`, table);
  if (hiddenColumns.length > 0)
    findings.note(`Included hidden ${describeColumns(table, ...hiddenColumns)}.`, table);
  const dated = rows.filter(({ cells }) => {
    const id = first.id && cells[first.id.index];
    return typeof id === 'object' && id.kind === 'date';
  });
  if (dated.length > 0)
    findings.note(
      `The ids in ${describeRows(table, dated)} are dates, and were read as the sheet shows them. It may have made them from codes such as MAR1.`,
      table,
    );
  const width = sheet.separator ? Math.min(usualFieldCount(rows), (used.at(-1)?.index ?? 0) + 1) : 0;
  const short = rows.filter(({ cells }) => cells.length < width);
  if (short.length > 0)
    findings.note(`${describeRows(table, short)} ended early: the missing cells were read as empty.`, table);
}

export function noteTable(table: Table, findings: Findings): void {
  const rows = rowsRead(table);
  noteSkippedRows(table, findings);
  noteCorrections(table, findings);
  noteUnseen(table, rows, findings);
  const note = (columns: Table['columns'], text: (named: string) => string): unknown =>
    columns.length > 0 && findings.note(text(describeColumns(table, ...columns)), table);
  note(
    withRole(table, 'ignore').filter(({ content }) => content !== 'nothing'),
    (which) => `Skipped ${which}.`,
  );
  note(
    table.columns.filter(({ outOf }) => outOf === 100),
    (which) => `Read ${which} as percentages.`,
  );
  const hurdles = withRole(table, 'feasibility', 'failure').filter(({ option }) => !option);
  note(hurdles.length > 1 ? hurdles : [], (which) => `Multiplied ${which} to give the feasibility.`);
  note(withRole(table, 'without'), (which) => `Took ${which} off the benefit.`);
  note(withRole(table, 'share'), (which) => `Read ${which} as shares of the total.`);
  note(
    withRole(table, 'cost').filter(
      ({ year, years = table.first.duration ?? table.first.end }) => year === undefined && (years ?? 1) !== 1,
    ),
    (which) => `Spread ${which} evenly over its years.`,
  );
  note(
    withRole(table, 'figure').filter((column) =>
      rows.some((row) => row.cells[column.index] && readFigure(row, column) === undefined),
    ),
    (which) => `What is no number in ${which} was left empty.`,
  );
  for (const scale of new Set(table.costs.map((column) => column.scale)))
    if (scale !== 0) findings.note(`Read the costs as ${scaleName(scale)}.`, table);
  if (table.recipe.repeats !== 'apart')
    findings.note(
      `${table.recipe.repeats === 'average' ? 'Averaged' : 'Added up'} the rows of each project.`,
      table,
    );
  if (table.sheet.turned && table.recipe.holds !== 'combinations')
    findings.note('Read each column of the sheet as a row.', table);
}
