// A row with an id and scores, such as "Whole programme", whose costs are the sums of the other rows.
import { Tally } from '../values/amounts';
import type { Entry, OpenTable } from '../rows/entry';
import { askIfTotal, noteTotals } from './totalRows';

/** The sums of a run of projects. */
class Run {
  rows = 0;
  private benefit = 0;
  private readonly years: Tally[] = [];

  add({ costs, scores }: Entry): void {
    this.rows += Number(costs.some(Boolean));
    this.benefit += scores.benefit ?? 0;
    costs.forEach((cost, year) => (this.years[year] ??= new Tally()).add(cost));
  }

  comesTo({ costs }: Entry): boolean {
    return (
      this.rows > 1 &&
      costs.some(Boolean) &&
      costs.every((cost, year) => cost === 0 || year < this.years.length) &&
      this.years.every((tally, year) => tally.agrees(costs[year] ?? 0))
    );
  }

  /** As their sum or their mean. */
  hasBenefitOf({ scores: { benefit } }: Entry): boolean {
    const isNear = (figure: number): boolean =>
      benefit !== undefined && Math.abs(figure - benefit) <= 0.02 * figure;
    return isNear(this.benefit) || isNear(this.benefit / this.rows);
  }
}

/** Those that sum up the rows before them: all of those, or the ones since the last such total. */
function totalsAfter(entries: readonly Entry[]): Entry[] {
  const all = new Run();
  let section = new Run();
  return entries.filter((entry, i) => {
    // 100, 200 and 300 add up by chance, so it takes a second sign.
    const signs = (run: Run): number =>
      Number(i === entries.length - 1) +
      Number(run.rows > 2) +
      Number(new Set(entry.costs.filter(Boolean)).size > 1) +
      Number(run.hasBenefitOf(entry));
    const isTotal =
      entry.links.length === 0 && [section, all].some((run) => run.comesTo(entry) && signs(run) > 1);
    if (isTotal) section = new Run();
    else for (const run of [section, all]) run.add(entry);
    return isTotal;
  });
}

export function withoutUnnamedTotals(
  entries: readonly Entry[],
  { table, interview }: OpenTable,
): readonly Entry[] {
  if (table.exported) return entries;
  const suspects = new Set([...totalsAfter(entries), ...totalsAfter(entries.toReversed())]);
  const totals = new Set(entries.filter((entry) => suspects.has(entry) && askIfTotal(entry)));
  noteTotals([...totals], interview);
  return entries.filter((entry) => !totals.has(entry));
}
