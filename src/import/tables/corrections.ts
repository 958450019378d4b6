import { MAX_COLUMNS, parseAddress, textCell } from '../cells/sheet';
import type { Cell, Row } from '../cells/sheet';
import type { Answers } from '../types';
import type { Table } from './table';

/** The table with the cells that the user has retyped. */
export function withFixes(table: Table, { fixes }: Answers): Table {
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
