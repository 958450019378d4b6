import { leastThat } from '../../model/bisect';
import { exceeds, goalOf } from '../../model/goals';
import { hasGrants, openGrants } from '../../model/grants/grant';
import { freeCosts } from '../../model/grants/split';
import { earliestYears, isLinked } from '../../model/links';
import { sum } from '../../model/lists';
import { planDuration, type Plan } from '../../model/plan';
import { closedYears, type Portfolio } from '../../model/portfolio';
import { holds, isLeast, quotasOf, type Quota } from '../../model/rules';
import { horizonOf, withMoney, type Settings } from '../../model/settings';
import { figuresOf } from '../../solver/problem/catalogue';
import { catalogueOf } from '../../solver/problem/catalogueOf';
import { roughFigures } from '../../solver/solve';
import { keptSettings, yearsBesidePins } from '../kept';
import { placesIn, priorityOrder } from './order';

/** What comes of funding the order down to one entry, and no further. */
export interface Stop {
  /** The share of the goal's score that it loses against the best plan for the same free money. */
  readonly loss?: number;
  /** Set where that best plan is unproven, so that the loss may be larger. */
  readonly orMore?: boolean;
  /** The first of the plan's rules that it breaks. */
  readonly breaks?: Quota;
}

/** Each loss takes a plan of its own. The number of those, times the portfolio's rows, is held to these limits. */
const WORK = { plain: 6_000_000, linked: 40_000, ruled: 6000 };
const FEWEST_LOSSES = 10;

/**
 * One for each entry of the priority order. A loss is given only with funds in hand, from the last commitment on.
 * Where there are too many entries, it is given for those nearest the line.
 */
export function stopsOf(portfolio: Portfolio, asked: Settings, plan: Plan): Stop[] {
  const order = priorityOrder(portfolio, asked, plan);
  const { entries, committed, inPlan } = order;
  const settings = keptSettings(asked, plan);
  const { score, money } = goalOf(settings);
  // A plan that waits for grants can only be cut, or added to, as it stands.
  const waits = openGrants(portfolio, settings).some(({ from }) => from > closedYears(portfolio) + 1);
  const earliest = (waits ? earliestYears(portfolio, plan.starts) : yearsBesidePins(portfolio, asked, plan))
    .starts;
  const startsDownTo = (k: number): Uint8Array => {
    const starts = new Uint8Array(earliest.length);
    for (const { row, priority } of placesIn(order)) {
      if (priority > k + 1) break;
      starts[row] = earliest[row];
    }
    return starts;
  };

  // A group's total only grows down the list. So an "at least" rule starts to hold at one place, and an "at most" rule stops at one.
  const turns = quotasOf(portfolio, settings.rules ?? []).map((quota) => ({
    quota,
    at: leastThat((k) => holds(portfolio, startsDownTo(k), quota) === isLeast(quota.kind), entries.length),
  }));

  function lossAt(k: number): Stop {
    const starts = startsDownTo(k);
    const own = figuresOf(catalogueOf(portfolio, settings), starts);
    if (planDuration(own) > horizonOf(portfolio, settings)) return {};
    const needed = sum(freeCosts(portfolio, settings, { ...own, starts }));
    const found = roughFigures(portfolio, withMoney(settings, needed));
    if (typeof found === 'string') return {};
    const best = Math.max(
      score.of(found),
      needed >= sum(freeCosts(portfolio, settings, plan)) ? score.of(plan) : 0,
    );
    const isProven = found.proven || (k === inPlan - 1 && plan.selection.proven);
    return { loss: exceeds(best, score.of(own)) ? 1 - score.of(own) / best : 0, orMore: !isProven };
  }

  const kind =
    turns.length > 0 || hasGrants(portfolio, settings)
      ? 'ruled'
      : isLinked(portfolio) || settings.targets
        ? 'linked'
        : 'plain';
  const most = Math.max(FEWEST_LOSSES, Math.floor(WORK[kind] / earliest.length));
  const first = Math.max(committed - 1, Math.min(inPlan - (most >> 1), entries.length - most), 0);
  const hasLoss = (k: number): boolean => !money.byYear && !plan.shortfall && k >= first && k < first + most;
  return entries.map((_, k) => ({
    ...(hasLoss(k) && lossAt(k)),
    breaks: turns.find(({ quota, at }) => (isLeast(quota.kind) ? k < at : k >= at))?.quota,
  }));
}
