import type { FundingAll } from '../insight/funding/fundingAll';
import { fundraising, type CashYear, type Finances } from '../insight/funding/fundraising';
import { endowments, realReturn, type Outlay } from '../insight/funding/outlay';
import type { Ask } from '../insight/funding/target';
import type { Unmet } from '../model/clash';
import { goalOf } from '../model/goals';
import { grantsInForce } from '../model/grants/grant';
import { projectCount } from '../model/links';
import { sum } from '../model/lists';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { reserveOf } from '../model/reserve';
import type { Settings } from '../model/settings';
import { counted, formatCount, formatPercent, listed } from '../model/words';
import type { BoardOptions } from '../model/work';
import { locksPhrase } from './clash';
import { scoreChange } from './comparison';
import type { Format } from './format';
import { ownAmountList, reservePhrase, sliderAmount } from './money';
import { costChange } from './progress';
import { rulePhrase } from './rules';

const STEPS_LISTED = 3;

/** "$5.00 a year for 3 years, then $2.00 in Year 4". Years whose amounts read the same are one step. */
function contributionsPhrase(paid: readonly CashYear[], { money, year }: Format): string {
  const steps: { amount: string; from: number; years: number }[] = [];
  for (const one of paid) {
    const [amount, last] = [money(one.contribution), steps.at(-1)];
    if (last?.amount === amount) last.years++;
    else steps.push({ amount, from: one.year, years: 1 });
  }
  const [first, ...later] = steps.map(({ amount, from, years }) =>
    years > 1 ? `${amount} a year for ${counted(years, 'year')}` : `${amount} in ${year(from)}`,
  );
  if (later.length === 0) return first;
  const end = paid[paid.length - 1];
  return steps.length > STEPS_LISTED
    ? `${first}, then less, down to ${money(end.contribution)} in ${year(end.year)}`
    : `${first}, then ${later.join(', then ')}`;
}

function ownPartSentence(
  years: readonly CashYear[],
  { granted }: Outlay,
  { openingBalance }: Finances,
  format: Format,
): string {
  const { money, year, closedYears } = format;
  if (years.every(({ cost, endowment }) => cost + endowment === 0))
    return `${closedYears || granted ? 'Nothing is left to pay' : 'The plan spends nothing'}, so nothing needs to be raised.`;
  const paid = years.filter(({ contribution }) => contribution > 0);
  const left = years[years.length - 1].balance;
  if (paid.length === 0)
    return `Nothing needs to be raised: the opening balance of ${money(openingBalance)} is enough${left ? `, and ${money(left)} is left at the end` : ''}.`;
  const besides = openingBalance ? `, besides the opening balance of ${money(openingBalance)}` : '';
  if (paid.length === 1)
    return `Raise ${money(paid[0].contribution)} by the start of ${year(paid[0].year)}${besides}.`;
  const total = sum(paid.map(({ contribution }) => contribution));
  // A surplus of a thousandth or less is not worth a sentence. Rounding up to cents leaves one.
  const surplus =
    left > total / 1000 ? ` The early years set that amount, and it leaves ${money(left)} unspent.` : '';
  return `Raise ${contributionsPhrase(paid, format)}. That is ${money(total)} in all${granted ? ', on top of the grants' : ''}${besides}.${surplus}`;
}

/** What grants pay, what to raise and when, and what that leaves. */
export function raisingSentence(outlay: Outlay, board: BoardOptions, format: Format): string {
  const own = ownPartSentence(fundraising(outlay, board, board.raising), outlay, board, format);
  if (outlay.granted === 0) return own;
  const indexed = board.inflation > 0 ? ' in today’s money, and are taken to rise with inflation' : '';
  return `Grants pay ${format.money(outlay.granted)}${outlay.closed ? ' of what is still to be spent' : ''}${indexed}. ${own}`;
}

const ratesSentence = ({ returnRate, inflation }: Finances): string =>
  `This assumes ${returnRate ? `a return of ${returnRate}% a year` : 'no return'} on money held, and ${inflation ? `inflation of ${inflation}% a year` : 'no inflation'}.`;

/** Empty where there is no upkeep. */
export function upkeepSentence(outlay: Outlay, finances: Finances, { money }: Format): string {
  if (outlay.newUpkeep.length === 0) return '';
  const sums = endowments(outlay, finances);
  const need = `Once the projects have ended, their upkeep is ${money(sum(outlay.newUpkeep))} a year${finances.inflation ? ' in today’s money' : ''}, which is no part of the plan’s cost.`;
  return sums
    ? `${need} An endowment of ${money(sum(sums))} pays it for ever${finances.inflation ? ', allowing for inflation,' : ','} and is ${finances.raisesEndowment ? '' : 'not '}included in what is raised.`
    : `${need} It must be raised year by year, since no endowment lasts unless the return is above inflation.`;
}

/** Empty where there is no reserve. */
export const reserveSentence = (settings: Settings, format: Format): string =>
  reserveOf(settings) ? `The ${reservePhrase(settings, format)} comes on top.` : '';

/** Funds are planned as if they were in hand, but fundraising knows only the opening balance. Empty where there is one. */
export const inHandSentence = (
  { yearlyCosts, closed }: Outlay,
  { openingBalance }: Finances,
  settings: Settings,
): string =>
  goalOf(settings).money.byYear || openingBalance > 0 || sum(yearlyCosts.slice(closed)) === 0
    ? ''
    : 'This counts none of the funds as already in hand.';

