import { oncePer } from '../model/cache';
import { schedule, type Plan } from '../model/plan';
import { idOrder, type Portfolio } from '../model/portfolio';
import { isMet, type Settings } from '../model/settings';
import type { Scenario } from '../model/work';

/** Changes with any id, score or cost, but not with names or row order. Stored in plan files: keep it as it is. */
export const fingerprintOf = oncePer(({ projects }: Portfolio): string => {
  let [a, b] = [1, 2];
  for (const i of idOrder(projects)) {
    const { id, benefit, uniqueness, feasibility, costs } = projects[i];
    const text = JSON.stringify([id, benefit, uniqueness, feasibility, costs]);
    for (let k = 0; k < text.length; k++) {
      a = Math.imul(a ^ text.charCodeAt(k), 0x01000193);
      b = Math.imul(b ^ (b >>> 15) ^ text.charCodeAt(k), 0x5bd1e995);
    }
  }
  return [a, b].map((half) => (half >>> 0).toString(36)).join('-');
});

export function scenarioOf(name: string, portfolio: Portfolio, settings: Settings, plan: Plan): Scenario {
  const { count, cost, benefit, yearlyCosts } = plan;
  const funded = schedule(portfolio, plan).map(({ project, start }) => ({ id: project.id, start }));
  return {
    name,
    settings,
    fingerprint: fingerprintOf(portfolio),
    proven: plan.selection.proven,
    count,
    cost,
    benefit,
    yearlyCosts,
    funded,
  };
}

/** The ids that `scenario` funds and `other` does not. */
export function fundedOnlyBy(scenario: Scenario, other: Scenario): string[] {
  const shared = new Set(other.funded.map(({ id }) => id));
  return scenario.funded.map(({ id }) => id).filter((id) => !shared.has(id));
}

/** The ids of the locks that its plan was made without. */
export function locksBrokenBy({ settings, funded }: Scenario): string[] {
  const starts = new Map(funded.map(({ id, start }) => [id, start]));
  return settings.locks.filter((lock) => !isMet(lock, starts.get(lock.id) ?? 0)).map(({ id }) => id);
}

/** Numbers the names that are already taken. */
export function withUniqueNames(added: readonly Scenario[], kept: readonly Scenario[]): Scenario[] {
  const taken = new Set(kept.map(({ name }) => name));
  return added.map((scenario) => {
    let name = scenario.name;
    for (let copy = 2; taken.has(name); copy++) name = `${scenario.name} (${copy})`;
    taken.add(name);
    return { ...scenario, name };
  });
}
