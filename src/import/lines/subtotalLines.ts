// A line that equals the sum of its neighbours may be their subtotal, whatever it is called.
import { sum } from '../../model/portfolio';
import { Tally } from '../values/amounts';
import type { Entry } from '../rows/entry';

const FURTHEST_NEIGHBOUR = 100;

interface Term {
  readonly line: Entry;
  /** -1 for an income. */
  readonly sign: number;
  readonly total: number;
}

/** The last two or more of `before` that add up to `term` in every year. */
function partsOf({ line, total }: Term, before: readonly Term[]): Entry[] | undefined {
  let running = 0;
  for (let count = 1; count <= Math.min(before.length, FURTHEST_NEIGHBOUR); count++) {
    running += before[before.length - count].total;
    // Spares most runs the check of each year.
    if (count < 2 || Math.abs(running - total) > count * line.costs.length) continue;
    const run = before.slice(-count);
    const years = Math.max(line.costs.length, ...run.map((part) => part.line.costs.length));
    const agrees = (year: number): boolean =>
      new Tally(run.map((part) => part.sign * (part.line.costs[year] ?? 0))).agrees(line.costs[year] ?? 0);
    if (Array.from({ length: years }).every((_, year) => agrees(year))) return run.map((part) => part.line);
  }
  return undefined;
}

/** Each such line, with its parts. A net cost counts the `incomes` beside it as less. */
export function findSubtotals(lines: readonly Entry[], incomes: ReadonlySet<Entry>): Map<Entry, Entry[]> {
  const subtotals = new Map<Entry, Entry[]>();
  const terms = lines
    .map((line) => {
      const sign = incomes.has(line) ? -1 : 1;
      return { line, sign, total: sign * sum(line.costs) };
    })
    .filter(({ total }) => total !== 0);
  const sweep = (some: readonly Term[]): void => {
    const before: Term[] = [];
    for (const term of some.filter(({ line }) => !subtotals.has(line))) {
      const parts = term.sign > 0 && partsOf(term, before);
      if (parts) subtotals.set(term.line, parts);
      else before.push(term);
    }
  };
  const gross = terms.filter(({ sign }) => sign > 0);
  // Subtotals stand under or over their parts, and one may take in another.
  for (let known = -1; known < subtotals.size;) {
    known = subtotals.size;
    for (const some of gross.length < terms.length ? [gross, terms] : [terms]) {
      sweep(some);
      sweep(some.toReversed());
    }
  }
  return subtotals;
}
