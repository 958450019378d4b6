// A loss per year and a grant's largest share. Either may be written as 0.05, as 5% or as a bare 5.
import { asRole, inColumns } from '../../model/recipe';
import { inPercent } from '../../model/typed';
import { currencyIn } from '../cells/currency';
import { cellText } from '../cells/display';
import { isPercentage, numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { plainWords, saysPercent, whole } from '../headings/words';
import { describeColumns } from '../table/places';
import { rowsRead, type Table, type TableColumn } from '../table/table';
import type { Casting } from './casting';

const YEARLY = '(?:per|a|each|for each) (?:year|yr|annum)';
const WAITING = '(?:of|from|by|while) (?:waiting|delay)';
const LOSS = whole(
  `(?:loss(?: rate)? (?:${YEARLY}(?: ${WAITING})?|${WAITING}(?: ${YEARLY})?)|(?:yearly|annual) loss ${WAITING}|(?:waiting|delay) loss)(?: percent| pct)?`,
);

/** "Loss per year (ha)" is a figure. */
export const castLoss = (casting: Casting): void =>
  casting.give(
    casting.free.find(({ heading }) => LOSS.test(plainWords(heading.replace('/', ' per ')))),
    'loss',
  );

/** What a bare number in such a column is out of. */
export function guessRateTop(table: Table, column: TableColumn, findings: Findings): number {
  const cells = rowsRead(table).flatMap((row) =>
    row.retyped?.has(column.index) ? [] : (row.cells[column.index] ?? []),
  );
  const bare = cells.flatMap((cell) => (!isPercentage(cell) && numberIn(cell, column.decimalMark)) || []);
  const [isLoss, isHeaded, isLarge] = [
    column.role === 'loss',
    saysPercent(column.heading),
    bare.some((value) => value > 1),
  ];
  // A loss of 0.5% is as likely as one of 50%, but no grant pays only 0.5%.
  const top = isLarge || (isLoss && (isHeaded || bare.includes(1))) ? 100 : 1;
  const isClearLoss = isLarge ? isHeaded : top === 1 && !cells.some(isPercentage);
  const isClearShare = !isLarge || bare.every((value) => value > 1);
  const isClear = isLoss ? isClearLoss : isClearShare;
  const isMoney = [column.heading, ...cells].some((cell) => currencyIn(cellText(cell)));
  if (bare.length === 0 || (isClear && !isMoney)) return top;
  const example = bare.find((value) => value <= 1) ?? bare[0];
  const as = (outOf: number) => inColumns([column.index], { role: column.role, outOf });
  findings.doubtIn(
    table,
    { kind: 'rate', columns: [column] },
    `What does ${example} mean in ${describeColumns(table, column)}?`,
    [
      [`${example}%`, as(100)],
      ...(example <= 1 ? [[`${inPercent(example)}%`, as(1)] as const] : []),
      ...(isLoss
        ? [['It is no loss from waiting', inColumns([column.index], asRole('figure'))] as const]
        : []),
    ],
  );
  return top;
}
