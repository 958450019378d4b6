import type { BetterEnded, PromiseOffer } from '../insight/replanning';
import type { Happening, Moves } from '../insight/sinceAdoption';
import { projectStandings, type YearSpending } from '../insight/spending';
import { canonicalJson } from '../model/fingerprint';
import { exceeds, goalOf } from '../model/goals';
import type { Cents } from '../model/money';
import type { Compared, Figures, Plan } from '../model/plan';
import { closedYears, projectLabel, sum, type Portfolio } from '../model/portfolio';
import { withoutPromises } from '../model/progress/adopted';
import type { YearStatus } from '../model/progress/history';
import type { YearFault } from '../model/progress/openYear';
import type { Shortfall } from '../model/progress/shortfall';
import { rulesInForce } from '../model/rules';
import type { Settings } from '../model/settings';
import { counted, formatCount, listed } from '../model/words';
import type { Adopted } from '../model/work';
import { benefitDifference, scoreChange, UNPROVEN_COMPARISON } from './comparison';
import type { Format } from './format';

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

export function shortfallSentence(
  { extra, years }: Shortfall,
  settings: Settings,
  { money, year }: Format,
): string {
  const until = 'Nothing new is planned until that is mended.';
  if (years.length === 0)
    return `What has been spent and what the running projects still need come to ${money(extra)} more than the funds. ${until}`;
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
    case 'revised':
      return `${name} will cost ${happening.amount ? `${moreOrLess(happening.amount, format)} than planned from here on` : 'the same from here on, in other years'}.`;
  }
}

/** "2 in, 1 out and 3 starting in another year" */
export function movesPhrase({ added, dropped, moved }: Moves): string {
  const counts = [
    [added.length, 'in'],
    [dropped.length, 'out'],
    [moved.length, 'starting in another year'],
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
  const cost = to.cost === from.cost ? 'the same cost' : moreOrLess(to.cost - from.cost, format);
  if (canonicalJson(from.settings.targets) !== canonicalJson(settings.targets))
    return `another measure of benefit, for ${cost}`;
  const { total } = goalOf(settings);
  return `${scoreChange(total.of(from), total.of(to), total)}, for ${cost}`;
}

/** Which kinds of setting differ: "the money and the locks". */
export function settingsChange(from: Settings, to: Settings): string {
  const aspects: Record<string, (settings: Settings) => unknown> = {
    'the goal': ({ goal, targets }) => [goal, targets],
    'the money': (settings) =>
      goalOf(to).money.byYear
        ? [settings.yearlyBudget, settings.yearAmounts, settings.carryOver]
        : settings.funds,
    'the deadline': ({ deadline }) => goalOf(to).hasDeadline && deadline,
    'the latest start': ({ startWithin }) => goalOf(to).hasDeadline && startWithin,
    'the locks': (settings) => withoutPromises(settings).locks,
    'the rules': rulesInForce,
  };
  return listed(
    Object.keys(aspects).filter(
      (name) => canonicalJson(aspects[name](from)) !== canonicalJson(aspects[name](to)),
    ),
  );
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
  const against = spent === planned ? 'as planned' : `${moreOrLess(spent - planned, format)} than planned`;
  const counts = Object.entries(projectStandings(portfolio, plan)).flatMap(([name, count]) =>
    count ? `${formatCount(count)} ${name}` : [],
  );
  return `Up to the end of ${format.year(closed.length)}, ${format.money(spent)} was spent: ${against}.${counts.length ? ` Projects: ${listed(counts)}.` : ''}`;
}

export function offerSentence(
  { promised, best, keeping, proven }: PromiseOffer,
  settings: Settings,
  format: Format,
): string {
  const projects = `${counted(promised, 'project')} promised and not yet begun`;
  const most = proven ? 'No plan funds more of them.' : 'A plan that funds more of them may exist.';
  if (best.onTime === promised) return promised ? `The best plan keeps every promise: ${projects}.` : '';
  if (!keeping)
    return `Of the ${projects}, the best plan funds ${best.kept < promised ? `${formatCount(best.kept)}. ${most}` : 'every one.'}${best.onTime < best.kept ? ` ${counted(best.kept - best.onTime, 'start')} must move, as far as a search could tell.` : ''}`;
  const doubt = best.plan.selection.proven && keeping.plan.selection.proven ? '' : ` ${UNPROVEN_COMPARISON}`;
  const price = `${benefitDifference(best.plan, keeping.plan, settings)}, for ${keeping.plan.cost === best.plan.cost ? 'the same cost' : moreOrLess(keeping.plan.cost - best.plan.cost, format)}`;
  return keeping.kept === promised
    ? `Funding all ${projects} gives ${price}.${doubt}`
    : `Funding ${formatCount(keeping.kept)} of the ${projects} gives ${price}. ${most}${doubt}`;
}

export const betterEndedSentence = (
  { row, remaining, without }: BetterEnded['found'][number],
  portfolio: Portfolio,
  plan: Plan,
  settings: Settings,
  format: Format,
): string =>
  `The ${format.money(remaining)} that ${projectLabel(portfolio.projects[row])} still needs would do more good elsewhere: stopping it allows a plan with ${benefitDifference(plan, without, settings)}.`;

/** What the limit on starts costs, against the plan that has none. */
export function startWithinSentence(plan: Plan, free: Compared, settings: Settings): string {
  const { score } = goalOf(settings);
  const cost = exceeds(score.of(free), score.of(plan))
    ? `Starting this soon gives ${benefitDifference(free, plan, settings)}.`
    : `Starting this soon does not lower the ${score.noun}${plan.levelling ? ', though the yearly costs may be less even' : ''}.`;
  return free.proven && plan.selection.proven ? cost : `${cost} ${UNPROVEN_COMPARISON}`;
}
