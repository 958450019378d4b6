import { sum } from '../../model/lists';
import { yearLabel, yearNumber, type UnderWay } from '../../model/work';
import { STATUS_NAMES } from '../../wording/progress';
import type { MoneyCell, Row } from './sheets';

/** The plan of record, and what happened in each closed year. */
export function progressSheets(
  { adopted, closed }: UnderWay,
  firstYear: number | null,
  money: MoneyCell,
): Record<string, Row[]> {
  const { funded, cost, yearlyCosts } = adopted;
  const planned: Row[] = [
    ['Project', 'Start year', 'Total cost', ...yearlyCosts.map((_, k) => yearLabel(k + 1, firstYear))],
    ...funded.map(({ id, start, costs }) => [
      id,
      yearNumber(start, firstYear),
      ...[sum(costs), ...yearlyCosts.map((_, k) => costs[k + 1 - start] ?? 0)].map(money),
    ]),
    ['Total', undefined, ...[cost, ...yearlyCosts].map(money)],
  ];
  const happened = closed.flatMap(({ entries }, k) =>
    entries.map((entry): Row => [
      yearNumber(k + 1, firstYear),
      entry.id,
      STATUS_NAMES[entry.status],
      money(entry.planned),
      money(entry.spent),
    ]),
  );
  return {
    'Adopted plan': planned,
    ...(closed.length > 0 && { Progress: [['Year', 'Project', 'Status', 'Planned', 'Spent'], ...happened] }),
  };
}
