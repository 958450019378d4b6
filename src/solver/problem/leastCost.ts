import { oncePer } from '../../model/cache';
import type { Cents } from '../../model/money';
import { requiredTotals } from './problem';
import { activityOf, type Row, type Statement } from './statement';
import { withCombinations } from './timing';

/** The least that a row's terms can cost on the way to its least activity, if they could be split. */
function costToReach({ catalogue, barred }: Statement, row: Row, certain: Uint8Array): Cents {
  let lack = row.min - activityOf(row, certain);
  if (lack <= 0) return 0;
  const open = row.terms
    .filter(({ anyOf, coefficient }) => coefficient > 0 && !anyOf.some((i) => certain[i]))
    .map(({ anyOf, coefficient }) => ({
      coefficient,
      cost: Math.min(...anyOf.map((i) => (barred[i] ? Infinity : catalogue.cost[i]))),
    }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost / a.coefficient - b.cost / b.coefficient);
  let total = 0;
  for (const { cost, coefficient } of open) {
    if (coefficient >= lack) return total + Math.floor(lack * (cost / coefficient));
    total += cost;
    lack -= coefficient;
  }
  return Infinity;
}

/** No plan costs less. It is Infinity where the statement plainly contradicts itself. */
export const leastCost = oncePer((statement: Statement): Cents => {
  const { catalogue, required, barred, rows } = statement;
  if (required.some((isRequired, i) => isRequired && barred[i])) return Infinity;
  const certain = rows.length ? withCombinations(catalogue, barred, required.slice()) : required;
  if (rows.some((row) => row.min > row.max || activityOf(row, certain) > row.max)) return Infinity;

  // Rows that share no project are paid for separately, so their costs add up.
  const families: { projects: Set<number>; cost: Cents }[] = [];
  for (const row of rows.filter(({ min }) => min > 0)) {
    const projects = row.terms.flatMap(({ anyOf }) => anyOf);
    let family = families.find((one) => !projects.some((i) => one.projects.has(i)));
    if (!family) families.push((family = { projects: new Set(), cost: 0 }));
    for (const i of projects) family.projects.add(i);
    family.cost += costToReach(statement, row, certain);
  }
  return requiredTotals(statement).cost + Math.max(0, ...families.map(({ cost }) => cost));
});
