import type { Commitments } from '../../model/clash';
import type { Quota } from '../../model/rules';
import type { Constraint, Row } from '../problem/statement';

/** A constraint that the user set, and that a plan may have to set aside: a lock, or a rule for one group. */
export interface Demand {
  readonly addTo: Constraint;
  /** What it asks, as a row. That is how the account of conflicts sees every kind of demand. */
  readonly row: Row;
  /** One of these two says where it comes from. */
  readonly lockId?: string;
  readonly quota?: Quota;
}

/** Some demands in the user's terms. */
export const commitmentsOf = (demands: readonly Demand[]): Commitments => ({
  locks: demands.flatMap(({ lockId }) => lockId ?? []).sort(),
  quotas: demands.flatMap(({ quota }) => quota ?? []),
});
