import { goalOf } from '../model/goals';
import { isLinked, soonest } from '../model/links';
import { planDuration, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { withLock, type Settings } from '../model/settings';
import { catalogueOf } from '../solver/problem/catalogueOf';
import { roughFigures } from '../solver/solve';
import { keptSettings } from './kept';
import { leftOut, type Obstacle } from './obstacles';

const LISTED = 5;
const TRIED = 60;
/** Each try is slower with links, so a large linked portfolio gets fewer. */
const LINKED_ROWS_TRIED = 20_000;

/** The unfunded projects that came closest to being funded. */
export interface NearMisses {
  /** `loss` is the share of the goal's score that funding one would lose. Without it, they are by value for money. */
  readonly closest: readonly { readonly project: number; readonly loss?: number }[];
  /** Present where the loss was worked out for only this many of the projects that could be funded. */
  readonly tried?: number;
  /** Why the projects that could not be funded at all are left out. */
  readonly obstacles: readonly Obstacle[];
}

export function nearMisses(portfolio: Portfolio, settings: Settings, plan: Plan): NearMisses {
  const { projects, ranking } = catalogueOf(portfolio, settings);
  const { score, hasPeak } = goalOf(settings);
  const { possible, obstacles } = leftOut(portfolio, settings, plan);
  const ranked = [...ranking].filter((i) => possible.has(i));
  const byValueForMoney = { closest: ranked.slice(0, LISTED).map((project) => ({ project })), obstacles };
  if (!hasPeak || !plan.selection.proven) return byValueForMoney;

  // A project that would lengthen the plan is further from being chosen than any that would not.
  const length = (i: number): number =>
    score.perYear ? Math.max(soonest(portfolio).ends[i], planDuration(plan)) : 0;
  const kept = keptSettings(settings, plan);
  const tried = isLinked(portfolio)
    ? Math.min(TRIED, Math.max(LISTED, Math.floor(LINKED_ROWS_TRIED / projects.length)))
    : TRIED;
  const losses = [];
  for (const project of ranked.toSorted((a, b) => length(a) - length(b)).slice(0, tried)) {
    const { id } = projects[project];
    const forced = roughFigures(portfolio, withLock(kept, id, { id, kind: 'in' }));
    if (typeof forced === 'string' || !forced.proven) return byValueForMoney;
    losses.push({ project, loss: Math.max(0, 1 - score.of(forced) / score.of(plan)) });
  }
  return {
    closest: losses.sort((a, b) => a.loss - b.loss).slice(0, LISTED),
    tried: ranked.length > tried ? tried : undefined,
    obstacles,
  };
}
