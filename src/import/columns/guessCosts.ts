import { cellText } from '../cells/display';
import { numberIn } from '../cells/writtenNumber';
import type { Role } from '../types';
import { TOTAL_RANK } from '../headings/headings';
import { best, mostly, rankOf } from './listColumns';
import type { Column } from './listColumns';
import type { Roles } from './roles';
import { readYear } from '../headings/yearHeadings';

/** "Year", "Staff", "Travel". Adding up several columns is asked about, so the guess is never silent. */
function guessKindsOfCost(columns: readonly Column[], when: Column | undefined, roles: Roles): void {
  const isAmount = (column: Column): boolean =>
    !column.heading && mostly(column, (cell) => (numberIn(cell) ?? 0) > 1);
  const kinds = when ? columns.filter((column) => column.index > when.index && isAmount(column)) : [];
  if (!when || kinds.length < 2) return;
  roles.set(when.index, 'when');
  for (const { index } of kinds) roles.set(index, 'amount');
}

/** Where no column is headed by a year: a cost, with its year or its duration beside it. */
export function guessOtherCosts(columns: readonly Column[], roles: Roles): void {
  const numeric = columns.filter(({ content }) => content === 'numbers');
  const dated = columns.filter((column) => mostly(column, (cell) => readYear(cellText(cell))));
  const isYearly = ({ text }: Column): number => Number(!/quarter|month|date|period/i.test(text));
  const [when] = best(dated, 'when').sort((a, b) => isYearly(b) - isYearly(a));
  const [[start], [end]] = [best(dated, 'start'), best(dated, 'end')];
  const [duration] = best(
    columns.filter((column) => mostly(column, (cell) => /\d/.test(cellText(cell)))),
    'duration',
  );
  const [annual] = best(numeric, 'annual');
  const totals = best(numeric, 'total');
  const lasts = duration ?? (start && end);
  const set = (column: Column | undefined, role: Role): unknown => column && roles.set(column.index, role);
  if (!annual && totals.length === 0) return guessKindsOfCost(columns, when, roles);

  if (when && !lasts) {
    set(when, 'when');
    // On a row for one year, "Total cost" beside "Cost" is the whole project's.
    const plain = numeric.find(
      (column) => column.heading?.kind === 'total' && rankOf(column) === TOTAL_RANK.cost,
    );
    const own = annual ?? plain;
    for (const column of own ? [own] : totals) set(column, 'amount');
    return;
  }
  if (annual && (lasts || totals.length === 0)) set(annual, 'annual');
  else set(totals[0], 'amount');
  set(duration, 'duration');
  if (lasts || annual) set(start, 'start');
  if (start && !duration) set(end, 'end');
}
