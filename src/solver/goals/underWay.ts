import { soonest } from '../../model/links';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import { begunCosts, indexById } from '../../model/portfolio';
import { moneyToGoOn, shortfallOf } from '../../model/progress/shortfall';
import { withMoney, type Lock, type Settings } from '../../model/settings';
import { unstartable } from '../../model/windows';
import { figuresOf, type Catalogue } from '../problem/catalogue';
import { withCombinations } from '../linked/frame';
import type { Planner } from './planner';

/** The start years of what has begun, and of nothing else. */
export function begunStarts(
  { projects, portfolio, links, windows }: Catalogue,
  locks: readonly Lock[] = [],
): Uint8Array {
  const starts = Uint8Array.from(projects, ({ began = 0 }) => began);
  if (!links) return starts;
  const barred = new Uint8Array(starts.length);
  for (const row of unstartable(portfolio, windows, soonest(portfolio).starts)) barred[row] = 1;
  for (const { id, kind } of locks) if (kind === 'out') barred[indexById(projects).get(id) ?? -1] = 1;
  return withCombinations(links, { barred }, starts);
}

/** Any goal once years are closed. `planner` is asked only about money that covers what has begun. */
export function underWayPlanner(catalogue: Catalogue, settings: Settings, planner: Planner): Planner {
  const { portfolio } = catalogue;
  const starts = begunStarts(catalogue, settings.locks);
  const canGoOn = moneyToGoOn(portfolio, settings) < Infinity;

  function shortOf(money: Cents): Plan | undefined {
    const shortfall = shortfallOf(portfolio, withMoney(settings, money));
    const selection = { proven: true, gap: 0 };
    return shortfall && { ...figuresOf(catalogue, starts), starts, selection, conflicts: [], shortfall };
  }

  return {
    ...planner,
    draft: (money) => shortOf(money) ?? planner.draft(money),
    async *search(money, loadHighs) {
      const plan = shortOf(money);
      if (plan) yield { plan, rounds: 1 };
      else yield* planner.search(money, loadHighs);
    },
    choose: (money, near) =>
      shortOf(money) ? { starts, proven: true, meetsLocks: false } : planner.choose(money, near),
    enough: () => (canGoOn ? planner.enough() : Math.max(...begunCosts(portfolio))),
    hasPeak: () => canGoOn && planner.hasPeak(),
    *curves(highs) {
      if (canGoOn) yield* planner.curves(highs);
    },
  };
}
