import { oncePer } from '../../model/cache';
import { estimatesOf, onEstimates, withUsableEstimates } from '../../model/estimates';
import { isSameData } from '../../model/fingerprint';
import { goalOf } from '../../model/goals';
import { grantsInForce } from '../../model/grants/grant';
import { isLinked, kindOf, networkOf, soonest, withNeeds } from '../../model/links';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { planDuration, type Funded, type Plan } from '../../model/plan';
import {
  begunRows,
  closedYears,
  hasHistory,
  idOrder,
  indexById,
  isGivenUp,
  type Outcome,
  type Portfolio,
} from '../../model/portfolio';
import { isEditedSince } from '../../model/progress/adopted';
import { rulesInForce } from '../../model/rules';
import { lockOf, withoutPromises, type Settings } from '../../model/settings';
import type { Adopted } from '../../model/work';
import { misfitOf, type Misfit } from '../misfit';

/** Something that has not gone as the adopted plan had it. */
export type Happening = { readonly id: string } & (
  | { readonly kind: Outcome | 'removed' }
  /** It was to start in `year`, and has not. */
  | { readonly kind: 'slipped'; readonly year: number }
  /** It began in `year`, in which it was not to. */
  | { readonly kind: 'began'; readonly year: number }
  /** By `amount` more than was planned: in the closed years, in those ahead or, if it began in another year, in all. */
  | { readonly kind: 'spent' | 'revised' | 'total'; readonly amount: Cents }
);

const FIRST: readonly Happening['kind'][] = ['failed', 'stopped', 'succeeded', 'slipped', 'began', 'removed'];

const rankOf = ({ kind }: Happening): number => (FIRST.includes(kind) ? FIRST.indexOf(kind) : FIRST.length);

/** Outcomes and starts first, and then amounts by their size. */
export function happeningsSince(standing: Portfolio, { funded, settings }: Adopted): Happening[] {
  // A look at other estimates changes no project's costs.
  const portfolio = onEstimates(standing, estimatesOf(settings));
  const { projects } = portfolio;
  const planned = new Map(funded.map((row) => [row.id, row]));
  const happenings = idOrder(projects).flatMap((i): Happening[] => {
    const { id, began, outcome, costs } = projects[i];
    const was = planned.get(id);
    const news: Happening[] =
      outcome && outcome !== was?.outcome && (was ?? began) ? [{ id, kind: outcome }] : [];
    if (!began) {
      const isOverdue = was && !outcome && costs.length > 0 && was.start <= closedYears(portfolio);
      return isOverdue ? [{ id, kind: 'slipped', year: was.start }] : news;
    }
    if (was?.start !== began) {
      const amount = was && !isGivenUp(outcome) ? sum(costs) - sum(was.costs) : 0;
      return [
        ...news,
        { id, kind: 'began', year: began },
        ...(amount ? [{ id, kind: 'total', amount } as const] : []),
      ];
    }
    // One that was given up has saved nothing by the years that it did not run.
    const paid = isGivenUp(outcome) ? costs.length : closedYears(portfolio) - began + 1;
    const amount = sum(costs.slice(0, paid)) - sum(was.costs.slice(0, paid));
    if (amount) news.push({ id, kind: 'spent', amount });
    if (!isGivenUp(outcome) && costs.slice(paid).join() !== was.costs.slice(paid).join())
      news.push({ id, kind: 'revised', amount: sum(costs.slice(paid)) - sum(was.costs.slice(paid)) });
    return news;
  });
  for (const { id } of funded) if (!indexById(projects).has(id)) happenings.push({ id, kind: 'removed' });
  const size = (happening: Happening): number => ('amount' in happening ? Math.abs(happening.amount) : 0);
  return happenings.sort((a, b) => rankOf(a) - rankOf(b) || size(b) - size(a));
}

export interface News {
  readonly happenings: readonly Happening[];
  /** Whether the user's projects have been edited or updated since. */
  readonly isEdited: boolean;
}

const knownNews = oncePer((adopted: Adopted) =>
  oncePer((own: Portfolio) =>
    oncePer((portfolio: Portfolio): News => ({
      happenings: happeningsSince(portfolio, adopted),
      isEdited: isEditedSince(own, adopted),
    })),
  ),
);

