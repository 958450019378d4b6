import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { splitOf } from '../../model/grants/split';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { isEmpty, planDuration, type Plan } from '../../model/plan';
import type { Portfolio } from '../../model/portfolio';
import { holds, quotasOf, type Quota } from '../../model/rules';
import type { Settings } from '../../model/settings';
import { keptSettings, yearsBesidePins } from '../kept';
import { priorityOrder, type Entry } from './order';

/** An entry next to the line, and what speaks against moving the line past it. */
export interface Neighbour {
  readonly entry: Entry;
  readonly breaks?: Quota;
  /** The free money that the plan saves without it, where grants make that less than its cost. */
  readonly savesOnly?: Cents;
  /** The plan's new duration, where it grows and the goal favours short plans. */
  readonly lengthensTo?: number;
}

/** What a cut takes first, and what a gift buys next. What has begun or is locked in is never cut. */
export function besideTheLine(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): { firstToGo?: Neighbour; next?: Neighbour } {
  const { entries, committed, inPlan } = priorityOrder(portfolio, settings, plan);
  const quotas = quotasOf(portfolio, keptSettings(settings, plan).rules ?? []);
  const rowsOf = (some: readonly Entry[]): number[] =>
    some.flatMap(({ places }) => places.map(({ row }) => row));
  function brokenAt(count: number): Quota | undefined {
    if (quotas.length === 0) return undefined;
    const funded = new Uint8Array(plan.starts.length);
    for (const row of rowsOf(entries.slice(0, count))) funded[row] = 1;
    return quotas.find((quota) => !holds(portfolio, funded, quota));
  }
  // Dropping what is free saves nothing.
  const last = entries.findLastIndex(({ cost }, k) => k >= committed && k < inPlan && cost > 0);
  const { ends } = yearsBesidePins(portfolio, settings, plan);
  const years = Math.max(...rowsOf(entries.slice(inPlan, inPlan + 1)).map((row) => ends[row]));
  const lengthens = goalOf(settings).score.perYear && !isEmpty(plan) && years > planDuration(plan);
  function savedWithout({ places, cost }: Entry): Cents | undefined {
    const rest = plan.starts.slice();
    for (const { row } of places) rest[row] = 0;
    const [before, after] = [plan.starts, rest].map((starts) =>
      sum(splitOf(portfolio, settings, starts).free),
    );
    return before - after < cost ? before - after : undefined;
  }
  return {
    firstToGo: entries[last] && {
      entry: entries[last],
      breaks: brokenAt(last),
      savesOnly: hasGrants(portfolio, settings) ? savedWithout(entries[last]) : undefined,
    },
    next: entries[inPlan] && {
      entry: entries[inPlan],
      breaks: brokenAt(inPlan + 1),
      lengthensTo: lengthens ? years : undefined,
    },
  };
}
