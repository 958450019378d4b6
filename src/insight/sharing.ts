import { bestHelp, creditedBenefits, gainOf, speciesOf } from '../model/gains';
import { exceeds, goalOf } from '../model/goals';
import { networkOf, withDependants, withNeeds } from '../model/links';
import { setsAside, type Plan } from '../model/plan';
import { projectCost, type Portfolio } from '../model/portfolio';
import { rowWeights, weightsOf } from '../model/rules';
import { afresh, lockOf, withLock, type Settings } from '../model/settings';
import { keptShares } from '../model/waiting';
import { without } from '../model/lists';
import { finalChoice, type Watcher } from '../solver/solve';
import { keptSettings, rowsLocked } from './kept';

/** What a row's links have to do with its being funded or left out. All are row indices. */
export interface Sharing {
  /** The funded projects that need it. */
  readonly neededBy: readonly number[];
  /** The dearest row that it needs and other funded projects need too. */
  readonly shares?: { readonly row: number; readonly with: readonly number[] };
  /** Set where it is proven that without those others, the plan would do better to leave it out. */
  readonly onlyIfShared?: boolean;
  /** Where it is left out: what it needs that the plan does not pay for. */
  readonly lacks: readonly number[];
  /** Where it is left out and would add nothing: the funded rows that do as much for each of its species. */
  readonly outdoneBy: readonly number[];
}

function outdoneBy(portfolio: Portfolio, settings: Settings, { starts }: Plan, index: number): number[] {
  const { targets } = settings;
  const weights = rowWeights(portfolio, weightsOf(settings));
  const kept = keptShares(portfolio, starts, settings);
  const rivals = new Set<number>();
  for (const species of speciesOf(portfolio)) {
    const own = species.helps.find(({ row }) => row === index);
    const gain = own ? gainOf(species, own, targets) : 0;
    if (gain === 0) continue;
    const best = bestHelp(species, kept, targets);
    if (!best || gainOf(species, best, targets) < gain) return [];
    if (gainOf(species, best, targets) * weights[best.row] < gain * weights[index]) return [];
    rivals.add(best.row);
  }
  return [...rivals];
}

export async function sharingOf(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  index: number,
  watcher: Watcher,
): Promise<Sharing> {
  const { projects } = portfolio;
  const network = networkOf(portfolio);
  const credits = creditedBenefits(portfolio, plan.starts, settings);
  const usersOf = (row: number): number[] =>
    [...withDependants(network, [row])].filter((i) => i !== row && credits[i] > 0);
  const needs = withNeeds(network, [index]);
  const costed = [...needs].filter((row) => row !== index && projects[row].costs.length > 0);
  if (!plan.starts[index])
    return {
      neededBy: [],
      lacks: costed.filter((row) => !plan.starts[row]),
      outdoneBy: outdoneBy(portfolio, settings, plan, index),
    };

  const funded = { neededBy: usersOf(index), lacks: [], outdoneBy: [] };
  const related = new Set([...needs, ...withDependants(network, [index])]);
  const shares = costed
    .sort((a, b) => projectCost(projects[b]) - projectCost(projects[a]))
    .map((row) => ({ row, with: usersOf(row).filter((i) => !related.has(i)) }))
    .find((one) => one.with.length > 0);
  const kept = keptSettings(settings, plan);
  if (!shares || !plan.selection.proven || [index, ...shares.with].some((i) => lockOf(kept, projects[i].id)))
    return { ...funded, shares };

  const alone = shares.with.reduce<Settings>(
    (given, i) => withLock(given, projects[i].id, { id: projects[i].id, kind: 'out' }),
    afresh(kept),
  );
  const { id } = projects[index];
  const free = await finalChoice(portfolio, alone, watcher);
  const forced = free.starts[index]
    ? free
    : await finalChoice(portfolio, withLock(alone, id, { id, kind: 'in' }), watcher);
  const { of } = goalOf(settings).score;
  const onlyIfShared =
    forced.selection.proven && ![free, forced].some(setsAside) && exceeds(of(free), of(forced));
  return { ...funded, shares, onlyIfShared };
}

/** The rows, without locks of their own, that a plan's locks bring in and rule out. */
export function lockEffects(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): { brought: number[]; dropped: number[] } {
  const { lockedIn, lockedOut } = rowsLocked(portfolio, settings, plan);
  const network = networkOf(portfolio);
  return {
    brought: without([...withNeeds(network, lockedIn)], lockedIn),
    dropped: without([...withDependants(network, lockedOut)], lockedOut),
  };
}
