import { oncePer } from '../../model/cache';
import { endYear, isLinked, networkOf } from '../../model/links';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import type { Portfolio } from '../../model/portfolio';
import type { Settings } from '../../model/settings';

/** For each row that has others folded into it, those others; and for each of these, the row that it is in. */
export interface Folds {
  readonly guests: ReadonlyMap<number, readonly number[]>;
  readonly hosts: ReadonlyMap<number, number>;
}

const foldsOf = oncePer((portfolio: Portfolio) =>
  oncePer((locks: Settings['locks']): Folds => {
    const [guests, hosts] = [new Map<number, number[]>(), new Map<number, number>()];
    if (!isLinked(portfolio)) return { guests, hosts };
    const { order, kinds, neededBy } = networkOf(portfolio);
    const locked = new Set(locks.map(({ id }) => id));
    for (const row of order.toReversed()) {
      if (kinds[row] !== 'sharedCost' || neededBy[row].length !== 1 || locked.has(portfolio.projects[row].id))
        continue;
      const host = hosts.get(neededBy[row][0]) ?? neededBy[row][0];
      hosts.set(row, host);
      guests.set(host, [...(guests.get(host) ?? []), row]);
    }
    return { guests, hosts };
  }),
);

/** An action that only one row needs is drawn in that row's bar, unless it has a lock of its own. */
export const foldedRows = (portfolio: Portfolio, { locks }: Settings): Folds => foldsOf(portfolio)(locks);

/** What a row of the schedule spends in each year from `from` on. */
interface Bar {
  readonly from: number;
  readonly costs: readonly Cents[];
}

/** The bar of a funded row, with those folded into it. A combination's runs while its parts do. */
export function barOf(portfolio: Portfolio, starts: Uint8Array, { guests }: Folds, row: number): Bar {
  const { projects } = portfolio;
  if (!guests.has(row) && projects[row].costs.length > 0)
    return { from: starts[row], costs: projects[row].costs };
  const rows = [row, ...(guests.get(row) ?? [])];
  const from = Math.min(...rows.map((i) => starts[i]));
  const costs: Cents[] = Array(Math.max(...rows.map((i) => endYear(portfolio, starts, i))) - from + 1).fill(
    0,
  );
  for (const i of rows) projects[i].costs.forEach((cost, k) => (costs[starts[i] - from + k] += cost));
  return { from, costs };
}

/** Whether some funded bar has a year with no cost, which is drawn hatched. */
export const hasPauses = (portfolio: Portfolio, { starts }: Plan, folds: Folds): boolean =>
  starts.some(
    (start, i) => start > 0 && !folds.hosts.has(i) && barOf(portfolio, starts, folds, i).costs.includes(0),
  );
