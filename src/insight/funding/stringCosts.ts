import { exceeds, goalOf } from '../../model/goals';
import { grantsInForce, hasStrings, withoutStrings, type Grant } from '../../model/grants/grant';
import { compared, setsAside, type Compared, type Plan } from '../../model/plan';
import type { Portfolio } from '../../model/portfolio';
import { afresh, moneyOf, type Settings } from '../../model/settings';
import { figuresOf } from '../../solver/problem/catalogue';
import { catalogueOf } from '../../solver/problem/catalogueOf';
import { finalChoice, plannerFor, type Watcher } from '../../solver/solve';
import { keptSettings } from '../kept';

/** A full search for each grant is made while the grants times the rows come to no more than this. */
const FULLY_SEARCHED = 200;

/** The best plans found for the same money with no strings. None is worse than the plan that they are compared with. */
export interface StringCosts {
  /** Where no grant has any. */
  readonly all?: Compared;
  /** For each of the settings' grants, where it alone has none. Undefined if it has none anyway, or is switched off. */
  readonly each: readonly (Compared | undefined)[];
}

export async function stringCosts(
  portfolio: Portfolio,
  asked: Settings,
  plan: Plan,
  watcher: Watcher,
  onProgress?: (share: number) => void,
): Promise<StringCosts> {
  const settings = afresh(keptSettings(asked, plan));
  const tied = plan.shortfall ? [] : grantsInForce(settings).filter(hasStrings);
  const { of } = goalOf(settings).score;

  async function freeing(some: readonly Grant[], isFull: boolean): Promise<Compared> {
    const grants = settings.grants?.map((grant) => (some.includes(grant) ? withoutStrings(grant) : grant));
    const loose = { ...settings, grants };
    let found: Compared | undefined;
    if (isFull) {
      const other = await finalChoice(portfolio, loose, watcher);
      found = setsAside(other) ? undefined : compared(other);
    } else {
      const { starts, proven, demands } = plannerFor(portfolio, loose).choose(moneyOf(loose), plan.starts);
      found = demands === 'met' ? { ...figuresOf(catalogueOf(portfolio, loose), starts), proven } : undefined;
    }
    return found && !exceeds(of(plan), of(found)) ? found : { ...compared(plan), proven: false };
  }

  if (tied.length === 0) return { each: [] };
  const all = await freeing(tied, true);
  const each: (Compared | undefined)[] = [];
  for (const grant of settings.grants ?? []) {
    onProgress?.((each.length + 1) / ((settings.grants?.length ?? 0) + 1));
    const isSettled = tied.length === 1 || (all.proven && !exceeds(of(all), of(plan)));
    if (!tied.includes(grant)) each.push(undefined);
    else
      each.push(
        isSettled ? all : await freeing([grant], tied.length * portfolio.projects.length <= FULLY_SEARCHED),
      );
  }
  // A plan that was found with one grant's strings off also fits with all of them off, so the best of these counts too.
  return {
    all: each.reduce(
      (best: Compared, one) => (one && exceeds(of(one), of(best)) ? { ...one, proven: false } : best),
      all,
    ),
    each,
  };
}
