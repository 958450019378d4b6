import { oncePer } from '../../model/cache';
import { fullCosts, kindOf, soonest } from '../../model/links';
import { planDuration, type Plan } from '../../model/plan';
import { idOrder, projectCost, type Portfolio } from '../../model/portfolio';
import { naturally } from '../../model/words';
import type { Folds } from './bars';

export const ROW_ORDERS = ['start', 'cost', 'name'] as const;
export type RowOrder = (typeof ROW_ORDERS)[number];

/** Sorted once for each portfolio, so that a move of the slider only has to pick out the funded ones. */
const sortedBy = (comparing: (portfolio: Portfolio) => (a: number, b: number) => number) =>
  oncePer((portfolio: Portfolio) => idOrder(portfolio.projects).toSorted(comparing(portfolio)));

const SORTED = {
  // Among those that start together: shared costs first, and then so that the bars step across the page.
  start: sortedBy((portfolio) => {
    const [costs, years] = [fullCosts(portfolio), soonest(portfolio).ends];
    const isShared = (i: number): number => Number(kindOf(portfolio, i) === 'sharedCost');
    return (a, b) => isShared(b) - isShared(a) || years[a] - years[b] || costs[b] - costs[a];
  }),
  cost: sortedBy((portfolio) => {
    const costs = portfolio.projects.map((project, i) => projectCost(project) || fullCosts(portfolio)[i]);
    return (a, b) => costs[b] - costs[a];
  }),
  name: sortedBy(
    ({ projects }) =>
      (a, b) =>
        naturally.compare(projects[a].name ?? projects[a].id, projects[b].name ?? projects[b].id),
  ),
};

/** The indices of the projects, as the rows of a schedule. */
export function rowsInOrder(
  portfolio: Portfolio,
  plan: Plan,
  order: RowOrder,
  { hosts }: Folds,
): { funded: number[]; leftOut: number[] } {
  const byStart = Array.from({ length: planDuration(plan) + 2 }, (): number[] => []);
  for (const i of SORTED[order](portfolio))
    if (!hosts.has(i)) byStart[order === 'start' ? plan.starts[i] : Math.min(1, plan.starts[i])].push(i);
  const [leftOut, ...funded] = byStart;
  return { funded: ([] as number[]).concat(...funded), leftOut };
}
