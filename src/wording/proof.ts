import { goalOf } from '../model/goals';
import { hasGrants } from '../model/grants/grant';
import { formatMoney } from '../model/money';
import {
  locksSetAside,
  planDuration,
  quotasSetAside,
  setsAside,
  spread,
  type Curve,
  type Plan,
} from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { quotasOf, rulesInForce } from '../model/rules';
import { deadlineOf, startWithinOf, type Settings } from '../model/settings';
import { countsWaiting } from '../model/waiting';
import { hasWindows } from '../model/windows';
import { counted, formatPercent, listed } from '../model/words';
import type { Format } from './format';

/** Rounded up, so that a plan is never said to be closer to the best than it is known to be. */
export function formatGap(gap: number): string {
  const decimals = gap < 0.01 ? 2 : 1;
  return `${(Math.max(1, Math.ceil(gap * 100 * 10 ** decimals)) / 10 ** decimals).toFixed(decimals)}%`;
}

/** "Best" is among the plans that keep the same locks and rules. */
export function givenConstraints(settings: Settings, anySetAside: boolean): string {
  const kinds = [
    ...(settings.locks.length ? ['locks'] : []),
    ...(rulesInForce(settings).some(({ kind }) => kind !== 'weight') ? ['rules'] : []),
  ].join(' and ');
  return kinds && (anySetAside ? ` for the ${kinds} that are kept` : ` for these ${kinds}`);
}

export const CURVE_NEEDS_LOCKS =
  'The curve is of plans that keep more of the locks and rules, so this plan is not on it.';

const NO_PLAN = 'No plan fits this money, so only what has begun is shown.';

/** What is proven about a plan and, where something is not, how far off it can be. */
export function proofSentences(plan: Plan, settings: Settings, portfolio: Portfolio): string[] {
  const { selection, levelling, yearlyCosts } = plan;
  if (plan.shortfall) return [NO_PLAN];
  const given = givenConstraints(settings, setsAside(plan));
  const { currency, past } = portfolio;
  const hasLoss = countsWaiting(portfolio, settings);
  const limits = [
    ...(settings.locks.some(({ kind }) => kind === 'pin') ? ['the pins'] : []),
    ...(hasWindows(portfolio) || startWithinOf(settings) ? ['the start windows'] : []),
    ...(past ? ['the closed years'] : []),
    ...(hasGrants(portfolio, settings) ? ['the grants'] : []),
    ...(hasLoss ? ['the losses from waiting'] : []),
  ];
  const span = `over ${counted(yearlyCosts.length, 'year')}${limits.length ? ` that ${listed(limits)} allow` : ''}`;
  const choice = selection.proven
    ? `The choice of projects is proven best${given}${hasLoss ? ', to about a billionth of the benefit' : ''}.`
    : `The choice of projects is unproven: it is within ${formatGap(selection.gap)} of the best possible${given}.`;
  if (!levelling || yearlyCosts.length <= 1) return [choice];
  const timing = levelling.proven
    ? `The start years are proven to give the most even costs ${span}.`
    : `The start years are unproven: the spread is ${formatMoney(spread(yearlyCosts), currency)}, and no schedule ${span} goes below ${formatMoney(Math.floor(levelling.spreadBound), currency)}.`;
  return [choice, timing];
}

/** The same in a few words, for the headline. */
export function proofPhrases(plan: Plan, settings: Settings): string[] {
  const { selection, levelling } = plan;
  if (plan.shortfall) return ['Short of money', 'Only what has begun is shown'];
  const given = givenConstraints(settings, setsAside(plan));
  const choice = selection.proven ? 'proven best' : `within ${formatGap(selection.gap)} of the best possible`;
  const timing = levelling?.proven
    ? 'proven most even'
    : levelling?.asAdopted
      ? 'as adopted'
      : 'the most even found';
  return [
    `Choice: ${choice}${given}`,
    ...(levelling && planDuration(plan) > 1 ? [`Start years: ${timing}`] : []),
  ];
}

export function levellingSentence({ yearlyCosts, levelling }: Plan, { money }: Format): string | undefined {
  if (!levelling) return undefined;
  const [levelled, atOnce] = [spread(yearlyCosts), levelling.spreadAtOnce];
  return atOnce - levelled < 1
    ? `Levelling gains nothing over starting everything at once: the spread is ${money(levelled)}.`
    : `Levelling cuts the spread by ${formatPercent(1 - levelled / atOnce)}, to ${money(levelled)} from ${money(atOnce)} if everything starts at once.`;
}

/** What is proven, for a board, with what "best" means spelled out. */
export function standingSentence(portfolio: Portfolio, settings: Settings, plan: Plan): string {
  if (plan.shortfall) return NO_PLAN;
  const aim = goalOf(settings).aim(counted(deadlineOf(portfolio, settings), 'year'));
  const isBound =
    settings.locks.length > locksSetAside(plan).length ||
    quotasOf(portfolio, settings.rules ?? []).length > quotasSetAside(plan).length;
  const limits = [
    ...(portfolio.past ? ['what has already happened'] : []),
    ...(hasWindows(portfolio) || startWithinOf(settings) ? ['the limits on when projects start'] : []),
    ...(hasGrants(portfolio, settings) ? ['the grants and their strings'] : []),
    ...(isBound ? [`the commitments ${setsAside(plan) ? 'that it keeps' : 'that were set for it'}`] : []),
  ];
  const given = limits.length ? `, given ${listed(limits)}` : '';
  return plan.selection.proven
    ? `No other choice of projects gives more ${aim} for this money${given}.`
    : `This is the best plan found for ${aim}${given}. It is unproven, but within ${formatGap(plan.selection.gap)} of the best possible.`;
}

export function curveKind({ everyStep, proven, setAside }: Curve): string {
  const kind = everyStep
    ? 'Exact at every step'
    : proven
      ? 'Sampled, each point exact'
      : 'Sampled, best found';
  return setAside ? `${kind}, with some locks or rules set aside` : kind;
}
