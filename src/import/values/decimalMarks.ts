// Whether 1.234 is a thousand or one and a bit is decided from all of a table's numbers together.
import { cellText } from '../cells/display';
import { cellAddress } from '../cells/sheet';
import type { Row } from '../cells/sheet';
import { parseNumber } from '../cells/writtenNumber';
import type { DecimalMark, WrittenNumber } from '../cells/writtenNumber';
import type { Interview } from '../interview';
import { quote } from '../wording';

export interface Marks {
  readonly scoreMark: DecimalMark;
  readonly costMark: DecimalMark;
}

/** The cells that only one decimal mark fits, and the first that both fit with different values. */
export interface Evidence {
  '.': number;
  ',': number;
  ambiguous?: { address: string; text: string; number: WrittenNumber };
  /** The marks under which the ambiguous cells are whole numbers. */
  readonly wholeUnder: Set<DecimalMark>;
  /** Some are written as "$1.104M". */
  abbreviated?: boolean;
  /** Each with the first cell that shows it. */
  readonly currencies: Map<string, string>;
}

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

export function gatherEvidence(
  rows: readonly Row[],
  columns: readonly { index: number; score?: string }[],
): Evidence {
  const evidence: Evidence = { '.': 0, ',': 0, wholeUnder: new Set(), currencies: new Map() };
  for (const row of rows) {
    for (const column of columns) {
      const cell = row.cells[column.index];
      const number = typeof cell === 'string' && cell !== 'NA' ? parseNumber(cell) : undefined;
      const currency =
        typeof cell === 'object' && cell.kind === 'number' ? cell.format?.currency : number?.currency;
      if (currency && !evidence.currencies.has(currency)) {
        evidence.currencies.set(currency, cellAddress(row.number, column.index));
      }
      if (number?.powerOfTen) evidence.abbreviated = true;
      if (!number || number['.'] === number[',']) continue;
      if (number['.'] === undefined || number[','] === undefined) {
        if (!row.retyped?.has(column.index)) evidence[number['.'] === undefined ? ',' : '.']++;
      } else if (column.score === 'uniqueness' || column.score === 'feasibility') {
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

export function chooseMarks(
  scores: Evidence,
  costs: Evidence,
  isScaled: boolean,
  interview: Interview,
): Marks {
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
