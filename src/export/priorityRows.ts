import { priorityOrder } from '../insight/priority/order';
import type { Stop } from '../insight/priority/stops';
import { plainAmount, type Cents } from '../model/money';
import { projectCost } from '../model/portfolio';
import { formatFor } from '../wording/format';
import { EXCLUSIONS } from '../wording/priorities';
import { theRule } from '../wording/rules';

import { plainNumber, toCsv } from './csv';
import type { Report } from './report';

/** The priority order as a table, for the CSV and the workbook. Each writes money and numbers in its own way. */
export function priorityRows<Cell>(
  { portfolio, settings, plan, firstYear }: Report,
  stops: readonly Stop[],
  money: (cents: Cents) => Cell,
  number: (value: number) => Cell,
): (Cell | string | number | undefined)[][] {
  const { projects } = portfolio;
  const format = formatFor(portfolio, firstYear);
  const { entries, begun, committed, inPlan, apart } = priorityOrder(portfolio, settings, plan);
  const ordered = entries.flatMap((entry, k) =>
    entry.places.map((place) => {
      const project = projects[place.row];
      // The list can stop only after the last row of an entry.
      const { loss, orMore, breaks }: Stop = (place === entry.places.at(-1) && stops[k]) || {};
      const notes = [
        place.row !== entry.row && `Comes with ${projects[entry.row].id}`,
        place.row === entry.row && k < committed && (k < begun ? 'Has begun' : 'Locked in'),
        orMore && 'The loss is unproven, and may be larger',
        breaks && `Stopping here breaks ${theRule(breaks, format)}`,
      ];
      return [
        place.priority,
        project.id,
        k < inPlan ? 'Yes' : 'No',
        money(projectCost(project)),
        money(place.runningCost),
        number(place.runningBenefit),
        number(place.benefit),
        loss === undefined ? undefined : number(Number((100 * loss).toPrecision(4))),
        project.name,
        notes.filter(Boolean).join('. ') || undefined,
      ];
    }),
  );
  return [
    [
      ...['Priority', 'Project', 'In the plan', 'Cost', 'Running cost', 'Running benefit'],
      ...['Added benefit', 'Loss if stopped here (%)', 'Name', 'Note'],
    ],
    ...ordered,
    ...apart.map(({ row, reason }) => [
      undefined,
      projects[row].id,
      'No',
      money(projectCost(projects[row])),
      ...Array<undefined>(4),
      projects[row].name,
      EXCLUSIONS[reason],
    ]),
  ];
}

export const priorityCsv = (report: Report, stops: readonly Stop[]): string =>
  toCsv(priorityRows(report, stops, plainAmount, plainNumber.format));
