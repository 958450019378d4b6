// A first reading of a sheet, from which to judge what it holds.
import { oncePer } from '../../model/cache';
import type { Holds, SheetRecipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import { filledColumns, type Row, type Sheet } from '../cells/sheet';
import { Findings } from '../findings';
import { readHeading } from '../headings/headings';
import { headerPlace, layOut, turn, type Layout } from '../table/layout';
import { idReader, tableOf, textIn, type Table } from '../table/table';
import { Casting } from './casting';
import { guessHeader } from './header';
import { castMainColumns } from './projectColumns';

/** With more, a sheet is a table of chances, and it would take long to try each column as a project's. */
const MOST_UNKNOWN_COLUMNS = 300;

/** Its first column, and not its first row, has the headings. */
function isSideways({ rows }: Sheet): boolean {
  const kindsIn = (cells: Row['cells']): number => {
    const kinds = new Set(
      cells.map((cell) => /\p{L}{2}/u.test(cellText(cell)) && readHeading(cellText(cell))?.kind),
    );
    return (['benefit', 'feasibility', 'year', 'total'] as const).filter((kind) => kinds.has(kind)).length;
  };
  const top = rows.slice(0, 30);
  const down = kindsIn(top.map((row) => row.cells[filledColumns(row)[0]]));
  return down > 1 && top.every(({ cells }) => kindsIn(cells.slice(1, 30)) === 0);
}

export function guessLayout(sheet: Sheet, at: number, said: SheetRecipe): Layout {
  const turned = said.turned ?? isSideways(sheet);
  const guessed = guessHeader(turned ? turn(sheet) : sheet);
  const {
    headerRow = guessed.headerRow,
    headerRows = headerRow === guessed.headerRow ? guessed.headerRows : 1,
  } = said;
  return layOut(sheet, at, { turned, headerRow, headerRows });
}

/** A sheet with its columns cast, before anything is known of its rows and numbers. */
export function draftTable(casting: Casting, holds: Holds): Table {
  const { layout } = casting;
  const { sheet, body } = layout;
  return tableOf(layout, {
    name: sheet.name ?? '',
    turned: sheet.turned ?? false,
    ...headerPlace(layout),
    lastRow: body.at(-1)?.number ?? 0,
    scale: 0,
    decimalMark: '.',
    repeats: 'apart',
    rows: {},
    ...(holds === 'chances' && { estimate: casting.estimate }),
    ...casting.said,
    holds,
    columns: casting.settle(),
  });
}

/** The sheet as it would be read if it held projects. */
export function asProjects(layout: Layout, said: SheetRecipe = {}): Table {
  const casting = new Casting(layout, said, new Findings());
  if (layout.columns.filter(({ meaning }) => !meaning).length <= MOST_UNKNOWN_COLUMNS)
    castMainColumns(casting);
  return draftTable(casting, 'projects');
}

export const projectsIn = oncePer((table: Table): { id: string; name: string }[] => {
  const idOf = idReader(table);
  const all = new Map(table.body.map((row) => [idOf(row), textIn(row, table.first.name)]));
  return [...all]
    .map(([id, name]) => ({ id, name }))
    .filter(({ id }) => id && !/^(?:grand |sub)?total$/i.test(id));
});

/** A column that was taken for the cost for want of any other does not make a sheet one of costs. */
export const hasCosts = ({ costs, recipe }: Table): boolean =>
  costs.some(({ meaning, year, option, index }) => meaning ?? year ?? option ?? recipe.columns[index].years);
