// A sheet of grants: how it is told from one of projects, and what its columns and rows hold.
import type { Role, SheetRecipe } from '../../model/recipe';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import type { Findings } from '../findings';
import { SCORES } from '../headings/headings';
import { plainWords, whole, withoutBrackets } from '../headings/words';
import type { Column, Layout } from '../table/layout';
import { describeColumns } from '../table/places';
import { rowsInTable, textIn, type Table } from '../table/table';
import type { Casting } from './casting';
import type { RowGuesses } from './notes';

const NAME = whole('(?:name of )?(?:the )?grants?(?: name| title)?');
const GIVER = whole('(?:funder|donor|(?:funding )?source)(?: name)?');

/** In the order in which they are given out. Those that are strings come last. */
const HEADINGS: readonly (readonly [Role, RegExp])[] = [
  ['grant', NAME],
  ['grant', GIVER],
  ['grant', whole('name')],
  [
    'amount',
    /^(?:(?:grant|total|awarded) )?(?:amount|value|award|total)\b(?! (?:spent|used|left|remaining|requested|per|a year|each))/,
  ],
  ['off', whole('switched off')],
  ['for', whole('for|(?:restricted|limited) to|restrictions?|eligible(?: projects)?')],
  ['from', whole('(?:(?:available|valid) )?from(?: year)?|(?:starts?|first)(?: year| date)?')],
  [
    'until',
    whole('(?:(?:available|valid) )?(?:until|to)(?: year)?|(?:ends?|last|expires|expiry)(?: year| date)?'),
  ],
  ['cap', whole('(?:largest|max|maximum) share(?: of (?:the )?costs?)?|share of (?:the )?costs?')],
  ['for', whole('projects?')],
];
const STRINGS = HEADINGS.slice(5, -1);

/** What says nothing of how a grant may be spent. */
const REMARK = whole('(?:notes?|comments?|contact|e ?mail|id|no|ref|reference|funder|donor)');

const wordsOf = ({ heading }: Column): string => plainWords(withoutBrackets(heading));
const isHeaded = ({ columns }: Layout, pattern: RegExp): boolean =>
  columns.some((column) => pattern.test(wordsOf(column)));

const hasStrings = (layout: Layout): boolean => STRINGS.some(([, pattern]) => isHeaded(layout, pattern));

/** A list of applications is often headed "Grant" and "Amount" too. It has scores, or no strings. */
export function listsGrants(layout: Layout, isAlone: boolean): boolean {
  const isScored = layout.columns.some(({ meaning }) => SCORES.some((score) => score === meaning?.kind));
  const isNamed = isHeaded(layout, NAME) || isHeaded(layout, GIVER);
  const isTitled = !isAlone && NAME.test(plainWords(layout.sheet.name ?? ''));
  return (
    !isScored &&
    isHeaded(layout, HEADINGS[3][1]) &&
    (hasStrings(layout) ? isNamed || isTitled : isNamed && isTitled)
  );
}

export function castGrantColumns(casting: Casting): void {
  const { layout, findings } = casting;
  for (const [role, pattern] of HEADINGS)
    if (casting.withRole(role).length === 0)
      casting.give(
        casting.free.find((one) => pattern.test(wordsOf(one))),
        role,
      );
  const columns = casting.free.filter((one) => one.content !== 'nothing' && !REMARK.test(wordsOf(one)));
  const text = `No grant is limited by ${describeColumns(layout, ...columns)}. If that says where or when the money may go, say what it holds.`;
  if (columns.length > 0) findings.doubtIn(layout, { kind: 'unused', columns }, text);
  else if (!hasStrings(layout) && !casting.said.holds)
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
  const { grant } = table.first;
  const guesses = new Map(notes);
  for (const row of rowsInTable(table))
    if (
      /^(?:(?:grand|sub) ?)?totals?(?: (?:of )?grants)?$|^(?:sum|all grants)$/.test(
        plainWords(textIn(row, grant)),
      )
    )
      guesses.set(row.number, { use: 'skip', why: 'a total' });
    else if (grant && row.struck?.includes(grant.index))
      guesses.set(row.number, { use: 'out', why: 'struck through' });
  return { guesses };
}
