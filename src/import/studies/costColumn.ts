// A study gives one cost for each action or strategy, perhaps with a least and a most beside it.
import type { Cents } from '../../model/money';
import { listed } from '../../model/words';
import { currencyIn } from '../cells/currency';
import { cellText } from '../cells/display';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import { plainWords } from '../headings/words';
import { cellAt } from '../grids/grid';
import type { Grid, GridColumn, Place } from '../grids/grid';
import type { GridReader } from '../grids/gridReader';
import { roundToCents } from '../values/amounts';
import { chooseCurrency } from '../values/chooseCurrency';
import { askForScale } from '../values/costUnits';
import { chooseMarks, gatherEvidence } from '../values/decimalMarks';
import { readAmount } from '../values/readCell';
import { quote } from '../wording';

const COST = /\b(?:costs?|budget|npv|price|cost[eo]s?|couts?|kosten)\b/;
const NO_COST = /\b(?:effective\w*|efficiency|ratio|rank|benefit|type|notes?|source)\b/;
const BOUND =
  /\b(?:min|max|minimum|maximum|least|most(?! likely)|low|high|(?:low|high)(?:er|est)|upper|worst)\b/;
const BEST = /\b(?:best|likely|central|mean|average|avg|expected)\b/;

const says = (words: RegExp, { text }: GridColumn): boolean => words.test(plainWords(text));

export const costColumns = ({ columns }: Grid): GridColumn[] =>
  columns.filter((column) => says(COST, column) && !says(NO_COST, column));

/** Of several estimates of one thing, the best. If the headings do not single it out, the user does. */
export function bestEstimate(
  grid: Grid,
  columns: readonly GridColumn[],
  what: string,
  reader: GridReader,
): GridColumn {
  const central = columns.filter((column) => !says(BOUND, column));
  const best = central.filter((column) => says(BEST, column));
  const interview = reader.about(grid);
  let [chosen] = [...best, ...central, ...columns];
  if (best.length !== 1 && central.length !== 1) {
    const options = columns.map(({ index, text }) => [String(index), quote(text)] as const);
    const answer = interview.ask(`best-${what}`, `Which column holds the ${what} to plan with?`, options);
    chosen = columns.find(({ index }) => String(index) === answer) ?? chosen;
  }
  const others = columns.filter((column) => column !== chosen).map(({ text }) => quote(text));
  if (others.length > 0)
    interview.note(`Took the best ${what}, ${quote(chosen.text)}, and not ${listed(others, 7, 'or')}.`);
  return chosen;
}

function powerOfTen(grid: Grid, column: GridColumn, reader: GridReader): number {
  const interview = reader.about(grid);
  const { asides = [], fileName } = grid.sheet;
  const around = [...grid.above, ...grid.below].flatMap(({ cells }) => cells.map(cellText));
  const own = [...around, ...asides].filter(Boolean);
  const power = powerOfTenIn(column.text) || askForScale({ own, fileName }, interview);
  if (power) interview.note(`Read the costs as ${scaleName(power)}.`);
  return power;
}

export interface Costs {
  readonly currency: string;
  readonly column: number;
  /** Of the row that `place` is in. Nothing for a bad cell. With `optional`, an empty one is not bad, but 0. */
  of(place: Place, optional?: boolean): Cents | undefined;
}

export function readCosts(grid: Grid, reader: GridReader): Costs {
  const interview = reader.about(grid);
  const column = bestEstimate(grid, costColumns(grid), 'cost', reader);
  const { index } = column;
  const power = powerOfTen(grid, column, reader);
  const evidence = gatherEvidence(grid.body, [column]);
  const isScaled = power !== 0 || evidence.abbreviated === true;
  const { costMark } = chooseMarks(gatherEvidence([], []), evidence, isScaled, interview);
  const dialect = { costMark, powersOfTen: new Map([[index, power]]), suffixesCount: false };
  const places = new Map([...evidence.currencies].map(([sign, address]) => [sign, `cell ${address}`]));
  const headed = currencyIn(column.text);
  if (headed) places.set(headed, 'the heading');
  reader.interview.note('The costs have no years, so they all fall in Year 1.');
  return {
    currency: chooseCurrency(places, interview),
    column: index,
    of({ row }, optional) {
      const place = { grid, row, column: index };
      const amount =
        cellAt(place) === undefined && !optional
          ? { complaint: ' is empty. Type a cost, or leave the row out.' }
          : readAmount(row, index, dialect);
      if (typeof amount === 'number') return roundToCents(amount);
      reader.report(place, amount);
      return undefined;
    },
  };
}
