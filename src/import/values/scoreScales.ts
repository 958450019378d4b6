// Uniqueness and feasibility that do not run from 0 to 1, or that run the other way.
import type { Row } from '../cells/sheet';
import { isPercentage, numberIn } from '../cells/writtenNumber';
import type { DecimalMark } from '../cells/writtenNumber';
import { OPPOSITE, SCORE_RANK } from '../headings/headings';
import type { Layout } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { plainWords, saysPercent } from '../headings/words';
import type { Interview } from '../interview';
import type { Table } from '../tables/table';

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

const scoresName = (top: number): string => (top === 100 ? 'percentages' : `scores out of ${top}`);

function topInHeading({ fullText }: ScoreColumn): number | undefined {
  if (saysPercent(fullText)) return 100;
  const top = Number(/(?:\b[01] ?(?:-|–|to) ?|\bout of |\/ ?)(\d{1,3})\b(?!\.\d)/i.exec(fullText)?.[1]);
  return top > 1 ? top : undefined;
}

/** Above this, a scale is one of percentages. */
const HIGHEST_POINTS = 20;

const valuesIn = (rows: readonly Row[], index: number, mark: DecimalMark): number[] =>
  rows.flatMap(({ cells }) => (isPercentage(cells[index]) ? [] : (numberIn(cells[index], mark) ?? [])));

/** A few scores above 1 are slips, but a whole column is another scale. */
function highestOnScale(values: readonly number[]): number {
  const inRange = values.filter((value) => value > 1 && value <= 100);
  if (inRange.length <= values.filter((value) => value !== 0 && value !== 1).length / 2) return 1;
  return inRange.reduce((a, b) => Math.max(a, b));
}

/** The most points that the other sheets give for the same score. */
function pointsElsewhere({ score }: ScoreColumn, siblings: readonly Table[], mark: DecimalMark): number {
  const highest = siblings.flatMap(({ guess, body }) =>
    [...guess.roles]
      .filter(([, role]) => role === score)
      .map(([index]) => highestOnScale(valuesIn(body, index, mark))),
  );
  return Math.max(1, ...highest.filter((value) => value <= HIGHEST_POINTS));
}

/** Sheets that give points share one question, since a sheet of ones shows no scale by itself. */
function askForTop(
  column: ScoreColumn,
  values: readonly number[],
  elsewhere: number,
  interview: Interview,
): number {
  const own = highestOnScale(values);
  const mayBePoints = own > 1 || (values.includes(1) && values.every((value) => value === 0 || value === 1));
  const highest = mayBePoints ? Math.max(own, elsewhere) : 1;
  if (highest === 1) return 1;
  const small = highest > 2 && highest < 10 ? [Math.ceil(highest)] : [];
  const tops = [...new Set([...small, ...USUAL_TOPS.filter((top) => top >= highest)])];
  const answer = interview.ask(
    'out-of',
    `Column ${describeColumn(column)} should run from 0 to 1, but goes up to ${highest}${highest > own ? ' in another sheet' : ''}. What is the top of its scale?`,
    [
      ...tops.map((top) => [String(top), `${top}: they are ${scoresName(top)}`] as const),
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
  siblings: readonly Table[],
  mark: DecimalMark,
  interview: Interview,
): ScoreScale {
  const values = valuesIn(rows, column.index, mark);
  const stated = topInHeading(column);
  // Under "(%)", numbers up to 1 are percentages that have lost their format.
  const isScaled =
    values.some((value) => value > 1) ||
    (stated !== undefined && stated !== 100 && values.every(Number.isInteger));
  const outOf =
    stated === undefined
      ? askForTop(column, values, pointsElsewhere(column, siblings, mark), interview)
      : isScaled
        ? stated
        : 1;
  if (outOf > 1) interview.note(`Read column ${describeColumn(column)} as ${scoresName(outOf)}.`);
  return { outOf, reversed: isOpposite(column) && askIfReversed(column, interview) };
}
