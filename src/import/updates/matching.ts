// Finds the sheets and columns of a stored recipe in a later upload, by their names and headings.
import { bestFirst } from '../../model/lists';
import type { ColumnRecipe, SheetRecipe } from '../../model/recipe';
import { labelText } from '../cells/display';
import type { Row, Sheet } from '../cells/sheet';
import { guessLayout } from '../guess/drafts';
import { readHeading } from '../headings/headings';
import { plainWords } from '../headings/words';
import { layOut, turn, type Column, type Layout } from '../table/layout';
import { looseName } from '../table/names';

const ROWS_SEARCHED = 50;
const CELLS_COMPARED = 60;

/** The same for "Request 2027" and "Request 2028". */
export const shapeOf = (heading = ''): string => looseName(heading).replace(/\d+/g, '#');
export const namesYears = (heading: string): boolean =>
  ['year', 'band'].includes(readHeading(heading)?.kind ?? '');
/** All years count as one heading, since they change from sheet to sheet. */
const gistOf = (heading: string): string => (namesYears(heading) ? '#' : shapeOf(heading));

const headingsOf = ({ columns = {} }: SheetRecipe): Set<string> =>
  new Set(Object.values(columns).flatMap(({ heading }) => (heading ? gistOf(heading) : [])));
const hitsAmong = (headings: ReadonlySet<string>, texts: readonly string[]): number =>
  new Set(texts.map(gistOf).filter((gist) => headings.has(gist))).size;

/** The sheet split where the stored headings are, and the share of them that it has. */
function findAgain(stored: SheetRecipe, sheet: Sheet, at: number): { layout: Layout; share: number } {
  const { turned = false, headerRows = 1 } = stored;
  const headings = headingsOf(stored);
  if (headings.size === 0)
    return { layout: layOut(sheet, at, { turned, headerRow: 0, headerRows }), share: 0 };
  const hits = ({ cells }: Row): number => hitsAmong(headings, cells.slice(0, CELLS_COMPARED).map(labelText));
  const [likeliest] = bestFirst((turned ? turn(sheet) : sheet).rows.slice(0, ROWS_SEARCHED), (row) => [
    hits(row),
  ]);
  return [stored.headerRow ?? 0, likeliest?.number ?? 0]
    .map((headerRow) => layOut(sheet, at, { turned, headerRow, headerRows }))
    .concat(guessLayout(sheet, at, { turned }))
    .map((layout) => ({
      layout,
      share:
        hitsAmong(
          headings,
          layout.columns.map(({ heading }) => heading),
        ) / headings.size,
    }))
    .reduce((best, one) => (one.share > best.share ? one : best));
}

/** By each column's new index, its old one. A heading such as "Request 2028" stands in for "Request 2027". */
export function matchColumns({ columns = {} }: SheetRecipe, layout: Layout): Map<number, number> {
  const matched = new Map<number, number>();
  const spare = new Map(Object.entries(columns).map(([index, column]) => [Number(index), column]));
  const isSame = (old: Partial<ColumnRecipe>, { heading }: Column): boolean =>
    looseName(old.heading ?? '') === looseName(heading);
  // Where the number counts years, as in "2029" and "5-year cost", another number makes another column.
  const isLike = ({ heading = '', role, year, years }: Partial<ColumnRecipe>, column: Column): boolean =>
    (year ?? years) === undefined &&
    role !== 'chance' &&
    (role === 'cost' || column.meaning?.kind !== 'year') &&
    shapeOf(heading) === shapeOf(column.heading);
  for (const fits of [isSame, isLike])
    for (const column of layout.columns.filter(({ index }) => !matched.has(index))) {
      const [index] =
        [...spare].find(
          ([own, old]) =>
            fits(old, column) && (column.heading !== '' || own === column.index || layout.header.length > 0),
        ) ?? [];
      if (index !== undefined) matched.set(column.index, index);
      spare.delete(index ?? -1);
    }
  return matched;
}

interface Match {
  readonly old: SheetRecipe;
  readonly at: number;
  /** Missing for a sheet that holds nothing. */
  readonly layout?: Layout;
  readonly worth: number;
}

/** The share of words that two names have in common, which pairs "North Jan" with "North Feb". */
function likeness(a = '', b = ''): number {
  const [some, others] = [a, b].map((name) => plainWords(name).split(' '));
  return some.filter((word) => others.includes(word)).length / some.length;
}

function matchOf(old: SheetRecipe, sheet: Sheet, at: number, isAlone: boolean): Match | undefined {
  const isNamesake = old.name === (sheet.name ?? '');
  // Worth more than a stranger with all the headings, and less than a namesake that has them.
  if (old.holds === 'nothing') return isNamesake && !isAlone ? { old, at, worth: 1.5 } : undefined;
  const { layout, share } = findAgain(old, sheet, at);
  const needsNoHeadings =
    old.holds === 'combinations' ||
    (headingsOf(old).size === 0 && guessLayout(sheet, at, {}).header.length === 0);
  if (share >= 0.5 || (isNamesake && needsNoHeadings))
    return { old, at, layout, worth: share + (isNamesake ? 1 : likeness(old.name, sheet.name) / 3) };
}

/** By name where that is unchanged, and otherwise by headings, since each month's file may have a new name. */
export function matchSheets(stored: readonly SheetRecipe[], sheets: readonly Sheet[]): Match[] {
  const offers = stored.flatMap((old) =>
    sheets.flatMap((sheet, at) => matchOf(old, sheet, at, sheets.length === 1) ?? []),
  );
  const matches: Match[] = [];
  for (const offer of offers.sort((a, b) => b.worth - a.worth))
    if (!matches.some(({ old, at }) => old === offer.old || at === offer.at)) matches.push(offer);
  return matches;
}
