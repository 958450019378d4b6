// Sentences about the estimates that a plan is made on, and about what other estimates would do to it.
import type { Extreme, Loss, WorthChecking } from '../insight/risk/worthChecking';
import type { Valuation } from '../insight/valuation';
import { estimatesOf, type Estimates } from '../model/estimates';
import { goalOf } from '../model/goals';
import type { Portfolio } from '../model/portfolio';
import { hasBaselineRanges } from '../model/ranges';
import { reserveOf } from '../model/reserve';
import type { Settings } from '../model/settings';
import { capitalise, formatCount, formatFigure, formatPercent, inSentence } from '../model/words';
import type { Format } from './format';
import { theRule } from './rules';

export const ESTIMATES_NAMES: Record<Estimates, string> = {
  best: 'Best estimates',
  cautious: 'Cautious estimates',
  hopeful: 'Hopeful estimates',
};

export const ESTIMATES_MEANINGS: Record<Estimates, string> = {
  best: 'the likeliest value in each range',
  cautious: 'the high costs with the low benefits and chances',
  hopeful: 'the low costs with the high benefits and chances',
};

/** Why cautious estimates may show a study more benefit than hopeful ones. Empty where they cannot. */
export const baselineSentence = (portfolio: Portfolio, { targets }: Settings): string =>
  !targets && hasBaselineRanges(portfolio)
    ? 'The baselines move too, and a lower baseline can make the gain larger.'
    : '';

/** "Most benefit per year, on cautious estimates" */
export const goalPhrase = (settings: Settings): string =>
  goalOf(settings).name + (settings.planOn ? `, on ${settings.planOn} estimates` : '');

export const plannedOnSentence = (settings: Settings): string =>
  `The plan is made on the ${estimatesOf(settings)} estimates: ${ESTIMATES_MEANINGS[estimatesOf(settings)]}.`;

/** "$4,000.00 over the funds". Empty where the plan fits. */
export function overflowPhrase(
  { over, breaks }: Pick<Valuation, 'over' | 'breaks'>,
  settings: Settings,
  format: Format,
): string {
  if (!over) return breaks ? `against ${theRule(breaks, format)}` : '';
  const { byYear, limit } = goalOf(settings).money;
  const what = limit + (reserveOf(settings) ? ' and the reserve' : '');
  return `${format.money(over)} over ${what}${byYear ? ' at its worst' : ''}`;
}

/** "Cost of Fen sedge" */
export function extremeName(
  { row, of, species = '' }: Extreme,
  { projects }: Portfolio,
  format: Format,
): string {
  const project = format.project(projects[row].id);
  return of === 'chance'
    ? `Chance of ${inSentence(species)} with ${project}`
    : `${capitalise(of)} of ${project}`;
}

/** "At its high end: $9,000.00 instead of $5,000.00" */
export function extremePhrase({ of, end, from, to }: Extreme, format: Format): string {
  const write = of === 'cost' ? format.roundMoney : of === 'benefit' ? formatFigure : formatPercent;
  return `At its ${end} end: ${write(to)} instead of ${write(from)}`;
}

export const lossPhrase = ({ loss, proven }: Loss): string =>
  `${formatPercent(loss)}${proven ? '' : ' or more'}`;

/** How the estimates were tried, and what follows where nothing was found. */
export function checkingSentence(
  { tried, ends, proven, losses, overflowCount }: WorthChecking,
  portfolio: Portfolio,
): string {
  if (ends === 0) return 'No project’s estimate is left with a range.';
  const isCertain = proven && tried === ends && !hasBaselineRanges(portfolio);
  return [
    losses.length + overflowCount === 0 &&
      (isCertain
        ? 'No one estimate could change the decision.'
        : 'No one estimate was found that would change the decision.'),
    'Each estimate was moved alone to an end of its range, with the others as they are in the plan.',
    hasBaselineRanges(portfolio) && 'The species’ baselines were not tried.',
    tried < ends &&
      `Of the ${formatCount(ends)} ends, the ${formatCount(tried)} likeliest to matter were tried.`,
    !proven && 'The plan was made again by quick searches, so a loss may be larger or missed.',
  ]
    .filter(Boolean)
    .join(' ');
}
