import type { Misfit } from '../insight/misfit';
import { leftOut, type Obstacle } from '../insight/obstacles';
import type { Hindrance } from '../model/clash';
import { hasGrants } from '../model/grants/grant';
import { MAX_YEARS } from '../model/limits';
import { isLinked } from '../model/links';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { countsWaiting } from '../model/waiting';
import { counted, listed } from '../model/words';
import type { Format } from './format';

const subject = ({ withNeeds }: { withNeeds?: true }): string =>
  withNeeds ? 'With all that it needs, it' : 'It';

/** Follows the name of the row that the hindrance is about. */
function ownHindrance({ kind, earliest, latest }: Hindrance, { year }: Format): string {
  switch (kind) {
    case 'begun':
      return `began in ${year(earliest)}, which no lock can change`;
    case 'stopped':
      return 'was stopped';
    case 'failed':
      return 'has failed';
    case 'late':
      return `must start by ${year(latest)}, and cannot start before ${year(earliest)}`;
    case 'pinned':
      return `is pinned outside the years in which it can start: ${year(earliest)}${latest === MAX_YEARS ? ' or later' : latest === earliest ? ' alone' : ` to ${year(latest)}`}`;
  }
}

/** Follows the name of the project with this `id`, which is hindered itself or needs a row that is. */
export const hindrancePhrase = (id: string, hindrance: Hindrance, format: Format): string =>
  (hindrance.id === id ? '' : `needs ${format.project(hindrance.id)}, which `) +
  ownHindrance(hindrance, format);

/** What the money is called, once what has begun is paid from it. */
export const leftOf = (money: string, { closedYears }: Format): string =>
  closedYears ? `${money} beside what has begun` : money;

export function misfitSentence(misfit: Misfit, format: Format): string {
  const { money, year } = format;
  switch (misfit.kind) {
    case 'hindered':
      return `It ${hindrancePhrase(misfit.id, misfit.hindrance, format)}.`;
    case 'tooLong':
      return misfit.endYear === misfit.years
        ? `It lasts ${counted(misfit.years, 'year')}, and the deadline allows ${misfit.deadline}.`
        : `${subject(misfit)} cannot end before ${year(misfit.endYear)}, and the deadline is ${year(misfit.deadline)}.`;
    case 'tooDear':
      return `${subject(misfit)} costs ${money(misfit.cost)}, which is ${money(misfit.cost - misfit.funds)} more than ${format.closedYears ? 'is left of the funds' : 'all the funds'}.`;
    case 'overBudget':
      return `Even at its best start it needs ${money(misfit.needed)} ${misfit.carryOver ? 'up to' : 'in'} ${year(misfit.year)}, and the budget gives ${leftOf(money(misfit.available), format)}.`;
  }
}

const OBSTACLES: Record<Obstacle, string> = {
  lockedOut: 'is locked out',
  needsLockedOut: 'needs something that is locked out',
  noBenefit: 'has no benefit',
  hindered: 'cannot start in any year',
  tooLong: 'would end after the deadline',
  tooDear: 'costs more than the funds allow',
  overBudget: 'exceeds the budget whenever it starts',
  besideLocks: 'costs more than is left once the commitments are paid',
};

/** Follows "each project": "is locked out or has no benefit". */
export const obstacleList = (obstacles: readonly Obstacle[]): string =>
  listed(
    obstacles.map((obstacle) => OBSTACLES[obstacle]),
    Infinity,
    'or',
  );

/** In an empty plan, a project that nothing else keeps out meets a rule, the strings of the grants or too long a wait. */
export function nothingFundedSentence(portfolio: Portfolio, settings: Settings, plan: Plan): string {
  const { obstacles, possible } = leftOut(portfolio, settings, plan);
  const others = [
    ...(hasGrants(portfolio, settings) ? ['cannot be paid for in full'] : []),
    ...(countsWaiting(portfolio, settings) ? ['would have lost its benefit by the time it starts'] : []),
    ...(settings.rules || isLinked(portfolio) ? ['does not fit with the rules and links'] : []),
  ];
  const reasons = [...obstacles.map((obstacle) => OBSTACLES[obstacle]), ...(possible.size ? others : [])];
  return `No project ${possible.size ? 'is' : 'can be'} funded: each one ${listed(reasons, Infinity, 'or')}.`;
}
