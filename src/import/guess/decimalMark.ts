// Whether 1.234 is a thousand or one and a bit is decided from all of a sheet's numbers together.
import { RANGE_FIELDS } from '../../model/ranges';
import {
  DECIMAL_MARKS,
  holdsShares,
  inColumns,
  type DecimalMark,
  type SheetRecipe,
} from '../../model/recipe';
import type { Row } from '../cells/sheet';
import { parseNumber, type WrittenNumber } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { indexesOf } from '../table/layout';
import { address, shownCell } from '../table/places';
import { SCORE_ROLES, withRole, type Table, type TableColumn } from '../table/table';
import { quote } from '../wording';

/** How many cells fit only one mark, and the first that fits both with different values. */
interface Evidence extends Record<DecimalMark, number> {
  ambiguous?: { row: Row; index: number; text: string; number: WrittenNumber };
  /** The marks under which the ambiguous cells are whole numbers. */
  readonly wholeUnder: Set<DecimalMark>;
  /** Some are written as "$1.104M". */
  isAbbreviated?: boolean;
}

/** With so many cells more for one mark, any that have the other are bad cells. */
const ENOUGH = 1000;
const NAMES = { '.': 'point', ',': 'comma' } as const;

function gather(rows: readonly Row[], columns: readonly TableColumn[]): Evidence {
  const evidence: Evidence = { '.': 0, ',': 0, wholeUnder: new Set() };
  const areShares = columns.map(({ role }) => holdsShares(role));
  for (const row of rows) {
    if (Math.abs(evidence['.'] - evidence[',']) > ENOUGH) break;
    columns.forEach(({ index }, i) => {
      const text = row.cells[index];
      const number =
        typeof text === 'string' &&
        (text.includes('.') || text.includes(',')) &&
        !row.retyped?.has(index) &&
        parseNumber(text);
      if (!number || number['.'] === number[',']) return;
      if (number.powerOfTen) evidence.isAbbreviated = true;
      if (number['.'] === undefined || number[','] === undefined)
        evidence[number['.'] === undefined ? ',' : '.']++;
      // A uniqueness of "1.000" is not a thousand.
      else if (areShares[i]) evidence[number['.'] < number[','] ? '.' : ',']++;
      else {
        evidence.wholeUnder.add(number['.'] > number[','] ? '.' : ',');
        evidence.ambiguous ??= { row, index, text, number };
      }
    });
  }
  return evidence;
}

const soleMark = (evidence: Evidence): DecimalMark | undefined =>
  evidence['.'] > 0 === evidence[','] > 0 ? undefined : evidence['.'] > 0 ? '.' : ',';

export function guessDecimalMark(
  table: Table,
  rows: readonly Row[],
  said: SheetRecipe,
  findings: Findings,
): SheetRecipe {
  const scoreColumns = withRole(
    table,
    ...SCORE_ROLES,
    ...Object.values(RANGE_FIELDS.benefit),
    ...Object.values(RANGE_FIELDS.feasibility),
    'chance',
    'baseline',
    'target',
    'weight',
    'loss',
    'cap',
  );
  const [scores, costs] = [
    gather(rows, scoreColumns),
    gather(rows, [...table.costs, ...withRole(table, 'lowCost', 'highCost', 'upkeep', 'amount')]),
  ];
  const figures = gather(rows, withRole(table, 'figure'));
  const [points, commas] = DECIMAL_MARKS.map(
    (mark) =>
      scores[mark] + costs[mark] || (scores['.'] + scores[','] + costs['.'] + costs[','] ? 0 : figures[mark]),
  );
  const usual = commas > points ? ',' : '.';
  const [scoreMark, costMark] = [soleMark(scores), soleMark(costs)];
  const ownMark = scoreMark && inColumns(indexesOf(scoreColumns), { decimalMark: scoreMark });
  if (scoreMark && costMark && scoreMark !== costMark && scores[scoreMark] > 1 && costs[costMark] > 1) {
    findings.doubtIn(
      table,
      { kind: 'two marks' },
      `The scores have a decimal ${NAMES[scoreMark]} and the costs a decimal ${NAMES[costMark]}. Each was read as it is written.`,
    );
    return { decimalMark: costMark, ...ownMark };
  }
  const ambiguous = costs.ambiguous ?? scores.ambiguous;
  const isScaled = costs.isAbbreviated || table.costs.some(({ scale }) => scale !== 0);
  // Money seldom has three decimals, so the scores alone cannot vouch for a cost of "12.500".
  const isUnlikelyMoney = costs.ambiguous?.text.includes(usual) && costs[usual] === 0 && !isScaled;
  const [whole, otherWhole] = new Set([
    ...costs.wholeUnder,
    ...scores.wholeUnder,
    ...(ambiguous ? [] : figures.wholeUnder),
  ]);
  if (!ambiguous && points + commas === 0) return whole ? { decimalMark: whole } : {};
  if (!ambiguous) return { decimalMark: usual };
  if (points > 0 !== commas > 0 && !isUnlikelyMoney) return { decimalMark: usual };
  const { row, index, text, number } = ambiguous;
  // With a sign before it and nothing to say otherwise, "$1,200" is twelve hundred.
  const isGrouped = points + commas === 0 && !isScaled && !otherWhole;
  if (isGrouped && /[$€£¥]/.test(text)) return { decimalMark: whole };
  findings.doubtIn(
    table,
    {
      kind: 'decimal mark',
      cells: [shownCell(table, row, index)],
      blocks: isGrouped ? undefined : !said.decimalMark,
    },
    `Cell ${address(table, row, index)}, ${quote(text)}, can be read in two ways, and nothing settles which decimal mark the sheet uses.`,
    DECIMAL_MARKS.map((decimalMark) => [
      `${number[decimalMark]} (decimal ${NAMES[decimalMark]})`,
      { decimalMark },
    ]),
  );
  return { decimalMark: isGrouped ? whole : usual, ...ownMark };
}
