import { groupedAmount } from '../../model/money';
import { sum } from '../../model/portfolio';
import { counted } from '../../model/words';
import { describeColumn } from '../columns/listColumns';
import { apportion, roundToCents, Tally } from '../values/amounts';
import { problemAt } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { quote } from '../wording';

const disagrees = ({ stated, costs, problems }: Entry): boolean =>
  stated !== undefined && problems.length === 0 && costs.some(Boolean) && !new Tally(costs).agrees(stated);

function difference({ id, stated = 0, costs }: Entry): string {
  const [total, added] = [stated, sum(costs)].map((amount) => groupedAmount(roundToCents(amount)));
  return `${quote(id)} has a total of ${total}, but its years add up to ${added}`;
}

/** Holds each project's costs against the total that the sheet gives for it. */
export function reconcileTotalColumn(
  entries: readonly Entry[],
  { layout: { total }, interview }: OpenTable,
): readonly Entry[] {
  const differing = entries.filter(disagrees);
  if (!total || differing.length === 0) return entries;
  const text = `Column ${describeColumn(total)} disagrees with the yearly costs of ${counted(differing.length, 'project')}`;
  const answer = interview.ask(
    'total-column',
    `${text}: ${difference(differing[0])}. Which is right?`,
    [
      ['years', 'The yearly costs'],
      ...(differing.every(({ stated }) => stated)
        ? [['totals', 'The totals: scale the yearly costs to match'] as const]
        : []),
    ],
    {
      cells: differing.map((entry) => problemAt(entry, total.index, `${difference(entry)}.`)),
    },
  );
  interview.note(
    `${text}. ${answer === 'totals' ? 'Those were scaled to the totals' : 'The yearly costs were used'}.`,
  );
  if (answer !== 'totals') return entries;
  return entries.map((entry) =>
    disagrees(entry) ? { ...entry, costs: apportion(entry.stated ?? 0, entry.costs) } : entry,
  );
}
