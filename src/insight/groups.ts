import { oncePer } from '../model/cache';
import { benefitsAlone, creditedBenefits, creditsFor } from '../model/gains';
import { isLinked } from '../model/links';
import type { Cents } from '../model/money';
import type { Plan } from '../model/plan';
import { projectCost, type Portfolio } from '../model/portfolio';
import { groupsOf, headsAmong } from '../model/rules';
import type { Settings, Targets } from '../model/settings';
import { sum, without } from '../model/lists';

/** What a group gets in a plan, or all that it asked for. The benefit is unweighted. */
export interface Share {
  readonly projects: number;
  readonly money: Cents;
  readonly benefit: number;
}

export interface GroupTotals {
  /** Empty for the rows that are in no group. */
  readonly group: string;
  readonly rows: readonly number[];
  readonly funded: Share;
  readonly asked: Share;
  readonly yearlyCosts: readonly Cents[];
}

const shareOf = (portfolio: Portfolio, rows: readonly number[], benefit: number): Share => ({
  projects: headsAmong(portfolio, rows).length,
  money: sum(rows.map((i) => projectCost(portfolio.projects[i]))),
  benefit,
});

type Asked = Pick<GroupTotals, 'group' | 'rows' | 'asked'>;

const knownAsks = oncePer<Portfolio, Map<string, Asked[]>>(() => new Map());

/** The same for every plan, so it is kept for the next move of the slider. */
function askedBy(portfolio: Portfolio, column: string, targets?: Targets): Asked[] {
  const key = JSON.stringify([column, targets]);
  const known = knownAsks(portfolio).get(key);
  if (known) return known;
  const groups = groupsOf(portfolio, column);
  const ungrouped = without([...portfolio.projects.keys()], [...groups.values()].flat());
  const alone = benefitsAlone(portfolio, targets);
  const asks = [...groups, ...(ungrouped.length ? [['', ungrouped] as const] : [])].map(([group, rows]) => {
    const benefit = isLinked(portfolio) ? mostFrom(portfolio, rows, targets) : sum(rows.map((i) => alone[i]));
    return { group, rows, asked: shareOf(portfolio, rows, benefit) };
  });
  knownAsks(portfolio).set(key, asks);
  return asks;
}

export function groupTotals(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  column: string,
): GroupTotals[] {
  const credited = creditedBenefits(portfolio, plan.starts, settings);
  return askedBy(portfolio, column, settings.targets).map((group) => {
    const funded = group.rows.filter((i) => plan.starts[i]);
    const yearlyCosts = plan.yearlyCosts.map(() => 0);
    for (const i of funded)
      portfolio.projects[i].costs.forEach((cost, k) => (yearlyCosts[plan.starts[i] - 1 + k] += cost));
    return { ...group, funded: shareOf(portfolio, funded, sum(funded.map((i) => credited[i]))), yearlyCosts };
  });
}

/** The benefit if all these rows were funded with no waiting. A species counts only its best gain, so this is no plain sum. */
function mostFrom(portfolio: Portfolio, rows: readonly number[], targets?: Targets): number {
  const only = new Float64Array(portfolio.projects.length);
  for (const i of rows) only[i] = 1;
  return sum(creditsFor(portfolio, only, targets));
}
