// A scale or a currency is carried over to a later sheet, which may be counted in something else.
import { inColumns, inSheet, type Recipe, type SheetRecipe } from '../../model/recipe';
import { scaleName } from '../cells/magnitude';
import type { Findings } from '../findings';
import { describeColumns } from '../table/places';
import type { Table } from '../table/table';

/** Something that was said of how numbers are counted, and what the sheet by itself suggests instead. */
interface Difference {
  readonly key: string;
  readonly what: string;
  readonly table?: Table;
  readonly choices: readonly (readonly [words: string, change: Recipe])[];
}

function differ<T>(
  what: string,
  about: string,
  values: readonly [said: T | undefined, guessed: T | undefined],
  words: (value: T) => string,
  change: (value: T) => Recipe,
  table?: Table,
): Difference[] {
  const [said, guessed] = values;
  if (said === undefined || guessed === undefined || said === guessed) return [];
  const choices = [said, guessed].map((value) => [words(value), change(value)] as const);
  return [{ key: `overruled: ${about} ${guessed}`, what, table, choices }];
}

function differencesIn(table: Table, said: SheetRecipe = {}, guessed: SheetRecipe = {}): Difference[] {
  const here = (change: SheetRecipe): Recipe => inSheet(table.at, change);
  const inUnits = (scale: number): string => `in ${scaleName(scale) ?? 'whole amounts'}`;
  return [
    ...differ(
      'the costs',
      'scale',
      [said.scale, guessed.scale ?? 0],
      inUnits,
      (scale) => here({ scale }),
      table,
    ),
    ...differ(
      'the years',
      'cumulative',
      [said.cumulative, guessed.cumulative ?? false],
      (is) => (is ? 'as running totals' : 'as each year’s own cost'),
      (cumulative) => here({ cumulative }),
      table,
    ),
    ...differ(
      'the numbers',
      'mark',
      [said.decimalMark, guessed.decimalMark],
      (mark) => `with a decimal ${mark === '.' ? 'point' : 'comma'}`,
      (decimalMark) => here({ decimalMark }),
      table,
    ),
    ...table.columns.flatMap((column) => {
      const { index, heading, role } = column;
      const [own, its] = [said.columns?.[index] ?? {}, guessed.columns?.[index] ?? {}];
      const outOfWords = (outOf: number): string =>
        role === 'duration'
          ? outOf === 1
            ? 'in years'
            : `in parts of a year, ${outOf} to each`
          : `out of ${outOf}`;
      const what = describeColumns(table, column);
      return [
        ...differ(
          what,
          `top of ${heading}`,
          [own.outOf, its.outOf ?? 1],
          outOfWords,
          (outOf) => here(inColumns([index], { outOf })),
          table,
        ),
        ...differ(
          what,
          `scale of ${heading}`,
          [own.scale, its.scale ?? guessed.scale ?? 0],
          inUnits,
          (scale) => here(inColumns([index], { scale })),
          table,
        ),
      ];
    }),
  ];
}

/** Wherever `said` overrules the guesses. The keys are stored, so that the same guess is not put forward again. */
export const differences = (tables: readonly Table[], said: Recipe, guessed: Recipe): Difference[] => [
  ...differ(
    'the costs',
    'currency',
    [said.currency, guessed.currency],
    (sign) => `in ${sign}`,
    (currency) => ({ currency }),
  ),
  ...differ(
    'the years',
    'first year',
    [said.firstYear, guessed.firstYear],
    (year) => `with ${year} as Year 1`,
    (firstYear) => ({ firstYear }),
  ),
  ...tables.flatMap((table) => differencesIn(table, said.sheets?.[table.at], guessed.sheets?.[table.at])),
];

export function doubtMeasures(
  tables: readonly Table[],
  carried: Recipe,
  guessed: Recipe,
  findings: Findings,
): void {
  for (const { key, what, table, choices } of differences(tables, carried, guessed)) {
    if ((table ? carried.sheets?.[table.at] : carried)?.accepted?.includes(key)) continue;
    const [[before, keep], [now, change]] = choices;
    findings.doubt(
      { kind: 'measure', layout: table, about: [key] },
      `Last time, ${what} ${what.startsWith('the') ? 'were' : 'was'} read ${before}, but this sheet looks different.`,
      [
        [`Read ${before} again`, keep],
        [`Read ${now}`, change],
      ],
    );
  }
}
