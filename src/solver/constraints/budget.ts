import { limitsFor, pooled, type Limits } from '../../model/budget';
import { goalOf } from '../../model/goals';
import { hasGrants, openGrants } from '../../model/grants/grant';
import type { Cents } from '../../model/money';
import { horizonOf, type Settings } from '../../model/settings';
import { totalCost } from '../problem/catalogue';
import { oneLimitOf, type Problem } from '../problem/problem';
import type { Statement } from '../problem/statement';
import { grantNetwork, usefulWait, withGrantsPooled } from './grants';

/** No limit needs to be above what everything costs, and huge ones would lose cents. */
const upTo = (most: Cents, { limits, inAll, ...rest }: Limits): Limits => ({
  ...rest,
  limits: limits.map((limit) => Math.min(limit, most)),
  inAll: inAll && Math.min(inAll, most),
});

type Money = Pick<Problem, 'budget' | 'isTimed' | 'grants' | 'mostWait'> & Partial<Pick<Problem, 'years'>>;

function moneyWithGrants(statement: Statement, settings: Settings): Money {
  const { portfolio } = statement.catalogue;
  const { byYear } = goalOf(settings).money;
  const open = openGrants(portfolio, settings);
  const whole = limitsFor(portfolio, settings);
  const grants = grantNetwork(portfolio, open, whole, byYear);
  const budget = withGrantsPooled(portfolio, open, whole);
  if (byYear) return { grants, budget, isTimed: true };
  const mostWait = usefulWait(statement, open, whole);
  if (mostWait === 0) return { grants, budget: oneLimitOf(pooled(budget)), isTimed: false };
  const years = Math.min(
    whole.years,
    mostWait + statement.ends.reduce((last, end) => Math.max(last, end), 1),
  );
  const within = withGrantsPooled(portfolio, open, limitsFor(portfolio, settings, years));
  return { grants, budget: within, isTimed: true, mostWait, years };
}

/** The money is no part of the statement, since it changes with every move of the slider. */
export function problemAt(statement: Statement, settings: Settings): Problem {
  const { portfolio } = statement.catalogue;
  const { money, hasDeadline } = goalOf(settings);
  const { budget, ...rest }: Money = hasGrants(portfolio, settings)
    ? moneyWithGrants(statement, settings)
    : {
        budget: money.byYear ? limitsFor(portfolio, settings) : oneLimitOf(settings.funds),
        isTimed: money.byYear,
      };
  return {
    statement,
    budget: upTo(totalCost(statement.catalogue), budget),
    byYear: money.byYear,
    years: horizonOf(portfolio, settings),
    objective: hasDeadline ? 'value' : 'valuePerYear',
    ...rest,
  };
}
