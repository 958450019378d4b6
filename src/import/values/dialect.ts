import type { Layout } from '../columns/layout';
import type { Interview } from '../interview';
import type { Surroundings } from '../readTable';
import type { SortedRows } from '../rows/sortRows';
import type { Table } from '../tables/table';
import { findCurrencies } from './chooseCurrency';
import type { Currencies } from './chooseCurrency';
import { askIfSuffixesCount, choosePowersOfTen } from './costUnits';
import { chooseMarks, gatherEvidence } from './decimalMarks';
import type { Marks } from './decimalMarks';
import { remarksAround, remarksInside } from './remarks';
import { chooseScoreScale } from './scoreScales';
import type { ScoreScale } from './scoreScales';
import { chooseWordValues } from './scoreWords';

/** How a table writes its numbers. It is decided from all of them together. */
export interface Dialect extends Marks {
  readonly currencies: Currencies;
  /** By column: 3 for amounts in thousands. */
  readonly powersOfTen: ReadonlyMap<number, number>;
  /** The user has said that 12 shown as "12k" is 12,000. */
  readonly suffixesCount: boolean;
  /** By column. */
  readonly scales: ReadonlyMap<number, ScoreScale>;
  readonly words: ReadonlyMap<string, number>;
}

export function findDialect(
  table: Table,
  layout: Layout,
  rows: SortedRows,
  { remarks: elsewhere, siblings }: Surroundings,
  interview: Interview,
): Dialect {
  const { entries } = rows;
  const scores = gatherEvidence(entries, layout.scores);
  const costs = gatherEvidence(entries, layout.costs);
  const around = remarksAround(table, layout, rows);
  // An export's name and kept notes speak of the sheet that they came from.
  const remarks = table.exported
    ? { own: [] }
    : { own: [...around, ...remarksInside(layout, rows)], fileName: table.sheet.fileName, elsewhere };
  const powersOfTen = choosePowersOfTen(table, layout, remarks, interview);
  const isScaled = costs.abbreviated || [...powersOfTen.values()].some(Boolean);
  const marks = chooseMarks(scores, costs, isScaled, interview);
  const shares = layout.scores.filter(({ score }) => score === 'uniqueness' || score === 'feasibility');
  return {
    ...marks,
    powersOfTen,
    suffixesCount: askIfSuffixesCount(entries, layout, powersOfTen, interview),
    words: chooseWordValues(entries, layout, interview),
    scales: new Map(
      shares.map((column) => [
        column.index,
        chooseScoreScale(column, entries, siblings, marks.scoreMark, interview),
      ]),
    ),
    currencies: findCurrencies(costs.currencies, entries, layout, around, interview),
  };
}
