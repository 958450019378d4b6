import { sum } from '../../model/lists';
import type { Demand } from '../constraints/demand';
import type { Catalogue } from '../problem/catalogue';

export const isLock = ({ lockId }: Demand): boolean => lockId !== undefined;

export const isLockOut = (demand: Demand): boolean => isLock(demand) && demand.row.max === 0;

/** The project that a lock is on. */
export const lockedProject = ({ row }: Demand): number => row.terms[0].anyOf[0];

/** A rough price: what a lock's project costs with all that it needs, or a rule's least share of its group's cost. */
function priceOf({ cost, links }: Catalogue, demand: Demand): number {
  const { terms, min } = demand.row;
  if (min <= 0) return 0;
  if (isLock(demand))
    return links
      ? sum(Array.from(links.elements[lockedProject(demand)], (i) => cost[i]))
      : cost[lockedProject(demand)];
  return (
    (min * sum(terms.map(({ anyOf }) => cost[anyOf[0]]))) /
    (sum(terms.map(({ coefficient }) => coefficient)) || 1)
  );
}

/** The locks and then the rules, each from the cheapest. */
export const cheapestFirst = (catalogue: Catalogue, demands: readonly Demand[]): Demand[] =>
  demands
    .map((demand) => ({ demand, price: priceOf(catalogue, demand) }))
    .sort((a, b) => Number(isLock(b.demand)) - Number(isLock(a.demand)) || a.price - b.price)
    .map(({ demand }) => demand);

/** What keeping each demand is worth. A lock outweighs all the rules together. */
export function weigher(all: readonly Demand[]): (some: readonly Demand[]) => number {
  const perLock = 1 + all.filter((demand) => !isLock(demand)).length;
  return (some) => sum(some.map((demand) => (isLock(demand) ? perLock : 1)));
}
