import { listed } from '../../model/words';
import { DEFAULT_CURRENCY } from '../../model/portfolio';
import { choosePowersOfTen } from './costUnits';
import { currencyIn, distinctCurrencies } from '../cells/currency';
import { plainWords, saysPercent } from '../columns/headings';
import type { Interview } from '../interview';
import { describeColumn } from '../columns/layout';
import type { Layout } from '../columns/layout';
import { cellText } from '../cells/display';
import { parseNumber } from '../cells/writtenNumber';
import type { DecimalMark, WrittenNumber } from '../cells/writtenNumber';
import type { Column } from '../columns/guessRoles';
import type { SortedRows } from '../rows/sortRows';
import { cellAddress, filledColumns } from '../cells/sheet';
import type { Cell, Row } from '../cells/sheet';
import type { Table } from '../tables/table';
import { quote } from '../wording';

/** How this file writes its numbers. It is decided from all of them together. */
export interface Dialect {
  readonly scoreMark: DecimalMark;
  readonly costMark: DecimalMark;
  readonly currency: string;
  /** By column: 3 for amounts in thousands. */
  readonly powersOfTen: ReadonlyMap<number, number>;
  /** By column: 100 for scores that are percentages without the sign. */
  readonly outOf: ReadonlyMap<number, number>;
}

/** The cells that only one decimal mark fits, and the first that both fit with different values. */
interface Evidence {
  '.': number;
  ',': number;
  ambiguous?: { address: string; text: string; number: WrittenNumber };
  /** The marks under which the ambiguous cells are whole numbers. */
  readonly wholeUnder: Set<DecimalMark>;
  /** Each with the first cell that shows it. */
  readonly currencies: Map<string, string>;
}

const LONGEST_REMARK = 500;
const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

function gather(rows: readonly Row[], columns: Layout['scores'] | Layout['costs']): Evidence {
  const evidence: Evidence = { '.': 0, ',': 0, wholeUnder: new Set(), currencies: new Map() };
  for (const row of rows) {
    for (const column of columns) {
      const cell = row.cells[column.index];
      const number = typeof cell === 'string' ? parseNumber(cell) : undefined;
      const currency =
        typeof cell === 'object' && cell.kind === 'number' ? cell.format?.currency : number?.currency;
      if (currency && !evidence.currencies.has(currency)) {
        evidence.currencies.set(currency, cellAddress(row.number, column.index));
      }
      if (!number || number['.'] === number[',']) continue;
      if (number['.'] === undefined || number[','] === undefined) {
        if (!row.retyped?.has(column.index)) evidence[number['.'] === undefined ? ',' : '.']++;
      } else if ('score' in column && column.score !== 'benefit') {
        // A uniqueness of "1.000" is not a thousand.
        evidence[number['.'] < number[','] ? '.' : ',']++;
      } else {
        evidence.wholeUnder.add(number['.'] > number[','] ? '.' : ',');
        evidence.ambiguous ??= {
          address: cellAddress(row.number, column.index),
          text: cellText(cell),
          number,
        };
      }
    }
  }
  return evidence;
}

const soleMark = (evidence: Evidence): DecimalMark | undefined =>
  evidence['.'] > 0 === evidence[','] > 0 ? undefined : evidence['.'] > 0 ? '.' : ',';

function chooseMarks(
  scores: Evidence,
  costs: Evidence,
  isScaled: boolean,
  interview: Interview,
): Pick<Dialect, 'scoreMark' | 'costMark'> {
  const [points, commas] = [scores['.'] + costs['.'], scores[','] + costs[',']];
  const usual: DecimalMark = commas > points ? ',' : '.';
  const [scoreMark, costMark] = [soleMark(scores), soleMark(costs)];
  if (scoreMark && costMark && scoreMark !== costMark && scores[scoreMark] > 1 && costs[costMark] > 1) {
    const difference = `scores have a decimal ${MARK_NAMES[scoreMark]} and the costs a decimal ${MARK_NAMES[costMark]}`;
    interview.confirm('two-marks', `The ${difference}.`, 'Read each as it is written');
    interview.note(`The ${difference}.`);
    return { scoreMark, costMark };
  }
  const ambiguous = costs.ambiguous ?? scores.ambiguous;
  const isOneSided = points > 0 !== commas > 0;
  // Money seldom has three decimals, so the scores alone cannot vouch for a cost of "12.500".
  const isUnlikelyMoney = costs.ambiguous?.text.includes(usual) && costs[usual] === 0 && !isScaled;
  if (!ambiguous || (isOneSided && !isUnlikelyMoney)) return { scoreMark: usual, costMark: usual };

  const { address, text, number } = ambiguous;
  // With a sign before it and nothing to say otherwise, "$1,200" is twelve hundred.
  const [whole, otherWhole] = new Set([...costs.wholeUnder, ...scores.wholeUnder]);
  if (points + commas === 0 && !isScaled && !otherWhole && /[$€£¥]/.test(text))
    return { scoreMark: whole, costMark: whole };
  const chosen =
    interview.ask(
      'decimal-mark',
      `Cell ${address}, ${quote(text)}, can be read in two ways, and the file does not settle which decimal mark it uses.`,
      (['.', ','] as const).map((mark) => [mark, `${number[mark]} (decimal ${MARK_NAMES[mark]})`] as const),
    ) ?? usual;
  interview.note(`Read ${quote(text)} as ${number[chosen]}, and other numbers likewise.`);
  return { scoreMark: scoreMark ?? chosen, costMark: chosen };
}

