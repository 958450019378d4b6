// A column can change what a cost comes to without holding money: how many, how often, or what is added on top.
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import { isPercentage, isPlaceholder, numberIn } from '../cells/writtenNumber';
import { describeColumns } from '../columns/listColumns';
import { plainWords } from '../headings/words';
import { linesOf, type Entry, type OpenTable } from '../rows/entry';
import { capitalise } from '../wording';

const RECURS = /\bevery (?!year\b)|\bfor \d+ years\b|\bbienn|\btrienn|\bmonthly\b|\bquarterly\b/i;

/** A heading, and a cell under it that would make a difference. */
const FACTORS: readonly (readonly [RegExp, (cell: Cell) => boolean])[] = [
  [/^(?:qty|quantity|(?:no|number) of units|units)$/, (cell) => (numberIn(cell) ?? 1) !== 1],
  [/\b(?:frequency|freq|recur\w*|repeats?)\b/, (cell) => RECURS.test(cellText(cell))],
  [
    /\b(?:overheads?|indirects?|contingency|vat|gst|tax|inflation|on costs?)\b/,
    (cell) => Boolean(numberIn(cell)) && (isPercentage(cell) || Math.abs(numberIn(cell) ?? 0) < 1),
  ],
];

export function reconcileCostFactors(entries: readonly Entry[], source: OpenTable): readonly Entry[] {
  const { table, layout, interview } = source;
  if (table.exported) return entries;
  const factors = layout.columns.filter(({ role, chosen, text, index }) => {
    if ((role !== 'ignore' && role !== 'text') || chosen) return false;
    const matters = FACTORS.find(([heading]) => heading.test(plainWords(text)))?.[1];
    const cellOf = ({ row }: Entry): Cell | never[] => row.cells[index] ?? [];
    return (
      matters &&
      entries
        .flatMap(linesOf)
        .flatMap(cellOf)
        .some((cell) => !isPlaceholder(cell) && matters(cell))
    );
  });
  if (factors.length > 0)
    interview.confirm(
      'cost-factors',
      `${capitalise(describeColumns(factors))} may change what the costs come to, but costs are read as they stand. If they must be multiplied, repeated or added to, do that in the sheet and upload it again.`,
      'The costs are right as they stand',
    );
  return entries;
}
