import { isSameData } from '../fingerprint';
import type { Grant } from '../grants/grant';
import { MAX_YEARS } from '../limits';

/** One grant before and after. It lacks the first if it is new, and the second if it goes. */
export interface GrantChange {
  readonly from?: Grant;
  readonly to?: Grant;
}

interface GrantsUpdate {
  /** Absent where there are none. */
  readonly grants?: readonly Grant[];
  readonly changes: readonly GrantChange[];
}

/** Whether a grant's last year would be before Year 1, with `shift` added to its years. */
export const lapsesBy = ({ until = Infinity }: Grant, shift: number): boolean => until + shift < 1;

/** The same calendar years, counted from a Year 1 that is `shift` years earlier. One that is over by then is switched off. */
export function shiftedGrant(grant: Grant, shift: number): Grant {
  const [from, until] = [grant.from, grant.until].map(
    (year) => year && Math.max(1, Math.min(MAX_YEARS, year + shift)),
  );
  return {
    ...grant,
    ...(from && { from }),
    ...(until && { until }),
    ...(lapsesBy(grant, shift) && { off: true }),
  };
}

/**
 * A sheet's grants in place of the work's own, matched by name. Its Year 1 is `shift` years after the plan's.
 * A grant stays switched off unless the sheet says otherwise. With `keepsOthers`, those that the sheet lacks stay.
 */
export function updatedGrants(
  own: readonly Grant[] = [],
  read: readonly Grant[],
  { shift = 0, keepsOthers = false } = {},
): GrantsUpdate {
  const named = (grants: readonly Grant[], name: string): Grant | undefined =>
    grants.find((one) => one.name === name);
  const given = read.map(({ off, ...grant }) =>
    shiftedGrant({ ...grant, ...((off ?? named(own, grant.name)?.off) && { off: true }) }, shift),
  );
  const grants = keepsOthers
    ? [
        ...own.map((grant) => named(given, grant.name) ?? grant),
        ...given.filter(({ name }) => !named(own, name)),
      ]
    : given;
  const changes = [...new Set([...own, ...grants].map(({ name }) => name))]
    .map((name) => ({ from: named(own, name), to: named(grants, name) }))
    .filter(({ from, to }) => !isSameData(from, to));
  return { grants: grants.length > 0 ? grants : undefined, changes };
}
