import { extraBudgetFor, limitsFor } from '../../model/budget';
import { exceeds } from '../../model/goals';
import { openGrants } from '../../model/grants/grant';
import { earliestYears, withDependants, withNeeds } from '../../model/links';
import type { Cents } from '../../model/money';
import { figuresIn, locksSetAside, type Figures } from '../../model/plan';
import { closedYears, portfolioCost, type Portfolio } from '../../model/portfolio';
import { holds, quotasOf, weightsOf, type Rule } from '../../model/rules';
import { withoutLocks, type Settings } from '../../model/settings';
import { demandsIn } from '../../solver/constraints/all';
import { fullestChoice, type FullestChoice } from '../../solver/methods/everything';
import { bestGains, figuresOf, linksOf } from '../../solver/problem/catalogue';
import { catalogueOf } from '../../solver/problem/catalogueOf';
import { startsIn } from '../../solver/problem/problem';
import type { Statement } from '../../solver/problem/statement';
import { latestStarts, withCombinations } from '../../solver/problem/timing';
import { problemFor } from '../../solver/question';
import { draftPlan } from '../../solver/solve';
import { rowsLockedBy } from '../kept';
import { Selection } from '../priority/selection';
import { outlayOf, type Outlay } from './outlay';

/** All the projects, each as late as it may be if all must start by some year. */
export interface Pace {
  readonly startBy: number;
  readonly outlay: Outlay;
  /** The benefit that it loses by waiting, against starting everything as early as it may. */
  readonly lost: number;
  /** What to change to plan it, with the least yearly budget that pays for it in today's money. */
  readonly changes: Partial<Settings>;
}

/** What funding every project takes. Its benefit is that of the earliest starts. */
export interface FundingAll extends Figures {
  readonly years: number;
  /** One for each year, from the first by which all can have started. The last is the same as having no such limit. */
  readonly paces: readonly Pace[];
  /** Whether no other choice of projects has as much benefit without all of these. */
  readonly isOnlyChoice: boolean;
  /** Whether some grant can pay in one of the years and not in another, so that the latest starts may not be the cheapest. */
  readonly hasGrantYears: boolean;
  /** The projects that would add benefit, but cannot start or cannot end in time. */
  readonly outOfTime: number;
  /** Planning a pace removes these. */
  readonly locksSetAside: readonly string[];
  /** Planning a pace switches these off. */
  readonly rulesBroken: readonly Rule[];
}

/** Whether every row that is chosen is required, or is the one best help to some species, or is needed by such a row. */
function isOnlyChoice(
  { catalogue, required, barred, ends }: Statement,
  years: number,
  starts: Uint8Array,
): boolean {
  const links = linksOf(catalogue);
  const best = bestGains(links, starts);
  const helpers = Array.from(best, (): number[] => []);
  links.gains.forEach((gains, row) => {
    for (const { species, value } of barred[row] || ends[row] > years ? [] : gains)
      if (value >= best[species]) helpers[species].push(row);
  });
  const certain = withNeeds(links, [
    ...[...required.keys()].filter((row) => required[row]),
    ...helpers.filter((rows) => rows.length === 1).flat(),
  ]);
  return starts.every((start, row) => !start || catalogue.duration[row] === 0 || certain.has(row));
}

function countOutOfTime({ catalogue }: Statement, { locks }: Settings, starts: Uint8Array): number {
  const lockedOut = withDependants(linksOf(catalogue), rowsLockedBy(catalogue.portfolio, locks).lockedOut);
  const selection = new Selection(catalogue);
  starts.forEach((start, row) => start && selection.add(row));
  return [...starts.keys()].filter((row) => !lockedOut.has(row) && selection.gainFrom([row]) > 0).length;
}

/** Under a yearly budget that carries over, with the same amount in every open year. */
const spreadOver = (years: number): Partial<Settings> => ({
  goal: 'yearlyBudget',
  deadline: years,
  carryOver: true,
  yearAmounts: [],
});

/** What it takes to fund every project that adds benefit within `years`, whatever the money and the rules on amounts. */
export function fundingAll(portfolio: Portfolio, asked: Settings, years: number): FundingAll {
  const ample: Settings = {
    ...asked,
    goal: 'deadline',
    funds: portfolioCost(portfolio),
    deadline: years,
    startWithin: undefined,
    rules: weightsOf(asked),
    grants: undefined,
  };
  const setAside = ample.locks.length ? locksSetAside(draftPlan(portfolio, ample)) : [];
  const settings = withoutLocks(ample, setAside);
  const catalogue = catalogueOf(portfolio, settings);
  const problem = problemFor({ catalogue, settings }, demandsIn(catalogue, settings).demands);
  const { statement } = problem;
  // The locks that are left can all be kept with this much money, so there is a choice.
  const choice = fullestChoice(problem) as FullestChoice;
  const chosen = choice.starts();
  const startsBy = (year?: number): Uint8Array =>
    withCombinations(
      catalogue,
      statement.barred,
      latestStarts(catalogue, chosen, statement.pins, problem.years, year),
    );
  const latest = startsBy();
  const lastOf = (starts: ArrayLike<number>): number =>
    chosen.reduce(
      (last, isChosen, row) => Math.max(last, isChosen && starts[row]),
      closedYears(portfolio) + 1,
    );
  const [first, last] = [lastOf(earliestYears(portfolio, statement.pins).starts), lastOf(latest)];

  const soonest = figuresOf(catalogue, startsIn(problem, choice));
  const rulesBroken = (asked.rules ?? []).filter((rule) =>
    quotasOf(portfolio, [rule]).some((quota) => !holds(portfolio, latest, quota)),
  );
  const rules = asked.rules?.map((rule) => (rulesBroken.includes(rule) ? { ...rule, off: true } : rule));
  const withNoBudget = limitsFor(portfolio, { ...asked, ...spreadOver(years), yearlyBudget: 0 });
  let least: { outlay: Outlay; benefit: number; yearlyBudget: Cents } | undefined;
  const paces = Array.from({ length: last - first + 1 }, (_, k): Pace => {
    const starts = startsBy(first + k);
    const late = figuresOf(catalogue, starts);
    const own = outlayOf(portfolio, { ...settings, grants: asked.grants }, { ...late, starts });
    const needed = extraBudgetFor(withNoBudget, own.yearlyCosts);
    // Where a later start lets a grant lapse, the schedule of the year before is cheaper, and is still allowed.
    if (!least || needed <= least.yearlyBudget)
      least = { outlay: own, benefit: late.benefit, yearlyBudget: needed };
    const { outlay, benefit, yearlyBudget } = least;
    return {
      startBy: first + k,
      outlay,
      lost: exceeds(soonest.benefit, benefit) ? soonest.benefit - benefit : 0,
      changes: {
        ...spreadOver(years),
        yearlyBudget,
        startWithin: first + k < last ? first + k : undefined,
        locks: settings.locks,
        rules,
      },
    };
  });

  return {
    ...figuresIn({ ...soonest, yearlyCosts: figuresOf(catalogue, latest).yearlyCosts }),
    hasGrantYears: openGrants(portfolio, asked).some(
      ({ from, until }) => from > closedYears(portfolio) + 1 || until < problem.years,
    ),
    years,
    paces,
    isOnlyChoice: choice.proven && isOnlyChoice(statement, problem.years, latest),
    outOfTime: countOutOfTime(statement, settings, latest),
    locksSetAside: setAside,
    rulesBroken,
  };
}
