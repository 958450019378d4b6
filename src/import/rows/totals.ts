import { groupedAmount } from '../../model/money';
import type { Cents } from '../../model/money';
import { sum } from '../../model/portfolio';
import type { Dialect } from '../values/dialect';
import type { Entry } from '../values/entries';
import { plainWords } from '../columns/headings';
import type { Interview } from '../interview';
import { describeColumn } from '../columns/layout';
import type { Layout } from '../columns/layout';
import { isExportedProjects } from '../tables/ownExports';
import { firstText } from './sortRows';
import { cellAddress } from '../cells/sheet';
import type { Table } from '../tables/table';
import { readCost } from '../values/readCell';
import { named, quote } from '../wording';

const TOTAL = '(?:grand |sub ?)?totale?s?|sum|summe|gesamt(?:summe)?|zwischensumme|totaal|suma|somme';
const ONLY_TOTAL = new RegExp(
  `^(?:(?:annual|yearly|overall) )?(?:${TOTAL})(?: (?:costs?|budget|general|all|projects|species|per|by|year|of|for|usd|eur))*$|^all (?:projects|species)$`,
);
const MENTIONS_TOTAL = new RegExp(`\\b(?:${TOTAL})\\b`);
const STATISTIC =
  /^(?:average|avg|mean|median|min|max|minimum|maximum|count|cumulative|running total)(?: costs?)?$/;

/** The yearly sums of some rows. */
class Sums {
  rows = 0;
  readonly costs: Cents[];

  constructor(years: number) {
    this.costs = new Array<Cents>(years).fill(0);
  }

  add({ costs }: Entry): void {
    this.rows++;
    costs.forEach((cost, year) => (this.costs[year] += cost));
  }

  /** The sheet adds amounts before they are rounded, so a total may be out by a little for each row. */
  differingYear({ costs }: Entry): number {
    const slack =
      costs.every((cost) => cost % 100 === 0) && this.costs.every((cost) => cost % 100 === 0) ? 50 : 1;
    return costs.findIndex((cost, year) => Math.abs(cost - this.costs[year]) > slack * this.rows);
  }

  match(entry: Entry): boolean {
    return this.rows > 0 && entry.costs.some(Boolean) && this.differingYear(entry) < 0;
  }
}

/** Takes out the rows of totals and subtotals, and notes any that disagree with the rows they add up. */
export function withoutTotals(
  entries: readonly Entry[],
  table: Table,
  layout: Layout,
  interview: Interview,
): Entry[] {
  const isExport = isExportedProjects(table.header);
  const hasScores = ({ row }: Entry): boolean => layout.scores.some(({ index }) => row.cells[index]);
  const labelOf = (entry: Entry): string =>
    plainWords((entry.id || entry.name || firstText(entry.row)).slice(0, 80));
  const labels = entries.map(labelOf);
  const isOrdinary = (entry: Entry, i: number): boolean =>
    hasScores(entry) && entry.id !== '' && !ONLY_TOTAL.test(labels[i]) && !STATISTIC.test(labels[i]);
  const lastOrdinary = entries.findLastIndex(isOrdinary);
  const everything = new Sums(layout.years);
  entries.filter(isOrdinary).forEach((entry) => everything.add(entry));

  const above = new Sums(layout.years);
  let section = new Sums(layout.years);
  const projects: Entry[] = [];
  const totals: Entry[] = [];

  const askIfTotal = ({ row, id }: Entry): boolean =>
    interview.ask(
      `total-${row.number}`,
      `Row ${row.number}, ${quote(id)}, has scores, but seems to sum up other rows.`,
      [
        ['skip', 'Skip it: it is no project'],
        ['read', 'Read it as a project'],
      ],
    ) !== 'read';

  function isTotal(entry: Entry, i: number): boolean {
    if (isExport && entry.problems.length === 0) return false;
    const label = labels[i];
    const isNamed = MENTIONS_TOTAL.test(label) || ONLY_TOTAL.test(label);
    if (STATISTIC.test(label))
      return !hasScores(entry) || (i > lastOrdinary && above.rows > 1 && askIfTotal(entry));
    if (!isNamed && entry.id !== '' && hasScores(entry)) return false;
    const matching = [section, above, everything].find((sums) => sums.match(entry));
    if (hasScores(entry)) {
      if (
        ONLY_TOTAL.test(label) &&
        layout.costs.every(({ index }) => !entry.row.cells[index]) &&
        i > lastOrdinary
      )
        return true;
      // Totals rows often add up the scores too, which puts them out of range.
      if (entry.problems.length > 0) return matching !== undefined && (isNamed || matching.rows > 1);
      return matching !== undefined && matching.rows > 1 && askIfTotal(entry);
    }
    if (matching) return isNamed || matching.rows > 1;
    if (!ONLY_TOTAL.test(label) && !/^sub ?total\b|\b(?:sub ?)?total$/.test(label)) return false;
    noteDisagreement(entry, label.includes('sub') || !ONLY_TOTAL.test(label) ? section : everything);
    return true;
  }

  function noteDisagreement(entry: Entry, sums: Sums): void {
    const year = sums.differingYear(entry);
    const column = layout.costs.find((cost) => cost.year === year + 1);
    if (!column || !entry.costs.some(Boolean)) return;
    interview.note(
      `The total in cell ${cellAddress(entry.row.number, column.index)} is ${groupedAmount(entry.costs[year])}, but the projects read add up to ${groupedAmount(sums.costs[year])}.`,
    );
  }

  entries.forEach((entry, i) => {
    if (isTotal(entry, i)) {
      totals.push(entry);
      section = new Sums(layout.years);
    } else {
      projects.push(entry);
      above.add(entry);
      section.add(entry);
    }
  });
  if (totals.length > 0)
    interview.note(
      `Skipped the totals in ${named(
        'row',
        totals.map(({ row }) => row.number),
      )}.`,
    );
  return projects;
}

export function checkTotalColumn(
  entries: readonly Entry[],
  layout: Layout,
  dialect: Dialect,
  interview: Interview,
): void {
  const { total } = layout;
  if (!total) return;
  const differing = entries.filter(({ row, costs }) => {
    const stated = row.cells[total.index] && readCost(row.cells[total.index], total.index, dialect, false);
    return (
      typeof stated === 'number' &&
      Math.abs(stated - sum(costs)) > (stated % 100 === 0 ? 50 : 1) * layout.years
    );
  });
  if (differing.length === 0) return;
  const rows = named(
    'row',
    differing.map(({ row }) => row.number),
  );
  interview.note(
    `Column ${describeColumn(total)} disagrees with the yearly costs in ${rows}. The yearly costs were used.`,
  );
}
