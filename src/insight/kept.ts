// The locks and rules that a plan keeps.
import { earliestYears, soonest } from '../model/links';
import { locksSetAside, quotasSetAside, type Plan } from '../model/plan';
import { closedYears, indexById, type Portfolio } from '../model/portfolio';
import { waiving } from '../model/rules';
import { asItHolds, withoutLocks, type Settings } from '../model/settings';

/** The question that a plan answers: what-ifs start from this, so that they keep every lock and rule that it keeps. */
export const keptSettings = (settings: Settings, plan: Plan): Settings => ({
  ...withoutLocks(settings, locksSetAside(plan)),
  ...(quotasSetAside(plan).length > 0 && { rules: waiving(settings.rules ?? [], quotasSetAside(plan)) }),
});

/** Pins are among those locked in. */
export function rowsLockedBy(
  { projects }: Portfolio,
  locks: Settings['locks'],
): Record<'lockedIn' | 'lockedOut', number[]> {
  const rows = (out: boolean): number[] =>
    locks
      .filter(({ kind }) => (kind === 'out') === out)
      .flatMap(({ id }) => indexById(projects).get(id) ?? []);
  return { lockedIn: rows(false), lockedOut: rows(true) };
}

/** The rows of the locks that a plan keeps. */
export const rowsLocked = (
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): ReturnType<typeof rowsLockedBy> => rowsLockedBy(portfolio, keptSettings(settings, plan).locks);

/** The question without the locks that no plan could meet. */
export const withoutImpossible = (settings: Settings, { impossible }: Plan): Settings =>
  withoutLocks(
    settings,
    impossible.map(({ id }) => id),
  );

/** When each row can start and end at the earliest, beside the pins that the plan keeps. */
export function yearsBesidePins(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): ReturnType<typeof earliestYears> {
  const pins = new Uint8Array(portfolio.projects.length);
  for (const written of keptSettings(settings, plan).locks) {
    const [lock, row = -1] = [
      asItHolds(written, closedYears(portfolio)),
      indexById(portfolio.projects).get(written.id),
    ];
    if (lock.kind === 'pin' && portfolio.projects[row]?.costs.length) pins[row] = lock.start;
  }
  return pins.some(Boolean) ? earliestYears(portfolio, pins) : soonest(portfolio);
}
