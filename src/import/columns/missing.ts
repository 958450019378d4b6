// Plain statements about a table that cannot be read with the columns it has.
import { counted, listed } from '../../model/words';
import { columnLetter } from '../cells/sheet';
import type { Table } from '../tables/table';
import type { Role } from '../types';
import { capitalise, quote } from '../wording';
import { withRole } from './layout';
import type { Layout } from './layout';
import { describeColumns } from './listColumns';
import { holdsMoney } from './roles';

/** What a table must supply. One that is joined to another supplies only a part. */
export type Need = 'benefit' | 'costs';

const MAY_REPEAT: readonly Role[] = ['ignore', 'text', 'unit', 'needs', 'after'];

function whatWasFound({ body }: Table, layout: Layout): string {
  const found = [
    ...(layout.id ? [`ids in ${describeColumns([layout.id])}`] : []),
    ...layout.scores.map(
      (column) =>
        `${column.score === 'without' ? 'a baseline' : column.score} in ${describeColumns([column])}`,
    ),
    ...(layout.costs.length > 2
      ? [`${layout.costs.length} columns of costs`]
      : layout.costs.map((column) => `costs in ${describeColumns([column])}`)),
  ];
  const others = layout.columns.filter(({ role, text }) => text && (role === 'ignore' || role === 'text'));
  const headings = listed(
    others.map(({ text }) => quote(text)),
    6,
  );
  return [
    `Found ${counted(body.length, 'row')}${found.length > 0 ? `, with ${listed(found)}` : ''}.`,
    ...(others.length > 0
      ? [others.length > 1 ? `The other columns are ${headings}.` : `The other column is ${headings}.`]
      : []),
  ].join(' ');
}

export function findColumnProblems(table: Table, layout: Layout, needs: readonly Need[]): string[] {
  const missing = [
    ...(layout.id ? [] : ['an id for each project']),
    ...(needs.includes('benefit') && !withRole(layout, 'benefit') ? ['a benefit'] : []),
    ...(needs.includes('costs') && layout.costs.length === 0 ? ['costs'] : []),
  ];
  const cure =
    'If a column below holds what is missing, say so there. If another file does, choose both files together.';
  const shared = [...new Set(layout.columns.map(({ role }) => role))].flatMap((role) => {
    const letters = layout.columns
      .filter((column) => column.role === role)
      .map(({ index }) => columnLetter(index));
    return letters.length > 1 && !MAY_REPEAT.includes(role) && !holdsMoney(role)
      ? [`Columns ${listed(letters)} each hold ${capitalise(role)}. Keep one, and ignore or change the rest.`]
      : [];
  });
  if (missing.length === 0) return shared;
  return [`This table lacks ${listed(missing)}. ${whatWasFound(table, layout)} ${cure}`];
}