/** All of it in one paragraph, for a reader who sees none of the fields. */
export function raisingParagraph(
  outlay: Outlay,
  board: BoardOptions,
  settings: Settings,
  format: Format,
): string {
  const years = fundraising(outlay, board, board.raising);
  const ratesMatter = years.length > 1 || (outlay.closed > 0 && board.inflation > 0);
  return [
    raisingSentence(outlay, board, format),
    inHandSentence(outlay, board, settings),
    reserveSentence(settings, format),
    ratesMatter && ratesSentence(board),
    upkeepSentence(outlay, board, format),
  ]
    .filter(Boolean)
    .join(' ');
}

/** What funding them all comes to, and the gap from `plan`. */
export function fundingAllSentence(
  all: FundingAll,
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  format: Format,
): string {
  const { count, cost, years, outOfTime } = all;
  const within = `within ${counted(years, 'year')}`;
  const late = outOfTime
    ? ` ${counted(outOfTime, 'project')} that would add benefit cannot start, or cannot end ${within}, and ${outOfTime === 1 ? 'is' : 'are'} left out.`
    : '';
  if (count === 0 && cost === 0) return late.trim() || 'There is no project to fund.';
  const which =
    count === projectCount(portfolio)
      ? `Funding ${count === 1 ? 'the one project' : `all ${counted(count, 'project')}`}`
      : `Funding all that ${portfolio.past ? 'has begun or ' : ''}adds benefit${outOfTime ? ' in time' : ''}, which is ${formatCount(count)} of the ${counted(projectCount(portfolio), 'project')},`;
  const { total } = format.goal(settings);
  const more = count - plan.count;
  const projects = more ? `${counted(Math.abs(more), `${more > 0 ? 'more' : 'fewer'} project`)} and ` : '';
  const benefit = scoreChange(total.of(plan), total.of(all), total);
  const gap =
    more === 0 && cost === plan.cost
      ? 'The current plan costs the same.'
      : `Against the current plan, that is ${projects}${benefit}${all.paces.some(({ lost }) => lost > 0) ? ' at the earliest starts' : ''}, for ${costChange(plan, all, format)}${grantsInForce(settings).length ? ', before grants' : ''}.`;
  return `${which} costs ${format.money(cost)} in today’s money${format.closedYears ? ', with what has been spent' : ''}. ${gap}${late}`;
}

/** What is proven of those amounts, and what they leave aside. */
export function fundingAllCaveats(all: FundingAll, finances: Finances, format: Format): string[] {
  const { isOnlyChoice, hasGrantYears, paces, locksSetAside, rulesBroken } = all;
  const doubts = [
    ...(isOnlyChoice ? [] : ['another choice among the linked projects may bring the same benefit']),
    ...(hasGrantYears ? ['other start years may use more of the grants'] : []),
    ...(realReturn(finances) < 0 ? ['inflation is above the return, which makes waiting dearer'] : []),
  ];
  const broken = rulesBroken.map((rule) => `“${rulePhrase(rule, format)}”`);
  return [
    doubts.length
      ? `These amounts are enough, but unproven: less may do, since ${listed(doubts)}.`
      : 'Each amount is proven to be the least, with every project started as late as the limits allow.',
    ...(paces.some(({ outlay }) => outlay.granted > 0) ? ['They are for what the grants leave unpaid.'] : []),
    ...(paces.some(({ lost }) => lost > 0)
      ? [
          'The benefit lost is against the earliest starts. With the same budget, a plan may do better by funding fewer projects sooner.',
        ]
      : []),
    ...(locksSetAside.length
      ? [`It sets aside ${locksPhrase(locksSetAside, format, 3)}, which planning it removes.`]
      : []),
    ...(broken.length
      ? [
          `It breaks the ${broken.length > 1 ? 'rules' : 'rule'} ${listed(broken, 3)}, which planning it switches off.`,
        ]
      : []),
  ];
}

export function askSentence(ask: Ask | Unmet, settings: Settings, format: Format): string {
  if (typeof ask === 'string' && goalOf(settings).money.byYear && ownAmountList(settings, format, 1))
    return `No yearly budget ${ask === 'impossible' ? 'is' : 'was found to be'} enough while single years keep their own amounts.`;
  if (ask === 'impossible') return 'No amount meets the locks and rules.';
  if (ask === 'notFound') return 'No amount was found that meets the locks and rules, though one may exist.';
  const { score } = format.goal(settings);
  const { peak, reached, proven } = ask;
  if (!reached)
    return `No amount ${proven ? 'reaches' : 'was found to reach'} that: the best result ${proven ? 'is' : 'found is'} ${score.phrase(peak)}. For a share of it, add a % sign.`;
  const amount =
    sliderAmount(reached.money, settings, format) +
    (reserveOf(settings) ? `, plus your ${reservePhrase(settings, format)}` : '');
  const buys = `It buys ${score.phrase(reached.score)}${peak ? `, ${formatPercent(reached.score / peak)} of the best result${proven ? '' : ' found'}` : ''}.`;
  return proven
    ? `Ask for ${amount}: no less reaches it. ${buys}`
    : `Ask for ${amount}, though a little less may do. ${buys}`;
}
