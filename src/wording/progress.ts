import type { BetterEnded, PromiseOffer } from '../insight/progress/replanning';
import type { Dropping, Happening, Moves } from '../insight/progress/sinceAdoption';
import { projectStandings, type YearSpending } from '../insight/progress/spending';
import { isSameData } from '../model/fingerprint';
import { sum } from '../model/lists';
import type { Cents } from '../model/money';
import type { Figures, Plan, Shortfall } from '../model/plan';
import { closedYears, projectLabel, type Portfolio } from '../model/portfolio';
import type { YearStatus } from '../model/progress/history';
import type { YearFault } from '../model/progress/openYear';
import type { Settings } from '../model/settings';
import { counted, formatCount, listed } from '../model/words';
import type { Adopted } from '../model/work';
import { benefitDifference, scoreChange, UNPROVEN_COMPARISON } from './comparison';
import type { Format } from './format';
import { misfitSentence } from './leftOut';

export const STATUS_NAMES: Record<YearStatus, string> = {
  running: 'Running',
  notStarted: 'Not started',
  stopped: 'Stopped',
  failed: 'Failed',
  succeeded: 'Succeeded',
};

const longDate = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** "31 March 2027" */
export const adoptionDate = ({ date }: Adopted): string => longDate.format(new Date(date));

/** "$5.00 more" */
export const moreOrLess = (amount: Cents, { money }: Format): string =>
  `${money(Math.abs(amount))} ${amount < 0 ? 'less' : 'more'}`;

export const againstPlan = (spent: Cents, planned: Cents, format: Format): string =>
  spent === planned ? 'as planned' : `${moreOrLess(spent - planned, format)} than planned`;

export const costChange = (from: Figures, to: Figures, format: Format): string =>
  to.cost === from.cost ? 'the same cost' : moreOrLess(to.cost - from.cost, format);

export function shortfallSentence(
  { extra, years }: Shortfall,
  settings: Settings,
  { money, year }: Format,
): string {
  const until = 'Nothing new is planned until that is mended.';
  if (years.length === 0)
    return `What has been spent and what the running projects still need come to ${money(extra)} more than the funds${settings.grants ? ' and the grants can pay' : ''}. ${until}`;
  const amounts = years.map(
    ({ short, year: when }) => `${money(short)} ${settings.carryOver ? 'up to' : 'in'} ${year(when)}`,
  );
  return `The budget is short by ${listed(amounts, 4)}. ${money(extra)} more in each open year would cover it. ${until}`;
}

export function happeningSentence(happening: Happening, format: Format): string {
  const { project, year } = format;
  const name = project(happening.id);
  switch (happening.kind) {
    case 'failed':
    case 'succeeded':
      return `${name} has ${happening.kind}.`;
    case 'stopped':
    case 'removed':
      return `${name} was ${happening.kind}.`;
    case 'slipped':
      return `${name} did not start in ${year(happening.year)}.`;
    case 'began':
      return `${name} began in ${year(happening.year)}, which was not planned.`;
    case 'spent':
      return `${name} has spent ${moreOrLess(happening.amount, format)} than planned.`;
    case 'total':
      return `${name} costs ${moreOrLess(happening.amount, format)} than planned in all.`;
    case 'revised':
      return `${name} will cost ${happening.amount ? `${moreOrLess(happening.amount, format)} than planned from here on` : 'the same from here on, in other years'}.`;
  }
}

export function droppingSentence(dropping: Dropping, format: Format): string {
  if (dropping.kind === 'misfit') return misfitSentence(dropping.misfit, format);
  if (dropping.kind === 'lengthens')
    return `It would lengthen the plan to ${counted(dropping.years, 'year')}.`;
  return { removed: 'It was removed.', lockedOut: 'It is locked out.', unneeded: 'Nothing new needs it.' }[
    dropping.kind
  ];
}

/** "2 in, 1 out and 3 moved" */
export function movesPhrase({ added, dropped, moved }: Moves): string {
  const counts = [
    [added.length, 'in'],
    [dropped.length, 'out'],
    [moved.length, 'moved'],
  ] as const;
  return listed(counts.flatMap(([count, what]) => (count ? `${formatCount(count)} ${what}` : [])));
}

/** "the same total benefit, for $5.00 more". Plans that count different things are compared by their cost alone. */
export function figuresChange(
  from: Figures & { readonly settings: Settings },
  to: Figures,
  settings: Settings,
  format: Format,
): string {
  const cost = costChange(from, to, format);
  if (!isSameData(from.settings.targets, settings.targets)) return `another measure of benefit, for ${cost}`;
  const { total } = format.goal(settings);
  return `${scoreChange(total.of(from), total.of(to), total)}, for ${cost}`;
}

export function yearFaultSentence(fault: YearFault, { project }: Format): string {
  if (fault.kind === 'limit') return `With these amounts, ${fault.cause}. Lower or shorten them.`;
  const name = project(fault.id);
  if (fault.kind === 'free')
    return `${name} would have cost nothing at all. Type what it spent, or mark it as not started.`;
  const why =
    fault.kind === 'lacks'
      ? `needs ${project(fault.needed)}, which has not started`
      : `comes after ${project(fault.needed)}, which has not ended`;
  return `${name} ${why}. Mark it as not started too, or remove that link in the Projects tab.`;
}

export function progressSentence(
  portfolio: Portfolio,
  plan: Plan,
  years: readonly YearSpending[],
  format: Format,
): string {
  const closed = years.slice(0, closedYears(portfolio));
  if (closed.length === 0) return 'No year is closed yet.';
  const [spent, planned] = [sum(closed.map(({ cost }) => cost)), sum(closed.map((year) => year.planned))];
  const counts = Object.entries(projectStandings(portfolio, plan)).flatMap(([name, count]) =>
    count ? `${formatCount(count)} ${name}` : [],
  );
  return `Up to the end of ${format.year(closed.length)}, ${format.money(spent)} was spent: ${againstPlan(spent, planned, format)}.${counts.length ? ` The projects: ${listed(counts)}.` : ''}`;
}

export function offerSentence(
  { promised, best, keeping, proven }: PromiseOffer,
  settings: Settings,
  format: Format,
): string {
  const { kept, onTime } = keeping ?? best;
  const most = proven
    ? `and no plan${best.plan.clash ? ' that keeps the same locks and rules' : ''} funds more`
    : 'though a plan that funds more may exist';
  const projects =
    kept === promised
      ? 'every adopted project that is still to start.'
      : `${formatCount(kept)} of the ${counted(promised, 'adopted project')} still to start, ${most}.`;
  if (promised === 0) return '';
  if (!keeping)
    return `The best plan funds ${projects}${onTime < kept ? ` No way was found to start more than ${formatCount(onTime)} on time.` : ''}`;
  const { score } = format.goal(settings);
  const doubt = best.plan.selection.proven && keeping.plan.selection.proven ? '' : ` ${UNPROVEN_COMPARISON}`;
  const price = scoreChange(score.of(best.plan), score.of(keeping.plan), score);
  return `Keeping promises gives ${price}, for ${costChange(best.plan, keeping.plan, format)}. It funds ${projects}${doubt}`;
}

export const betterEndedSentence = (
  { row, remaining, without }: BetterEnded['found'][number],
  portfolio: Portfolio,
  plan: Plan,
  settings: Settings,
  format: Format,
): string =>
  `The ${format.money(remaining)} that ${projectLabel(portfolio.projects[row])} still needs would do more good elsewhere: stopping it allows a plan with ${benefitDifference(plan, without, settings, format)}.`;
