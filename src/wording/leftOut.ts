import type { Misfit } from '../insight/misfit';
import { leftOut, type Obstacle } from '../insight/obstacles';
import { counted, listed } from '../model/words';
import type { Format } from './format';

const subject = ({ withNeeds }: { withNeeds?: true }): string =>
  withNeeds ? 'With all that it needs, it' : 'It';

export function misfitSentence(misfit: Misfit, { money, year }: Format): string {
  switch (misfit.kind) {
    case 'tooLong':
      return `${subject(misfit)} lasts ${counted(misfit.years, 'year')}, and the deadline allows ${misfit.deadline}.`;
    case 'tooDear':
      return `${subject(misfit)} costs ${money(misfit.cost)}, which is ${money(misfit.cost - misfit.funds)} more than all the funds.`;
    case 'overBudget':
      return `Even at its best start it needs ${money(misfit.needed)} ${misfit.carryOver ? 'up to' : 'in'} ${year(misfit.year)}, and the budget gives ${money(misfit.available)}.`;
  }
}

const OBSTACLES: Record<Obstacle, string> = {
  lockedOut: 'is locked out',
  needsLockedOut: 'needs something that is locked out',
  noBenefit: 'has no benefit',
  tooLong: 'would end after the deadline',
  tooDear: 'costs more than all the funds',
  overBudget: 'exceeds the budget whenever it starts',
  besideLocks: 'costs more than the locked projects leave',
};

/** Follows "each project": "is locked out or has no benefit". */
export const obstacleList = (obstacles: readonly Obstacle[]): string =>
  listed(
    obstacles.map((obstacle) => OBSTACLES[obstacle]),
    Infinity,
    'or',
  );

/** In an empty plan, only a rule can keep out a project that nothing else does. */
export function nothingFundedSentence({ obstacles, possible }: ReturnType<typeof leftOut>): string {
  const reasons = [
    ...obstacles.map((obstacle) => OBSTACLES[obstacle]),
    ...(possible.size ? ['does not fit with the rules and links'] : []),
  ];
  return `No project ${possible.size ? 'is' : 'can be'} funded: each one ${listed(reasons, Infinity, 'or')}.`;
}
