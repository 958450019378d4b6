// A sheet of grants: how it is told from one of projects, and what its columns and rows hold.
import type { SheetRecipe } from '../../model/recipe';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import type { Findings } from '../findings';
import { bareWords, GRANT_HEADINGS, headsGrants, isRemark, namesStrings } from '../headings/grantHeadings';
import { plainWords } from '../headings/words';
import type { Layout } from '../table/layout';
import { describeColumns } from '../table/places';
import { rowsInTable, textIn, type Table } from '../table/table';
import type { Casting } from './casting';
import type { RowGuesses } from './notes';

const TOTAL = /^(?:(?:grand|sub) ?)?totals?(?: (?:of )?grants)?$|^(?:sum|all grants)$/;

const headingsOf = ({ columns }: Layout): string[] => columns.map(({ heading }) => heading);

/** A file's only sheet is not told by its name, which is seldom chosen with care. */
export const listsGrants = (layout: Layout, isAlone: boolean): boolean =>
  headsGrants(headingsOf(layout), isAlone ? '' : layout.sheet.name);

export function castGrantColumns(casting: Casting): void {
  const { layout, findings } = casting;
  for (const [role, pattern] of GRANT_HEADINGS)
    if (casting.withRole(role).length === 0)
      casting.give(
        casting.free.find((one) => pattern.test(bareWords(one.heading))),
        role,
      );
  const columns = casting.free.filter((one) => one.content !== 'nothing' && !isRemark(one.heading));
  const text = `No grant is limited by ${describeColumns(layout, ...columns)}. If that says where or when the money may go, say what it holds.`;
  if (columns.length > 0) findings.doubtIn(layout, { kind: 'unused', columns }, text);
  else if (!namesStrings(headingsOf(layout)) && !casting.said.holds)
    findings.doubtIn(
      layout,
      { kind: 'grants' },
      'It was read as grants that have no strings, and that come on top of your own money.',
      [
        ['They are money to plan with', { holds: 'grants' }],
        ['Skip the sheet', { holds: 'nothing' }],
      ],
    );
}

/** `remarks` are the texts around the table, and `costs` the sheets of projects, whose scale may hold here too. */
export function guessGrantScale(
  table: Table,
  remarks: readonly string[],
  costs: readonly Table[],
  findings: Findings,
): SheetRecipe {
  const { amount } = table.first;
  const stated = amount && powerOfTenIn(amount.fullHeading);
  const hinted = [
    ...remarks.map(powerOfTenIn),
    ...costs.flatMap((one) => one.costs.map(({ scale }) => scale)),
  ].find(Boolean);
  if (stated || !amount || !hinted) return { scale: stated ?? 0 };
  findings.doubtIn(
    table,
    { kind: 'scale of grants', columns: [amount] },
    `Are the grants in ${describeColumns(table, amount)} in ${scaleName(hinted)}?`,
    [
      [`They are in ${scaleName(hinted)}`, { scale: hinted }],
      ['They are in whole amounts', { scale: 0 }],
    ],
  );
  return { scale: hinted };
}

export function guessGrantRows(table: Table, notes: RowGuesses): { guesses: RowGuesses } {
  const { grant, off } = table.first;
  const guesses = new Map(notes);
  for (const row of rowsInTable(table))
    // A row that is switched on or off is a grant, whatever its name.
    if (TOTAL.test(plainWords(textIn(row, grant))) && !textIn(row, off))
      guesses.set(row.number, { use: 'skip', why: 'a total' });
    else if (grant && row.struck?.includes(grant.index))
      guesses.set(row.number, { use: 'out', why: 'struck through' });
  return { guesses };
}
