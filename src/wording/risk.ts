// What the risk figures assume, and the risk that a board should hear of first.
import type { CostErrors } from '../insight/risk/draws';
import type { OutcomeRange } from '../insight/risk/outcomeRange';
import type { Overrun } from '../insight/risk/overrun';
import type { Successes } from '../insight/species';
import { exceededLimit, goalOf } from '../model/goals';
import type { Portfolio } from '../model/portfolio';
import { hasChanceRanges, hasRange, hasRanges, rangedIn } from '../model/ranges';
import { reserveOf } from '../model/reserve';
import type { Settings } from '../model/settings';
import { formatCount, formatPercent } from '../model/words';
import type { Format } from './format';
import { cureSentence } from './money';
import { successWords } from './successes';

function costPremise(portfolio: Portfolio, { costError }: CostErrors): string {
  const offBy = `may be off by ${costError}% either way`;
  if (!rangedIn(portfolio).includes('cost')) return `each project's cost ${offBy}`;
  const isAll = portfolio.projects.every(
    (project) => project.costs.length === 0 || hasRange(project, 'cost'),
  );
  return `each project's cost varies over its range${isAll ? '' : ` or, without one, ${offBy}`}`;
}

const sharedPremise = ({ sharedPart }: CostErrors): string =>
  sharedPart === 0
    ? 'the errors are independent'
    : sharedPart === 100
      ? 'the costs all move together'
      : `${sharedPart}% of the error is shared by all projects`;

/** Follows "If" or "This assumes that". */
export const costPremises = (portfolio: Portfolio, errors: CostErrors): string =>
  `${costPremise(portfolio, errors)}, and ${sharedPremise(errors)}`;

export const overrunLimit = (settings: Settings): string =>
  exceededLimit(goalOf(settings).money) + (reserveOf(settings) ? ', reserve included,' : '');

export const overrunSentence = (
  { chance }: Overrun,
  errors: CostErrors,
  portfolio: Portfolio,
  settings: Settings,
): string =>
  `If ${costPremises(portfolio, errors)}, the chance of exceeding ${overrunLimit(settings)} is ${formatPercent(chance)}.`;

/** How the estimates are drawn. */
export const drawingSentences = (portfolio: Portfolio): string[] => [
  hasRanges(portfolio)
    ? 'An estimate with a range is drawn from it, most often near the best estimate (a PERT distribution). For any other, every error up to the percentage above is equally likely.'
    : 'Every error up to the percentages above is equally likely.',
  hasChanceRanges(portfolio)
    ? 'A species’ baseline and chances are high or low together, so their ranges move its gain little. The other scores vary independently.'
    : 'The scores vary independently.',
  ...(portfolio.chancesAllowForFeasibility && rangedIn(portfolio).includes('feasibility')
    ? ['The chances already allow for feasibility, so its range is not applied to them again.']
    : []),
];

export function outcomeSentence({ cost, total }: OutcomeRange, settings: Settings, format: Format): string {
  const score = format.goal(settings).total;
  return `Drawn from the ranges, 9 outcomes in 10 cost ${format.money(cost[0])} to ${format.money(cost[1])}, and 9 in 10 bring from ${score.phrase(total[0])} to ${score.write(total[1])}.`;
}

export const MEAN_CHANCES =
  'A chance with a range counts at the mean of that range, whichever estimates the plan is made on.';

interface Risks {
  readonly overrun: Overrun;
  readonly errors: CostErrors;
  readonly successes: Successes;
}

/** An overrun, where it is likelier than 1 in 10. Otherwise the failure of projects, where the sheet allows for it. */
export function mainRisk(
  { overrun, errors, successes: { low, high } }: Risks,
  portfolio: Portfolio,
  settings: Settings,
  format: Format,
): { name: string; text: string } {
  const costs = overrunSentence(overrun, errors, portfolio, settings);
  if (overrun.cure)
    return { name: 'Costs may overrun.', text: `${costs} ${cureSentence(overrun.cure, settings, format)}` };
  const words = successWords(portfolio);
  return words && low < high
    ? {
        name: 'Projects may fail.',
        text: `The number of ${words.counted} could be as low as ${formatCount(low)}.${low > 0 ? ' The chance of fewer still is under 5%, unless a shared threat makes them fail together.' : ''}`,
      }
    : { name: 'The benefits are estimates.', text: `The plan is only as good as they are. ${costs}` };
}
