import type { Layout } from '../columns/layout';
import { hasScores, linesOf } from '../rows/entry';
import type { Entry } from '../rows/entry';
import { Tally } from '../values/amounts';

/** The sums of some rows: one for each column of costs, and one for everything. */
export class ColumnSums {
  rows = 0;
  /** Some of the rows have no scores, so they may be cost lines and not projects. */
  hasLines = false;
  readonly columns: Tally[];
  readonly all = new Tally();

  constructor(layout: Layout, entries: readonly Entry[] = []) {
    this.columns = layout.costs.map(() => new Tally());
    for (const entry of entries) this.add(entry);
  }

  add(entry: Entry): void {
    this.rows++;
    this.hasLines ||= !hasScores(entry);
    for (const { amounts } of linesOf(entry)) amounts.forEach((amount, i) => this.columns[i].add(amount));
    for (const cost of entry.costs) this.all.add(cost);
  }

  /** The first cell of a row of totals that these sums do not bear out. An empty one claims nothing. */
  disagreement({
    amounts,
    stated,
    source: { layout },
  }: Entry): { column: number; stated: number; sum: number } | undefined {
    const i = amounts.findIndex((amount, i) => amount !== 0 && !this.columns[i].agrees(amount));
    if (i >= 0) return { column: layout.costs[i].index, stated: amounts[i], sum: this.columns[i].value };
    if (!layout.total || !stated || this.all.value === 0 || this.all.agrees(stated)) return undefined;
    return { column: layout.total.index, stated, sum: this.all.value };
  }

  match({ amounts, stated }: Entry): boolean {
    if (this.rows === 0) return false;
    return amounts.some(Boolean)
      ? amounts.every((amount, i) => this.columns[i].agrees(amount))
      : Boolean(stated && this.all.agrees(stated));
  }
}
