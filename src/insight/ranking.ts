import { fitsAt, moneyLimits, usage } from '../model/budget';
import { goalOf } from '../model/goals';
import { locksSetAside, planDuration, type Figures, type Plan } from '../model/plan';
import { indexById, type Portfolio } from '../model/portfolio';
import { budgetsByYear, type Settings } from '../model/settings';
import { figuresOf } from '../solver/catalogue';
import { catalogueOf } from '../solver/solve';
import { take } from '../solver/yearly/problem';

/**
 * The usual practice: go down the list by benefit per dollar, and fund whatever still fits, as early as it
 * fits. It gets the plan's money, duration and locks.
 */
export function fundByRanking(portfolio: Portfolio, settings: Settings, plan: Plan): Figures {
  const catalogue = catalogueOf(portfolio, settings);
  const { projects, ranking, cost } = catalogue;
  const years = planDuration(plan);
  const yearly = goalOf(settings).money.byYear;
  // Funds at the start are one limit that every year draws on.
  const room = Float64Array.from(
    yearly ? moneyLimits(budgetsByYear(settings, years), settings.carryOver) : [settings.funds],
  );
  const usageOf = (i: number): Float64Array =>
    yearly
      ? usage(projects[i].costs, settings.carryOver ? years : projects[i].costs.length, settings.carryOver)
      : cost.subarray(i, i + 1);

  const starts = new Uint8Array(projects.length);
  const settled = new Uint8Array(projects.length);
  const unmet = new Set(locksSetAside(plan));
  for (const { id } of settings.locks) {
    const i = indexById(portfolio.projects).get(id);
    if (i === undefined || unmet.has(id)) continue;
    [settled[i], starts[i]] = [1, plan.starts[i]];
    if (starts[i]) take(room, usageOf(i), yearly ? starts[i] - 1 : 0);
  }
  for (const i of ranking) {
    const latest = years - projects[i].costs.length;
    if (settled[i] || latest < 0) continue;
    const used = usageOf(i);
    for (let delay = 0; delay <= (yearly ? latest : 0) && !starts[i]; delay++) {
      if (!fitsAt(used, room, delay)) continue;
      take(room, used, delay);
      starts[i] = delay + 1;
    }
  }
  return figuresOf(catalogue, starts);
}
