// What of a recipe is stored with the work.
import { RANGE_ENDS } from '../../model/ranges';
import {
  changed,
  type ColumnRecipe,
  type FullRecipe,
  type Recipe,
  type SheetRecipe,
} from '../../model/recipe';
import { isBareEnd, namesOneEnd } from '../headings/rangeHeadings';
import { choiceMade, type Doubt } from '../review';
import type { Table } from '../table/table';
import { differences } from './measures';
import { cellsOf, rowKeys } from './rows';

const mapValues = <T, U>(
  record: Readonly<Record<number, T>> = {},
  map: (value: T, key: number) => U,
): Record<number, U> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, Number(key))]));

/**
 * A column that was passed over, perhaps for being empty, is looked at again. So is a bare "Low", which goes by its place,
 * and a "Low cost", which is the cost or the end of its range by whether a best estimate stands beside it.
 */
function isGuessedAgain({ heading, role, year, option }: ColumnRecipe): boolean {
  if (role === 'ignore') return true;
  if (isBareEnd(heading)) return role !== 'chance' && role !== 'baseline';
  const isRanged = RANGE_ENDS.some(({ of, field }) => role === of || role === field);
  return isRanged && (year ?? option) === undefined && namesOneEnd(heading);
}

/**
 * What to store: what each sheet and column holds, all that the user said, and the guesses that they saw and accepted.
 * The rest, such as which rows are totals, is guessed again each time.
 */
export function toStore(
  recipe: FullRecipe,
  tables: readonly Table[],
  said: Recipe,
  guessed: Recipe,
  doubts: readonly Doubt[],
): Recipe {
  const agreed = doubts
    .flatMap((doubt) => choiceMade(doubt, recipe)?.[1] ?? [])
    .reduce<Recipe>((all, change) => changed(all, change), {});
  const overruled = differences(tables, said, guessed);
  const keysOf = (at?: number): string[] =>
    overruled.filter(({ table }) => table?.at === at).map(({ key }) => key);
  const sheets = tables.map(({ at, layout, columns, recipe: sheet }): SheetRecipe => {
    const { name, holds, turned, headerRow, headerRows } = sheet;
    const { lastRow, rows, ...own } = changed<SheetRecipe>(
      { ...agreed.sheets?.[at], rows: {} },
      said.sheets?.[at] ?? {},
    );
    if (holds === 'nothing') return { name, holds };
    const byNumber = new Map(layout.sheet.rows.map((row) => [row.number, row]));
    const next = lastRow === undefined ? undefined : layout.body.find(({ number }) => number > lastRow);
    const kept: SheetRecipe['columns'] = Object.fromEntries(
      columns.map(({ index, heading, role, year, years, of, option }) => [
        index,
        // A scale that the user set is kept, but not for a bare "Low", which may next be the end of something else.
        isGuessedAgain(sheet.columns[index]) && !own.columns?.[index]?.role
          ? { ...(!isBareEnd(heading) && own.columns?.[index]), heading }
          : {
              ...own.columns?.[index],
              heading,
              role,
              year,
              years,
              of,
              option,
              estimate: sheet.columns[index].estimate,
            },
      ]),
    );
    const keys = Object.keys(rows ?? {}).length > 0 ? rowKeys(layout, kept) : undefined;
    return {
      ...own,
      accepted: keysOf(at),
      name,
      holds,
      turned,
      headerRow,
      headerRows,
      endsBefore: next && cellsOf(next),
      columns: kept,
      rows: mapValues(rows, (row, number) => ({
        ...row,
        key: keys?.get(number),
        was: cellsOf(byNumber.get(number) ?? { number, cells: [] }, row.typed),
      })),
    };
  });
  // An overruled measure is remembered with its own sheet, and a fresh start is doubted each time.
  const seen = doubts.flatMap(({ keys }) => keys).filter((key) => !/^(?:measure|afresh):/.test(key));
  const accepted = [...new Set([...seen, ...keysOf()])];
  // This drops the fields that are undefined, as storing it would.
  return changed({}, { ...changed(agreed, said), rowsAre: recipe.rowsAre, accepted, sheets: { ...sheets } });
}
