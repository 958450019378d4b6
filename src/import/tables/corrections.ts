import { MAX_COLUMNS, parseAddress, textCell } from '../cells/sheet';
import type { Cell, Row } from '../cells/sheet';
import { holdsMoney } from '../columns/roles';
import type { Answers, Role } from '../types';
import type { Table } from './table';

/** The table with the cells that the user has retyped. */
export function withFixes<T extends Pick<Table, 'key' | 'above' | 'body'>>(table: T, { fixes }: Answers): T {
  const typed = new Map<number, Record<number, Cell | undefined>>();
  for (const [place, text] of Object.entries(fixes)) {
    const address = place.slice(table.key.length);
    if (!place.startsWith(table.key) || !/^[A-Z]+\d+$/.test(address)) continue;
    const { row, column } = parseAddress(address);
    if (column < MAX_COLUMNS) typed.set(row, { ...typed.get(row), [column]: textCell(text) });
  }
  const fixed = (row: Row): Row => {
    const cells = typed.get(row.number);
    if (!cells) return row;
    return {
      ...row,
      cells: Object.assign(row.cells.slice(), cells),
      retyped: new Set(Object.keys(cells).map(Number)),
    };
  };
  return typed.size === 0 ? table : { ...table, above: table.above.map(fixed), body: table.body.map(fixed) };
}

/** A column that the user names as the benefit, or as a cost, may make its table the missing half of another. */
export function withMissingRoles(table: Table, answers: Answers): Table {
  const guessed = [...table.guess.roles.values()];
  const isMissing = (role: Role | undefined): role is Role =>
    role !== undefined &&
    guessed.every((own) => own !== 'benefit' && !holdsMoney(own)) &&
    (role === 'benefit' || holdsMoney(role));
  const named = table.columns.flatMap(({ index }) => {
    const role = answers.roles[table.key + index];
    return isMissing(role) ? [[index, role] as const] : [];
  });
  return named.length === 0
    ? table
    : { ...table, guess: { ...table.guess, roles: new Map([...table.guess.roles, ...named]) } };
}
