// A sheet as its recipe has it: each column with its role, and each row with the user's corrections.
import { oncePer } from '../../model/cache';
import { RANGE_ENDS } from '../../model/ranges';
import {
  isCost,
  isRead,
  type ColumnRecipe,
  type DecimalMark,
  type FullSheetRecipe,
  type Role,
  type WhichEstimate,
} from '../../model/recipe';
import { labelText } from '../cells/display';
import { textCell, type Cell, type Row } from '../cells/sheet';
import type { Column, Layout } from './layout';

export interface TableColumn extends Column, ColumnRecipe {
  readonly scale: number;
  readonly decimalMark: DecimalMark;
  readonly estimate: WhichEstimate;
}

export interface Table extends Layout {
  /** As the file has it. */
  readonly layout: Layout;
  readonly recipe: FullSheetRecipe;
  readonly columns: readonly TableColumn[];
  readonly costs: readonly TableColumn[];
  /** The first column with each role. */
  readonly first: Partial<Record<Role, TableColumn>>;
}

export const SCORE_ROLES: readonly Role[] = ['benefit', 'without', 'uniqueness', 'feasibility', 'failure'];

/** Any number of columns may have such a role, and giving it to one never takes it from another. */
export const REPEATABLE_ROLES: readonly Role[] = [
  'ignore',
  'text',
  'figure',
  'unit',
  'needs',
  'after',
  'part',
];

/** A merged cell in such a column speaks for every row that it covers. A merged amount or benefit would count twice. */
const SHARED_BY_MERGING: readonly Role[] = [
  'text',
  'species',
  'alternative',
  'needs',
  'after',
  'unit',
  'when',
  'earliest',
  'latest',
  'for',
  'from',
  'until',
  'cap',
];

export const withRole = ({ columns }: Pick<Table, 'columns'>, ...roles: readonly Role[]): TableColumn[] =>
  columns.filter(({ role }) => roles.includes(role));

/** For some columns of a sheet: by column, then by row number, the first cell of the merge that covers it. */
export function mergedCells(
  { sheet, body }: Layout,
  columns: readonly Column[],
): Map<number, Map<number, Cell>> {
  const covered = new Map<number, Map<number, Cell>>();
  if (sheet.merges.length === 0) return covered;
  const rows = new Map(body.map((row) => [row.number, row]));
  const last = body.at(-1)?.number ?? 0;
  for (const { top, left, bottom, right } of sheet.merges) {
    const cell = rows.get(top)?.cells[left];
    for (const { index } of cell ? columns.filter((one) => one.index >= left && one.index <= right) : []) {
      const own = covered.get(index) ?? new Map<number, Cell>();
      // Only merges that overlap, which no spreadsheet allows, meet a covered cell.
      for (let row = top; row <= Math.min(bottom, last) && !own.has(row); row++) own.set(row, cell as Cell);
      covered.set(index, own);
    }
  }
  return covered;
}

function corrected(layout: Layout, columns: readonly TableColumn[], recipe: FullSheetRecipe): readonly Row[] {
  const merged = [...mergedCells(layout, withRole({ columns }, ...SHARED_BY_MERGING))];
  const mended = columns.flatMap(({ index, mends }) =>
    mends ? { index, mends: new Map(Object.entries(mends)) } : [],
  );
  const misplaced = layout.above.filter(({ number }) => recipe.rows[number]?.use === 'read');
  const rows = misplaced.length > 0 ? [...misplaced, ...layout.body] : layout.body;
  if (merged.length + mended.length === 0 && !Object.values(recipe.rows).some(({ typed }) => typed))
    return rows;
  return rows.map((row) => {
    const typed = recipe.rows[row.number]?.typed;
    if (!typed && merged.length + mended.length === 0) return row;
    const [cells, retyped] = [row.cells.slice(), new Set<number>()];
    const retype = (index: number, text: string | undefined): void => {
      if (text === undefined) return;
      cells[index] = textCell(text);
      retyped.add(index);
    };
    for (const [index, own] of merged) cells[index] ??= own.get(row.number);
    for (const { index, mends } of mended) retype(index, mends.get(labelText(cells[index])));
    for (const [index, text] of Object.entries(typed ?? {})) retype(Number(index), text);
    return { ...row, cells, retyped };
  });
}

/** The end of a range is counted as its best estimate is, unless it says otherwise. */
function likeItsBest({ columns }: FullSheetRecipe, own: ColumnRecipe): ColumnRecipe {
  const of = RANGE_ENDS.find(({ field }) => field === own.role)?.of;
  if (!of) return own;
  const holding = (wanted: Role): ColumnRecipe | undefined =>
    Object.values(columns).find(({ role }) => role === wanted);
  const { scale, outOf, mends } = (of === 'cost' && holding('total')) || holding(of) || {};
  return { scale, outOf, mends, ...own };
}

export function tableOf(layout: Layout, recipe: FullSheetRecipe): Table {
  const columns = layout.columns.map((column): TableColumn => {
    const own = likeItsBest(recipe, recipe.columns[column.index]);
    const {
      scale = recipe.scale,
      decimalMark = recipe.decimalMark,
      estimate = recipe.estimate ?? 'best',
    } = own;
    return { ...column, ...own, scale, decimalMark, estimate };
  });
  return {
    ...layout,
    layout,
    recipe,
    columns,
    costs: columns.filter(({ role }) => isCost(role)),
    first: Object.fromEntries(columns.toReversed().map((column) => [column.role, column])),
    body: corrected(layout, columns, recipe),
  };
}

/** The rows up to the last one, whether they are read or not. */
export const rowsInTable = oncePer(({ body, recipe }: Table): readonly Row[] =>
  body.filter(({ number }) => number <= recipe.lastRow),
);

export const rowsRead = oncePer((table: Table): readonly Row[] =>
  rowsInTable(table).filter(({ number }) => isRead(table.recipe.rows[number]?.use)),
);

export const textIn = (row: Row, column: Pick<Column, 'index'> | undefined): string =>
  column ? labelText(row.cells[column.index]) : '';

/** Several columns can make an id together. Without any, the name is the id. */
export function idReader(table: Pick<Table, 'columns'>): (row: Row) => string {
  const ids = withRole(table, 'id');
  const columns = ids.length > 0 ? ids : withRole(table, 'name');
  if (columns.length === 1) return (row) => textIn(row, columns[0]);
  return (row) =>
    columns
      .map((column) => textIn(row, column))
      .filter(Boolean)
      .join(' / ');
}
