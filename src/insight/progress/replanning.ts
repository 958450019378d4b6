import { compareLosses } from '../../model/clash';
import { isSameData } from '../../model/fingerprint';
import { creditedBenefits } from '../../model/gains';
import { exceeds, goalOf } from '../../model/goals';
import { isLinked, networkOf, withNeeds } from '../../model/links';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import {
  figuresIn,
  locksSetAside,
  clashCounts,
  quotasSetAside,
  type Figures,
  type Plan,
} from '../../model/plan';
import {
  begunRows,
  isGivenUp,
  remainingCosts,
  withoutTrailingZeros,
  type Portfolio,
} from '../../model/portfolio';
import { withOutcome } from '../../model/progress/history';
import { afresh, withoutPromises, type Settings } from '../../model/settings';
import { planKeepingMost, promisedRows, promiseLocks } from '../../solver/replanning/promises';
import { draftPlan, finalPlan, roughFigures, type Watcher } from '../../solver/solve';
import { keptSettings, withoutImpossible } from '../kept';

/** A plan beside the adopted one, with the settings that give it. */
export interface Alternative {
  readonly settings: Settings;
  readonly plan: Plan;
  /** Of the promised projects: how many it funds, and how many of those in their adopted year. */
  readonly kept: number;
  readonly onTime: number;
}

export interface PromiseOffer {
  /** The projects that the adopted plan funds and that are still to begin. */
  readonly promised: number;
  readonly best: Alternative;
  /** Absent where no plan was found that keeps more promises than the best one does. */
  readonly keeping?: Alternative;
  /** Whether no plan funds more of the promised projects than these do. */
  readonly proven: boolean;
}

/** `plan` is the one on screen, and `adopted` the adopted start years. */
export async function promiseOffer(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  adopted: Uint8Array,
  watcher: Watcher,
): Promise<PromiseOffer> {
  const rows = promisedRows(portfolio, adopted);
  const keptBy = ({ starts }: Plan): number[] => rows.filter((i) => starts[i]);
  async function alternative(given: Settings): Promise<Alternative> {
    const isOnScreen = isSameData(given.locks, settings.locks);
    const found = isOnScreen ? plan : await finalPlan(portfolio, given, watcher);
    const onTime = keptBy(found).filter((i) => found.starts[i] === adopted[i]).length;
    return { settings: isOnScreen ? settings : given, plan: found, kept: keptBy(found).length, onTime };
  }
  const free = withoutPromises(settings);
  const best = await alternative(free);
  if (best.onTime === rows.length || best.plan.shortfall)
    return { promised: rows.length, best, proven: true };

  const kept = keptSettings(free, best.plan);
  const most = best.kept === rows.length ? best.plan : await planKeepingMost(portfolio, kept, rows, watcher);
  // A project has one lock at most, even if that one is set aside.
  const setAside = new Set(locksSetAside(best.plan));
  const wanted = [...withNeeds(networkOf(portfolio), keptBy(most))].filter(
    (i) => !setAside.has(portfolio.projects[i].id),
  );
  const locks = promiseLocks(portfolio, kept, wanted, { known: most.starts, adopted });
  const found = await alternative(afresh({ ...free, locks: [...free.locks, ...locks] }));
  const keepsOwn =
    locksSetAside(found.plan).every((id) => setAside.has(id)) &&
    quotasSetAside(found.plan).length <= quotasSetAside(best.plan).length;
  const keeping = keepsOwn && (found.kept - best.kept || found.onTime - best.onTime) > 0 ? found : undefined;
  const funded = (keeping ?? best).kept;
  const proven = funded === rows.length || (most.selection.proven && funded >= keptBy(most).length);
  return { promised: rows.length, best, keeping, proven };
}

/** Running projects whose remaining cost would do more good elsewhere. */
export interface BetterEnded {
  /** Each taken alone, the greatest gain first. `without` is a plan in which it is stopped now. */
  readonly found: readonly { readonly row: number; readonly remaining: Cents; readonly without: Figures }[];
  /** Present where only this many were tried: those with the least benefit for what they still cost. */
  readonly tried?: number;
}

const MOST_TRIED = 60;
/** Each try sets up the whole portfolio again. A row is ten times the work with links, rules, grants or a yearly budget. */
const WORK = 60_000;

/** What still has costs ahead of it, from the least benefit for those costs. */
export function runningRows(
  portfolio: Portfolio,
  settings: Settings,
  { starts }: Plan,
): { row: number; remaining: Cents; benefit: number }[] {
  const credits = creditedBenefits(portfolio, starts, settings);
  return begunRows(portfolio)
    .map((row) => ({
      row,
      remaining: sum(remainingCosts(portfolio, portfolio.projects[row])),
      benefit: credits[row],
    }))
    .filter(({ remaining }) => remaining > 0)
    .sort((a, b) => a.benefit / a.remaining - b.benefit / b.remaining);
}

export function betterEnded(portfolio: Portfolio, settings: Settings, plan: Plan): BetterEnded {
  const { projects } = portfolio;
  const { score, money } = goalOf(settings);
  const linksAsWritten = networkOf({
    ...portfolio,
    projects: projects.map((one) => ({ ...one, began: undefined })),
  });
  const goingOn = begunRows(portfolio).filter((i) => !isGivenUp(projects[i].outcome));
  // What another project relies on is not worth only its own benefit.
  const reliedOn = withNeeds(
    linksAsWritten,
    goingOn.flatMap((i) => linksAsWritten.needs[i].map(({ row }) => row)),
  );
  const running = runningRows(portfolio, settings, plan).filter(
    ({ row }) => !reliedOn.has(row) && !projects[row].outcome,
  );
  const isSlow = money.byYear || isLinked(portfolio) || settings.rules || settings.grants;
  const tried = Math.min(MOST_TRIED, Math.max(3, Math.floor(WORK / projects.length / (isSlow ? 10 : 1))));
  const found = running.slice(0, plan.shortfall ? 0 : tried).flatMap(({ row, remaining }) => {
    const without = outlookFor(withStopped(portfolio, row), settings, plan);
    const isBetter =
      without && exceeds(score.of(without), score.of(plan)) && exceeds(without.benefit, plan.benefit);
    return isBetter ? { row, remaining, without } : [];
  });
  return {
    found: found.sort((a, b) => score.of(b.without) - score.of(a.without)),
    tried: running.length > tried ? tried : undefined,
  };
}

/** What the same settings give for a changed portfolio. Undefined unless the final plan is sure to be as good. */
function outlookFor(changed: Portfolio, settings: Settings, plan: Plan): Figures | undefined {
  if (!plan.clash) {
    const figures = roughFigures(changed, withoutImpossible(settings, plan));
    return typeof figures === 'string' ? undefined : figures;
  }
  // Money that is freed goes first to the locks and rules that are set aside.
  const draft = draftPlan(changed, settings);
  const setAside = new Set(locksSetAside(plan));
  const isSure =
    (draft.clash?.mostKept ?? true) &&
    locksSetAside(draft).every((id) => setAside.has(id)) &&
    compareLosses(clashCounts(draft), clashCounts(plan)) <= 0;
  return isSure ? figuresIn(draft) : undefined;
}

function withStopped(portfolio: Portfolio, row: number): Portfolio {
  const project = portfolio.projects[row];
  const spent = withoutTrailingZeros(project.costs.slice(0, -remainingCosts(portfolio, project).length));
  const cut = spent.length ? { ...project, costs: spent } : { ...project, began: undefined };
  return { ...portfolio, projects: portfolio.projects.with(row, withOutcome(portfolio, cut, 'stopped')) };
}
