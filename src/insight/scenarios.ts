import { fingerprintOf } from '../model/fingerprint';
import { fundedBy, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { recorded } from '../model/recorded';
import { asItHolds, isMet, type Settings } from '../model/settings';
import type { Scenario } from '../model/work';

export function scenarioOf(name: string, portfolio: Portfolio, settings: Settings, plan: Plan): Scenario {
  return {
    name,
    fingerprint: fingerprintOf(portfolio, settings),
    ...recorded(portfolio, settings, plan),
    ...(plan.shortfall && { short: plan.shortfall.extra }),
    funded: fundedBy(portfolio, plan),
  };
}

/** The ids that `scenario` funds and `other` does not. */
export function fundedOnlyBy(scenario: Scenario, other: Scenario): string[] {
  const shared = new Set(other.funded.map(({ id }) => id));
  return scenario.funded.map(({ id }) => id).filter((id) => !shared.has(id));
}

/** The ids of the locks that its plan was made without. */
export function locksBrokenBy({ settings, funded }: Scenario, closedYears = 0): string[] {
  const starts = new Map(funded.map(({ id, start }) => [id, start]));
  return settings.locks
    .filter((lock) => !isMet(asItHolds(lock, closedYears), starts.get(lock.id) ?? 0))
    .map(({ id }) => id);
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