/** It does not change in a drag. `own` is the user's portfolio, and `portfolio` has the closed years worked in. */
export const newsSince = (own: Portfolio, portfolio: Portfolio, adopted: Adopted): News =>
  knownNews(adopted)(own)(portfolio);

/** How a plan's decisions differ from earlier ones, by id. */
export interface Moves {
  readonly added: readonly string[];
  readonly dropped: readonly string[];
  readonly moved: readonly { readonly id: string; readonly from: number; readonly to: number }[];
}

/** Of the decisions still to be made: what has begun or was given up is history. */
export function movesSince(before: Funded, portfolio: Portfolio, { starts }: Pick<Plan, 'starts'>): Moves {
  const { projects } = portfolio;
  const earlier = new Map(before.map(({ id, start }) => [id, start]));
  const moves = { added: [] as string[], dropped: [] as string[], moved: [] as Moves['moved'][number][] };
  for (const i of idOrder(projects)) {
    const { id, costs } = projects[i];
    const [from = 0, to] = [earlier.get(id), starts[i]];
    earlier.delete(id);
    if (from === to || hasHistory(projects[i])) continue;
    if (!from || !to) moves[to ? 'added' : 'dropped'].push(id);
    // A combination only follows its parts.
    else if (costs.length > 0) moves.moved.push({ id, from, to });
  }
  return { ...moves, dropped: [...moves.dropped, ...earlier.keys()] };
}

export const moveCount = ({ added, dropped, moved }: Moves): number =>
  added.length + dropped.length + moved.length;

/** Why a plan is without a project of the adopted one. Undefined where it only gave way to others. */
export type Dropping =
  | { readonly kind: 'removed' | 'lockedOut' | 'unneeded' }
  | { readonly kind: 'misfit'; readonly misfit: Misfit }
  | { readonly kind: 'lengthens'; readonly years: number };

export function droppingOf(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  id: string,
): Dropping | undefined {
  const row = indexById(portfolio.projects).get(id);
  if (row === undefined) return { kind: 'removed' };
  if (lockOf(settings, id)?.kind === 'out') return { kind: 'lockedOut' };
  const misfit = misfitOf(portfolio, settings, row);
  if (misfit) return { kind: 'misfit', misfit };
  if (kindOf(portfolio, row) === 'sharedCost') return { kind: 'unneeded' };
  const years = soonest(portfolio).ends[row];
  return goalOf(settings).score.perYear && years > planDuration(plan)
    ? { kind: 'lengthens', years }
    : undefined;
}

/** The running projects that need something which was given up or has not begun. Their benefit is still counted. */
export function strandedRows(own: Portfolio, portfolio: Portfolio): { id: string; needed: string }[] {
  if (!isLinked(own)) return [];
  const { projects } = portfolio;
  return begunRows(portfolio).flatMap((i) => {
    if (projects[i].outcome) return [];
    const lacking = [...withNeeds(networkOf(own), [i])]
      .map((row) => projects[row])
      .find(({ began, outcome, costs }) => isGivenUp(outcome) || (!began && costs.length > 0));
    return lacking ? { id: projects[i].id, needed: lacking.id } : [];
  });
}

/**
 * The kinds of setting that the user has changed since adopting, of those that bear on the plan. Promises are no setting
 * of the user's, and nor is the return to the best estimates once their own portfolio has no range left.
 */
export function changedSettings(adopted: Adopted, own: Portfolio, to: Settings): string[] {
  const from = withUsableEstimates(adopted.settings, own);
  const { money, hasDeadline } = goalOf(to);
  const aspects: Record<string, (settings: Settings) => unknown> = {
    goal: ({ goal, targets }) => [goal, targets],
    money: ({ funds, yearlyBudget, yearAmounts, carryOver }) =>
      money.byYear ? [yearlyBudget, yearAmounts, carryOver] : funds,
    deadline: ({ deadline }) => hasDeadline && deadline,
    'latest start': ({ startWithin }) => hasDeadline && startWithin,
    locks: (settings) => withoutPromises(settings).locks,
    rules: rulesInForce,
    grants: grantsInForce,
    'estimates to plan on': estimatesOf,
    'loss from waiting': ({ loss }) => loss,
  };
  return Object.keys(aspects).filter((name) => !isSameData(aspects[name](from), aspects[name](to)));
}
