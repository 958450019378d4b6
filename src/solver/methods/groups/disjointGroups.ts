import { oncePer } from '../../../model/cache';
import { listUnder } from '../../../model/lists';
import { requiredTotals } from '../../problem/problem';
import { activityOf, type Row, type Statement } from '../../problem/statement';
import type { Method } from '../../search/method';
import { solverForGroups } from './enumeration';
import type { Group, Span } from './multipliers';

/** Some projects, with the rows that limit their number and their cost. */
interface Family {
  readonly members: readonly number[];
  readonly counts: readonly Row[];
  readonly costs: readonly Row[];
}

/**
 * The rows by the projects that they are about, and last the projects of no row. Undefined unless the families are
 * disjoint, and each row counts its projects or adds up their costs.
 */
const familiesOf = oncePer(({ catalogue, rows }: Statement): Family[] | undefined => {
  const { links, cost, ranking } = catalogue;
  if (links || rows.length === 0) return undefined;
  const byProjects = new Map<string, Row[]>();
  for (const row of rows) listUnder(byProjects, row.terms.map(({ anyOf }) => anyOf).join(';'), row);
  const isCount = ({ terms }: Row): boolean => terms.every(({ coefficient }) => coefficient === 1);
  const isCost = ({ terms }: Row): boolean =>
    terms.every(({ anyOf, coefficient }) => coefficient === cost[anyOf[0]]);
  if (!rows.every((row) => isCount(row) || isCost(row))) return undefined;

  const familyOf = new Int32Array(cost.length).fill(byProjects.size);
  for (const [k, [{ terms }]] of [...byProjects.values()].entries()) {
    for (const { anyOf } of terms) {
      if (anyOf.length > 1 || familyOf[anyOf[0]] < k) return undefined;
      familyOf[anyOf[0]] = k;
    }
  }
  return [...byProjects.values(), []].map((own, k) => ({
    members: [...ranking.filter((i) => familyOf[i] === k)],
    counts: own.filter(isCount),
    costs: own.filter((row) => !isCount(row)),
  }));
});

function groupsWithin(statement: Statement, years: number): Group[] {
  const { catalogue, required, barred, ends } = statement;
  const spanOf = (rows: readonly Row[]): Span => ({
    least: Math.max(0, ...rows.map((row) => row.min - activityOf(row, required))),
    most: Math.min(...rows.map((row) => row.max - activityOf(row, required))),
  });
  return (familiesOf(statement) ?? []).map(({ members, counts, costs }) => {
    const rows = Int32Array.from(members.filter((i) => !required[i] && !barred[i] && ends[i] <= years));
    return {
      rows,
      value: Float64Array.from(rows, (i) => catalogue.value[i]),
      cost: Float64Array.from(rows, (i) => catalogue.cost[i]),
      count: spanOf(counts),
      money: spanOf(costs),
    };
  });
}

const solversByYears = oncePer<Statement, ReturnType<typeof solverForGroups>[]>(() => []);

/** Of finding the multipliers, for each project. */
const RELAXING_WORK = 400;

/** Exact, for funds in hand and no links, where the side constraints are on groups that do not overlap. */
export const disjointGroups: Method = {
  isExact: true,
  accepts: ({ isTimed, grants, statement }) => !isTimed && !grants && familiesOf(statement) !== undefined,
  improve({ statement, budget, years }, { atLeast, allowance }) {
    const base = requiredTotals(statement);
    const solver = (solversByYears(statement)[years] ??= solverForGroups(groupsWithin(statement, years)));
    const { bound, pick } = solver(budget.limits[0] - base.cost);
    const picked = pick(atLeast - base.value, allowance);
    allowance.left -= Math.min(RELAXING_WORK * statement.required.length, allowance.left / 50);
    if (!picked) return { bound: base.value + Math.floor(bound) };
    if (picked === 'never') return { isComplete: true };
    const starts = (): Uint8Array =>
      picked.rows.reduce((all, i) => all.fill(1, i, i + 1), statement.required.slice());
    return {
      solution: { value: base.value + picked.value, cost: base.cost + picked.cost, starts },
      isComplete: true,
    };
  },
};
