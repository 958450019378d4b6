// The rows of a sheet of grants that are no money to plan with: totals, and grants that were not awarded.
import { inRows } from '../../model/recipe';
import type { Row } from '../cells/sheet';
import type { Findings } from '../findings';
import { saysNotAwarded } from '../headings/grantHeadings';
import { plainWords } from '../headings/words';
import { quoteRows } from '../table/places';
import { rowsInTable, textIn, withRole, type Table } from '../table/table';
import { readAmount } from '../table/values';
import type { RowGuesses } from './notes';

const ONLY_TOTAL = /^(?:(?:grand|sub) ?)?totals?(?: (?:of )?grants)?$|^(?:sum|all grants)$/;
const MENTIONS_TOTAL = /\b(?:(?:sub)?totals?|sum)\b/;

const textsOf = ({ columns }: Table, row: Row): string[] => columns.map((column) => textIn(row, column));

/** A total is `sure` by its name, or by a name and a sum that agree. With only one of the two it is `likely` or `possible`. */
function findTotals(table: Table, rows: readonly Row[]): Map<Row, 'sure' | 'likely' | 'possible'> {
  const { grant, amount: column } = table.first;
  const found: ReturnType<typeof findTotals> = new Map();
  let [all, section] = [0, 0];
  rows.forEach((row, k) => {
    const amount = Number(column && readAmount(table, row, column)) || 0;
    const addsUp = amount > 0 && [all, section].some((total) => Math.abs(total - amount) <= amount / 1000);
    const isNamed = textsOf(table, row).some((text) => MENTIONS_TOTAL.test(plainWords(text)));
    const hasStrings = withRole(table, 'for', 'from', 'until', 'cap').some((one) => textIn(row, one));
    if (ONLY_TOTAL.test(plainWords(textIn(row, grant))) || (isNamed && addsUp)) found.set(row, 'sure');
    else if (isNamed && !hasStrings) found.set(row, 'likely');
    else if (addsUp && !hasStrings && k > 1 && k === rows.length - 1) found.set(row, 'possible');
    [all, section] = found.has(row) ? [all, 0] : [all + amount, section + amount];
  });
  return found;
}

export function guessGrantRows(table: Table, notes: RowGuesses, findings: Findings): { guesses: RowGuesses } {
  const { grant, off } = table.first;
  const guesses = new Map(notes);
  // A row that is switched on or off is a grant, whatever else it says.
  const rows = rowsInTable(table).filter((row) => !notes.has(row.number) && !textIn(row, off));
  const totals = findTotals(table, rows);
  const unawarded = rows.filter((row) => !totals.has(row) && textsOf(table, row).some(saysNotAwarded));
  for (const { number } of unawarded) guesses.set(number, { use: 'out', why: 'not awarded' });
  for (const [{ number }, sureness] of totals)
    if (sureness !== 'possible') guesses.set(number, { use: 'skip', why: 'a total' });
  for (const { number, struck } of rowsInTable(table))
    if (grant && struck?.includes(grant.index)) guesses.set(number, { use: 'out', why: 'struck through' });

  function ask(kind: string, about: readonly Row[], question: string, use: 'skip' | 'out'): void {
    const numbers = about.map(({ number }) => number);
    if (about.length > 0)
      findings.doubtIn(
        table,
        { kind, rows: about, about: about.map((row) => textIn(row, grant)) },
        `${quoteRows(table, about)} ${question}`,
        [
          ['Leave that money out', inRows(numbers, { use })],
          ['Plan with that money', inRows(numbers, { use: 'read' })],
        ],
      );
  }
  const unsure = [...totals.keys()].filter((row) => totals.get(row) !== 'sure');
  ask('total of grants', unsure, 'may only add up other grants.', 'skip');
  ask('not awarded', unawarded, 'may not have been awarded.', 'out');
  return { guesses };
}
