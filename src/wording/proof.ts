import { formatMoney } from '../model/money';
import { spread, type Curve, type Plan } from '../model/plan';

/** Rounded up, so that a plan is never said to be closer to the best than it is known to be. */
export function formatGap(gap: number): string {
  const decimals = gap < 0.01 ? 2 : 1;
  return `${(Math.max(1, Math.ceil(gap * 100 * 10 ** decimals)) / 10 ** decimals).toFixed(decimals)}%`;
}

/** What is proven about a plan and, where something is not, how far off it can be. */
export function proofSentences({ selection, levelling, yearlyCosts }: Plan, currency: string): string[] {
  const choice = selection.proven
    ? 'The choice of projects is proven best.'
    : `The choice of projects is unproven: it is within ${formatGap(selection.gap)} of the best possible.`;
  if (!levelling || yearlyCosts.length === 0) return [choice];
  const timing = levelling.proven
    ? 'The start years are proven to give the most even yearly costs.'
    : `The start years are unproven: the spread is ${formatMoney(spread(yearlyCosts), currency)}, and no schedule goes below ${formatMoney(Math.floor(levelling.spreadBound), currency)}.`;
  return [choice, timing];
}

export function curveKind({ everyStep, proven }: Curve): string {
  if (everyStep) return 'Exact at every step';
  return proven ? 'Sampled, each point exact' : 'Sampled, best found';
}
