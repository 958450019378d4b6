import { planFault } from '../../model/check';
import { exceeds } from '../../model/goals';
import { freeCosts } from '../../model/grants/split';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { locksSetAside, planDuration, quotasSetAside, setsAside, spread, type Plan } from '../../model/plan';
import { closedYears, idOrder, indexById, isGivenUp, type Portfolio } from '../../model/portfolio';
import { asItHolds, isMet, lockOf, type Lock, type Settings } from '../../model/settings';
import { figuresOf } from '../problem/catalogue';
import { promiseLocks } from './promises';
import { catalogueOf } from '../problem/catalogueOf';
import { draftPlan } from '../solve';

// A new plan should differ from the adopted one only for a reason.

/** The adopted plan, by the rows of the portfolio as it stands. */
export interface Precedent {
  readonly starts: Uint8Array;
  readonly yearlyCosts: readonly Cents[];
  /** Whether nothing has gone otherwise, and no project was edited. */
  readonly isOnCourse: boolean;
}

const scoreOf = ({ weighted, benefit }: Plan): number => weighted ?? benefit;

/** `found` with other start years, if that is a plan too and what it says of the locks and rules stays true. */
function restarted(
  portfolio: Portfolio,
  settings: Settings,
  found: Plan,
  starts: Uint8Array,
): Plan | undefined {
  const plan = { ...found, ...figuresOf(catalogueOf(portfolio, settings), starts), starts };
  const isSameChoice = starts.every((start, i) => start > 0 === found.starts[i] > 0);
  const meetsMore = locksSetAside(found).some((id) =>
    isMet(
      asItHolds(lockOf(settings, id) as Lock, closedYears(portfolio)),
      starts[indexById(portfolio.projects).get(id) ?? -1],
    ),
  );
  // What is said of levelling and of rules is about one choice of projects.
  const holdsStill = !meetsMore && (isSameChoice || !(found.levelling || quotasSetAside(found).length));
  return holdsStill && !planFault(portfolio, settings, plan) ? plan : undefined;
}

/** With funds in hand, the years ahead are levelled again only where their costs have changed. */
function levelledAsAdopted(portfolio: Portfolio, found: Plan, plan: Plan, { yearlyCosts }: Precedent): Plan {
  if (!found.levelling || planDuration(plan) !== planDuration(found)) return found;
  if (!exceeds(spread(plan.yearlyCosts), spread(found.yearlyCosts))) return plan;
  const [ahead, adoptedAhead] = [plan.yearlyCosts, yearlyCosts].map((costs) =>
    costs.slice(closedYears(portfolio)).join(),
  );
  return ahead === adoptedAhead
    ? { ...plan, levelling: { ...found.levelling, proven: false, asAdopted: true } }
    : found;
}

/** The adopted plan in place of `found`, where it still fits and `found` gains nothing over it. */
export function preferAdopted(
  portfolio: Portfolio,
  settings: Settings,
  found: Plan,
  adopted?: Precedent,
): Plan {
  if (!adopted) return found;
  const starts = Uint8Array.from(
    portfolio.projects,
    ({ began, outcome }, i) => began ?? (isGivenUp(outcome) ? 0 : adopted.starts[i]),
  );
  const plan = restarted(portfolio, settings, found, starts);
  if (!plan) return found;
  const [score, best] = [plan, found].map(scoreOf);
  if (found.levelling) {
    // The same projects in other years may lose more by waiting, or let a grant lapse.
    const [needed, least] = [plan, found].map((one) => sum(freeCosts(portfolio, settings, one)));
    return exceeds(best, score) || needed > least
      ? found
      : levelledAsAdopted(portfolio, found, plan, adopted);
  }
  if (exceeds(best, score)) {
    const gap = 1 - ((1 - found.selection.gap) * score) / best;
    return adopted.isOnCourse && settings.extraSearches === 0
      ? { ...plan, selection: { proven: false, gap } }
      : found;
  }
  // The adopted plan may now pay for something that adds nothing.
  if (!exceeds(score, best) && plan.cost > found.cost && !adopted.isOnCourse) return found;
  const isOnlySooner = found.starts.every((start, i) => start > 0 === starts[i] > 0 && start <= starts[i]);
  return isOnlySooner && !adopted.isOnCourse ? found : plan;
}

/** The same after a full search. Under a yearly budget, the projects chosen also keep their adopted years where that loses nothing. */
export function steadied(portfolio: Portfolio, settings: Settings, found: Plan, adopted?: Precedent): Plan {
  const plan = preferAdopted(portfolio, settings, found, adopted);
  if (!adopted || plan.levelling || setsAside(plan)) return plan;
  const rows = idOrder(portfolio.projects).filter((i) => plan.starts[i]);
  const delayed = (starts: Uint8Array): number =>
    rows.filter((i) => adopted.starts[i] > closedYears(portfolio) && starts[i] > adopted.starts[i]).length;
  if (delayed(plan.starts) === 0) return plan;
  const locks = promiseLocks(portfolio, settings, rows, { known: plan.starts, adopted: adopted.starts });
  const { starts } = draftPlan(portfolio, { ...settings, locks: [...settings.locks, ...locks] });
  const retimed = restarted(
    portfolio,
    settings,
    plan,
    starts.map((start, i) => plan.starts[i] && start),
  );
  if (!retimed || exceeds(scoreOf(plan), scoreOf(retimed))) return plan;
  return delayed(retimed.starts) < delayed(plan.starts) ? retimed : plan;
}
