import { fitsAt, limitsFor, usage } from '../model/budget';
import { goalOf } from '../model/goals';
import { hasGrants, openGrants } from '../model/grants/grant';
import { soonest, withDependants } from '../model/links';
import { planDuration, type Figures, type Plan } from '../model/plan';
import { begunRows, type Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { startLimits, unstartable, windowsOf } from '../model/windows';
import { grantNetwork } from '../solver/constraints/grants';
import { Flow } from '../solver/problem/flow';
import { bestGains, figuresOf } from '../solver/problem/catalogue';
import { withCombinations } from '../solver/problem/timing';
import { catalogueOf } from '../solver/problem/catalogueOf';
import { take } from '../solver/problem/formulation';
import { rowsLocked } from './kept';

/**
 * The usual practice: go down the list by benefit per dollar, each project charged all that it needs, and fund
 * whatever still fits, as early as it fits. It gets the plan's money, grants, duration, locks and windows.
 */
export function fundByRanking(portfolio: Portfolio, settings: Settings, plan: Plan): Figures {
  const catalogue = catalogueOf(portfolio, { ...settings, rules: undefined });
  const { projects, ranking, cost, duration, links } = catalogue;
  const years = planDuration(plan);
  const { carryOver } = settings;
  const yearly = goalOf(settings).money.byYear;
  // Funds at the start are one limit that every year draws on.
  const room = yearly ? limitsFor(portfolio, settings, years).limits : Float64Array.of(settings.funds);
  const windows = windowsOf(portfolio, startLimits(portfolio, settings));
  const usageOf = (i: number): Float64Array =>
    yearly ? usage(projects[i].costs, carryOver ? years : duration[i], carryOver) : cost.subarray(i, i + 1);
  const starts = new Uint8Array(projects.length);
  const flow = hasGrants(portfolio, settings)
    ? new Flow(
        grantNetwork(
          portfolio,
          openGrants(portfolio, settings),
          limitsFor(portfolio, settings, years),
          yearly,
        ),
      )
    : undefined;
  const pay = (i: number, sign = 1): void =>
    flow ? flow.add(i, starts[i], sign) : take(room, usageOf(i), yearly ? starts[i] - 1 : 0, sign);
  const unpaidFor = (i: number): number[] => [...(links?.elements[i] ?? [i])].filter((row) => !starts[row]);

  function start(i: number): boolean {
    const ready = Math.max(
      windows.earliest[i],
      ...(links?.parts[i].map(({ row, after }) => starts[row] + (after ? duration[row] : 0)) ?? []),
    );
    const used = usageOf(i);
    const latest = Math.min(years - duration[i] + 1, windows.latest[i], yearly || flow ? Infinity : ready);
    for (let year = ready; year <= latest && !starts[i]; year++)
      if (flow ? flow.unpaidWith(i, year) === 0 : fitsAt(used, room, yearly ? year - 1 : 0)) starts[i] = year;
    if (starts[i]) pay(i);
    return starts[i] > 0;
  }

  const { lockedIn, lockedOut } = rowsLocked(portfolio, settings, plan);
  for (const i of [...begunRows(portfolio), ...(plan.shortfall ? [] : lockedIn)]) {
    for (const row of unpaidFor(i)) {
      starts[row] = plan.starts[row];
      pay(row);
    }
  }
  const barred = new Uint8Array(projects.length);
  const ruledOut = [...lockedOut, ...unstartable(portfolio, windows, soonest(portfolio).starts)];
  for (const i of links ? withDependants(links, ruledOut) : ruledOut) barred[i] = 1;
  const secured = links && bestGains(links, withCombinations(catalogue, barred, starts.slice()));

  for (const i of ranking) {
    if (barred[i] || (secured && !links.gains[i].some(({ species, value }) => value > secured[species])))
      continue;
    const rows = unpaidFor(i);
    if (rows.every(start)) {
      if (secured)
        for (const { species, value } of links.gains[i]) secured[species] = Math.max(secured[species], value);
      continue;
    }
    for (const row of rows.filter((one) => starts[one])) {
      pay(row, -1);
      starts[row] = 0;
    }
  }
  return figuresOf(catalogue, withCombinations(catalogue, barred, starts));
}
