// Other good plans: those that score nearly as well as the plan on screen, and differ from it as much as they can.
import { kindOf } from '../model/links';
import { isProvenAsAsked, quotasSetAside, type Figures, type Plan } from '../model/plan';
import { idOrder, type Portfolio } from '../model/portfolio';
import { isFrom } from '../model/rules';
import { afresh, isPaidFromFunds, lockOf, type Lock, type Settings } from '../model/settings';
import { diverseSolutions, type Diverse } from '../solver/diverse/diverse';
import { figuresOf } from '../solver/problem/catalogue';
import { catalogueOf } from '../solver/problem/catalogueOf';
import { checked, draftPlan, finalChoice, type Watcher } from '../solver/solve';
import { keptSettings } from './kept';

const MOST_OTHER_PLANS = 3;
/** How often more locks are added to those that have failed to give a plan, before all its projects get one. */
const MOST_ROUNDS = 12;

export type OtherPlan = Diverse & Figures;

export interface OtherPlans {
  readonly plans: readonly OtherPlan[];
  /** Set where it is proven that there is no further plan within the share. */
  readonly isComplete: boolean;
  /** The rows of the projects that these plans and the one on screen all fund. */
  readonly keptByAll: readonly number[];
}

/** They keep every lock and rule that the plan keeps. */
export async function otherPlans(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  share: number,
  { loadHighs }: Watcher,
  onProgress?: (share: number) => void,
): Promise<OtherPlans> {
  const kept = keptSettings(settings, plan);
  const catalogue = catalogueOf(portfolio, kept);
  const wanted = { share, count: MOST_OTHER_PLANS };
  const { solutions, isComplete } = plan.shortfall
    ? { solutions: [], isComplete: true }
    : await diverseSolutions({ catalogue, settings: kept }, plan.starts, wanted, loadHighs, onProgress);
  const plans = solutions.map((one) => ({ ...one, ...figuresOf(catalogue, one.starts) }));
  for (const other of plans) checked(portfolio, settings, { ...plan, ...other });
  return {
    plans,
    isComplete,
    keptByAll: idOrder(portfolio.projects).filter(
      (i) => kindOf(portfolio, i) !== 'sharedCost' && [plan, ...solutions].every(({ starts }) => starts[i]),
    ),
  };
}

/**
 * The settings under which another choice of projects is the plan: those of `plan`, with locks. As few are added as a
 * proof allows. Where start years decide what fits, a new search might not fit the projects again, so they are pinned.
 */
export async function settingsGiving(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  starts: Uint8Array,
  watcher: Watcher,
): Promise<Settings> {
  const { projects } = portfolio;
  // These settings are stored, and a stored rule cannot be waived for one group.
  const rules = settings.rules?.map((rule) =>
    quotasSetAside(plan).some((quota) => isFrom(quota, rule)) ? { ...rule, off: true } : rule,
  );
  const kept = afresh({ ...keptSettings(settings, plan), ...(rules && { rules }) });
  const open = idOrder(projects).filter((i) => projects[i].costs.length > 0 && !projects[i].began);
  const differingIn = (other: Plan): number[] => open.filter((i) => other.starts[i] > 0 !== starts[i] > 0);
  const isTimed = !isPaidFromFunds(portfolio, settings);
  const locking = (rows: ReadonlySet<number>): Settings => {
    const added = [...rows].flatMap((i): Lock | [] => {
      const { id } = projects[i];
      const own = lockOf(kept, id);
      if (starts[i] && isTimed) return { ...own, id, kind: 'pin', start: starts[i] };
      return own ?? { id, kind: starts[i] ? 'in' : 'out' };
    });
    const ids = new Set(added.map(({ id }) => id));
    return { ...kept, locks: [...kept.locks.filter(({ id }) => !ids.has(id)), ...added] };
  };
  const locked = new Set(differingIn(plan));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const draft = isTimed ? undefined : draftPlan(portfolio, locking(locked));
    const settled = draft && isProvenAsAsked(draft) ? draft : undefined;
    if (!settled) for (const i of open) if (starts[i]) locked.add(i);
    const differing = differingIn(settled ?? (await finalChoice(portfolio, locking(locked), watcher)));
    if (differing.length === 0) return locking(locked);
    for (const i of differing) locked.add(i);
  }
  return locking(new Set(open));
}