function chooseCurrency(
  inCells: ReadonlyMap<string, string>,
  layout: Layout,
  remarks: readonly string[],
  interview: Interview,
): string {
  const places = new Map([...inCells].map(([currency, address]) => [currency, `cell ${address}`]));
  for (const column of layout.costs) {
    const currency = currencyIn(column.fullText);
    if (currency && !places.has(currency)) places.set(currency, `column ${describeColumn(column)}`);
  }
  const currencies = distinctCurrencies([...places.keys()]);
  if (currencies.length === 1) return currencies[0];
  if (currencies.length === 0) {
    const mentioned = distinctCurrencies(remarks.flatMap((text) => currencyIn(text) ?? []));
    if (mentioned.length !== 1 || mentioned[0] === DEFAULT_CURRENCY) return DEFAULT_CURRENCY;
    interview.note(`Took the currency, ${mentioned[0]}, from the text around the table.`);
    return mentioned[0];
  }
  const where = listed(currencies.map((currency) => `${currency} in ${places.get(currency)}`));
  const chosen =
    interview.ask(
      'currency',
      `The costs are in more than one currency: ${where}. Nothing is converted, so go on only if they are all really the same.`,
      currencies.map((currency) => [currency, `They are all in ${currency}`] as const),
    ) ?? currencies[0];
  interview.note(`Read every cost as ${chosen}, with no conversion.`);
  return chosen;
}

/** What a column's scores are out of. A few above 1 are slips, but a whole column is another scale. */
function chooseOutOf(column: Column, values: readonly number[], interview: Interview): number {
  const above = values.filter((value) => value > 1);
  if (above.length === 0) return 1;
  let outOf = 100;
  if (!saysPercent(column.fullText)) {
    const inRange = above.filter((value) => value <= 100);
    if (inRange.length <= values.filter((value) => value !== 0 && value !== 1).length / 2) return 1;
    const highest = inRange.reduce((a, b) => Math.max(a, b));
    const answer = interview.ask(
      `scale-${column.index}`,
      `Column ${describeColumn(column)} should run from 0 to 1, but goes up to ${highest}. Are these percentages?`,
      [
        ['100', 'Yes, percentages'],
        ...[10, 5]
          .filter((top) => highest <= top)
          .map((top) => [String(top), `No, scores out of ${top}`] as const),
        ['1', 'No, I will correct them'],
      ],
    );
    outOf = Number(answer ?? 100);
  }
  const scale = outOf === 100 ? 'percentages' : `scores out of ${outOf}`;
  if (outOf > 1) interview.note(`Read column ${describeColumn(column)} as ${scale}.`);
  return outOf;
}

/** The different entries of a column such as "Currency" or "Unit", each with its first cell. */
function statedUnits(rows: readonly Row[], layout: Layout): Map<string, string> {
  const units = new Map<string, string>();
  for (const { index, role, text } of layout.columns) {
    if (role !== 'ignore' || !/^(?:(?:cost )?units?|currency|ccy)$/.test(plainWords(text))) continue;
    for (const row of rows.toReversed())
      units.set(cellText(row.cells[index]), cellAddress(row.number, index));
  }
  return units;
}

/** The words that may say what the amounts are in: titles, notes and the sheet's name. */
function surroundingTexts({ sheet }: Table, layout: Layout, remarks: readonly Row[]): string[] {
  // A remark can also stand in the header: over the ids, or over nothing.
  const inHeader = layout.columns.filter(
    ({ role, content }) => role === 'id' || (role === 'ignore' && content === 'nothing'),
  );
  return [
    ...remarks.flatMap((row) => filledColumns(row).map((index) => cellText(row.cells[index]))),
    ...inHeader.map(({ text }) => text),
    sheet.name ?? '',
  ].map((text) => text.slice(0, LONGEST_REMARK));
}

export function findDialect(
  table: Table,
  { entries, remarks }: SortedRows,
  layout: Layout,
  interview: Interview,
): Dialect {
  const scores = gather(entries, layout.scores);
  const costs = gather(entries, layout.costs);
  const units = statedUnits(entries, layout);
  for (const [text, address] of units) {
    const currency = currencyIn(text);
    if (currency && !costs.currencies.has(currency)) costs.currencies.set(currency, address);
  }
  const texts = surroundingTexts(table, layout, remarks);
  const powersOfTen = choosePowersOfTen(table, layout, [...texts, ...units.keys()], interview);
  const marks = chooseMarks(scores, costs, [...powersOfTen.values()].some(Boolean), interview);

  const withoutSign = (cell: Cell | undefined): number | undefined => {
    if (typeof cell === 'string')
      return parseNumber(cell)?.percent ? undefined : parseNumber(cell)?.[marks.scoreMark];
    return cell?.kind === 'number' && !cell.format?.percent ? cell.value : undefined;
  };
  const outOf = new Map<number, number>();
  for (const column of layout.scores.filter(({ score }) => score !== 'benefit')) {
    const values = entries.flatMap((row) => withoutSign(row.cells[column.index]) ?? []);
    outOf.set(column.index, chooseOutOf(column, values, interview));
  }
  return {
    ...marks,
    currency: chooseCurrency(costs.currencies, layout, texts, interview),
    powersOfTen,
    outOf,
  };
}
