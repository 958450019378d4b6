import type { Cents } from '../../model/money';
import type { LockConflict } from '../../model/plan';
import { begunCosts, begunRows, sum } from '../../model/portfolio';
import type { Catalogue } from '../problem/catalogue';
import { idsOf, without, type Constraints } from '../constraints/all';

/** Projects that have begun or are required, and what they add up to before anything else is chosen. */
export interface Commitment {
  readonly projects: readonly number[];
  readonly cost: Cents;
  readonly value: number;
  /** Until the last of them can end. */
  readonly years: number;
}

/** Only the locks this near to the last one affordable, in order of cost, are traded for one another. */
const NEAR_THE_MARGIN = 20;
const MAX_RIVALS = 100;

const NOTHING: Commitment = { projects: [], cost: 0, value: 0, years: 1 };

/** On top of `before` or, without it, of what has begun. */
export function commitmentTo(
  catalogue: Catalogue,
  constraints: Constraints,
  projects: readonly number[],
  before: Commitment = commitmentTo(catalogue, constraints, begunRows(catalogue.portfolio), NOTHING),
): Commitment {
  let { cost, value, years } = before;
  for (const i of projects) {
    cost += catalogue.cost[i];
    value += catalogue.value[i];
    years = Math.max(
      years,
      (constraints.pins[i] || catalogue.windows.earliest[i]) - 1 + catalogue.duration[i],
    );
  }
  return { projects: [...before.projects, ...projects], cost, value, years };
}

const cheapestFirst = ({ cost }: Catalogue, { required }: Constraints): number[] =>
  required.toSorted((a, b) => cost[a] - cost[b]);

/** How many of `projects`, from the first on, the funds pay for beside what has begun. */
function affordable({ cost, portfolio }: Catalogue, projects: readonly number[], funds: Cents): number {
  funds -= sum(begunCosts(portfolio));
  const first = projects.findIndex((i) => (funds -= cost[i]) < 0);
  return first < 0 ? projects.length : first;
}

/** Drops each one that another matches in cost, value and years. Where too many are left, it takes an even sample. */
function rivals(commitments: readonly Commitment[]): Commitment[] {
  const kept: Commitment[] = [];
  for (const one of commitments.toSorted((a, b) => a.cost - b.cost || b.value - a.value))
    if (!kept.some(({ value, years }) => value >= one.value && years <= one.years)) kept.push(one);
  return kept.filter((_, k) => k % Math.ceil(kept.length / MAX_RIVALS) === 0);
}

/** The ways, worth comparing, to keep as many of the required projects as `funds` allow. */
export function largestCommitments(
  catalogue: Catalogue,
  constraints: Constraints,
  funds: Cents,
): Commitment[] {
  const order = cheapestFirst(catalogue, constraints);
  const most = affordable(catalogue, order, funds);
  const certain = Math.max(0, most - NEAR_THE_MARGIN);
  const base = commitmentTo(catalogue, constraints, order.slice(0, certain));
  const byCount = Array.from({ length: most - certain + 1 }, (): Commitment[] => []);
  byCount[0] = [{ ...base, projects: [] }];
  for (const i of order.slice(certain, most + NEAR_THE_MARGIN)) {
    for (let count = byCount.length - 1; count > 0; count--) {
      // Those still to be added cost no less than this one.
      const room = funds - catalogue.cost[i] * (byCount.length - count);
      const grown = byCount[count - 1]
        .filter(({ cost }) => cost <= room)
        .map((before) => commitmentTo(catalogue, constraints, [i], before));
      byCount[count] = rivals([...byCount[count], ...grown]);
    }
  }
  return byCount[most - certain].map((one) => ({ ...one, projects: [...base.projects, ...one.projects] }));
}

/** The dearest few that pass the funds: without any one of them, the others are paid for. */
export function fundsClash(
  catalogue: Catalogue,
  constraints: Constraints,
  funds: Cents,
  kept: Commitment,
): LockConflict {
  const dearestFirst = cheapestFirst(catalogue, constraints).reverse();
  const clashing = dearestFirst.slice(0, affordable(catalogue, dearestFirst, funds) + 1);
  const shortBy = (projects: readonly number[]): Cents =>
    commitmentTo(catalogue, constraints, projects).cost - funds;
  return {
    kind: 'money',
    ids: idsOf(catalogue, clashing),
    setAside: idsOf(catalogue, without(constraints.required, kept.projects)),
    shortfalls: [{ short: shortBy(clashing) }],
    extra: shortBy(constraints.required),
    proven: { clash: true, eachNeeded: true, mostKept: true, leastExtra: true },
  };
}
