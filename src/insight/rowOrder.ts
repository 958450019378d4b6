import { oncePer } from '../model/cache';
import { planDuration, type Plan } from '../model/plan';
import { idOrder, projectCost, type Portfolio, type Project } from '../model/portfolio';
import { naturally } from '../model/words';
import type { Folds } from './bars';

export const ROW_ORDERS = ['start', 'cost', 'name'] as const;
export type RowOrder = (typeof ROW_ORDERS)[number];

/** Sorted once for each portfolio, so that a move of the slider only has to pick out the funded ones. */
const sortedBy = <Key>(keyOf: (project: Project) => Key, compare: (a: Key, b: Key) => number) =>
  oncePer((projects: readonly Project[]) => {
    const keys = projects.map(keyOf);
    return idOrder(projects).toSorted((a, b) => compare(keys[a], keys[b]));
  });

const SORTED = {
  // Among those that start together, so that the bars step across the page.
  start: sortedBy(
    (project) => [project.costs.length, projectCost(project)],
    (a, b) => a[0] - b[0] || b[1] - a[1],
  ),
  cost: sortedBy(projectCost, (a, b) => b - a),
  name: sortedBy(({ id, name }) => name ?? id, naturally.compare),
};

/** The indices of the projects, as the rows of a schedule. */
export function rowsInOrder(
  { projects }: Portfolio,
  plan: Plan,
  order: RowOrder,
  { hosts }: Folds,
): { funded: number[]; leftOut: number[] } {
  const byStart = Array.from({ length: planDuration(plan) + 2 }, (): number[] => []);
  for (const i of SORTED[order](projects))
    if (!hosts.has(i)) byStart[order === 'start' ? plan.starts[i] : Math.min(1, plan.starts[i])].push(i);
  const [leftOut, ...funded] = byStart;
  return { funded: ([] as number[]).concat(...funded), leftOut };
}
