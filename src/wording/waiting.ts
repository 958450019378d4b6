import { delayOf, LONG_WAIT, type WinBack, type winBacks } from '../insight/waiting';
import { lostByWaiting } from '../model/gains';
import { kindOf } from '../model/links';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { inPercent } from '../model/typed';
import { countsFrom, hasOwnLosses, lossRate } from '../model/waiting';
import { counted, formatCount, formatPercent } from '../model/words';
import type { Format } from './format';

/** "5% a year" */
export const ratePhrase = (loss: number): string => `${inPercent(loss)}% a year`;

/** An amount of the plan's total benefit, with its unit. */
export function benefitAmount(benefit: number, settings: Settings, format: Format): string {
  const { write, unit } = format.goal(settings).total;
  return `${write(benefit)} ${unit}`.trim();
}

export const longWaitSentence = (waiting: number, { count }: Plan): string =>
  `${formatCount(waiting)} of the ${counted(count, 'funded project')} ${waiting === 1 ? 'waits' : 'wait'} ${LONG_WAIT} years or more, as if that lost nothing.`;

/** Which rates hold. */
export function lossRatesPhrase(portfolio: Portfolio, { loss }: Settings): string {
  if (!hasOwnLosses(portfolio)) return ratePhrase(loss ?? 0);
  const isEveryRow = portfolio.projects.every((project) => project.loss !== undefined);
  return `each project’s own rate${isEveryRow ? '' : `, or ${loss ? ratePhrase(loss) : 'nothing'} where it has none`}`;
}

export function lostSentence(portfolio: Portfolio, settings: Settings, plan: Plan, format: Format): string {
  const lost = lostByWaiting(portfolio, settings, plan.starts);
  return lost > 0
    ? `Waiting loses ${benefitAmount(lost, settings, format)}, or ${formatPercent(lost / (plan.benefit + lost))} of these projects’ benefit.`
    : 'This plan loses nothing by waiting.';
}

export function winBackSentence(
  { step, all }: NonNullable<ReturnType<typeof winBacks>>,
  settings: Settings,
  format: Format,
): string {
  const more = ({ extra }: WinBack): string => `${format.money(extra)} more a year`;
  const amount = ({ benefit }: WinBack): string => benefitAmount(benefit, settings, format);
  const little = step
    ? `With the same projects, ${more(step)} would win back at least ${amount(step)}. `
    : '';
  return `${little}${more(all)} would start each as early as it may, and win back ${amount(all)}.`;
}

/** For one row's panel. Empty where it has no loss, or no gains to lose. */
export function delaySentence(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  row: number,
  format: Format,
): string {
  const rate = lossRate(portfolio.projects[row], settings);
  if (rate === 0 || kindOf(portfolio, row) === 'sharedCost') return '';
  const loses = `It loses ${ratePhrase(rate)} while it waits`;
  if (!plan.starts[row]) return `${loses}.`;
  const years = countsFrom(portfolio, plan.starts, row) - 1;
  if (years === 0) return `It does not wait, and so loses nothing at its rate of ${ratePhrase(rate)}.`;
  const { share, lost } = delayOf(portfolio, settings, plan, row);
  return `${loses}. Waiting ${counted(years, 'year')} takes ${formatPercent(share)} of its gains, which costs the plan ${lost ? benefitAmount(lost, settings, format) : 'nothing'}.`;
}
