// A sheet of grants: how it is told from one of projects, and what its columns hold.
import type { SheetRecipe } from '../../model/recipe';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import type { Findings } from '../findings';
import {
  bareWords,
  GRANT_HEADINGS,
  headsGrants,
  isPlainAmount,
  isRemark,
  mayBeAmount,
  namesStrings,
  saysNotAwarded,
} from '../headings/grantHeadings';
import type { Choice } from '../review';
import type { Layout } from '../table/layout';
import { describeColumns } from '../table/places';
import type { Table } from '../table/table';
import type { Casting } from './casting';

const headingsOf = ({ columns }: Layout): string[] => columns.map(({ heading }) => heading);

/** A file's only sheet is not told by its name, which is seldom chosen with care. */
export const listsGrants = (layout: Layout, isAlone: boolean): boolean =>
  headsGrants(headingsOf(layout), isAlone ? '' : layout.sheet.name);

/** "Amount (per year)" or "Amount requested" is taken only for want of a plain "Amount", and then with a doubt. */
function castAmount(casting: Casting): void {
  const { layout, findings, free, freeNumbers } = casting;
  const plain = free.find(({ heading }) => isPlainAmount(heading));
  const column = plain ?? freeNumbers.find(({ heading }) => mayBeAmount(heading));
  casting.give(column, 'amount');
  if (column && !plain)
    findings.doubtIn(
      layout,
      { kind: 'amount of grants', columns: [column] },
      `${describeColumns(layout, column)} was read as all that each grant gives. If it is only asked for, or is for one year of several, retype it or choose another column.`,
    );
}

const IN_HAND: Choice<SheetRecipe>[] = [
  ['They are money to plan with', { holds: 'grants' }],
  ['Skip the sheet', { holds: 'nothing' }],
];

export function castGrantColumns(casting: Casting): void {
  const { layout, findings } = casting;
  castAmount(casting);
  if (saysNotAwarded(layout.sheet.name ?? layout.sheet.fileName ?? ''))
    findings.doubtIn(
      layout,
      { kind: 'unawarded sheet' },
      'By its name, these grants may not have been awarded.',
      IN_HAND,
    );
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
      IN_HAND,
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
