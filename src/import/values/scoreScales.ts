// Uniqueness and feasibility that do not run from 0 to 1, or that run the other way.
import type { Row } from '../cells/sheet';
import { isPercentage, numberIn } from '../cells/writtenNumber';
import type { DecimalMark } from '../cells/writtenNumber';
import { OPPOSITE, SCORE_RANK } from '../columns/headings';
import type { Layout } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { plainWords, saysPercent } from '../columns/words';
import type { Interview } from '../interview';

type ScoreColumn = Layout['scores'][number];

export interface ScoreScale {
  /** 100 for percentages without the sign. */
  readonly outOf: number;
  /** The column holds the chance of failure. */
  readonly reversed: boolean;
}

const USUAL_TOPS = [3, 5, 10, 20, 100];

export const isOpposite = ({ score, heading, text }: ScoreColumn): boolean =>
  heading?.kind === 'feasibility' &&
  score === 'feasibility' &&
  (heading.rank === SCORE_RANK.opposite || OPPOSITE.test(plainWords(text)));

const scaleName = (top: number): string => (top === 100 ? 'percentages' : `scores out of ${top}`);

function topInHeading({ fullText }: ScoreColumn): number | undefined {
  if (saysPercent(fullText)) return 100;
  const top = Number(/(?:\b[01] ?(?:-|–|to) ?|\bout of |\/ ?)(\d{1,3})\b(?!\.\d)/i.exec(fullText)?.[1]);
  return top > 1 ? top : undefined;
}

/** A few scores above 1 are slips, but a whole column is another scale. */
function askForTop(column: ScoreColumn, values: readonly number[], interview: Interview): number {
  const inRange = values.filter((value) => value > 1 && value <= 100);
  if (inRange.length <= values.filter((value) => value !== 0 && value !== 1).length / 2) return 1;
  const highest = inRange.reduce((a, b) => Math.max(a, b));
  const small = highest > 2 && highest < 10 ? [Math.ceil(highest)] : [];
  const tops = [...new Set([...small, ...USUAL_TOPS.filter((top) => top >= highest)])];
  const answer = interview.ask(
    'out-of',
    `Column ${describeColumn(column)} should run from 0 to 1, but goes up to ${highest}. What is the top of its scale?`,
    [
      ...tops.map((top) => [String(top), `${top}: they are ${scaleName(top)}`] as const),
      ['1', '1: I will correct them'],
    ],
  );
  return Number(answer ?? tops[0]);
}

function askIfReversed(column: ScoreColumn, interview: Interview): boolean {
  const text = `Column ${describeColumn(column)} seems to hold the chance of failure, but feasibility is the chance of success. Use 1 minus each number?`;
  const reversed =
    interview.ask('opposite', text, [
      ['reverse', 'Yes: 0.2 is a feasibility of 0.8'],
      ['as-written', 'No: higher numbers are better'],
    ]) === 'reverse';
  if (reversed) interview.note(`Took the feasibility as 1 minus column ${describeColumn(column)}.`);
  return reversed;
}

export function chooseScoreScale(
  column: ScoreColumn,
  rows: readonly Row[],
  mark: DecimalMark,
  interview: Interview,
): ScoreScale {
  const values = rows.flatMap(({ cells }) =>
    isPercentage(cells[column.index]) ? [] : (numberIn(cells[column.index], mark) ?? []),
  );
  const stated = topInHeading(column);
  // Under "(%)", numbers up to 1 are percentages that have lost their format.
  const isScaled =
    values.some((value) => value > 1) ||
    (stated !== undefined && stated !== 100 && values.every(Number.isInteger));
  const outOf = isScaled ? (stated ?? askForTop(column, values, interview)) : 1;
  if (outOf > 1) interview.note(`Read column ${describeColumn(column)} as ${scaleName(outOf)}.`);
  return { outOf, reversed: isOpposite(column) && askIfReversed(column, interview) };
}
