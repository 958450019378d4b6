import { goalOf } from '../model/goals';
import { formatMoney } from '../model/money';
import { locksSetAside, spread, type Curve, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { deadlineOf, type Settings } from '../model/settings';
import { counted } from '../model/words';

/** Rounded up, so that a plan is never said to be closer to the best than it is known to be. */
export function formatGap(gap: number): string {
  const decimals = gap < 0.01 ? 2 : 1;
  return `${(Math.max(1, Math.ceil(gap * 100 * 10 ** decimals)) / 10 ** decimals).toFixed(decimals)}%`;
}

/** What is proven about a plan and, where something is not, how far off it can be. */
export function proofSentences(
  { selection, levelling, yearlyCosts, conflicts }: Plan,
  currency: string,
): string[] {
  const given = conflicts.length ? ' for the locks that are kept' : '';
  const choice = selection.proven
    ? `The choice of projects is proven best${given}.`
    : `The choice of projects is unproven: it is within ${formatGap(selection.gap)} of the best possible${given}.`;
  if (!levelling || yearlyCosts.length === 0) return [choice];
  const timing = levelling.proven
    ? `The start years are proven to give the most even costs over ${counted(yearlyCosts.length, 'year')}.`
    : `The start years are unproven: the spread is ${formatMoney(spread(yearlyCosts), currency)}, and no schedule over ${counted(yearlyCosts.length, 'year')} goes below ${formatMoney(Math.floor(levelling.spreadBound), currency)}.`;
  return [choice, timing];
}

/** The same for a board, with what "best" means spelled out. */
export function standingSentence(portfolio: Portfolio, settings: Settings, plan: Plan): string {
  const aim = goalOf(settings).aim(counted(deadlineOf(portfolio, settings), 'year'));
  const setAside = locksSetAside(plan).length;
  const given =
    settings.locks.length > setAside
      ? `, given the commitments ${setAside ? 'that it keeps' : 'listed under Assumptions'}`
      : '';
  return plan.selection.proven
    ? `No other choice of projects gives more ${aim} for this money${given}.`
    : `This is the best plan found for ${aim}${given}. It is unproven, but within ${formatGap(plan.selection.gap)} of the best possible.`;
}

export function curveKind({ everyStep, proven, breaksLocks }: Curve): string {
  if (breaksLocks) return 'Sampled, with some locks set aside';
  if (everyStep) return 'Exact at every step';
  return proven ? 'Sampled, each point exact' : 'Sampled, best found';
}
